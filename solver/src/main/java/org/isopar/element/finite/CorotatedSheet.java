package org.isopar.element.finite;

import java.util.List;
import org.isopar.element.CellState;
import org.isopar.element.Formulation;
import org.isopar.linalg.Vec3;
import org.isopar.result.Frame;
import org.isopar.shape.Jacobian;
import org.isopar.shape.Shape;
import org.isopar.shape.ShapeValues;

/** A plane element in a frame that turns as the material at its centre does. */
public final class CorotatedSheet extends Corotated {
    private final ShapeValues centre;
    private final Jacobian jacobian = new Jacobian();

    public CorotatedSheet(Shape shape, Formulation small) {
        super(small, shape.nodeCount());
        centre = shape.at(shape.figure().centre());
    }

    /** The rotation in F takes x to the direction of F x + F y × z. */
    @Override
    protected Frame frame(CellState cell) {
        jacobian.map(centre, cell.coordinates);
        JetVector sum = position(0);
        for (int a = 1; a < centre.nodeCount(); a++) {
            sum = sum.plus(jacobian.gradient(centre, a, 0), position(a))
                    .plus(jacobian.gradient(centre, a, 1), position(a).cross(Vec3.Z));
        }
        JetVector first = sum.unit();
        JetVector second = first.cross(Vec3.Z.times(-1));
        return new Frame(List.of(Vec3.X, Vec3.Y, Vec3.Z), List.of(first, second, first.cross(second)));
    }
}
