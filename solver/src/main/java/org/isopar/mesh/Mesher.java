package org.isopar.mesh;

import org.isopar.geometry.Topology;
import org.isopar.problem.InputException;
import org.isopar.progress.Progress;

/**
 * Meshes a topology.
 *
 * <p>Neighbours share their nodes. Every node, mid-side ones too, lies on the true curve or surface, and none is left
 * without a cell. Surface cells run counterclockwise seen from the top side of their face, and solid cells have positive
 * volume. Nodes and cells are numbered from one. The mesh has a {@link Group} under each id of the topology that leads
 * to something meshed.
 */
public final class Mesher {
    /**
     * What a request would give, found in a few milliseconds.
     *
     * @param size the global size in force: the one asked for, or the one chosen
     */
    public record Estimate(long cells, double size) {}

    private Mesher() {}

    public static Estimate estimate(Topology topology, MeshSpec spec) {
        throw new InputException("This build has no mesher.");
    }

    public static Mesh mesh(Topology topology, MeshSpec spec, Progress progress) {
        throw new InputException("This build has no mesher.");
    }
}
