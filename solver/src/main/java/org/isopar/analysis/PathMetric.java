package org.isopar.analysis;

import org.isopar.element.Dof;
import org.isopar.linalg.Vectors;

/**
 * Measures lengths along a load path, in a space of the unknown translations and the load factor.
 *
 * @param weights of each unknown's square
 */
record PathMetric(double[] weights) {
    /** The metric in which a motion counts as much as a change of the load factor that caused it. */
    static PathMetric balancing(Equations equations, double[] motion, double factorChange) {
        double[] weights = new double[motion.length];
        for (int freedom = 0;
                freedom < Dof.PER_NODE * equations.structure().mesh().nodeCount();
                freedom++) {
            int equation = equations.numbering().equation(freedom);
            if (equation >= 0 && freedom % Dof.PER_NODE < 3) {
                weights[equation] = 1;
            }
        }
        double square = new PathMetric(weights).dot(motion, motion);
        return new PathMetric(Vectors.scaled(square > 0 ? factorChange * factorChange / square : 0, weights));
    }

    double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += weights[i] * a[i] * b[i];
        }
        return sum;
    }

    double length(double[] motion, double factorChange) {
        return Math.sqrt(dot(motion, motion) + factorChange * factorChange);
    }

    double distance(PathPoint from, PathPoint to) {
        return length(Vectors.difference(to.travel(), from.travel()), to.factor() - from.factor());
    }

    /** Keeps the iterations on the plane that is normal to a guess (Riks' and Ramm's form of the arc length). */
    Newton.Constraint normalTo(PathPoint from, PathPoint.Guess guess) {
        return (displacements, a, b) ->
                -dot(guess.motion(), a) / (dot(guess.motion(), b) + guess.factor() - from.factor());
    }
}
