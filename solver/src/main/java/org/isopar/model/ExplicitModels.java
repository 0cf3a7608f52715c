package org.isopar.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopar.element.ModelKind;
import org.isopar.geometry.Geometry;
import org.isopar.linalg.Vec3;
import org.isopar.mesh.Group;
import org.isopar.mesh.Mesh;

/** Turns a sketched model into one of nodes and elements, which can then be edited one by one. */
public final class ExplicitModels {
    private ExplicitModels() {}

    /** Each point, curve and face becomes a group of the same name, so every assignment stays where it was. */
    public static Model of(MeshedModel meshed) {
        if (meshed.model().explicitMesh() != null) {
            return meshed.model();
        }
        Mesh mesh = meshed.mesh();
        List<ExplicitMesh.Node> nodes = IntStream.range(0, mesh.nodeCount())
                .mapToObj(node -> ExplicitMesh.Node.at(mesh.nodeNumber(node), mesh.position(node)))
                .toList();
        Map<String, List<ExplicitMesh.Cell>> cells = new LinkedHashMap<>();
        IntStream.range(0, mesh.cellCount())
                .forEach(cell -> cells.computeIfAbsent(meshed.type(cell).name(), name -> new ArrayList<>())
                        .add(new ExplicitMesh.Cell(
                                mesh.cellNumber(cell),
                                IntStream.range(0, mesh.shape(cell).nodeCount())
                                        .mapToObj(a -> mesh.nodeNumber(mesh.node(cell, a)))
                                        .toList())));
        List<ExplicitMesh.Block> blocks = cells.entrySet().stream()
                .map(entry -> new ExplicitMesh.Block(entry.getKey(), List.copyOf(entry.getValue())))
                .toList();
        List<ExplicitMesh.NamedGroup> groups = mesh.groups().entrySet().stream()
                .map(entry -> named(entry.getKey(), entry.getValue(), mesh))
                .toList();
        return meshed.model()
                .withSupports(meshed.model().supports().stream()
                        .flatMap(support -> withPlanesNamed(support, meshed))
                        .toList())
                .withGeometry(Geometry.EMPTY)
                .withMesh(MeshSettings.DEFAULT)
                .withExplicitMesh(new ExplicitMesh(nodes, blocks, groups));
    }

    /** Facets lean away from the true surface, so a shell's planes of symmetry are named while that is still known. */
    private static Stream<Support> withPlanesNamed(Support support, MeshedModel meshed) {
        if (!(support instanceof Support.Symmetry symmetry)
                || symmetry.normal() != null
                || meshed.model().kind() != ModelKind.SHELL) {
            return Stream.of(support);
        }
        Map<Optional<Axis>, List<String>> byNormal = support.on().stream()
                .collect(Collectors.groupingBy(
                        id -> meshed.find(id).flatMap(group -> squareCut(group, meshed.mesh())),
                        LinkedHashMap::new,
                        Collectors.toList()));
        return byNormal.isEmpty()
                ? Stream.of(support)
                : byNormal.entrySet().stream()
                        .map(entry -> new Support.Symmetry(
                                byNormal.size() == 1 || entry.getKey().isEmpty()
                                        ? support.name()
                                        : support.name() + " across "
                                                + Records.words(
                                                        entry.getKey().get().name(), ""),
                                entry.getValue(),
                                entry.getKey().orElse(null)));
    }

    /** The axis across the principal plane that holds some sides and the surface's normals along them, if there is one. */
    private static Optional<Axis> squareCut(Group group, Mesh mesh) {
        double[] normals = mesh.normals();
        if (normals == null || group.sideCount() == 0) {
            return Optional.empty();
        }
        List<Vec3> inPlane = new ArrayList<>();
        for (int i = 0; i < group.sideCount(); i++) {
            int cell = group.sides()[2 * i];
            int from = mesh.shape(cell).sideNode(group.sides()[2 * i + 1], 0);
            int to = mesh.shape(cell).sideNode(group.sides()[2 * i + 1], 1);
            inPlane.add(Vec3.at(normals, mesh.slot(cell, from)));
            inPlane.add(mesh.position(mesh.node(cell, to))
                    .minus(mesh.position(mesh.node(cell, from)))
                    .unit());
        }
        return Arrays.stream(Axis.values())
                .filter(axis -> inPlane.stream().allMatch(each -> Math.abs(each.dot(axis.direction())) < 1e-5))
                .findFirst();
    }

    private static ExplicitMesh.NamedGroup named(String name, Group group, Mesh mesh) {
        boolean implied = group.cells().length > 0 || group.sideCount() > 0;
        return new ExplicitMesh.NamedGroup(
                name,
                implied
                        ? List.of()
                        : Arrays.stream(group.nodes())
                                .mapToObj(mesh::nodeNumber)
                                .toList(),
                Arrays.stream(group.cells()).mapToObj(mesh::cellNumber).toList(),
                IntStream.range(0, group.sideCount())
                        .mapToObj(i -> new ExplicitMesh.Side(
                                mesh.cellNumber(group.sides()[2 * i]), group.sides()[2 * i + 1] + 1))
                        .toList());
    }
}
