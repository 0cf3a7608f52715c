package org.isopar.assembly;

import java.util.List;
import org.isopar.element.CellState;
import org.isopar.element.SurfaceDirections;
import org.isopar.material.Layup;
import org.isopar.material.Stations;
import org.isopar.model.Layups;
import org.isopar.model.Material;
import org.isopar.model.Model;
import org.isopar.model.Ply;
import org.isopar.model.Section;
import org.isopar.units.Expression;
import org.isopar.units.Formula;
import org.isopar.units.Quantity;
import org.isopar.units.Scope;
import org.isopar.units.Variables;
import org.jspecify.annotations.Nullable;

/**
 * What the section of a shell or a plate has besides a thickness.
 *
 * @param layup null for one isotropic material, which needs neither plies nor directions
 * @param offset from the nodes to the middle surface
 * @param massCentre the height of the centre of mass above the middle surface
 */
public record ShellSection(
        @Nullable Layup layup, SurfaceDirections directions, Formula offset, double massCentre, Stations stations) {
    static ShellSection of(Section.OnBodies section, Model model) {
        Scope scope = model.scope();
        boolean plain = section instanceof Section.Homogeneous
                && !(model.material(section.material()).orElseThrow() instanceof Material.Directional);
        Expression offset = section.offset();
        double density = massMoment(section, model, 0);
        return new ShellSection(
                plain ? null : Layups.of(section, model),
                section.axes().onSurface(scope),
                offset == null ? (x, y, z) -> 0 : scope.formula(offset, Quantity.LENGTH, Variables.POSITION),
                density > 0 ? massMoment(section, model, 1) / density : 0,
                model.material(section.material()).orElseThrow() instanceof Material.Isotropic metal
                        ? metal.plasticity().throughThickness(scope)
                        : Stations.SURFACES);
    }

    /** The mean through the thickness of the density times the height to the power 0 or 1. */
    static double massMoment(Section section, Model model, int power) {
        if (!(section instanceof Section.Laminate laminate)) {
            return power == 0 ? density(section.material(), model) : 0;
        }
        List<Ply> stack = laminate.stack();
        double whole = Layups.thickness(stack, model.scope());
        double below = -whole / 2;
        double sum = 0;
        for (Ply ply : stack) {
            double thickness = model.scope().value(ply.thickness(), Quantity.LENGTH);
            sum += density(ply.material(), model) * thickness * Math.pow(below + thickness / 2, power);
            below += thickness;
        }
        return sum / whole;
    }

    /** Sets the share of a cell, whose coordinates are in place, in its state. */
    void gather(int nodes, CellState state) {
        state.layup = layup;
        state.stations = stations;
        state.directions = directions;
        for (int a = 0; a < nodes; a++) {
            state.offsets[a] =
                    offset.at(state.coordinates[3 * a], state.coordinates[3 * a + 1], state.coordinates[3 * a + 2]);
        }
    }

    private static double density(String material, Model model) {
        return model.scope().valueOrZero(model.material(material).orElseThrow().density(), Quantity.DENSITY);
    }
}
