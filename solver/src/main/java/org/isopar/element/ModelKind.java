package org.isopar.element;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isopar.linalg.Vec3;
import org.isopar.units.Numbers;

/** What a model idealises, and so which elements and freedoms it has. */
public enum ModelKind {
    PLANE_STRESS("Plane stress", Family.PLANE),
    PLANE_STRAIN("Plane strain", Family.PLANE),
    /** The radius is x and the axis is y. Forces are totals around the circle. */
    AXISYMMETRIC("Axisymmetric", Family.PLANE),
    SHELL("Shell", Family.SHELL);

    private final String label;
    private final Family family;

    ModelKind(String label, Family family) {
        this.label = label;
        this.family = family;
    }

    public String label() {
        return label;
    }

    public Family family() {
        return family;
    }

    /** Whether the model lies in the xy plane and moves only in it. */
    public boolean isPlanar() {
        return family == Family.PLANE;
    }

    /** Whether its sections must say how thick they are. */
    public boolean needsThickness() {
        return this == PLANE_STRESS || this == SHELL;
    }

    /** The freedoms that its nodes can have. */
    public List<Dof> dofs() {
        return isPlanar() ? Dof.IN_PLANE : Dof.ALL;
    }

    /** The freedoms along or about which a free body of this kind moves without strain. */
    public List<Dof> rigidMotions() {
        return this == AXISYMMETRIC ? List.of(Dof.UY) : isPlanar() ? List.of(Dof.UX, Dof.UY, Dof.RZ) : Dof.ALL;
    }

    /** A position as a message gives it. */
    public String describe(Vec3 position) {
        double noise = 1e-9 * position.length();
        return IntStream.range(0, isPlanar() ? 2 : 3)
                .mapToDouble(position::component)
                .mapToObj(value -> Numbers.brief(Math.abs(value) < noise ? 0 : value))
                .collect(Collectors.joining(", ", "(", ")"));
    }
}
