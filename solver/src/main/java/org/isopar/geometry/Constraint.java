package org.isopar.geometry;

import java.util.List;
import org.isopar.units.Expression;
import org.isopar.units.Measures;
import org.isopar.units.Quantity;

/**
 * A relation that the points and curves of a sketch keep. It takes a line as endless and an arc as its whole circle.
 * Where it could be met on either side, the side is the one on which the sketch is drawn.
 */
public sealed interface Constraint {
    String id();

    /** The ids of the points and curves that it relates. */
    List<String> on();

    /** A dimension, which drives the sketch to its value. */
    sealed interface Driving extends Constraint {
        Expression value();
    }

    /** A line, or two points, along the sketch's x. */
    record Horizontal(String id, List<String> on) implements Constraint {
        public Horizontal {
            on = List.copyOf(on);
        }
    }

    /** A line, or two points, along the sketch's y. */
    record Vertical(String id, List<String> on) implements Constraint {
        public Vertical {
            on = List.copyOf(on);
        }
    }

    /** A point on another point, or on a curve. */
    record Coincident(String id, List<String> on) implements Constraint {
        public Coincident {
            on = List.copyOf(on);
        }
    }

    /** Two or more lines along one straight line. */
    record Collinear(String id, List<String> on) implements Constraint {
        public Collinear {
            on = List.copyOf(on);
        }
    }

    /** Two curves that touch without crossing; at the end that they share, if they share one. */
    record Tangent(String id, List<String> on) implements Constraint {
        public Tangent {
            on = List.copyOf(on);
        }
    }

    /** Two lines at right angles. */
    record Perpendicular(String id, List<String> on) implements Constraint {
        public Perpendicular {
            on = List.copyOf(on);
        }
    }

    /** Two lines of one direction. */
    record Parallel(String id, List<String> on) implements Constraint {
        public Parallel {
            on = List.copyOf(on);
        }
    }

    /** Two lines of one length, two circles or arcs of one radius, or two pairs of points equally far apart. */
    record Equal(String id, List<String> on) implements Constraint {
        public Equal {
            on = List.copyOf(on);
        }
    }

    /** Points and curves that stay where they are drawn. */
    record Fixed(String id, List<String> on) implements Constraint {
        public Fixed {
            on = List.copyOf(on);
        }
    }

    /** The length of a line. */
    record Length(
            String id,
            List<String> on,
            @Measures(Quantity.LENGTH) Expression value) implements Driving {
        public Length {
            on = List.copyOf(on);
        }
    }

    /** The distance between two points, a point and a line, or two lines, which it also keeps parallel. */
    record Distance(
            String id,
            List<String> on,
            @Measures(Quantity.LENGTH) Expression value) implements Driving {
        public Distance {
            on = List.copyOf(on);
        }
    }

    /** The distance along x between two points, or between the ends of a line. */
    record DistanceX(
            String id,
            List<String> on,
            @Measures(Quantity.LENGTH) Expression value) implements Driving {
        public DistanceX {
            on = List.copyOf(on);
        }
    }

    /** The distance along y between two points, or between the ends of a line. */
    record DistanceY(
            String id,
            List<String> on,
            @Measures(Quantity.LENGTH) Expression value) implements Driving {
        public DistanceY {
            on = List.copyOf(on);
        }
    }

    /** The radius of a circle or arc. */
    record Radius(
            String id,
            List<String> on,
            @Measures(Quantity.LENGTH) Expression value) implements Driving {
        public Radius {
            on = List.copyOf(on);
        }
    }

    /** The counterclockwise turn from one line to a second, or from x to a single line, whichever way they run. */
    record Angle(
            String id,
            List<String> on,
            @Measures(Quantity.ANGLE) Expression value) implements Driving {
        public Angle {
            on = List.copyOf(on);
        }
    }
}
