package org.isopar.result;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.isopar.assembly.Structure;
import org.isopar.linalg.Vec3;
import org.isopar.mesh.Mesh;

/**
 * The places where results are held. A node is one point, unless a change of section or a fold runs through it: stress
 * jumps there, so each side has a point of its own and nothing is averaged across. So has each
 * line cell, whose forces jump at every joint and point load.
 */
public final class ResultPoints {
    private final int[] pointOfSlot;
    private final int[] nodeOfPoint;

    /** One of the cells at each point, and that cell's slot there. */
    private final int[] cellOfPoint;

    private final int[] slotOfPoint;
    private final IntFunction<Vec3> position;

    /** Integration points, each of which counts as lying at its cell's first node for all but its position. */
    ResultPoints(Mesh mesh, List<Location> inside) {
        pointOfSlot = new int[0];
        cellOfPoint = inside.stream().mapToInt(Location::cell).toArray();
        slotOfPoint = Arrays.stream(cellOfPoint).map(cell -> mesh.slot(cell, 0)).toArray();
        nodeOfPoint = Arrays.stream(cellOfPoint).map(cell -> mesh.node(cell, 0)).toArray();
        position = point -> inside.get(point).vector(mesh, mesh::position);
    }

    /** Each node's first point has the node's own index. If they are apart, no two cells share a point. */
    ResultPoints(Structure structure, boolean apart) {
        Mesh mesh = structure.mesh();
        pointOfSlot = new int[mesh.slotCount()];
        long[] firstSide = new long[mesh.nodeCount()];
        Arrays.fill(firstSide, -1);
        Map<Further, Integer> further = new LinkedHashMap<>();
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            for (int a = 0; a < mesh.shape(cell).nodeCount(); a++) {
                int node = mesh.node(cell, a);
                int slot = mesh.slot(cell, a);
                long side = apart || mesh.shape(cell).dimension() == 1
                        ? Long.MAX_VALUE - cell
                        : ((long) structure.sectionIndex(cell) << 32)
                                + structure.directors().sheet(slot);
                firstSide[node] = firstSide[node] < 0 ? side : firstSide[node];
                pointOfSlot[slot] = firstSide[node] == side
                        ? node
                        : further.computeIfAbsent(new Further(node, side), key -> mesh.nodeCount() + further.size());
            }
        }
        nodeOfPoint = IntStream.concat(
                        IntStream.range(0, mesh.nodeCount()),
                        further.keySet().stream().mapToInt(Further::node))
                .toArray();
        cellOfPoint = new int[nodeOfPoint.length];
        slotOfPoint = new int[nodeOfPoint.length];
        for (int cell = mesh.cellCount() - 1; cell >= 0; cell--) {
            for (int a = 0; a < mesh.shape(cell).nodeCount(); a++) {
                cellOfPoint[pointOfSlot[mesh.slot(cell, a)]] = cell;
                slotOfPoint[pointOfSlot[mesh.slot(cell, a)]] = mesh.slot(cell, a);
            }
        }
        position = point -> mesh.position(nodeOfPoint[point]);
    }

    private record Further(int node, long side) {}

    public int count() {
        return nodeOfPoint.length;
    }

    public int ofSlot(int slot) {
        return pointOfSlot[slot];
    }

    public int node(int point) {
        return nodeOfPoint[point];
    }

    public int cell(int point) {
        return cellOfPoint[point];
    }

    int slot(int point) {
        return slotOfPoint[point];
    }

    /** Where a point lies at rest. */
    public Vec3 position(int point) {
        return position.apply(point);
    }
}
