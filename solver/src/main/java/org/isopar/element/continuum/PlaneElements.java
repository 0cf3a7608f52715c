package org.isopar.element.continuum;

import java.util.List;
import java.util.function.Function;
import org.isopar.element.ElementType;
import org.isopar.element.Family;
import org.isopar.element.Formulation;
import org.isopar.element.Limit;
import org.isopar.element.ModelKind;
import org.isopar.shape.Figure;
import org.isopar.shape.Quadrature;
import org.isopar.shape.Shape;

/** The catalogue's plane and axisymmetric elements. */
public final class PlaneElements {
    private static final String COOK = "Cook, Malkus, Plesha 1989";
    private static final String HUGHES = "Hughes 1987";

    public static final List<ElementType> ALL = List.of(
            new ElementType(
                    "T3",
                    Family.PLANE,
                    Shape.TRI3,
                    "1 point; 3 in axisymmetry",
                    "Constant-strain triangle",
                    "Far too stiff in bending, and locks near incompressibility",
                    0,
                    false,
                    COOK + ", 5.4",
                    kind -> triangle(Shape.TRI3, kind == ModelKind.AXISYMMETRIC ? 2 : 1)
                            .apply(kind)),
            new ElementType(
                            "T3A",
                            Family.PLANE,
                            Shape.TRI3,
                            "3 points",
                            "Allman's triangle, with a rotation at each corner",
                            "Stiff in bending, locks near incompressibility, and is inexact along loaded edges",
                            0,
                            false,
                            COOK + ", 8.4",
                            kind -> Isoparametric.of(Quadrature.ofDegree(Figure.TRIANGLE, 2), new Allman(kind)))
                    .with(Limit.NOT_AXISYMMETRIC, Limit.SMALL_STRAIN),
            new ElementType(
                    "T6",
                    Family.PLANE,
                    Shape.TRI6,
                    "6 points",
                    "Linear-strain triangle with curved sides",
                    "Needs more nodes than Q9 for the same accuracy",
                    0,
                    true,
                    COOK + ", 5.5",
                    triangle(Shape.TRI6, 4)),
            new ElementType(
                    "T6R",
                    Family.PLANE,
                    Shape.TRI6,
                    "3 points",
                    "Linear-strain triangle with the smallest rule that is exact on straight sides",
                    "The rule is inexact on curved sides and in axisymmetry",
                    0,
                    true,
                    COOK + ", 6.8",
                    triangle(Shape.TRI6, 2)),
            new ElementType(
                    "T10",
                    Family.PLANE,
                    Shape.TRI10,
                    "12 points",
                    "Cubic triangle with curved sides",
                    "Gains little over T6 where the stress is not smooth",
                    0,
                    true,
                    COOK + ", 5.3",
                    triangle(Shape.TRI10, 6)),
            new ElementType(
                    "T10R",
                    Family.PLANE,
                    Shape.TRI10,
                    "6 points",
                    "Cubic triangle with the smallest rule that is exact on straight sides",
                    "The rule is inexact on curved sides and in axisymmetry",
                    0,
                    true,
                    COOK + ", 6.8",
                    triangle(Shape.TRI10, 4)),
            new ElementType(
                    "Q4",
                    Family.PLANE,
                    Shape.QUAD4,
                    "2 x 2",
                    "Bilinear quadrilateral",
                    "Too stiff in bending through parasitic shear, and locks near incompressibility",
                    0,
                    false,
                    COOK + ", 6.3",
                    gauss(Shape.QUAD4, 2)),
            new ElementType(
                            "Q6",
                            Family.PLANE,
                            Shape.QUAD4,
                            "2 x 2",
                            "Wilson's quadrilateral with incompatible modes",
                            "Fails the patch test unless it is a parallelogram",
                            0,
                            false,
                            COOK + ", 8.3",
                            assumed(2, IncompatibleModes::wilson))
                    .with(Limit.NOT_AXISYMMETRIC, Limit.FAILS_STRETCHING_PATCH),
            new ElementType(
                    "QM6",
                    Family.PLANE,
                    Shape.QUAD4,
                    "2 x 2",
                    "Quadrilateral with incompatible modes and Taylor's correction",
                    "Stiffens in bending when it is tapered",
                    0,
                    true,
                    COOK + ", 8.3",
                    assumed(2, IncompatibleModes::taylor)),
            new ElementType(
                            "Q4R",
                            Family.PLANE,
                            Shape.QUAD4,
                            "1 point",
                            "Bilinear quadrilateral with one point and no hourglass control",
                            "Two spurious hourglass modes, which can spread through a mesh",
                            2,
                            false,
                            COOK + ", 6.12",
                            gauss(Shape.QUAD4, 1))
                    .with(Limit.FAILS_RING_PATCH),
            new ElementType(
                            "Q4H",
                            Family.PLANE,
                            Shape.QUAD4,
                            "1 point",
                            "Bilinear quadrilateral with one point and hourglass control",
                            "Its stress is constant, so peaks need a fine mesh",
                            0,
                            true,
                            HUGHES + ", 4.8",
                            assumed(1, HourglassControl::new))
                    .with(Limit.NOT_AXISYMMETRIC, Limit.SMALL_STRAIN),
            new ElementType(
                            "Q4S",
                            Family.PLANE,
                            Shape.QUAD4,
                            "2 x 2; dilatation 1 point",
                            "Bilinear quadrilateral with the selective rule, for nearly incompressible material",
                            "Too stiff in bending through parasitic shear",
                            0,
                            false,
                            HUGHES + ", 4.4",
                            assumed(2, SelectiveDilatation::new))
                    .with(Limit.SMALL_STRAIN),
            new ElementType(
                    "Q4B",
                    Family.PLANE,
                    Shape.QUAD4,
                    "2 x 2",
                    "Bilinear quadrilateral with constant dilatation (B-bar), for nearly incompressible material",
                    "Too stiff in bending through parasitic shear",
                    0,
                    false,
                    HUGHES + ", 4.5.2",
                    assumed(2, kind -> new ProjectedDilatation(Shape.QUAD4, kind))),
            new ElementType(
                            "Q4PS",
                            Family.PLANE,
                            Shape.QUAD4,
                            "2 x 2",
                            "Assumed-stress hybrid quadrilateral of Pian and Sumihara",
                            "Stiffens in bending when it is tapered",
                            0,
                            true,
                            COOK + ", 8.5",
                            assumed(2, AssumedStress::new))
                    .with(Limit.NOT_AXISYMMETRIC, Limit.SMALL_STRAIN),
            new ElementType(
                            "QMITC",
                            Family.PLANE,
                            Shape.QUAD4,
                            "2 x 2",
                            "Quadrilateral with mixed interpolation of strains and a bubble",
                            "Stiffens in bending when it is tapered",
                            0,
                            true,
                            "Vampa 2007, section 3",
                            assumed(2, Qmitc::new))
                    .with(Limit.NOT_AXISYMMETRIC, Limit.SMALL_STRAIN),
            new ElementType(
                    "Q8",
                    Family.PLANE,
                    Shape.QUAD8,
                    "3 x 3",
                    "Serendipity quadrilateral with curved sides",
                    "Loses accuracy when its shape is far from a parallelogram",
                    0,
                    true,
                    COOK + ", 6.6",
                    gauss(Shape.QUAD8, 3)),
            new ElementType(
                    "Q8R",
                    Family.PLANE,
                    Shape.QUAD8,
                    "2 x 2",
                    "Serendipity quadrilateral with the reduced rule",
                    "One spurious mode, which cannot spread in a mesh of two or more elements",
                    1,
                    true,
                    COOK + ", 6.12",
                    gauss(Shape.QUAD8, 2)),
            new ElementType(
                    "Q9",
                    Family.PLANE,
                    Shape.QUAD9,
                    "3 x 3",
                    "Biquadratic Lagrange quadrilateral with curved sides",
                    "Stresses oscillate near incompressibility",
                    0,
                    true,
                    COOK + ", 6.6",
                    gauss(Shape.QUAD9, 3)),
            new ElementType(
                    "Q9R",
                    Family.PLANE,
                    Shape.QUAD9,
                    "2 x 2",
                    "Biquadratic quadrilateral with the reduced rule",
                    "Three spurious modes, two of which can spread through a mesh",
                    3,
                    false,
                    COOK + ", 6.12",
                    gauss(Shape.QUAD9, 2)),
            new ElementType(
                    "Q9P",
                    Family.PLANE,
                    Shape.QUAD9,
                    "3 x 3",
                    "Biquadratic quadrilateral with linear pressure, for nearly incompressible material",
                    "Gains nothing over Q9 in plane stress",
                    0,
                    true,
                    COOK + ", 9.6",
                    assumed(3, kind -> new ProjectedDilatation(Shape.QUAD9, kind))),
            new ElementType(
                    "Q16",
                    Family.PLANE,
                    Shape.QUAD16,
                    "4 x 4",
                    "Bicubic Lagrange quadrilateral with curved sides",
                    "Gains little over Q9 where the stress is not smooth",
                    0,
                    true,
                    HUGHES + ", 3.6",
                    gauss(Shape.QUAD16, 4)),
            new ElementType(
                    "Q16R",
                    Family.PLANE,
                    Shape.QUAD16,
                    "3 x 3",
                    "Bicubic quadrilateral with the reduced rule",
                    "Three spurious modes, which can spread through a mesh",
                    3,
                    false,
                    HUGHES + ", 3.6",
                    gauss(Shape.QUAD16, 3)),
            transition("Q5T", Shape.QUAD5, "side 1"),
            transition("Q6TA", Shape.QUAD6_ADJACENT, "sides 1 and 2"),
            transition("Q6TO", Shape.QUAD6_OPPOSITE, "sides 1 and 3"),
            transition("Q7T", Shape.QUAD7, "sides 1, 2 and 3"));

    private PlaneElements() {}

    private static ElementType transition(String name, Shape shape, String sides) {
        return new ElementType(
                name,
                Family.PLANE,
                shape,
                "3 x 3",
                "Transition quadrilateral with a mid-side node on " + sides,
                "No more accurate than Q4, and only for meshes that are given node by node",
                0,
                true,
                HUGHES + ", 3.7",
                gauss(shape, 3));
    }

    private static Function<ModelKind, Formulation> gauss(Shape shape, int points) {
        return assumed(points, kind -> new StrainField(shape, kind));
    }

    private static Function<ModelKind, Formulation> triangle(Shape shape, int degree) {
        return kind -> Isoparametric.of(Quadrature.ofDegree(Figure.TRIANGLE, degree), new StrainField(shape, kind));
    }

    private static Function<ModelKind, Formulation> assumed(int points, Function<ModelKind, StrainField> field) {
        return kind -> Isoparametric.of(Quadrature.gauss(2, points), field.apply(kind));
    }
}
