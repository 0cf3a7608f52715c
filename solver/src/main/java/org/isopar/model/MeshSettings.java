package org.isopar.model;

import java.util.List;
import org.isopar.element.Catalogue;
import org.isopar.element.ElementType;
import org.isopar.element.ModelKind;
import org.isopar.mesh.Diagonals;
import org.isopar.mesh.Method;
import org.isopar.problem.InputException;
import org.isopar.shape.Figure;
import org.isopar.units.Expression;
import org.isopar.units.Measures;
import org.isopar.units.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * How geometry is meshed. Whatever is left out is chosen so as to give a right answer.
 *
 * @param element a name from the catalogue
 * @param size the largest edge length
 * @param turn the largest angle that a curve may turn through along one element; zero for no such refinement
 * @param refineUntil the estimated error, in percent, down to which a run refines the mesh
 */
public record MeshSettings(
        @Nullable String element,
        @Measures(Quantity.LENGTH) @Nullable Expression size,
        @Measures(Quantity.ANGLE) @Nullable Expression turn,
        @Nullable Method method,
        @Nullable Diagonals diagonals,
        @Measures(Quantity.NUMBER) @Nullable Expression refineUntil,
        List<MeshControl> controls) {
    public static final MeshSettings DEFAULT = new MeshSettings(null, null, null, null, null, null, List.of());

    /**
     * The turn if none is given: fine enough for the stress on a hole to come out within about one percent. Solids are
     * coarser, since their cost grows so much faster.
     */
    public static Expression defaultTurn(ModelKind kind) {
        return Expression.of(kind == ModelKind.SOLID ? "22.5 deg" : "10 deg");
    }

    public MeshSettings {
        controls = List.copyOf(controls);
    }

    public ElementType elementType(ModelKind kind) {
        ElementType type = element == null ? Catalogue.defaultFor(kind) : Catalogue.named(element, kind);
        if (type.family() != kind.family()) {
            throw new InputException(
                    type.name() + " comes with the section of a curve. For the mesh choose another, such as "
                            + Catalogue.defaultFor(kind).name() + ".");
        }
        if (type.shape().figure() == Figure.TETRAHEDRON) {
            throw new InputException(type.name() + " is only for a mesh that is imported or typed in. "
                    + "A sketched solid is swept into bricks or wedges, such as "
                    + Catalogue.defaultFor(kind).name() + ".");
        }
        if (type.shape().isTransition()) {
            throw new InputException(type.name()
                    + " is only for a mesh that is imported or typed in. For a sketch choose another, such as "
                    + Catalogue.defaultFor(kind).name() + ".");
        }
        return type;
    }

    public MeshSettings withElement(String changed) {
        return Records.with(this, "element", changed);
    }

    public MeshSettings withSize(@Nullable Expression changed) {
        return Records.with(this, "size", changed);
    }

    public MeshSettings withControls(List<MeshControl> changed) {
        return Records.with(this, "controls", changed);
    }
}
