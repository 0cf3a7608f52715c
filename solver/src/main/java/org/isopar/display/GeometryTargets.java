package org.isopar.display;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopar.geometry.Bounds;
import org.isopar.geometry.Layout;
import org.isopar.geometry.Topology;
import org.isopar.geometry.Vec2;
import org.isopar.linalg.Vec3;

/** The points, curves and faces of sketched geometry. */
public final class GeometryTargets extends Targets {
    private final Topology topology;
    private final Skin skin;
    private final Map<Target, Outline> wires = new LinkedHashMap<>();
    private final Map<String, List<Station>> faceStations = new ConcurrentHashMap<>();
    private final Bounds bounds;

    /** The sketches are given apart from the topology, so that they still show while it cannot be built. */
    public GeometryTargets(List<Layout> layouts, Topology topology) {
        this.topology = topology;
        skin = FaceSkin.of(topology);
        for (Layout layout : layouts) {
            layout.points()
                    .forEach((id, point) -> wires.put(new Target(0, id), Outline.ofPoint(layout.toSpace(point))));
            layout.curves()
                    .forEach((id, curve) -> wires.put(
                            new Target(1, id),
                            Outline.ofLines(List.of(curve.polyline().stream()
                                    .map(layout::toSpace)
                                    .toList()))));
        }
        // The place where a whole circle happens to start is nothing that the user made.
        Stream.<Topology.Entity>concat(
                        topology.vertices().stream()
                                .filter(vertex -> !vertex.id().contains(".start")),
                        topology.edges().stream())
                .forEach(entity -> wires.putIfAbsent(
                        new Target(entity instanceof Topology.Vertex ? 0 : 1, entity.id()), outline(entity)));
        bounds = Bounds.of(Stream.concat(wires.values().stream().flatMap(Outline::vertices), skin.points()));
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
        Topology.Face face = topology.faces().get(hit.part());
        if (dimensions.test(2)) {
            return Optional.of(new Target(2, face.id()));
        }
        return topology.solids().stream()
                .filter(solid -> dimensions.test(3) && facesOf(solid).anyMatch(face::equals))
                .findFirst()
                .map(solid -> new Target(3, solid.id()));
    }

    @Override
    Stream<Target> faces() {
        return topology.faces().stream().map(face -> new Target(2, face.id()));
    }

    @Override
    public Outline outline(String id) {
        Outline wire = wires.getOrDefault(new Target(0, id), wires.get(new Target(1, id)));
        return wire != null
                ? wire
                : Outline.union(topology.find(id).stream().map(this::outline).toList());
    }

    @Override
    public List<Station> stations(String id, double spacing) {
        List<Station> stations = new ArrayList<>();
        for (Topology.Entity entity : topology.find(id)) {
            if (entity instanceof Topology.Vertex vertex) {
                stations.add(new Station(vertex.position(), 0, Vec3.ZERO));
            } else if (entity instanceof Topology.Edge edge) {
                stations.addAll(along(edge, Station.gaps(edge.curve().length(), spacing)));
            } else {
                stations.addAll(faceStations.computeIfAbsent(
                        entity.id(),
                        key -> outward(entity, Station.over(outline(entity).triangles(), faceSpacing()))));
            }
        }
        return stations;
    }

    /** The faces of a solid are not oriented as they are made, so a normal that points into one is turned round. */
    private List<Station> outward(Topology.Entity entity, List<Station> stations) {
        Optional<Topology.Solid> solid = topology.solids().stream()
                .filter(each -> facesOf(each).anyMatch(entity::equals))
                .findFirst();
        if (solid.isEmpty() || stations.isEmpty()) {
            return stations;
        }
        Topology.Face base = solid.get().base();
        Vec3 inside =
                Station.over(outline(base).triangles(), faceSpacing()).get(0).position();
        double forward = Math.signum(base.normal(Vec2.ZERO)
                .dot(solid.get().motion().move(inside, 1e-4).minus(inside)));
        boolean against = base.loops().stream()
                .flatMap(List::stream)
                .anyMatch(trim -> trim.reversed()
                        && entity instanceof Topology.Face wall
                        && !wall.isRegion()
                        && wall.sides().get(0).get(0).edge().equals(trim.edge()));
        double sign = entity.equals(base) || against ? -forward : forward;
        return stations.stream()
                .map(station ->
                        new Station(station.position(), 2, station.normal().times(sign)))
                .toList();
    }

    private List<Station> along(Topology.Edge edge, int gaps) {
        DoubleFunction<Station> station = fraction -> new Station(edge.curve().at(fraction), 1, Vec3.ZERO);
        for (Topology.Face face : topology.faces()) {
            for (Topology.Trim trim : face.loops().stream()
                    .flatMap(List::stream)
                    .filter(each -> each.edge().equals(edge))
                    .toList()) {
                station = fraction -> {
                    Vec3 tangent = edge.curve()
                            .at(fraction + 1e-4)
                            .minus(edge.curve().at(fraction - 1e-4))
                            .unit()
                            .times(trim.reversed() == face.flipped() ? 1 : -1);
                    return new Station(
                            edge.curve().at(fraction),
                            1,
                            tangent.cross(face.normal(trim.uv().apply(fraction)))
                                    .unit(),
                            tangent);
                };
            }
        }
        return IntStream.rangeClosed(0, gaps)
                .mapToDouble(i -> (double) i / gaps)
                .mapToObj(station)
                .toList();
    }

    private Outline outline(Topology.Entity entity) {
        if (entity instanceof Topology.Vertex vertex) {
            return Outline.ofPoint(vertex.position());
        }
        if (entity instanceof Topology.Edge edge) {
            return Outline.ofLines(List.of(edge.curve().polyline()));
        }
        Set<Integer> faces = (entity instanceof Topology.Solid solid ? facesOf(solid) : Stream.of(entity))
                .map(Topology.Entity::index)
                .collect(Collectors.toSet());
        return new Outline(List.of(), List.of(), skin.triangles(faces::contains));
    }

    private static Stream<Topology.Face> facesOf(Topology.Solid solid) {
        return Stream.concat(Stream.of(solid.base(), solid.end()), solid.walls().stream());
    }
}
