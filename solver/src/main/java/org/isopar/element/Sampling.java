package org.isopar.element;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.isopar.shape.Quadrature;
import org.jspecify.annotations.Nullable;

/**
 * Where a formulation looks at its strains.
 *
 * @param rule its integration points; none if its stiffness is in closed form
 * @param tyingPoints the parent coordinates from which it takes the strains that it assumes
 * @param remake gives the same element, for small displacements, under another rule; null if the rule is fixed. The
 *     two share scratch space.
 */
public record Sampling(
        Quadrature rule,
        List<double[]> tyingPoints,
        @Nullable Function<Quadrature, Formulation> remake) {
    public static final Sampling NONE = new Sampling(new Quadrature(new double[0][], new double[0]), List.of(), null);

    /** That of an element which is built around this one. */
    public Sampling inside(UnaryOperator<Formulation> wrap) {
        return new Sampling(rule, tyingPoints, remake == null ? null : remake.andThen(wrap));
    }
}
