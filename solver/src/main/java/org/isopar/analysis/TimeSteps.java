package org.isopar.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.isopar.linalg.Eigenpairs;
import org.isopar.linalg.SingularPencilException;
import org.isopar.linalg.SymmetricMatrix;
import org.isopar.model.TimeHistory;
import org.isopar.problem.InputException;
import org.isopar.units.Numbers;
import org.isopar.units.Quantity;
import org.isopar.units.Scope;

/**
 * The division of a history into equal, stable steps.
 *
 * @param critical the longest stable step; infinite if any is stable
 */
record TimeSteps(double size, int count, double critical) {
    private static final int USUAL_COUNT = 1000;

    /** The share of the critical step that is taken unless the user gives one. */
    private static final double SAFETY = 0.9;

    /** Whether an integrator is stable only below some step. */
    static boolean isConditional(TimeHistory step, Scope scope) {
        return switch (step.method()) {
            case CENTRAL_DIFFERENCE, IMPLICIT_EXPLICIT -> true;
            case NEWMARK -> 2 * step.beta(scope) < step.gamma(scope);
            default -> false;
        };
    }

    /** Throws if the given step is unstable. {@code implicit} is the part of the stiffness that sets no limit. */
    static TimeSteps of(TimeHistory step, Vibrating system, SymmetricMatrix implicit) {
        Scope scope = system.equations().structure().scope();
        double critical = isConditional(step, scope) ? critical(step, system, implicit) : Double.POSITIVE_INFINITY;
        double duration = step.duration(scope);
        OptionalDouble given = step.timeStep(scope);
        if (given.orElse(0) > critical) {
            throw new InputException("the time step " + Numbers.brief(given.orElseThrow())
                    + " s is unstable: the critical step is " + Numbers.rounded(critical, 5)
                    + " s. Shorten it, leave it out, or choose an integrator that is stable at any step.");
        }
        double count = given.isPresent()
                ? Math.ceil(duration / given.orElseThrow() * (1 - 1e-9))
                : Math.max(USUAL_COUNT, Math.ceil(duration / (SAFETY * critical)));
        if (count > TimeHistory.MOST_STEPS) {
            throw new InputException("the critical time step is " + Numbers.rounded(critical, 5)
                    + " s, so it would take more than " + TimeHistory.MOST_STEPS
                    + " steps. Shorten the duration, or choose an integrator that is stable at any step.");
        }
        return new TimeSteps(given.orElse(duration / count), (int) count, critical);
    }

    /** From the highest frequency of the assembled model (Hughes 1987, 9.1.2 and eq. 9.4.28). */
    private static double critical(TimeHistory step, Vibrating system, SymmetricMatrix implicit) {
        Scope scope = system.equations().structure().scope();
        system.equations().progress().stage("Finding the critical step");
        double omega;
        try {
            omega = Math.sqrt(Eigenpairs.highestRoot(
                    system.stiffness().plus(-1, implicit),
                    system.mass(),
                    system.equations().threads(),
                    system.quiet()));
        } catch (SingularPencilException e) {
            throw new InputException(system.describe(e.equation()) + " has no mass, so no time step is stable. Give it"
                    + " mass, lump by HRZ, or choose an integrator that is stable at any step.");
        }
        if (step.method() == TimeHistory.Integrator.NEWMARK) {
            return 1 / (omega * Math.sqrt(step.gamma(scope) / 2 - step.beta(scope)));
        }
        double ratio = step.damping(scope).ofStiffness() * omega / 2;
        return 2 / (omega * (Math.sqrt(1 + ratio * ratio) + ratio));
    }

    Chart table() {
        List<Chart.Column> columns = new ArrayList<>();
        columns.add(new Chart.Column("Steps", Quantity.NUMBER, new double[] {count}));
        columns.add(new Chart.Column("Time step", Quantity.TIME, new double[] {size}));
        if (Double.isFinite(critical)) {
            columns.add(new Chart.Column("Critical step", Quantity.TIME, new double[] {critical}));
        }
        return new Chart("Time step", Chart.Style.TABLE, columns);
    }

    /** Whether an index from 0 to {@code last} is one of so many, evenly spread, that end with the last. */
    static boolean isChosen(int index, int last, int chosen) {
        return index == 0 || (long) index * chosen / last > (long) (index - 1) * chosen / last;
    }
}
