package org.isopar.analysis;

import java.util.List;
import java.util.function.UnaryOperator;
import org.isopar.assembly.Structure;
import org.isopar.linalg.Vec3;
import org.isopar.model.AnalysisStep;
import org.isopar.model.Imperfection;
import org.isopar.model.VectorField;
import org.isopar.problem.AnalysisException;
import org.isopar.units.Quantity;
import org.isopar.units.Scope;

/** Turns an {@link Imperfection} into a shift of each node. */
final class Imperfections {
    private Imperfections() {}

    /** Three numbers for each node; none if there is no imperfection. */
    static double[] of(AnalysisStep.Nonlinear step, Structure structure, List<double[]> modes) {
        Imperfection given = step.imperfection();
        Scope scope = structure.scope();
        double[] shifts = new double
                [given.equals(Imperfection.NONE) ? 0 : 3 * structure.mesh().nodeCount()];
        int number = given.modeNumber(scope);
        if (given.size() != null && number > modes.size()) {
            throw new AnalysisException(
                    step.title() + " has buckling mode " + number + " for its imperfection, but only " + modes.size()
                            + " were found.",
                    step.name());
        }
        UnaryOperator<Vec3> formula = VectorField.of(scope, Quantity.LENGTH, given.x(), given.y(), given.z());
        double size = scope.valueOrZero(given.size(), Quantity.LENGTH);
        for (int node = 0; node < shifts.length / 3; node++) {
            Vec3 ofMode = size == 0
                    ? Vec3.ZERO
                    : Vec3.at(modes.get(number - 1), 2 * node).times(size);
            formula.apply(structure.mesh().position(node)).plus(ofMode).store(shifts, node);
        }
        return shifts;
    }
}
