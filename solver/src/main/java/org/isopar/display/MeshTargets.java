package org.isopar.display;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopar.geometry.Bounds;
import org.isopar.linalg.Vec3;
import org.isopar.mesh.Mesh;
import org.isopar.model.ExplicitMesh;
import org.isopar.model.MeshedModel;
import org.isopar.shape.Shape;

/** The nodes, free sides and elements of an explicit mesh, and its groups. */
public final class MeshTargets extends Targets {
    private final MeshedModel meshed;
    private final Mesh mesh;
    private final MeshSkin meshSkin;
    private final Skin skin;
    private final Map<Target, Outline> wires = new LinkedHashMap<>();
    private final Map<String, List<Station>> allStations = new ConcurrentHashMap<>();
    private final Map<Integer, List<Integer>> outerSides = new HashMap<>();
    private final Bounds bounds;

    /** The nodes are given apart from the mesh, which leaves out those that no element uses yet. */
    public MeshTargets(List<ExplicitMesh.Node> nodes, MeshedModel meshed) {
        this.meshed = meshed;
        mesh = meshed.mesh();
        meshSkin = new MeshSkin(mesh);
        skin = meshSkin.atRest();
        nodes.forEach(
                node -> wires.put(new Target(0, ExplicitMesh.nodeId(node.number())), Outline.ofPoint(node.position())));
        bounds = Bounds.of(wires.values().stream().flatMap(Outline::vertices));
        Map<List<Integer>, int[]> free = new LinkedHashMap<>();
        for (int[] facet : MeshSkin.visibleFacets(mesh)) {
            int cell = facet[0];
            if (facet[1] >= 0) {
                outerSides.computeIfAbsent(cell, key -> new ArrayList<>()).add(facet[1]);
            } else if (mesh.shape(cell).dimension() == 1) {
                wires.put(new Target(1, ExplicitMesh.elementId(mesh.cellNumber(cell))), outline(cell, -1));
            } else {
                for (int side = 0; side < mesh.shape(cell).sideCount(); side++) {
                    int[] pair = {cell, side};
                    free.compute(MeshSkin.corners(mesh, cell, side), (key, other) -> other == null ? pair : null);
                }
            }
        }
        free.values().forEach(pair -> wires.put(new Target(1, sideId(pair[0], pair[1])), outline(pair[0], pair[1])));
    }

    public MeshSkin meshSkin() {
        return meshSkin;
    }

    @Override
    public Map<Target, Outline> wires() {
        return Collections.unmodifiableMap(wires);
    }

    @Override
    public Skin skin() {
        return skin;
    }

    @Override
    public Bounds bounds() {
        return bounds;
    }

    @Override
    Optional<Target> owner(Hit hit, IntPredicate dimensions) {
        int cell = hit.part();
        int dimension = mesh.shape(cell).dimension();
        if (dimension == 3 && dimensions.test(2)) {
            Vec3 position = hit.position();
            return outerSides.getOrDefault(cell, List.of()).stream()
                    .min(Comparator.comparingDouble(side -> {
                        Station middle = station(cell, side);
                        return Math.abs(middle.position().minus(position).dot(middle.normal()));
                    }))
                    .map(side -> new Target(2, sideId(cell, side)));
        }
        return Optional.of(new Target(dimension, ExplicitMesh.elementId(mesh.cellNumber(cell))))
                .filter(target -> dimensions.test(dimension));
    }

    @Override
    Stream<Target> faces() {
        return IntStream.range(0, mesh.cellCount())
                .filter(cell -> mesh.shape(cell).dimension() > 1)
                .mapToObj(cell ->
                        new Target(mesh.shape(cell).dimension(), ExplicitMesh.elementId(mesh.cellNumber(cell))));
    }

