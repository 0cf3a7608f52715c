package org.isopar.element.finite;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.isopar.element.CellState;
import org.isopar.element.Dof;
import org.isopar.element.Formulation;
import org.isopar.element.Sampling;
import org.isopar.element.StressTap;
import org.isopar.linalg.Rotations;
import org.isopar.linalg.Vec3;
import org.isopar.material.TrueMeasures;
import org.jspecify.annotations.Nullable;

/**
 * Carries a small-displacement element through large rotations (Cook, Malkus, Plesha 1989, 17.7).
 *
 * <p>A frame turns with the cell. What the nodes do within that frame is small, and the element takes it as its
 * displacements p. With f and k its force and tangent, and u the true freedoms:
 *
 * <pre>
 * F = f · ∂p/∂u        K = (∂p/∂u)ᵀ k ∂p/∂u + f · ∂²p/∂u²
 * </pre>
 *
 * <p>Strains must stay small, and so must the turn of one node against another in a cell. The freedoms of rotation are
 * spins about the global axes, on top of the rotation so far.
 */
public abstract class Corotated implements Formulation {
    /** The frame's three unit axes, at rest and now. */
    public record Frame(List<Vec3> atRest, List<JetVector> now) {}

    /** Below this square of a tangent, a series keeps more digits than the closed form. */
    private static final double SMALL_TURN = 1e-3;

    private final Formulation small;
    private final List<Dof> dofs;
    private final int nodes;
    private final int size;
    private final JetVector[] positions;
    private final JetVector[] spins;
    private final Vec3[] rotations;
    private final double[] given;
    private final double[] localForce;
    private final double[] localTangent;
    private final double[] rotation = new double[9];

    protected Corotated(Formulation small, int nodes) {
        this.small = small;
        this.nodes = nodes;
        dofs = small.dofs();
        size = nodes * dofs.size();
        positions = new JetVector[nodes];
        spins = new JetVector[nodes];
        rotations = new Vec3[nodes];
        given = new double[size];
        localForce = new double[size];
        localTangent = new double[size * size];
    }

    /** Places the frame, by {@link #position} and {@link #turned}. */
    protected abstract Frame frame(CellState cell);

    /** Adds to the nodes' displacements within the frame what a small-displacement theory leaves out. */
    protected void correct(CellState cell, JetVector[] translations, JetVector[] turns) {}

    /** Where a node is now, measured from the first. */
    protected final JetVector position(int node) {
        return positions[node];
    }

    /** Where a node has carried a vector that was fixed to it. */
    protected final JetVector turned(int node, Vec3 vector) {
        Vec3 sofar = Rotations.turn(rotations[node], vector);
        JetVector once = spins[node].cross(sofar);
        return once.plus(0.5, spins[node].cross(once)).plus(sofar);
    }

    @Override
    public final Sampling sampling() {
        return small.sampling();
    }

    @Override
    public final List<Dof> dofs() {
        return dofs;
    }

    @Override
    public final void respond(CellState cell, double[] force, double @Nullable [] tangent) {
        if (!cell.large && cell.tap == null) {
            small.respond(cell, force, tangent);
            return;
        }
        StressTap tap = cell.tap;
        cell.tap = null;
        Jet[] local = cell.large ? localise(cell, tangent != null) : new Jet[0];
        within(cell, local, () -> small.respond(cell, localForce, localTangent));
        cell.tap = tap;
        if (tap != null) {
            tap.pass(
                    0,
                    localForce,
                    (localTangent[0] + localTangent[size + 1]) * atRest(cell, 1).length());
        }
        if (!cell.large) {
            System.arraycopy(localForce, 0, force, 0, size);
            return;
        }
        for (int i = 0; i < size; i++) {
            force[i] = 0;
            for (int k = 0; k < size; k++) {
                force[i] += localForce[k] * local[k].slope(i);
            }
        }
        if (tangent != null) {
            transform(local, tangent);
        }
    }

    @Override
    public final int surfaces() {
        return small.surfaces();
    }

    @Override
    public final void recover(CellState cell, double[] records) {
        inFrame(cell, () -> small.recover(cell, records));
        for (int record = 0; cell.large && record < nodes * surfaces(); record++) {
            TrueMeasures.rotate(rotation, records, record * RECORD);
        }
        for (int record = 0; cell.large && cell.log != null && record < cell.log.count(); record++) {
            TrueMeasures.rotate(rotation, cell.log.records(), record * RECORD);
        }
    }

    /** Does some work on the cell as it is seen from the frame. */
    protected final void inFrame(CellState cell, Runnable work) {
        within(cell, cell.large ? localise(cell, false) : new Jet[0], work);
    }

    /** A vector in space, as it is seen from the frame that was last placed. */
    protected final Vec3 seenFromFrame(Vec3 vector) {
        return Vec3.at(rotation, 0)
                .times(vector.x())
                .plus(Vec3.at(rotation, 1).times(vector.y()))
                .plus(Vec3.at(rotation, 2).times(vector.z()));
    }

    /** Where a node lies at rest, measured from the first. */
    protected static Vec3 atRest(CellState cell, int node) {
        return Vec3.at(cell.coordinates, node).minus(Vec3.at(cell.coordinates, 0));
    }

