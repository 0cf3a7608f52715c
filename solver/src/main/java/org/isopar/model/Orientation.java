package org.isopar.model;

import java.util.List;
import org.isopar.element.SurfaceDirections;
import org.isopar.linalg.Vec3;
import org.isopar.material.MaterialLaw;
import org.isopar.problem.InputException;
import org.isopar.units.Expression;
import org.isopar.units.Measures;
import org.isopar.units.Quantity;
import org.isopar.units.Scope;
import org.jspecify.annotations.Nullable;

/**
 * Where a section's axes 1, 2 and 3 lie: those of its material, and on a shell those of its results.
 *
 * @param reference axis 1 before it is turned; x if left out. On a shell or a plate it is projected on the surface.
 * @param normal the direction that axis 3 is nearest to: z if left out, or x for a reference along z. A shell or a plate
 *     has its own.
 * @param angle turns axes 1 and 2 about axis 3, by the right-hand rule
 */
public record Orientation(
        @Nullable Direction reference,
        @Nullable Direction normal,
        @Measures(Quantity.ANGLE) @Nullable Expression angle) {
    public static final Orientation DEFAULT = new Orientation(null, null, null);

    /** The directions on a shell or a plate. */
    public SurfaceDirections onSurface(Scope scope) {
        if (normal != null) {
            throw new InputException("axis 3 of a shell or a plate is its own normal. Leave the normal out.");
        }
        return new SurfaceDirections(first(scope), scope.valueOrZero(angle, Quantity.ANGLE));
    }

    /** A material's law in global axes, for a plane or a solid model. */
    public MaterialLaw turn(MaterialLaw law, Scope scope) {
        List<Vec3> axes = directions(scope);
        return law.along(axes.get(0), axes.get(2));
    }

    /** Axes 1, 2 and 3, for a plane or a solid model. */
    public List<Vec3> directions(Scope scope) {
        Vec3 first = first(scope);
        Vec3 wanted = normal != null ? normal.in(scope) : first.cross(Vec3.Z).length() < 1e-6 ? Vec3.X : Vec3.Z;
        if (first.cross(wanted).length() < 1e-6) {
            throw new InputException("its axes 1 and 3 are parallel. Change the reference or the normal.");
        }
        Vec3 third = first.cross(wanted).cross(first).unit();
        Vec3 turned = first.rotated(third, scope.valueOrZero(angle, Quantity.ANGLE));
        return List.of(turned, third.cross(turned), third);
    }

    private Vec3 first(Scope scope) {
        return reference == null ? Vec3.X : reference.in(scope);
    }
}
