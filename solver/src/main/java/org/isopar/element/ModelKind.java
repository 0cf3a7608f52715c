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
    /** Lies in the xy plane and bends out of it. */
    PLATE("Plate", Family.PLATE),
    SHELL("Shell", Family.SHELL),
    PLANE_FRAME("Plane frame", Family.BEAM),
    SPACE_FRAME("Space frame", Family.BEAM),
    SOLID("Solid", Family.SOLID);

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

    /** Whether the model lies in the xy plane. */
    public boolean isPlanar() {
        return movesInPlane() || this == PLATE;
    }

    /** Whether the model lies in the xy plane and also moves only in it. */
    public boolean movesInPlane() {
        return family == Family.PLANE || this == PLANE_FRAME;
    }

    /** Whether its surfaces have a top and a bottom side, and bend. */
    public boolean hasDirectors() {
        return this == PLATE || this == SHELL;
    }

    /** Whether it is made of lines alone. */
    public boolean isFrame() {
        return family == Family.BEAM;
    }

    /** Whether it can hold elements of a family: its own, or members beside them. */
    public boolean admits(Family other) {
        return switch (other) {
            case BEAM, BAR, SPRING -> isFrame() || this == SHELL;
            case WALL -> this == AXISYMMETRIC;
            default -> other == family;
        };
    }

    /** Whether its sections must say how thick they are. */
    public boolean needsThickness() {
        return this == PLANE_STRESS || hasDirectors();
    }

    /** The freedoms that its default element has. Another may have fewer, as a bar does, or more. */
    public List<Dof> dofs() {
        return switch (this) {
            case PLANE_STRESS, PLANE_STRAIN, AXISYMMETRIC -> Dof.IN_PLANE;
            case PLATE -> Dof.OUT_OF_PLANE;
            case PLANE_FRAME -> Dof.TURNING_IN_PLANE;
            case SOLID -> Dof.TRANSLATIONS;
            case SHELL, SPACE_FRAME -> Dof.ALL;
        };
    }

    /** The freedoms along or about which a free body of this kind moves without strain. */
    public List<Dof> rigidMotions() {
        return switch (this) {
            case AXISYMMETRIC -> List.of(Dof.UY);
            case PLANE_STRESS, PLANE_STRAIN, PLANE_FRAME -> Dof.TURNING_IN_PLANE;
            case PLATE -> Dof.OUT_OF_PLANE;
            case SHELL, SPACE_FRAME, SOLID -> Dof.ALL;
        };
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
