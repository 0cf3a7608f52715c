package org.isopar.analysis;

import java.util.Arrays;
import org.isopar.assembly.Structure;
import org.isopar.element.Dof;
import org.isopar.linalg.SymmetricMatrix;
import org.isopar.linalg.Vectors;
import org.isopar.model.TimeHistory;
import org.isopar.model.VectorField;
import org.isopar.problem.InputException;
import org.isopar.units.Quantity;
import org.isopar.units.Scope;

/** The unknowns at time 0. Supports and links overrule the given fields, and rotations follow them. */
final class InitialMotion {
    private InitialMotion() {}

    static Motion of(TimeHistory step, Vibrating system, double[] origin) {
        Scope scope = system.equations().structure().scope();
        VectorField displacement = VectorField.of(scope, Quantity.LENGTH, step.ux(), step.uy(), step.uz());
        VectorField velocity = VectorField.of(scope, Quantity.VELOCITY, step.vx(), step.vy(), step.vz());
        return new Motion(
                0,
                Vectors.sum(origin, 1, unknowns(displacement, "displacement", system)),
                unknowns(velocity, "velocity", system),
                new double[origin.length]);
    }

    private static double[] unknowns(VectorField field, String what, Vibrating system) {
        Structure structure = system.equations().structure();
        double[] whole = new double[system.wholeMass().size()];
        for (int node = 0; node < structure.mesh().nodeCount(); node++) {
            field.apply(structure.mesh().position(node)).store(whole, 2 * node);
            for (Dof dof : Dof.TRANSLATIONS) {
                if (whole[dof.of(node)] != 0 && !structure.has(node, dof)) {
                    throw new InputException("its initial " + what + " has a part along "
                            + dof.key().substring(1) + ", in which this model does not move.");
                }
            }
        }
        int[] freedoms = system.freedoms();
        double[] unknowns = Arrays.stream(freedoms).mapToDouble(i -> whole[i]).toArray();
        boolean given = Arrays.stream(unknowns).anyMatch(value -> value != 0);
        return given && Arrays.stream(freedoms).anyMatch(InitialMotion::isRotation)
                ? withRotations(unknowns, freedoms, system)
                : unknowns;
    }

    /** The rotations that strain least beside the translations. Left at zero, they would shear every beam and shell. */
    private static double[] withRotations(double[] translations, int[] freedoms, Vibrating system) {
        double[] moments = system.stiffness().times(translations);
        SymmetricMatrix turning = system.stiffness().withoutZeros();
        for (int column = 0; column < turning.size(); column++) {
            moments[column] = isRotation(freedoms[column]) ? -moments[column] : 0;
            for (int at = turning.columnStart()[column]; at < turning.columnStart()[column + 1]; at++) {
                int row = turning.rowIndex()[at];
                if (!isRotation(freedoms[row]) || !isRotation(freedoms[column])) {
                    turning.values()[at] = row == column ? 1 : 0;
                } else if (row == column) {
                    // A free straight beam can twist whatever its translations are; this leaves it untwisted.
                    turning.values()[at] *= 1 + 1e-10;
                }
            }
        }
        system.factor(turning).solve(moments);
        return Vectors.sum(translations, 1, moments);
    }

    private static boolean isRotation(int freedom) {
        return Dof.ALL.get(freedom % Dof.PER_NODE).isRotation();
    }
}
