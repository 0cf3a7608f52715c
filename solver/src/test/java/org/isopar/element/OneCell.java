package org.isopar.element;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.isopar.linalg.Vec3;
import org.isopar.material.IsotropicElastic;
import org.isopar.shape.Figure;
import org.isopar.shape.Shape;

/** A single free element, for tests of its matrices. */
public final class OneCell {
    public final Formulation formulation;
    public final CellState state;
    public final Shape shape;
    public final int size;

    /** Places each node by its parent coordinates. */
    public OneCell(ElementType type, ModelKind kind, double nu, UnaryOperator<Vec3> place) {
        formulation = type.formulation(kind);
        shape = type.shape();
        size = shape.nodeCount() * formulation.dofs().size();
        state = new CellState(new IsotropicElastic(1, nu));
        Arrays.fill(state.thickness, kind.hasDirectors() ? 0.1 : 1);
        for (int a = 0; a < shape.nodeCount(); a++) {
            Vec3 parent = Vec3.at(shape.node(a), 0);
            Vec3 position = place.apply(parent);
            position.store(state.coordinates, a);
            place.apply(parent.plus(Vec3.X.times(1e-3)))
                    .minus(position)
                    .cross(place.apply(parent.plus(Vec3.Y.times(1e-3))).minus(position))
                    .unit()
                    .store(state.directors, a);
        }
    }

    /** A skewed, tapered and curved cell clear of the axis; warped too if it is a shell. */
    public static Vec3 distorted(Vec3 p, ModelKind kind) {
        double z = kind.isPlanar() ? 0 : p.z() + 0.1 * p.x() * p.y() + 0.08 * p.x() * p.x();
        return new Vec3(
                4 + 1.3 * p.x() + 0.2 * p.y() + 0.15 * p.x() * p.y(),
                p.y() - 0.1 * p.x() * p.y() + 0.06 * p.x() * p.x(),
                z);
    }

    public DMatrixRMaj stiffness() {
        DMatrixRMaj stiffness = new DMatrixRMaj(size, size);
        formulation.respond(state, new double[size], stiffness.data);
        return stiffness;
    }

    public double[] force() {
        double[] force = new double[size];
        formulation.respond(state, force, null);
        return force;
    }

    /** In ascending order. */
    public double[] eigenvalues() {
        var decomposition = DecompositionFactory_DDRM.eig(size, false, true);
        decomposition.decompose(stiffness());
        return IntStream.range(0, size)
                .mapToDouble(i -> decomposition.getEigenvalue(i).real)
                .sorted()
                .toArray();
    }

    /** Lists the same nodes from the next corner of the base. */
    public void numberFromNextCorner() {
        boolean square = shape.figure() == Figure.QUADRILATERAL || shape.figure() == Figure.BRICK;
        double[] coordinates = state.coordinates.clone();
        double[] directors = state.directors.clone();
        for (int a = 0; a < shape.nodeCount(); a++) {
            Vec3 p = Vec3.at(shape.node(a), 0);
            double rest = 1 - p.x() - p.y() - (shape.figure() == Figure.TETRAHEDRON ? p.z() : 0);
            Vec3 next = new Vec3(square ? -p.y() : rest, p.x(), p.z());
            int old = IntStream.range(0, shape.nodeCount())
                    .filter(b -> Vec3.at(shape.node(b), 0).distance(next) < 1e-9)
                    .findFirst()
                    .orElseThrow();
            Vec3.at(coordinates, old).store(state.coordinates, a);
            Vec3.at(directors, old).store(state.directors, a);
        }
    }

    /** Gives the cell a unit rigid motion along or about an axis. */
    public void moveRigidly(Dof motion) {
        List<Dof> dofs = formulation.dofs();
        for (int i = 0; i < size; i++) {
            Dof dof = dofs.get(i % dofs.size());
            state.displacements[i] = motion.isRotation() && !dof.isRotation()
                    ? Vec3.axis(motion.axis())
                            .cross(Vec3.at(state.coordinates, i / dofs.size()))
                            .component(dof.axis())
                    : dof == motion ? 1 : 0;
        }
    }
}
