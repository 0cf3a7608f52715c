package org.isopar.mesh;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.isopar.geometry.Topology;
import org.isopar.problem.InputException;
import org.isopar.progress.Progress;

/**
 * Meshes a topology.
 *
 * <p>Neighbours share their nodes. Every node, mid-side ones too, lies on the true curve or surface, and none is left
 * without a cell. Surface cells run counterclockwise seen from the top side of their face, and solid cells have positive
 * volume. Nodes and cells are numbered from one. The mesh has a {@link Group} under each id of the topology that leads
 * to something meshed. A solid cell that touches the axis of a revolution repeats its nodes there.
 *
 * <p>The work goes up by dimension. A {@link MeshPlan} settles sizes and divisions, {@link EdgeNodes} puts nodes on the
 * edges, {@link FaceMesher} fills each face between them, and {@link SolidMesher} sweeps faces into layers.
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
        MeshPlan plan = new MeshPlan(new MeshRequest(topology, spec, Progress.NONE));
        return new Estimate(Math.round(CellEstimate.total(plan)), plan.size);
    }

    public static Mesh mesh(Topology topology, MeshSpec spec, Progress progress) {
        progress.stage("Meshing");
        MeshPlan plan = new MeshPlan(new MeshRequest(topology, spec, progress));
        while (true) {
            progress.stopIfCancelled();
            refuseIfTooLarge(plan);
            try {
                return build(plan, progress);
            } catch (FaceMesher.Failure failure) {
                if (!plan.retreat(topology.faces().get(failure.face))) {
                    throw failure.reason;
                }
            }
        }
    }

    private static void refuseIfTooLarge(MeshPlan plan) {
        double cells = CellEstimate.total(plan);
        if (!(cells <= MeshSpec.MOST_CELLS)) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "This mesh would have about %,d elements, and the limit is %,d. Use larger sizes or fewer divisions.",
                    Math.round(cells),
                    MeshSpec.MOST_CELLS));
        }
    }

    private static Mesh build(MeshPlan plan, Progress progress) {
        MeshRequest request = plan.request;
        MeshBuilder builder = new MeshBuilder(request.topology);
        EdgeDivision division = new EdgeDivision(plan);
        EdgeNodes edgeNodes = new EdgeNodes(request, division, builder, progress);
        FaceMesher faceMesher = new FaceMesher(plan, builder, edgeNodes, progress);
        if (request.sweeps.isEmpty()) {
            Map<Integer, boolean[]> segmentsWithSides = new HashMap<>();
            for (int i = 0; i < request.faces.size(); i++) {
                faceMesher.mesh(request.faces.get(i)).addToMesh(segmentsWithSides);
                progress.fraction((i + 1.0) / request.faces.size());
            }
        } else {
            new SolidMesher(request, builder, edgeNodes, progress).meshAll(request.sweeps, division, faceMesher);
        }
        edgeNodes.addLineCells();
        return builder.build(progress);
    }
}
