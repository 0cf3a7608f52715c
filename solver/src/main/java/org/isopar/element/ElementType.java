package org.isopar.element;

import java.util.Set;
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
        Function<ModelKind, Formulation> factory,
        Set<Limit> limits) {
    /** An element without {@link Limit}s. */
    public ElementType(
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
        this(name, family, shape, rule, description, weakness, spuriousModes, recommended, source, factory, Set.of());
    }

    public ElementType with(Limit... declared) {
        return new ElementType(
                name,
                family,
                shape,
                rule,
                description,
                weakness,
                spuriousModes,
                recommended,
                source,
                factory,
                Set.of(declared));
    }

    /** Whether a kind of model can have this element. */
    public boolean serves(ModelKind kind) {
        return kind.admits(family) && !(kind == ModelKind.AXISYMMETRIC && limits.contains(Limit.NOT_AXISYMMETRIC));
    }

    /** A new instance, for one thread. */
    public Formulation formulation(ModelKind kind) {
        return factory.apply(kind);
    }
}
