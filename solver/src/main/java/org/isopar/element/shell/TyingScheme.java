package org.isopar.element.shell;

import static org.isopar.element.shell.CovariantStrains.RR;
import static org.isopar.element.shell.CovariantStrains.RS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.isopar.element.CellState;
import org.isopar.shape.Quadrature;
import org.isopar.shape.Shape;

/**
 * Replaces the strains that would lock a shell by interpolations of their values at a few tying points. A scheme asks
 * for its points as it is made, and they are then kept up to date. It holds scratch space, so it serves one element.
 */
public abstract class TyingScheme {
    /** Places along a parent axis. */
    static final double[] CENTRE = {0};

    static final double[] SIDES = {-1, 1};
    static final double[] SIDES_AND_CENTRE = {-1, 0, 1};

    final Shape shape;
    final Bubble bubble;
    final Columns columns;

    private final List<CovariantStrains> inLayer = new ArrayList<>();
    private final List<CovariantStrains> onMiddle = new ArrayList<>();
    private final CovariantStrains middle;

    TyingScheme(Shape shape, Bubble.Motion motion, Columns columns) {
        this.columns = columns;
        this.shape = shape;
        bubble = new Bubble(shape, motion, columns);
        middle = newPoint();
    }

    /** Puts the assumed strains in place of those that the displacements give. */
    abstract void assume(CellState cell, CovariantStrains here);

    /** Works out what holds for a whole cell, once the points of the middle surface are sampled. */
    void begin() {}

    /** Works out what holds for a whole layer, once its points are sampled. */
    void beginLayer() {}

    /** The places of the Gauss points along an axis. */
    static double[] gauss(int count) {
        return Arrays.stream(Quadrature.gauss(1, count).points())
                .mapToDouble(point -> point[0])
                .toArray();
    }

    /** Room for the strains of one point. */
    final CovariantStrains newPoint() {
        return new CovariantStrains(shape, bubble, columns);
    }

    /** A point in the layer that is being integrated. */
    final CovariantStrains layerPoint(double r, double s) {
        return register(inLayer, r, s);
    }

    /** A point of the middle surface, where the in-layer strains are the membrane strains. */
    final CovariantStrains middlePoint(double r, double s) {
        return register(onMiddle, r, s);
    }

    final TyingGrid layerGrid(double[] alongR, double[] alongS) {
        return new TyingGrid(alongR, alongS, this::layerPoint);
    }

    final TyingGrid middleGrid(double[] alongR, double[] alongS) {
        return new TyingGrid(alongR, alongS, this::middlePoint);
    }

    /** Leaves only bending in a point's in-layer strains, and returns the point of the middle surface below it. */
    final CovariantStrains removeMembrane(CellState cell, CovariantStrains here) {
        middle.evaluate(cell, here.point, 0);
        for (int component = RR; component <= RS; component++) {
            here.add(component, -1, middle.rows[component]);
        }
        return middle;
    }

    /** The parent coordinates of the tying points. */
    final List<double[]> places() {
        return Stream.concat(inLayer.stream(), onMiddle.stream())
                .map(each -> each.point.point())
                .toList();
    }

    final void prepare(CellState cell) {
        if (bubble.freedoms() > 0) {
            bubble.prepare(cell);
        }
        evaluate(onMiddle, cell, 0);
        begin();
    }

    final void sample(CellState cell, double t) {
        evaluate(inLayer, cell, t);
        beginLayer();
    }

    private CovariantStrains register(List<CovariantStrains> points, double r, double s) {
        CovariantStrains strains = newPoint();
        strains.point = shape.at(r, s);
        points.add(strains);
        return strains;
    }

    private static void evaluate(List<CovariantStrains> points, CellState cell, double t) {
        for (int i = 0; i < points.size(); i++) {
            points.get(i).evaluate(cell, points.get(i).point, t);
        }
    }
}
