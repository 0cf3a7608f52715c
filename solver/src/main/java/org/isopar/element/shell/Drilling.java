package org.isopar.element.shell;

import java.util.Arrays;
import org.isopar.element.CellState;
import org.isopar.element.StrainMatrix;
import org.isopar.linalg.Rotations;
import org.isopar.linalg.Vec3;
import org.isopar.shape.Jacobian;
import org.isopar.shape.Quadrature;
import org.isopar.shape.Shape;
import org.isopar.shape.ShapeValues;
import org.jspecify.annotations.Nullable;

/**
 * The stiffness of a shell's rotation about its own normal, which the shell theory lacks.
 *
 * <p>A weak spring ties that rotation to the turning of the membrane (Hughes and Brezzi 1989), so rigid motion costs
 * nothing however the model lies in space. The spring scales with the bending stiffness, not the membrane stiffness,
 * so it stays negligible however thin a curved shell is.
 */
final class Drilling {
    /** An element's whole spring, as a share of G h³. */
    static final double SHARE = 1e-4;

    /**
     * How much stiffer it is in a run with large rotations. There a moment that keeps its axis comes to bear partly on
     * the drilling rotation, which must then be about as stiff as bending. In a thick cell the membrane limits it.
     */
    private static final double WHEN_TURNING = 1000;

    private final ShapeValues[] points;
    private final double[] weights;
    private final double share;
    private final Jacobian jacobian = new Jacobian();
    private final double[] mismatch;
    private final double[] levers;

    /** The element has {@code freedoms} in all, those of its nodes first. */
    Drilling(Shape shape, double share, int freedoms) {
        Quadrature rule = Quadrature.ofDegree(shape.figure(), 2 * shape.order());
        this.points = rule.tabulate(shape);
        this.weights = rule.weights();
        this.share = share / Arrays.stream(weights).sum();
        this.mismatch = new double[freedoms];
        this.levers = new double[3 * shape.nodeCount() * shape.nodeCount()];
    }

    void add(CellState cell, double shearModulus, double[] force, double @Nullable [] tangent) {
        for (int p = 0; p < points.length; p++) {
            ShapeValues at = points[p];
            jacobian.mapInSpace(at, cell.coordinates);
            double thickness = at.interpolate(cell.thickness);
            double slenderness = jacobian.determinant() / (thickness * thickness);
            double stiffer = cell.large && cell.nonlinear ? Math.max(1, WHEN_TURNING * Math.min(1, slenderness)) : 1;
            double spring = stiffer * share * weights[p] * shearModulus * thickness * thickness * thickness;
            double angle = cell.large ? finiteMismatch(cell, at, spring, tangent) : smallMismatch(cell, at);
            StrainMatrix.addScaled(spring * angle, mismatch, force, 0);
            for (int i = 0; tangent != null && i < mismatch.length; i++) {
                StrainMatrix.addScaled(spring * mismatch[i], mismatch, tangent, i * mismatch.length);
            }
        }
    }

    /** Fills the row of the mismatch, and returns it: θ · n less the membrane's turn, which is u_a · (n × ∇N_a) / 2. */
    private double smallMismatch(CellState cell, ShapeValues at) {
        double angle = 0;
        for (int a = 0; a < at.nodeCount(); a++) {
            for (int k = 0; k < 3; k++) {
                mismatch[6 * a + k] = lever(at, a, k);
                mismatch[6 * a + 3 + k] = at.values()[a] * jacobian.tangent(2, k);
                angle += mismatch[6 * a + k] * cell.displacements[6 * a + k]
                        + mismatch[6 * a + 3 + k] * cell.displacements[6 * a + 3 + k];
            }
        }
        return angle;
    }

    /** The same at any rotation, Σ N_a x_b · R_a (∇N_b × n) / 2. It also adds the stiffness of the spring's torque. */
    private double finiteMismatch(CellState cell, ShapeValues at, double spring, double @Nullable [] tangent) {
        int nodes = at.nodeCount();
        double[] u = cell.displacements;
        double angle = 0;
        Arrays.fill(mismatch, 0);
        for (int b = 0; b < nodes; b++) {
            Vec3 lever = new Vec3(lever(at, b, 0), lever(at, b, 1), lever(at, b, 2));
            Vec3 position = position(cell, b);
            for (int a = 0; a < nodes; a++) {
                Vec3 turned = Rotations.turn(Vec3.at(u, 2 * a + 1), lever).times(at.values()[a]);
                turned.store(levers, a * nodes + b);
                Vec3.at(mismatch, 2 * b).plus(turned).store(mismatch, 2 * b);
                Vec3.at(mismatch, 2 * a + 1).plus(turned.cross(position)).store(mismatch, 2 * a + 1);
                angle += turned.dot(position);
            }
        }
        for (int pair = 0; tangent != null && pair < nodes * nodes; pair++) {
            int spin = 6 * (pair / nodes) + 3;
            int slide = 6 * (pair % nodes);
            Vec3 pull = Vec3.at(levers, pair).times(spring * angle);
            NodalVectors.addTurning(pull, position(cell, pair % nodes), spin, tangent, mismatch.length);
            for (int i = 0; i < 9; i++) {
                double mixed = Vec3.axis(i / 3).cross(pull).component(i % 3);
                tangent[(spin + i / 3) * mismatch.length + slide + i % 3] += mixed;
                tangent[(slide + i % 3) * mismatch.length + spin + i / 3] += mixed;
            }
        }
        return angle;
    }

    /** A component of ∇N × n / 2. */
    private double lever(ShapeValues at, int node, int k) {
        int next = (k + 1) % 3;
        int last = (k + 2) % 3;
        return (jacobian.tangent(2, last) * jacobian.gradient(at, node, next)
                        - jacobian.tangent(2, next) * jacobian.gradient(at, node, last))
                / 2;
    }

    /** Where a node is now, measured from the first. */
    private static Vec3 position(CellState cell, int node) {
        return Vec3.at(cell.coordinates, node)
                .minus(Vec3.at(cell.coordinates, 0))
                .plus(Vec3.at(cell.displacements, 2 * node).minus(Vec3.at(cell.displacements, 0)));
    }
}
