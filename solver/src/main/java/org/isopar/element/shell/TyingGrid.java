package org.isopar.element.shell;

import java.util.Arrays;

/** Tying points in rows and columns, and the Lagrange polynomials that interpolate between them. */
final class TyingGrid {
    /** Makes a tying point. */
    interface Source {
        CovariantStrains at(double r, double s);
    }

    final CovariantStrains[] points;

    private final double[] alongR;
    private final double[] alongS;

    TyingGrid(double[] alongR, double[] alongS, Source source) {
        this.alongR = alongR;
        this.alongS = alongS;
        points = new CovariantStrains[alongR.length * alongS.length];
        Arrays.setAll(points, i -> source.at(alongR[i % alongR.length], alongS[i / alongR.length]));
    }

    /** Replaces a component by its interpolation. */
    void tie(int component, CovariantStrains here) {
        here.clear(component);
        add(component, here);
    }

    /** Adds the interpolation of a component. */
    void add(int component, CovariantStrains here) {
        for (int i = 0; i < points.length; i++) {
            here.add(component, weight(i, here), points[i].rows[component]);
        }
    }

    /** The share that a tying point has at another point. */
    double weight(int i, CovariantStrains here) {
        return lagrange(alongR, i % alongR.length, here.r()) * lagrange(alongS, i / alongR.length, here.s());
    }

    private static double lagrange(double[] places, int own, double x) {
        double value = 1;
        for (int k = 0; k < places.length; k++) {
            value *= k == own ? 1 : (x - places[k]) / (places[own] - places[k]);
        }
        return value;
    }
}