    @Override
    public Outline outline(String id) {
        Outline point = wires.get(new Target(0, id));
        return point != null
                ? point
                : meshed.find(id)
                        .map(group -> {
                            List<Outline> parts = new ArrayList<>();
                            Arrays.stream(group.cells()).forEach(cell -> parts.add(outline(cell, -1)));
                            IntStream.range(0, group.sideCount())
                                    .forEach(i -> parts.add(outline(group.sides()[2 * i], group.sides()[2 * i + 1])));
                            return parts.isEmpty()
                                    ? new Outline(
                                            Arrays.stream(group.nodes())
                                                    .mapToObj(mesh::position)
                                                    .toList(),
                                            List.of(),
                                            List.of())
                                    : Outline.union(parts);
                        })
                        .orElse(Outline.NONE);
    }

    @Override
    public List<Station> stations(String id, double spacing) {
        List<Station> all = allStations.computeIfAbsent(
                id,
                key -> meshed.find(id)
                        .map(group -> {
                            Outline outline = outline(id);
                            List<Station> stations = new ArrayList<>(Station.over(outline.triangles(), faceSpacing()));
                            IntStream.range(0, group.sideCount())
                                    .filter(i ->
                                            mesh.shape(group.sides()[2 * i]).dimension() == 2)
                                    .forEach(i ->
                                            stations.addAll(along(group.sides()[2 * i], group.sides()[2 * i + 1])));
                            Arrays.stream(group.cells())
                                    .filter(cell -> mesh.shape(cell).dimension() == 1)
                                    .forEach(cell -> stations.add(new Station(mesh.centre(cell), 1, Vec3.ZERO)));
                            outline.points().forEach(point -> stations.add(new Station(point, 0, Vec3.ZERO)));
                            return stations;
                        })
                        .orElse(List.of()));
        return Station.thinned(all, 0.7 * spacing);
    }

    private String sideId(int cell, int side) {
        return ExplicitMesh.sideId(mesh.cellNumber(cell), side + 1);
    }

    private List<Vec3> corners(int cell, int side) {
        Shape shape = mesh.shape(cell);
        return IntStream.range(
                        0,
                        side < 0 ? shape.cornerCount() : shape.sideShape(side).cornerCount())
                .mapToObj(a -> mesh.position(mesh.node(cell, side < 0 ? a : shape.sideNode(side, a))))
                .toList();
    }

    /** A cell or one side of it, drawn straight between its corners. */
    private Outline outline(int cell, int side) {
        if (side < 0 && mesh.shape(cell).dimension() == 3) {
            return Outline.union(outerSides.getOrDefault(cell, List.of()).stream()
                    .map(each -> outline(cell, each))
                    .toList());
        }
        List<Vec3> corners = corners(cell, side);
        return corners.size() == 2
                ? Outline.ofLines(List.of(corners))
                : new Outline(
                        List.of(),
                        List.of(),
                        IntStream.range(2, corners.size())
                                .mapToObj(k -> List.of(corners.get(0), corners.get(k - 1), corners.get(k)))
                                .toList());
    }

    /** A side that is long for the model gets several stations, so that a coarse mesh shows its loads as spread. */
    private List<Station> along(int cell, int side) {
        List<Vec3> ends = corners(cell, side);
        Vec3 normal = station(cell, side).normal();
        int gaps = Station.gaps(ends.get(0).distance(ends.get(1)), faceSpacing() / 2);
        return IntStream.range(0, gaps)
                .mapToObj(i -> new Station(ends.get(0).towards(ends.get(1), (i + 0.5) / gaps), 1, normal))
                .toList();
    }

    private Station station(int cell, int side) {
        List<Vec3> corners = corners(cell, side);
        Vec3 middle = corners.stream().reduce(Vec3.ZERO, Vec3::plus).times(1.0 / corners.size());
        Vec3 along = corners.get(1).minus(corners.get(0));
        if (corners.size() == 2) {
            return new Station(
                    middle,
                    1,
                    along.cross(middle.minus(mesh.centre(cell))).cross(along).unit());
        }
        return new Station(
                middle,
                2,
                corners.get(2)
                        .minus(corners.get(0))
                        .cross(corners.get(corners.size() - 1).minus(corners.get(1)))
                        .unit());
    }
}
