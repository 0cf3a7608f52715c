package org.isopar.geometry;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.isopar.problem.InputException;
import org.isopar.units.Expression;
import org.isopar.units.Measures;
import org.isopar.units.Quantity;
import org.jspecify.annotations.Nullable;

/** A curve of a sketch, defined by the ids of points. */
public sealed interface Curve {
    String id();

    /** A construction curve guides the drawing, and neither bounds a region nor is meshed. */
    boolean construction();

    /** Its first and last point; none for a whole circle or ellipse. */
    List<String> ends();

    /** Every point that it depends on. */
    List<String> points();

    /** A straight line. */
    record Line(String id, String from, String to, boolean construction) implements Curve {
        @Override
        public List<String> ends() {
            return List.of(from, to);
        }

        @Override
        public List<String> points() {
            return ends();
        }
    }

    /** A circular arc, counterclockwise. With one point as both ends it is a whole circle through that point. */
    record Arc(String id, String from, String to, String centre, boolean construction) implements Curve {
        @Override
        public List<String> ends() {
            return List.of(from, to);
        }

        @Override
        public List<String> points() {
            return List.of(from, to, centre);
        }
    }

    /** A whole circle that nothing touches. */
    record Circle(
            String id,
            String centre,
            @Measures(Quantity.LENGTH) Expression radius,
            boolean construction) implements Curve {
        @Override
        public List<String> ends() {
            return List.of();
        }

        @Override
        public List<String> points() {
            return List.of(centre);
        }
    }

    /**
     * An ellipse, or with {@code from} and {@code to} the counterclockwise arc of it between those points.
     *
     * @param angle turns the ellipse's own x axis from the sketch's
     */
    record Ellipse(
            String id,
            @Nullable String from,
            @Nullable String to,
            String centre,
            @Measures(Quantity.LENGTH) Expression radiusX,
            @Measures(Quantity.LENGTH) Expression radiusY,
            @Measures(Quantity.ANGLE) @Nullable Expression angle,
            boolean construction)
            implements Curve {
        @Override
        public List<String> ends() {
            return Stream.of(from, to).filter(Objects::nonNull).toList();
        }

        @Override
        public List<String> points() {
            return Stream.concat(ends().stream(), Stream.of(centre)).toList();
        }
    }

    /**
     * A smooth cubic curve through points, closed if the last is the first. With {@code from} or {@code to}, points
     * that lie on it, it is only the part between them, so that cutting a spline does not change its shape.
     */
    record Spline(
            String id, @Nullable String from, @Nullable String to, List<String> through, boolean construction)
            implements Curve {
        public Spline {
            through = List.copyOf(through);
            if (through.size() < 2) {
                throw new InputException("Spline " + id + " needs at least two points to pass through.", id);
            }
        }

        @Override
        public List<String> ends() {
            return List.of(from == null ? through.get(0) : from, to == null ? through.get(through.size() - 1) : to);
        }

        @Override
        public List<String> points() {
            return Stream.concat(ends().stream(), through.stream()).distinct().toList();
        }
    }
}
