package org.isopar.analysis;

import java.util.Arrays;
import java.util.Optional;
import org.isopar.assembly.Structure;
import org.isopar.assembly.StructureState;
import org.isopar.linalg.Vec3;
import org.isopar.mesh.Mesh;
import org.isopar.model.Support;
import org.isopar.problem.Problem;

/** Links are linear conditions, so a rigid one stretches as it turns. */
final class LinkTurns {
    /** A link that turns by this many radians stretches by half a percent. */
    private static final double SMALL = 0.1;

    private LinkTurns() {}

    /** A warning, if a rigid link has turned too far for that. */
    static Optional<Problem> doubt(Equations equations, StructureState state) {
        Structure structure = equations.structure();
        return structure.model().supports().stream()
                .filter(support -> state.regime().large() && support instanceof Support.RigidLink)
                .filter(link ->
                        turn(structure.meshed().group(link).nodes(), structure.mesh(), state.displacements()) > SMALL)
                .findFirst()
                .map(link -> Problem.warning(
                        link.title()
                                + " turns by more than 0.1 rad, but is rigid only for small turns. Use stiff members in its place.",
                        link.name()));
    }

    private static double turn(int[] nodes, Mesh mesh, double[] u) {
        return Arrays.stream(nodes)
                .filter(node -> mesh.position(node).distance(mesh.position(nodes[0])) > 0)
                .mapToDouble(node -> Vec3.at(u, 2 * node).distance(Vec3.at(u, 2 * nodes[0]))
                        / mesh.position(node).distance(mesh.position(nodes[0])))
                .max()
                .orElse(0);
    }
}
