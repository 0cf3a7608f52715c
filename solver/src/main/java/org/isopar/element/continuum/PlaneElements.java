package org.isopar.element.continuum;

import java.util.List;
import java.util.function.Function;
import org.isopar.element.ElementType;
import org.isopar.element.Family;
import org.isopar.element.Formulation;
import org.isopar.element.ModelKind;
import org.isopar.shape.Figure;
import org.isopar.shape.Quadrature;
import org.isopar.shape.Shape;

/** The catalogue's plane and axisymmetric elements. */
public final class PlaneElements {
    private static final String COOK = "Cook, Malkus, Plesha 1989";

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
                    kind -> new Isoparametric(
                            Shape.TRI3,
                            Quadrature.ofDegree(Figure.TRIANGLE, kind == ModelKind.AXISYMMETRIC ? 2 : 1),
                            kind)),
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
                    kind -> new Isoparametric(Shape.TRI6, Quadrature.ofDegree(Figure.TRIANGLE, 4), kind)),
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
                    gauss(Shape.QUAD9, 3)));

    private PlaneElements() {}

    private static Function<ModelKind, Formulation> gauss(Shape shape, int points) {
        return kind -> new Isoparametric(shape, Quadrature.gauss(shape.dimension(), points), kind);
    }
}
