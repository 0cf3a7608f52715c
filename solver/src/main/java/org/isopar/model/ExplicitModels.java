package org.isopar.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.isopar.geometry.Geometry;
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
                .withGeometry(Geometry.EMPTY)
                .withMesh(MeshSettings.DEFAULT)
                .withExplicitMesh(new ExplicitMesh(nodes, blocks, groups));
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
