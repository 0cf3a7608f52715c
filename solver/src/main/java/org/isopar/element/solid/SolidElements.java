package org.isopar.element.solid;

import java.util.List;
import java.util.function.Function;
import org.isopar.element.ElementType;
import org.isopar.element.Family;
import org.isopar.element.Formulation;
import org.isopar.element.ModelKind;
import org.isopar.shape.Quadrature;
import org.isopar.shape.Shape;

/** The catalogue's solids. */
public final class SolidElements {
    private static final String BATHE = "Bathe 1996, 5.3";

    public static final List<ElementType> ALL = List.of(
            new ElementType(
                    "H8",
                    Family.SOLID,
                    Shape.HEX8,
                    "2 x 2 x 2",
                    "Trilinear brick",
                    "Too stiff in bending through parasitic shear, and locks near incompressibility",
                    0,
                    false,
                    BATHE,
                    plain(Shape.HEX8, 3)),
            new ElementType(
                    "H8B",
                    Family.SOLID,
                    Shape.HEX8,
                    "2 x 2 x 2, mean dilatation",
                    "B-bar brick for nearly incompressible material",
                    "Too stiff in bending through parasitic shear",
                    0,
                    false,
                    "Hughes 1987, 4.5.2",
                    kind -> IsoparametricSolid.of(Shape.HEX8, Quadrature.gauss(3, 2), true)),
            new ElementType(
                    "H8I",
                    Family.SOLID,
                    Shape.HEX8,
                    "2 x 2 x 2",
                    "Eight-node brick with incompatible modes",
                    "Stiffens in bending when its shape is a trapezoid",
                    0,
                    true,
                    "Taylor, Beresford, Wilson 1976",
                    kind -> IncompatibleBrick.condensed()),
            new ElementType(
                    "H20",
                    Family.SOLID,
                    Shape.HEX20,
                    "3 x 3 x 3",
                    "Serendipity brick with curved sides",
                    "Stiffens near incompressibility",
                    0,
                    true,
                    BATHE,
                    plain(Shape.HEX20, 5)),
            new ElementType(
                    "H20R",
                    Family.SOLID,
                    Shape.HEX20,
                    "2 x 2 x 2",
                    "Serendipity brick with the reduced rule",
                    "Six spurious modes, which can spread along a single row of elements",
                    6,
                    false,
                    "Cook, Malkus, Plesha 1989, 6.12",
                    plain(Shape.HEX20, 3)),
            new ElementType(
                    "H27",
                    Family.SOLID,
                    Shape.HEX27,
                    "3 x 3 x 3",
                    "Triquadratic Lagrange brick with curved sides",
                    "Twice the equations of H20, and stiffens near incompressibility",
                    0,
                    true,
                    BATHE,
                    plain(Shape.HEX27, 5)),
            new ElementType(
                    "W6",
                    Family.SOLID,
                    Shape.WEDGE6,
                    "3 x 2",
                    "Linear wedge",
                    "Far too stiff in bending, and locks near incompressibility",
                    0,
                    false,
                    BATHE,
                    plain(Shape.WEDGE6, 2)),
            new ElementType(
                    "W15",
                    Family.SOLID,
                    Shape.WEDGE15,
                    "6 x 3",
                    "Quadratic wedge with curved sides",
                    "Needs more nodes than H20 for the same accuracy",
                    0,
                    true,
                    BATHE,
                    plain(Shape.WEDGE15, 4)),
            new ElementType(
                    "TET4",
                    Family.SOLID,
                    Shape.TET4,
                    "1 point",
                    "Constant-strain tetrahedron, for imported meshes",
                    "Far too stiff in bending, and locks near incompressibility",
                    0,
                    false,
                    BATHE,
                    plain(Shape.TET4, 1)),
            new ElementType(
                    "TET10",
                    Family.SOLID,
                    Shape.TET10,
                    "4 points",
                    "Linear-strain tetrahedron, for imported meshes",
                    "Needs more nodes than H20 for the same accuracy",
                    0,
                    true,
                    BATHE,
                    plain(Shape.TET10, 2)));

    private SolidElements() {}

    private static Function<ModelKind, Formulation> plain(Shape shape, int degree) {
        return kind -> IsoparametricSolid.of(shape, Quadrature.ofDegree(shape.figure(), degree), false);
    }
}