    private void within(CellState cell, Jet[] local, Runnable work) {
        boolean large = cell.large;
        System.arraycopy(cell.displacements, 0, given, 0, size);
        for (int i = 0; i < local.length; i++) {
            cell.displacements[i] = local[i].value();
        }
        cell.large = false;
        try {
            work.run();
        } finally {
            cell.large = large;
            System.arraycopy(given, 0, cell.displacements, 0, size);
        }
    }

    private void transform(Jet[] local, double[] tangent) {
        double[] column = new double[size];
        for (int j = 0; j < size; j++) {
            Arrays.fill(column, 0);
            for (int i = 0; i < size * size; i++) {
                column[i / size] += localTangent[i] * local[i % size].slope(j);
            }
            for (int i = 0; i < size; i++) {
                double sum = 0;
                for (int k = 0; k < size; k++) {
                    sum += local[k].slope(i) * column[k] + localForce[k] * local[k].curvature(i, j);
                }
                tangent[i * size + j] = sum;
            }
        }
    }

    /** The displacements p within the frame. */
    private Jet[] localise(CellState cell, boolean secondOrder) {
        for (int a = 0; a < nodes; a++) {
            positions[a] = variables(a, Dof.UX, secondOrder).plus(values(cell, a, Dof.UX));
            spins[a] = variables(a, Dof.RX, secondOrder);
            rotations[a] = values(cell, a, Dof.RX);
        }
        for (int a = nodes - 1; a >= 0; a--) {
            positions[a] = positions[a].plus(-1, positions[0]).plus(atRest(cell, a));
        }
        Frame frame = frame(cell);
        Arrays.setAll(
                rotation,
                i -> IntStream.range(0, 3)
                        .mapToDouble(k -> frame.now().get(k).value().component(i / 3)
                                * frame.atRest().get(k).component(i % 3))
                        .sum());
        JetVector[] translations = new JetVector[nodes];
        JetVector[] turns = new JetVector[nodes];
        for (int a = 0; a < nodes; a++) {
            JetVector position = positions[a];
            translations[a] = combine(frame, k -> frame.now().get(k).dot(position))
                    .plus(atRest(cell, a).times(-1));
            turns[a] = dofs.contains(Dof.RZ) ? turnWithin(frame, a) : spins[a];
        }
        correct(cell, translations, turns);
        Jet[] local = new Jet[size];
        Arrays.setAll(local, i -> {
            Dof dof = dofs.get(i % dofs.size());
            return (dof.isRotation() ? turns : translations)[i / dofs.size()].component(dof.axis());
        });
        return local;
    }

    /** A node's rotation against the frame, from Gibbs' vector g = axis × tan(angle/2) of the matrix M between them. */
    private JetVector turnWithin(Frame frame, int node) {
        List<JetVector> triad =
                frame.atRest().stream().map(axis -> turned(node, axis)).toList();
        BiFunction<Integer, Integer, Jet> m = (i, j) -> frame.now().get(i % 3).dot(triad.get(j % 3));
        Jet scale = m.apply(0, 0)
                .plus(1, m.apply(1, 1))
                .plus(1, m.apply(2, 2))
                .plus(1)
                .power(-1);
        JetVector gibbs = combine(frame, k -> m.apply(k + 2, k + 1).plus(-1, m.apply(k + 1, k + 2)))
                .times(scale);
        Jet square = gibbs.dot(gibbs);
        double s = square.value();
        if (s < SMALL_TURN) {
            // The series of 2 atan(√s)/√s.
            return gibbs.times(square.through(
                    2 * (1 + s * (-1.0 / 3 + s * (1.0 / 5 + s * (-1.0 / 7 + s / 9)))),
                    2 * (-1.0 / 3 + s * (2.0 / 5 + s * (-3.0 / 7 + s * 4 / 9))),
                    2 * (2.0 / 5 + s * (-6.0 / 7 + s * 12 / 9))));
        }
        double value = 2 * Math.atan(Math.sqrt(s)) / Math.sqrt(s);
        double slope = (2 / (1 + s) - value) / (2 * s);
        return gibbs.times(square.through(value, slope, (-2 / ((1 + s) * (1 + s)) - 3 * slope) / (2 * s)));
    }

    /** The vector with given parts along the frame's axes at rest. */
    private static JetVector combine(Frame frame, IntFunction<Jet> part) {
        return IntStream.range(0, 3)
                .mapToObj(k -> JetVector.along(frame.atRest().get(k), part.apply(k)))
                .reduce((sum, next) -> sum.plus(1, next))
                .orElseThrow();
    }

    /** Three freedoms of a node, from the first of them, as variables at zero. One that it lacks is a constant. */
    private JetVector variables(int node, Dof first, boolean secondOrder) {
        IntFunction<Jet> variable = axis -> {
            int index = dofs.indexOf(Dof.ALL.get(first.ordinal() + axis));
            return Jet.variable(node * dofs.size() + Math.max(index, 0), size, secondOrder, 0)
                    .times(index < 0 ? 0 : 1);
        };
        return new JetVector(variable.apply(0), variable.apply(1), variable.apply(2));
    }

    private Vec3 values(CellState cell, int node, Dof first) {
        IntToDoubleFunction value = axis -> {
            int index = dofs.indexOf(Dof.ALL.get(first.ordinal() + axis));
            return index < 0 ? 0 : cell.displacements[node * dofs.size() + index];
        };
        return new Vec3(value.applyAsDouble(0), value.applyAsDouble(1), value.applyAsDouble(2));
    }
}
