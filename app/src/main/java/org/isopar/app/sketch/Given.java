package org.isopar.app.sketch;

import java.util.List;
import org.isopar.app.form.Coordinates;
import org.isopar.geometry.Vec2;
import org.isopar.geometry.edit.Place;
import org.isopar.problem.InputException;
import org.isopar.units.Expression;
import org.isopar.units.Numbers;
import org.isopar.units.Quantity;
import org.isopar.units.Scope;
import org.jspecify.annotations.Nullable;

/**
 * One input of a drawing tool.
 *
 * @param length what was typed in place of a point, if anything was
 */
public record Given(Place place, Vec2 at, @Nullable Expression length) {
    static Given clicked(Vec2 at) {
        return new Given(Place.of(at), at, null);
    }

    /**
     * Reads {@code x, y}; or from the last point {@code @dx, dy}, {@code length < angle}, or a length alone, which runs
     * towards the cursor.
     */
    static Given typed(String text, Scope scope, @Nullable Given last, Vec2 cursor) {
        boolean relative = text.startsWith("@");
        String body = relative ? text.substring(1) : text;
        List<Expression> parts = Coordinates.split(body);
        if (parts.size() == 2 && !relative && !body.contains("<")) {
            return placed(new Place(parts.get(0), parts.get(1)), scope);
        }
        if (last == null || parts.size() > 2) {
            throw new InputException("Type a point as x, y.");
        }
        if (parts.size() == 2 && !body.contains("<")) {
            return placed(
                    new Place(sum(last.place.x(), parts.get(0), scope), sum(last.place.y(), parts.get(1), scope)),
                    scope);
        }
        String[] polar = body.split("<", 2);
        Expression length = Expression.of(polar[0]);
        Vec2 direction = polar.length == 2
                ? Vec2.polar(1, scope.value(Expression.of(polar[1]), Quantity.ANGLE))
                : cursor.equals(last.at)
                        ? new Vec2(1, 0)
                        : cursor.minus(last.at).unit();
        Vec2 at = last.at.plus(direction.times(scope.value(length, Quantity.LENGTH)));
        return new Given(Place.of(at), at, length);
    }

    /** The length that was typed; or else a measured one, as a radius is from its centre. */
    public Expression lengthOr(double measured) {
        return length != null ? length : Expression.of(Numbers.rounded(measured, 12));
    }

    private static Given placed(Place place, Scope scope) {
        return new Given(
                place,
                new Vec2(scope.value(place.x(), Quantity.LENGTH), scope.value(place.y(), Quantity.LENGTH)),
                null);
    }

    /** Parameters stay in the sum, so that the point follows them. */
    private static Expression sum(Expression start, Expression step, Scope scope) {
        double from = scope.value(start, Quantity.LENGTH);
        double by = scope.value(step, Quantity.LENGTH);
        if (start.names().isEmpty() && step.names().isEmpty()) {
            return Expression.of(Numbers.rounded(from + by, 12));
        }
        if (start.equals(Expression.ZERO) || step.equals(Expression.ZERO)) {
            return step.equals(Expression.ZERO) ? start : step;
        }
        return Expression.of(
                scope.withUnitStated(start, Quantity.LENGTH) + " + " + scope.withUnitStated(step, Quantity.LENGTH));
    }
}
