package org.isopar.assembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.isopar.element.Dof;
import org.isopar.geometry.Bounds;
import org.isopar.linalg.Vec3;
import org.isopar.model.Position;
import org.isopar.model.Support;
import org.isopar.model.VectorField;
import org.isopar.problem.InputException;
import org.isopar.units.Expression;
import org.isopar.units.Quantity;
import org.isopar.units.Scope;
import org.jspecify.annotations.Nullable;

/** The conditions of supports that act along other directions than the global axes. */
final class SlantedSupports {
    private final Structure structure;
    private final Scope scope;

    SlantedSupports(Structure structure) {
        this.structure = structure;
        this.scope = structure.scope();
    }

    List<Restraint> of(Support.Inclined support) {
        Vec3 direction = VectorField.of(scope, Quantity.NUMBER, support.x(), support.y(), support.z())
                .apply(Vec3.ZERO)
                .unit();
        if (direction.length() == 0) {
            throw new InputException("it needs the direction that it holds. Give at least one component.");
        }
        double value = scope.valueOrZero(support.value(), Quantity.LENGTH);
        return Arrays.stream(structure.meshed().group(support).nodes())
                .mapToObj(node -> along(node, direction, value, support))
                .toList();
    }

    List<Restraint> of(Support.Cylindrical support) {
        if (support.radial() == null && support.tangential() == null && support.axial() == null) {
            throw new InputException("it prescribes nothing. Give at least one value.");
        }
        Position through = support.through();
        Vec3 origin = through == null ? Vec3.ZERO : through.in(scope);
        Vec3 axis = support.axis().direction();
        double noise = 1e-9 * Bounds.of(structure.mesh().coordinates()).diagonal();
        List<Restraint> restraints = new ArrayList<>();
        for (int node : structure.meshed().group(support).nodes()) {
            Vec3 around = axis.cross(structure.mesh().position(node).minus(origin));
            if (around.length() <= noise) {
                throw new InputException(structure.meshed().describeNode(node)
                        + " lies on its axis, where there is no radial direction.");
            }
            BiConsumer<@Nullable Expression, Vec3> give = (value, direction) -> Optional.ofNullable(value)
                    .ifPresent(given ->
                            restraints.add(along(node, direction, scope.value(given, Quantity.LENGTH), support)));
            give.accept(support.radial(), around.cross(axis).unit());
            give.accept(support.tangential(), around.unit());
            give.accept(support.axial(), axis);
        }
        return restraints;
    }

    private Restraint along(int node, Vec3 direction, double value, Support support) {
        Restraint held = Restraint.along(node, direction, false, support.name());
        for (int freedom : held.freedoms()) {
            Dof dof = Dof.ALL.get(freedom % Dof.PER_NODE);
            if (!structure.has(node, dof)) {
                throw new InputException(
                        "it acts partly along " + dof.key().substring(1) + ", in which this model does not move.");
            }
        }
        return held.withValue(value);
    }
}
