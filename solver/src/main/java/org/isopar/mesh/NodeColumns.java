package org.isopar.mesh;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.isopar.geometry.Topology.Anchor;
import org.isopar.geometry.Topology.Face;
import org.isopar.geometry.Topology.Solid;
import org.isopar.geometry.Topology.Vertex;
import org.isopar.linalg.Vec3;
import org.jspecify.annotations.Nullable;

/** The nodes of one swept solid, as a column over each node of its base. Those that exist already are shared. */
final class NodeColumns {
    private static final int UNMADE = -1;

    private final Solid solid;
    private final double[] levels;
    private final MeshBuilder builder;
    private final EdgeNodes edgeNodes;
    private final Map<Integer, int[]> columns = new HashMap<>();
    private final Map<Integer, SolidSkin> wallSkinOfNode = new HashMap<>();
    private final Map<List<Integer>, Face> wallOfSegment = new HashMap<>();
    private final Map<List<Integer>, Integer> cellOfSegment = new HashMap<>();
    private final SolidSkin endSkin;

    /** Nodes of two solids are the same if they are this close: a small part of the shortest step along an edge. */
    private final double tolerance;

    NodeColumns(
            Sweep sweep, double[] levels, MeshBuilder builder, EdgeNodes edgeNodes, Function<Face, SolidSkin> skins) {
        this.levels = levels;
        this.builder = builder;
        this.edgeNodes = edgeNodes;
        solid = sweep.solid();
        endSkin = skins.apply(solid.end());
        tolerance = 0.05
                * MeshRequest.edgesOf(solid)
                        .mapToDouble(edge -> shortestStep(edgeNodes.along(edge).nodes()))
                        .min()
                        .orElseThrow();
        // What no wall or rail moves lies on the axis.
        MeshRequest.edgesOf(solid.base())
                .flatMapToInt(edge -> Arrays.stream(edgeNodes.along(edge).nodes()))
                .forEach(node -> Arrays.fill(column(node), node));
        for (Sweep.Wall wall : sweep.walls()) {
            int[] start = edgeNodes.along(wall.start()).nodes();
            int[] end = edgeNodes.along(wall.end()).nodes();
            SolidSkin skin = skins.apply(wall.face());
            for (int i = 1; i < start.length - 1; i++) {
                Arrays.fill(column(start[i]), 1, levels.length, UNMADE);
                column(start[i])[levels.length - 1] = end[wall.endReversed() ? end.length - 1 - i : i];
                wallSkinOfNode.put(start[i], skin);
            }
            int order = edgeNodes.along(wall.start()).order();
            for (int i = order; i < start.length; i += order) {
                wallOfSegment.put(segment(start[i - order], start[i]), wall.face());
            }
        }
        sweep.rails().forEach((vertex, rail) -> {
            int[] nodes = edgeNodes.along(rail.edge()).nodes();
            Arrays.setAll(column(edgeNodes.at(vertex)), i -> nodes[rail.reversed() ? nodes.length - 1 - i : i]);
        });
    }

    private double shortestStep(int[] nodes) {
        double shortest = Double.POSITIVE_INFINITY;
        for (int i = 1; i < nodes.length; i++) {
            shortest = Math.min(shortest, builder.position(nodes[i - 1]).distance(builder.position(nodes[i])));
        }
        return shortest;
    }

    private static List<Integer> segment(int a, int b) {
        return List.of(Math.min(a, b), Math.max(a, b));
    }

    private int[] column(int baseNode) {
        return columns.computeIfAbsent(baseNode, node -> {
            int[] column = new int[levels.length];
            Arrays.fill(column, UNMADE);
            column[0] = node;
            if (solid.end().index() == solid.base().index()) {
                column[levels.length - 1] = node;
            }
            return column;
        });
    }

    int node(int baseNode, int level) {
        int[] column = column(baseNode);
        if (column[level] == UNMADE) {
            Vec3 position = solid.motion().move(builder.position(baseNode), levels[level]);
            SolidSkin skin = level == levels.length - 1 ? endSkin : wallSkinOfNode.get(baseNode);
            if (skin == null || skin.nodesPerFacet == 0) {
                column[level] = builder.addNode(position);
            } else {
                column[level] = skin.nodeNear(position, tolerance, builder);
            }
            if (column[level] == UNMADE) {
                throw SolidMesher.mismatch(solid);
            }
        }
        return column[level];
    }

    /** The wall that a side of a base cell sweeps. One inside the solid goes to the first cell that asks. */
    @Nullable
    Face wallOver(int a, int b, int baseCell) {
        List<Integer> segment = segment(a, b);
        Face wall = wallOfSegment.get(segment);
        return wall != null && cellOfSegment.computeIfAbsent(segment, key -> baseCell) == baseCell ? wall : null;
    }

    /** Gives each point inside the far end the node that the base's point was swept to. */
    void anchorTheEnd() {
        List<Anchor> anchors = solid.base().anchors();
        for (int i = 0; i < anchors.size(); i++) {
            int baseNode = edgeNodes.find(anchors.get(i).vertex());
            Vertex end = solid.end().anchors().get(i).vertex();
            if (columns.containsKey(baseNode) && edgeNodes.find(end) == UNMADE) {
                edgeNodes.adopt(end, node(baseNode, levels.length - 1));
            }
        }
    }
}
