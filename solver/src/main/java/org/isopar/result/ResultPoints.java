package org.isopar.result;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.isopar.assembly.Structure;
import org.isopar.mesh.Mesh;

/**
 * The places where results are held. A node is one point, unless a change of section or a fold runs through it: stress
 * jumps there, so each side has a point of its own and nothing is averaged across. So has each
 * line cell, whose forces jump at every joint and point load.
 */
public final class ResultPoints {
    private final int[] pointOfSlot;
    private final int[] nodeOfPoint;

    /** Each node's first point has the node's own index. */
    ResultPoints(Structure structure) {
        Mesh mesh = structure.mesh();
        pointOfSlot = new int[mesh.slotCount()];
        long[] firstSide = new long[mesh.nodeCount()];
        Arrays.fill(firstSide, -1);
        Map<Further, Integer> further = new LinkedHashMap<>();
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            for (int a = 0; a < mesh.shape(cell).nodeCount(); a++) {
                int node = mesh.node(cell, a);
                int slot = mesh.slot(cell, a);
                long side = mesh.shape(cell).dimension() == 1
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
}
