package org.isopar.element.plate;

import java.util.List;
import java.util.function.Function;
import org.isopar.element.ElementType;
import org.isopar.element.Family;
import org.isopar.element.Formulation;
import org.isopar.element.Limit;
import org.isopar.element.ModelKind;
import org.isopar.element.shell.DegeneratedShell;
import org.isopar.element.shell.Mitc9;
import org.isopar.element.shell.SelectiveShear;
import org.isopar.element.shell.ShellElements;
import org.isopar.shape.Quadrature;
import org.isopar.shape.Shape;

/** The catalogue's plates. Each is the bending part of a flat shell. */
public final class PlateElements {
    private static final String MINDLIN = "Cook, Malkus, Plesha 1989, 11.3";

    public static final List<ElementType> ALL = List.of(
            new ElementType(
                    "MITC4",
                    Family.PLATE,
                    Shape.QUAD4,
                    "2 x 2",
                    "Four-node plate with tied transverse shear",
                    "Moments are nearly constant in an element, so peaks need a fine mesh",
                    0,
                    true,
                    "Dvorkin, Bathe 1984",
                    bending(Shape.QUAD4, "MITC4")),
            new ElementType(
                    "MITC9",
                    Family.PLATE,
                    Shape.QUAD9,
                    "3 x 3",
                    "Nine-node plate with the tied transverse shear of the MITC9 shell",
                    "Constant moment is exact only while its sides are straight",
                    0,
                    true,
                    "Bathe 1996, 5.4.2",
                    kind -> new BendingPart(Shape.QUAD9, DegeneratedShell.of(Quadrature.gauss(2, 3), Mitc9::plate))),
            new ElementType(
                    "DKT",
                    Family.PLATE,
                    Shape.TRI3,
                    "3 points",
                    "Discrete Kirchhoff triangle, for thin plates",
                    "Ignores transverse shear, so a thick plate is too stiff",
                    0,
                    true,
                    "Cook, Malkus, Plesha 1989, 11.4",
                    bending(Shape.TRI3, "DKT")),
            new ElementType(
                            "HET8",
                            Family.PLATE,
                            Shape.QUAD8,
                            "3 x 3; shear 2 x 2",
                            "Heterosis plate: eight nodes for the deflection, and a ninth inside for the rotations",
                            "Moments are far off on a coarse distorted mesh of a thin plate",
                            0,
                            false,
                            "Hughes 1987, 5.3.7",
                            kind -> new BendingPart(
                                    Shape.QUAD8,
                                    DegeneratedShell.of(Quadrature.gauss(2, 3), SelectiveShear::heterosis)))
                    .with(Limit.FAILS_BENDING_PATCH),
            new ElementType(
                            "Q4",
                            Family.PLATE,
                            Shape.QUAD4,
                            "2 x 2",
                            "Four-node Mindlin plate with the full rule",
                            "Locks in shear unless it is thick",
                            0,
                            false,
                            MINDLIN,
                            bending(Shape.QUAD4, "AIZ4"))
                    .with(Limit.FAILS_BENDING_PATCH),
            new ElementType(
                            "Q4S",
                            Family.PLATE,
                            Shape.QUAD4,
                            "2 x 2; shear 1 point",
                            "Four-node Mindlin plate with the selective rule",
                            "Two spurious modes, which can spread through a mesh",
                            2,
                            false,
                            MINDLIN,
                            bending(Shape.QUAD4, "AIZ4S"))
                    .with(Limit.FAILS_BENDING_PATCH),
            new ElementType(
                            "Q4R",
                            Family.PLATE,
                            Shape.QUAD4,
                            "1 point",
                            "Four-node Mindlin plate with the reduced rule",
                            "Four spurious modes, which can spread through a mesh",
                            4,
                            false,
                            MINDLIN,
                            bending(Shape.QUAD4, "AIZ4R"))
                    .with(Limit.FAILS_BENDING_PATCH),
            new ElementType(
                            "Q8",
                            Family.PLATE,
                            Shape.QUAD8,
                            "3 x 3",
                            "Eight-node Mindlin plate with the full rule",
                            "Locks in shear when thin",
                            0,
                            false,
                            MINDLIN,
                            bending(Shape.QUAD8, "AIZ8"))
                    .with(Limit.FAILS_BENDING_PATCH),
            new ElementType(
                            "Q8S",
                            Family.PLATE,
                            Shape.QUAD8,
                            "3 x 3; shear 2 x 2",
                            "Eight-node Mindlin plate with the selective rule",
                            "Coarse meshes lock in shear when very thin",
                            0,
                            false,
                            MINDLIN,
                            bending(Shape.QUAD8, "AIZ8S"))
                    .with(Limit.FAILS_BENDING_PATCH),
            new ElementType(
                            "Q8R",
                            Family.PLATE,
                            Shape.QUAD8,
                            "2 x 2",
                            "Eight-node Mindlin plate with the reduced rule",
                            "One spurious mode, which cannot spread in a mesh; coarse meshes lock when very thin",
                            1,
                            false,
                            MINDLIN,
                            bending(Shape.QUAD8, "AIZ8R"))
                    .with(Limit.FAILS_BENDING_PATCH),
            new ElementType(
                    "Q9",
                    Family.PLATE,
                    Shape.QUAD9,
                    "3 x 3",
                    "Nine-node Mindlin plate with the full rule",
                    "Converges slowly when thin, and its shear forces oscillate",
                    0,
                    false,
                    MINDLIN,
                    bending(Shape.QUAD9, "AIZ9")),
            new ElementType(
                    "Q9S",
                    Family.PLATE,
                    Shape.QUAD9,
                    "3 x 3; shear 2 x 2",
                    "Nine-node Mindlin plate with the selective rule",
                    "One spurious mode, which can spread through a mesh",
                    1,
                    false,
                    MINDLIN,
                    bending(Shape.QUAD9, "AIZ9S")),
            new ElementType(
                    "Q9R",
                    Family.PLATE,
                    Shape.QUAD9,
                    "2 x 2",
                    "Nine-node Mindlin plate with the reduced rule",
                    "Four spurious modes, which can spread through a mesh",
                    4,
                    false,
                    MINDLIN,
                    bending(Shape.QUAD9, "AIZ9R")));

    private PlateElements() {}

    private static Function<ModelKind, Formulation> bending(Shape shape, String shell) {
        return kind -> new BendingPart(shape, ShellElements.formulation(shell));
    }
}
