package org.isopar.geometry.edit;

import org.isopar.geometry.Vec2;
import org.isopar.problem.InputException;
import org.isopar.units.Expression;
import org.isopar.units.Numbers;

/** Where a point is to go, as the user typed or clicked it. */
public record Place(Expression x, Expression y) {
    private static final int DIGITS = 12;

    /** A position rounded to twelve digits, which hides the noise of arithmetic. */
    public static Place of(Vec2 position) {
        double noise = 1e-13 * position.length();
        return new Place(
                number(Math.abs(position.x()) < noise ? 0 : position.x()),
                number(Math.abs(position.y()) < noise ? 0 : position.y()));
    }

    static Expression number(double value) {
        if (!Double.isFinite(value)) {
            throw new InputException("A position or size in the sketch is " + value + ". Give a finite number.");
        }
        return Expression.of(Numbers.rounded(value, DIGITS));
    }
}
