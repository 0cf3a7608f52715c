package org.isopar.element.beam;

import java.util.List;
import org.isopar.element.ElementType;
import org.isopar.element.Family;
import org.isopar.element.Limit;
import org.isopar.shape.Shape;

/** The catalogue's beams, bars and springs, and its shell of revolution. */
public final class LineElements {
    private static final String BATHE = "Bathe 1996, 5.4.1";
    private static final String HUGHES = "Hughes 1987, 5.5";

    public static final List<ElementType> ALL = List.of(
            new ElementType(
                    "BEAM2",
                    Family.BEAM,
                    Shape.LINE2,
                    "exact",
                    "Euler-Bernoulli beam, exact at its nodes",
                    "Leaves out shear deformation, which matters in a span under ten depths",
                    0,
                    true,
                    "Cook, Malkus, Plesha 1989, 4.2",
                    kind -> new CorotatedBeam(new HermiteBeam(kind, false))),
            new ElementType(
                    "BEAM2S",
                    Family.BEAM,
                    Shape.LINE2,
                    "exact",
                    "Cubic beam with shear deformation, exact at its nodes",
                    "Follows a curve by its chords",
                    0,
                    true,
                    "Przemieniecki 1968",
                    kind -> new CorotatedBeam(new HermiteBeam(kind, true))),
            new ElementType(
                    "TIM2",
                    Family.BEAM,
                    Shape.LINE2,
                    "1 point",
                    "Linear Timoshenko beam; its mixed and reduced forms are the same",
                    "Its curvature is constant, so a span needs eight or more",
                    0,
                    true,
                    HUGHES,
                    kind -> new CorotatedBeam(new TimoshenkoBeam(Shape.LINE2, kind, 1, false))),
            new ElementType(
                    "TIM2F",
                    Family.BEAM,
                    Shape.LINE2,
                    "2 points",
                    "Linear Timoshenko beam with the full rule",
                    "Locks in shear unless each element is shorter than it is deep",
                    0,
                    false,
                    HUGHES,
                    kind -> new CorotatedBeam(new TimoshenkoBeam(Shape.LINE2, kind, 2, false))),
            new ElementType(
                    "TIM3",
                    Family.BEAM,
                    Shape.LINE3,
                    "3 points, tied at 2",
                    "Curved quadratic Timoshenko beam with mixed interpolation",
                    "Takes its section to be small against the radius of the curve",
                    0,
                    true,
                    BATHE,
                    kind -> new CorotatedBeam(new TimoshenkoBeam(Shape.LINE3, kind, 3, true))),
            new ElementType(
                    "TIM3R",
                    Family.BEAM,
                    Shape.LINE3,
                    "2 points",
                    "Curved quadratic Timoshenko beam with the reduced rule",
                    "Takes its section to be small against the radius of the curve",
                    0,
                    true,
                    HUGHES,
                    kind -> new CorotatedBeam(new TimoshenkoBeam(Shape.LINE3, kind, 2, false))),
            new ElementType(
                    "TIM3F",
                    Family.BEAM,
                    Shape.LINE3,
                    "3 points",
                    "Curved quadratic Timoshenko beam with the full rule",
                    "Locks when it is slender and curved",
                    0,
                    false,
                    BATHE,
                    kind -> new CorotatedBeam(new TimoshenkoBeam(Shape.LINE3, kind, 3, false))),
            new ElementType(
                    "TIM4",
                    Family.BEAM,
                    Shape.LINE4,
                    "4 points, tied at 3",
                    "Curved cubic Timoshenko beam with mixed interpolation",
                    "Takes its section to be small against the radius of the curve",
                    0,
                    true,
                    BATHE,
                    kind -> new CorotatedBeam(new TimoshenkoBeam(Shape.LINE4, kind, 4, true))),
            new ElementType(
                    "BAR2",
                    Family.BAR,
                    Shape.LINE2,
                    "exact",
                    "Pin-ended bar of a truss",
                    "Has no stiffness across itself",
                    0,
                    true,
                    "Cook, Malkus, Plesha 1989, 2.4",
                    kind -> new NonlinearBar(kind, false)),
            new ElementType(
                    "SPRING",
                    Family.SPRING,
                    Shape.LINE2,
                    "exact",
                    "Spring along the line between two nodes",
                    "Has no stiffness across itself",
                    0,
                    true,
                    "Cook, Malkus, Plesha 1989, 2.4",
                    kind -> new NonlinearBar(kind, true)),
            new ElementType(
                            "CONE2",
                            Family.WALL,
                            Shape.LINE2,
                            "2 points, 1 for shear",
                            "Conical frustum of a shell of revolution",
                            "Needs short elements near edges and junctions",
                            0,
                            true,
                            "Cook, Malkus, Plesha 1989, 12.4",
                            kind -> new ConicalShell())
                    .with(Limit.SMALL_DISPLACEMENT));

    private LineElements() {}
}
