package org.isopar.model;

import org.isopar.linalg.Vec3;
import org.isopar.material.IsotropicElastic;
import org.isopar.material.MaterialLaw;
import org.isopar.units.Expression;
import org.isopar.units.Measures;
import org.isopar.units.Quantity;
import org.isopar.units.Scope;
import org.jspecify.annotations.Nullable;

/** A material that something flows through, and that has no stiffness. The check keeps it from every structural step. */
public sealed interface Medium extends Material {
    /** Cells are built with a law, though no step asks this one for a stress. */
    @Override
    default MaterialLaw law(Scope scope) {
        return new IsotropicElastic(1, 0);
    }

    @Override
    default boolean expands() {
        return false;
    }

    /** Carries heat. */
    record Conductor(
            String name,
            @Measures(Quantity.DENSITY) @Nullable Expression density,
            Conduction conduction) implements Medium {}

    /** Carries water by Darcy's law. The permeability is along axis 1, and along the others unless they have their own. */
    record Soil(
            String name,
            @Measures(Quantity.VELOCITY) Expression permeability,
            @Measures(Quantity.VELOCITY) @Nullable Expression permeability2,
            @Measures(Quantity.VELOCITY) @Nullable Expression permeability3)
            implements Medium {
        @Override
        public @Nullable Expression density() {
            return null;
        }

        /** The permeability along each axis. */
        public Vec3 principal(Scope scope) {
            return Conduction.principal(
                    permeability, permeability2, permeability3, Quantity.VELOCITY, "permeability", scope);
        }
    }
}
