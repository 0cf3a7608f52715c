package org.isopar.element.shell;

import java.util.List;
import org.isopar.element.ElementType;
import org.isopar.element.Family;
import org.isopar.shape.Quadrature;
import org.isopar.shape.Shape;

/** The catalogue's shells. */
public final class ShellElements {
    public static final List<ElementType> ALL = List.of(new ElementType(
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

    private ShellElements() {}
}
