package org.isopar.element;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.isopar.element.continuum.Isoparametric;
import org.isopar.element.shell.DegeneratedShell;
import org.isopar.element.shell.Mitc4;
import org.isopar.problem.InputException;
import org.isopar.shape.Figure;
import org.isopar.shape.Quadrature;
import org.isopar.shape.Shape;

/** Every element there is. The window, the command line, the property tests and the manual all read this list. */
public final class Catalogue {
    private static final String COOK = "Cook, Malkus, Plesha 1989";

    private static final List<ElementType> ALL = List.of(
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
                    gauss(Shape.QUAD9, 3)),
            new ElementType(
                    "MITC4",
                    Family.SHELL,
                    Shape.QUAD4,
                    "2 x 2, 2 through the thickness",
                    "Four-node shell with tied transverse shear",
                    "Membrane locking on distorted meshes of thin curved shells",
                    0,
                    true,
                    "Dvorkin, Bathe 1984",
                    kind -> new DegeneratedShell(Shape.QUAD4, Quadrature.gauss(2, 2), new Mitc4())));

    private Catalogue() {}

    public static List<ElementType> all() {
        return ALL;
    }

    /** The elements that a kind of model can be meshed with. */
    public static List<ElementType> forKind(ModelKind kind) {
        return ALL.stream().filter(type -> type.family() == kind.family()).toList();
    }

    /** The element that gives a right answer when the user has not chosen. */
    public static ElementType defaultFor(ModelKind kind) {
        return named(kind == ModelKind.SHELL ? "MITC4" : "Q9", kind);
    }

    /** An element by its name, in any case. */
    public static ElementType named(String name, ModelKind kind) {
        List<ElementType> usable = forKind(kind);
        return usable.stream()
                .filter(type -> type.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new InputException("There is no element '" + name + "' for "
                        + kind.label().toLowerCase(Locale.ROOT) + " models. Choose one of "
                        + usable.stream().map(ElementType::name).collect(Collectors.joining(", ")) + "."));
    }

    private static Function<ModelKind, Formulation> gauss(Shape shape, int points) {
        return kind -> new Isoparametric(shape, Quadrature.gauss(shape.dimension(), points), kind);
    }
}
