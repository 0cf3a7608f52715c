package org.isopar.element.plate;

import java.util.List;
import org.isopar.element.ElementType;
import org.isopar.element.Family;
import org.isopar.element.shell.DegeneratedShell;
import org.isopar.element.shell.Mitc4;
import org.isopar.shape.Quadrature;
import org.isopar.shape.Shape;

/** The catalogue's plates. */
public final class PlateElements {
    public static final List<ElementType> ALL = List.of(new ElementType(
            "MITC4",
            Family.PLATE,
            Shape.QUAD4,
            "2 x 2",
            "Four-node plate with tied transverse shear",
            "Moments are nearly constant in an element, so peaks need a fine mesh",
            0,
            true,
            "Dvorkin, Bathe 1984",
            kind -> new BendingPart(
                    Shape.QUAD4, new DegeneratedShell(Shape.QUAD4, Quadrature.gauss(2, 2), new Mitc4()))));

    private PlateElements() {}
}
