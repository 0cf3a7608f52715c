package org.isopar.element.shell;

import java.util.Arrays;
import org.isopar.element.CellState;
import org.isopar.shape.Figure;
import org.isopar.shape.Shape;
import org.isopar.shape.ShapeValues;

/**
 * Freedoms inside a shell element, whose function is one at its centre and zero on its sides. They add to what the
 * nodes give, along two directions at right angles to the central fibre, and are condensed.
 */
final class Bubble {
    /** What a bubble can do. */
    enum Motion {
        NONE,
        /** Tilts the fibres: u = b t h/2 (q₁ V₁ + q₂ V₂). */
        TILT,
        /** Also slides the surface along itself: u = b (q₃ V₁ + q₄ V₂). */
        TILT_AND_SLIDE
    }

    private final int freedoms;
    private final int first;
    private final boolean triangle;
    private final ShapeValues centre;
    private final double[] axes = new double[9];

    /** The derivatives along r, s and t of the function that a freedom multiplies. */
    private final double[] rates = new double[3];

    private double halfThickness;

    Bubble(Shape shape, Motion motion, Columns columns) {
        freedoms = 2 * motion.ordinal();
        first = columns.count(shape);
        triangle = shape.figure() == Figure.TRIANGLE;
        centre = shape.at(shape.figure().centre());
    }

    int freedoms() {
        return freedoms;
    }

    void prepare(CellState cell) {
        Arrays.fill(axes, 0);
        for (int a = 0; a < centre.nodeCount(); a++) {
            for (int i = 0; i < 3; i++) {
                axes[i] += centre.gradients()[3 * a] * (cell.coordinates[3 * a + i] - cell.coordinates[i]);
                axes[6 + i] += centre.values()[a] * cell.thickness[a] / 2 * cell.directors[3 * a + i];
            }
        }
        halfThickness = Math.sqrt(Triples.dot(axes, 2, axes, 2));
        Triples.squareToThird(axes);
    }

    /** Fills the columns of these freedoms. */
    void addTo(CovariantStrains strains) {
        double r = strains.r();
        double s = strains.s();
        double value = triangle ? 27 * r * s * (1 - r - s) : (1 - r * r) * (1 - s * s);
        double byR = triangle ? 27 * s * (1 - 2 * r - s) : -2 * r * (1 - s * s);
        double byS = triangle ? 27 * r * (1 - r - 2 * s) : -2 * s * (1 - r * r);
        for (int q = 0; q < freedoms; q++) {
            boolean tilts = q < 2;
            rates[0] = tilts ? byR * strains.height * halfThickness : byR;
            rates[1] = tilts ? byS * strains.height * halfThickness : byS;
            rates[2] = tilts ? value * halfThickness : 0;
            for (int component = 0; component < strains.rows.length; component++) {
                int i = CovariantStrains.AXES[component][0];
                int j = CovariantStrains.AXES[component][1];
                strains.rows[component][first + q] = (Triples.dot(strains.basis, i, axes, q % 2) * rates[j]
                                + Triples.dot(strains.basis, j, axes, q % 2) * rates[i])
                        / 2;
            }
        }
    }
}
