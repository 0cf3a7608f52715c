package org.isopar.element;

import java.util.function.Function;
import org.isopar.shape.Shape;

/**
 * An entry of the {@link Catalogue}.
 *
 * @param rule how it is integrated
 * @param weakness where it fails
 * @param spuriousModes deformations of one free element that cost no energy, in plane stress if it is a plane element
 * @param recommended false if it locks or has spurious modes in ordinary use; choosing it then gives a warning
 */
public record ElementType(
        String name,
        Family family,
        Shape shape,
        String rule,
        String description,
        String weakness,
        int spuriousModes,
        boolean recommended,
        String source,
        Function<ModelKind, Formulation> factory) {
    /** A new instance, for one thread. */
    public Formulation formulation(ModelKind kind) {
        return factory.apply(kind);
    }
}
