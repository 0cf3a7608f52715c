package org.isopar.mesh.planar;

import java.util.List;

/**
 * What is to be meshed. Its nodes and segments appear unchanged in the mesh, because neighbours share them.
 *
 * @param xy two coordinates for each node; a node that is in no loop or chain is an embedded point
 * @param loops the outline and its holes, in any order and sense, each without repeating its first node
 * @param chains open runs of nodes inside the domain that cell sides must follow; they may touch a loop at a node
 */
public record PlanarDomain(double[] xy, List<int[]> loops, List<int[]> chains) {
    public PlanarDomain {
        loops = List.copyOf(loops);
        chains = List.copyOf(chains);
    }

    public int nodeCount() {
        return xy.length / 2;
    }
}
