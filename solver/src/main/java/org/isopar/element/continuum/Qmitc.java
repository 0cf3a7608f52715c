package org.isopar.element.continuum;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.isopar.element.CellState;
import org.isopar.element.Dof;
import org.isopar.element.ModelKind;
import org.isopar.element.finite.TotalLagrangian;
import org.isopar.shape.Shape;

/**
 * QMITC (Dvorkin and Vassolo 1989; Vampa 2007, eq. 23 to 31).
 *
 * <p>The strains are taken in the basis of the centre. The normal strains vary linearly, with slopes from four points
 * around it; the shear is constant, which removes parasitic shear. A condensed bubble lets the element contract as it
 * bends, so a rectangle bends exactly. A tapered one is still too stiff.
 */
final class Qmitc extends StrainField {
    private static final double REACH = 1 / Math.sqrt(3);

    private final PlaneStrains centre = point(0, 0);

    /** Ahead of the centre and behind it, along r and then along s. */
    private final PlaneStrains[] around = {point(REACH, 0), point(-REACH, 0), point(0, REACH), point(0, -REACH)};

    /** The slope of each covariant normal strain along r and along s. */
    private final double[][][] slopes = new double[2][2][size];

    Qmitc(ModelKind kind) {
        super(Shape.QUAD4, kind, Dof.IN_PLANE, 2);
    }

    @Override
    void prepare(CellState cell) {
        centre.evaluate(cell);
        for (double[][] ofStrain : slopes) {
            Arrays.fill(ofStrain[0], 0);
            Arrays.fill(ofStrain[1], 0);
        }
        for (int p = 0; p < around.length; p++) {
            PlaneStrains sample = around[p];
            int axis = p / 2;
            sample.evaluate(cell);
            // On a centre line, the bubble (1 - r²)(1 - s²) slopes only along that line.
            double byX = -2 * sample.place(axis) * sample.jacobian.dual(axis, 0);
            double byY = -2 * sample.place(axis) * sample.jacobian.dual(axis, 1);
            sample.addMode(outer, 1, 0, byX, byY);
            sample.addMode(outer + 1, 0, 1, byX, byY);
            for (int i = 0; i < 2; i++) {
                sample.addAlong(
                        centre.jacobian.tangent(i, 0),
                        centre.jacobian.tangent(i, 1),
                        0.5 / sample.place(axis),
                        slopes[i][axis]);
            }
        }
    }

    @Override
    void assume(CellState cell, PlaneStrains here) {
        here.clear();
        here.add(1, centre);
        // With this factor the linear terms do no work on a constant stress, and so the patch test is passed.
        double scale = centre.volume / here.volume;
        for (int i = 0; i < 2; i++) {
            double x = centre.jacobian.dual(i, 0);
            double y = centre.jacobian.dual(i, 1);
            for (int freedom = 0; freedom < size; freedom++) {
                double strain = scale * (here.place(0) * slopes[i][0][freedom] + here.place(1) * slopes[i][1][freedom]);
                here.addMode(freedom, x, y, strain * x, strain * y);
            }
        }
    }

    @Override
    Optional<TotalLagrangian.Cure> finiteStrainForm() {
        return Optional.empty();
    }

    @Override
    List<double[]> tyingPoints() {
        return Stream.concat(Stream.of(centre), Stream.of(around))
                .map(each -> new double[] {each.place(0), each.place(1), 0})
                .toList();
    }
}
