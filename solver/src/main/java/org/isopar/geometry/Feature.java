package org.isopar.geometry;

import java.util.List;
import org.isopar.units.Expression;
import org.isopar.units.Measures;
import org.isopar.units.Quantity;
import org.isopar.units.Variables;
import org.jspecify.annotations.Nullable;

/**
 * A way into the third dimension.
 *
 * <p>A sweep {@code s} makes {@code s.c} from each thing {@code c} that it sweeps, one dimension higher (an edge from a
 * point, a face from a curve, a solid from a region), and {@code s.c.end}, the copy at the far end. The other features
 * make one face {@code s} with the edges {@code s.u0, s.u1, s.v0, s.v1} and the corners {@code s.u0v0} and so on.
 * Whatever lands on an existing vertex or edge is joined to it.
 */
public sealed interface Feature {
    String id();

    /** A feature that moves points, curves or regions of one sketch along a path. */
    sealed interface Sweep extends Feature {
        List<String> of();
    }

    /**
     * A sweep along the normal of the sketch's plane.
     *
     * @param twist about the normal through the sketch's origin, over the whole length
     */
    record Extrusion(
            String id,
            List<String> of,
            @Measures(Quantity.LENGTH) Expression length,
            @Measures(Quantity.ANGLE) @Nullable Expression twist)
            implements Sweep {
        public Extrusion {
            of = List.copyOf(of);
        }
    }

    /**
     * A sweep about an axis, by the right-hand rule.
     *
     * @param axis x, y or z, or the id of a line
     */
    record Revolution(
            String id,
            List<String> of,
            String axis,
            @Measures(Quantity.ANGLE) Expression angle) implements Sweep {
        public Revolution {
            of = List.copyOf(of);
        }
    }

    /** The surface of straight lines between two chains of edges. */
    record Ruled(String id, List<String> from, List<String> to) implements Feature {
        public Ruled {
            from = List.copyOf(from);
            to = List.copyOf(to);
        }
    }

    /** The surface that blends four chains of edges which close a loop (Coons 1967). */
    record Coons(String id, List<String> bottom, List<String> right, List<String> top, List<String> left)
            implements Feature {
        public Coons {
            bottom = List.copyOf(bottom);
            right = List.copyOf(right);
            top = List.copyOf(top);
            left = List.copyOf(left);
        }
    }

    /** The surface x(u, v), y(u, v), z(u, v), with u and v from 0 to 1. */
    record Parametric(
            String id,

            @Measures(value = Quantity.LENGTH, of = Variables.SURFACE)
            Expression x,

            @Measures(value = Quantity.LENGTH, of = Variables.SURFACE)
            Expression y,

            @Measures(value = Quantity.LENGTH, of = Variables.SURFACE)
            Expression z)
            implements Feature {}
}
