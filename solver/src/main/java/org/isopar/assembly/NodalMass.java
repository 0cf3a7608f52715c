package org.isopar.assembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.isopar.element.Dof;
import org.isopar.mesh.Group;
import org.isopar.model.PointMass;
import org.isopar.problem.InputException;
import org.isopar.units.Quantity;
import org.isopar.units.Scope;

/**
 * A point mass at one node, in numbers.
 *
 * @param inertias against each of the six freedoms
 */
record NodalMass(int node, double[] inertias) {
    static List<NodalMass> of(Structure structure) {
        List<NodalMass> masses = new ArrayList<>();
        for (PointMass point : structure.model().masses()) {
            try {
                structure.meshed().requirePoints(point, "To spread a mass over it, raise the density.");
                double[] inertias = inertias(point, structure.scope());
                for (int node : structure.meshed().group(point).nodes()) {
                    requireRotations(structure, node, inertias);
                    masses.add(new NodalMass(node, inertias));
                }
            } catch (InputException e) {
                throw e.in(point.title(), point.name());
            }
        }
        return masses;
    }

    /** Those on the nodes of a group. */
    static List<NodalMass> on(Group group, Structure structure) {
        List<NodalMass> all = of(structure);
        int[] nodes = all.isEmpty()
                ? new int[0]
                : Arrays.stream(group.nodes()).sorted().toArray();
        return all.stream()
                .filter(each -> Arrays.binarySearch(nodes, each.node) >= 0)
                .toList();
    }

    double mass() {
        return inertias[0];
    }

    private static double[] inertias(PointMass point, Scope scope) {
        double mass = scope.value(point.mass(), Quantity.MASS);
        double[] inertias = {
            mass,
            mass,
            mass,
            scope.valueOrZero(point.inertiaX(), Quantity.ROTARY_INERTIA),
            scope.valueOrZero(point.inertiaY(), Quantity.ROTARY_INERTIA),
            scope.valueOrZero(point.inertiaZ(), Quantity.ROTARY_INERTIA)
        };
        if (Arrays.stream(inertias).anyMatch(value -> value < 0)) {
            throw new InputException("a mass or a moment of inertia cannot be negative.");
        }
        return inertias;
    }

    private static void requireRotations(Structure structure, int node, double[] inertias) {
        for (Dof dof : Dof.ALL) {
            if (dof.isRotation() && inertias[dof.ordinal()] != 0 && !structure.has(node, dof)) {
                throw new InputException(structure.meshed().describeNode(node) + " does not rotate about "
                        + dof.key().substring(1) + ", so it cannot have that moment of inertia. Leave it out.");
            }
        }
    }
}
