package org.isopar.assembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.isopar.element.Dof;
import org.isopar.linalg.SymmetricMatrix;
import org.isopar.linalg.Vec3;
import org.isopar.shape.Shape;
import org.jspecify.annotations.Nullable;

/** Adds the cells' forces and tangents into those of the structure. */
public final class Assembler {
    /**
     * What the cells answer to a state.
     *
     * @param internal their force on every freedom
     * @param product their tangent times a given motion
     * @param memory what each would remember, should the state converge
     */
    public record Response(double[] internal, double[] product, double[][] memory) {}

    private record Buffer(double[] force, double @Nullable [] tangent) {}

    private final Structure structure;
    private final Numbering numbering;
    private final List<Restraint> springs;
    private final CellLoop loop;
    private final int[] freedoms = new int[Dof.PER_NODE * Shape.MOST_NODES];
    private final int[] equations = new int[Dof.PER_NODE * Shape.MOST_NODES];
    private final int mostFreedoms;

    public Assembler(Structure structure, Numbering numbering, List<Restraint> restraints, CellLoop loop) {
        this.springs =
                restraints.stream().filter(restraint -> !restraint.isExact()).toList();
        this.structure = structure;
        this.numbering = numbering;
        this.loop = loop;
        mostFreedoms = IntStream.range(0, structure.mesh().cellCount())
                .map(cell -> structure.dofs(cell).size()
                        * structure.mesh().shape(cell).nodeCount())
                .max()
                .orElse(0);
    }

    /** A matrix of zeros with a place wherever a cell couples two unknowns. */
    public SymmetricMatrix emptyMatrix() {
        int[] start = new int[structure.mesh().cellCount() + 1];
        IntStream.Builder members = IntStream.builder();
        for (int cell = 0; cell + 1 < start.length; cell++) {
            int count = structure.freedoms(cell, freedoms);
            int[] coupled = isPlain(count) ? equations : unknownsOf(count);
            count = coupled == equations ? count : coupled.length;
            for (int i = 0; i < count; i++) {
                members.add(coupled[i]);
            }
            start[cell + 1] = start[cell] + count;
        }
        return SymmetricMatrix.coupling(
                numbering.count(), start, members.build().toArray());
    }

    /** The forces that stretch the ground's springs. Each lies within one cell, so the matrix has places for it. */
    public double[] groundSprings(double[] displacements, @Nullable SymmetricMatrix tangent) {
        double[] forces = new double[displacements.length];
        for (Restraint spring : springs) {
            int count = spring.freedoms().length;
            double[] weights = spring.weights();
            double force = spring.stiffness()
                    * IntStream.range(0, count)
                            .mapToDouble(i -> weights[i] * displacements[spring.freedoms()[i]])
                            .sum();
            IntStream.range(0, count).forEach(i -> forces[spring.freedoms()[i]] += force * weights[i]);
            if (tangent != null) {
                System.arraycopy(spring.freedoms(), 0, freedoms, 0, count);
                scatter(
                        IntStream.range(0, count * count)
                                .mapToDouble(i -> spring.stiffness() * weights[i / count] * weights[i % count])
                                .toArray(),
                        count,
                        tangent);
            }
        }
        return forces;
    }

    /** The cells' internal force on every freedom under some displacements. If given a matrix, it adds the tangent to it. */
    public double[] assemble(double[] displacements, Applied applied, @Nullable SymmetricMatrix tangent) {
        return respond(new StructureState(displacements, applied, Regime.LINEAR), tangent, null)
                .internal();
    }

    /** The same in any regime. A motion of all freedoms needs the tangent. */
    public Response respond(StructureState state, @Nullable SymmetricMatrix tangent, double @Nullable [] motion) {
        double[] displacements = state.displacements();
        Regime regime = state.regime().recalled();
        double[] internal = new double[displacements.length];
        double[] product = new double[motion == null ? 0 : motion.length];
        double[][] memory = new double[regime.nonlinear() ? structure.mesh().cellCount() : 0][];
        loop.run(
                () -> new Buffer(
                        new double[mostFreedoms], tangent == null ? null : new double[mostFreedoms * mostFreedoms]),
                (buffer, worker, cell) -> {
                    worker.under(state.applied(), regime, cell)
                            .after(tangent == null ? null : state.iterate(), cell)
                            .respond(cell, displacements, buffer.force(), buffer.tangent());
                    if (memory.length > 0) {
                        memory[cell] = worker.memory();
                    }
                },
                (buffer, cell) -> {
                    int count = structure.freedoms(cell, freedoms);
                    double[] block = buffer.tangent();
                    for (int i = 0; i < count; i++) {
                        internal[freedoms[i]] += buffer.force()[i];
                        for (int j = 0; block != null && motion != null && motion[freedoms[i]] != 0 && j < count; j++) {
                            product[freedoms[j]] += block[j * count + i] * motion[freedoms[i]];
                        }
                    }
                    if (tangent != null && block != null) {
                        scatter(block, count, tangent);
                    }
                });
        return new Response(internal, product, memory);
    }

    /** The loads as they act in a state. If given a matrix, it adds the stiffness of the pressures that turn. */
    public double[] loads(StructureState state, @Nullable SymmetricMatrix tangent) {
        double[] loads = state.applied().forces().clone();
        IntFunction<Vec3> moved = moved(state);
        FollowerPressure.Sink sink = (nodes, axes, forces, stiffness) -> {
            for (int i = 0; i < axes * nodes.length; i++) {
                freedoms[i] = Dof.UX.of(nodes[i / axes]) + i % axes;
                loads[freedoms[i]] += forces[i];
            }
            if (tangent != null) {
                scatter(stiffness, axes * nodes.length, tangent);
            }
        };
        if (state.regime().large()) {
            state.applied()
                    .pressures()
                    .forEach((pressure, factor) -> pressure.follow(factor, moved, tangent != null, sink));
        }
        return loads;
    }

    /** The part of the pressures' stiffness that a symmetric matrix cannot hold, as its product with a motion. */
    public UnaryOperator<double[]> skewOfPressures(StructureState state) {
        List<BiConsumer<double[], double[]>> faces = new ArrayList<>();
        FollowerPressure.Sink sink = (nodes, axes, forces, stiffness) -> {
            int[] at = IntStream.range(0, axes * nodes.length)
                    .map(i -> Dof.UX.of(nodes[i / axes]) + i % axes)
                    .toArray();
            faces.add((motion, product) -> {
                for (int i = 0; i < stiffness.length; i++) {
                    product[at[i / at.length]] += stiffness[i] * motion[at[i % at.length]];
                }
            });
        };
        if (state.regime().large()) {
            state.applied().pressures().forEach((pressure, factor) -> pressure.skew(factor, moved(state), sink));
        }
        return motion -> {
            double[] product = new double[motion.length];
            faces.forEach(face -> face.accept(motion, product));
            return product;
        };
    }

    private static IntFunction<Vec3> moved(StructureState state) {
        double[] shifts = state.regime().imperfection();
        return node ->
                Vec3.at(state.displacements(), 2 * node).plus(shifts.length == 0 ? Vec3.ZERO : Vec3.at(shifts, node));
    }

    public void add(StressStiffness stiffness, SymmetricMatrix matrix) {
        loop.run(
                () -> new double[][] {new double[mostFreedoms], new double[mostFreedoms * mostFreedoms]},
                (buffer, worker, cell) -> stiffness.ofCell(worker, cell, buffer[0], buffer[1]),
                (buffer, cell) -> scatter(buffer[1], structure.freedoms(cell, freedoms), matrix));
    }

    private void scatter(double[] block, int count, SymmetricMatrix matrix) {
        if (isPlain(count)) {
            matrix.add(equations, count, block, 0);
            return;
        }
        // The few cells on an inclined support take the long way: Tᵀ K T.
        int[] unknowns = unknownsOf(count);
        double[] weights = IntStream.range(0, count)
                .mapToObj(i -> numbering.terms(freedoms[i]).weights())
                .flatMapToDouble(Arrays::stream)
                .toArray();
        int[] origins = IntStream.range(0, count)
                .flatMap(i ->
                        Arrays.stream(numbering.terms(freedoms[i]).equations()).map(equation -> i))
                .toArray();
        double[] expanded = new double[unknowns.length * unknowns.length];
        for (int i = 0; i < unknowns.length; i++) {
            for (int j = 0; j < unknowns.length; j++) {
                expanded[i * unknowns.length + j] = weights[i] * block[origins[i] * count + origins[j]] * weights[j];
            }
        }
        matrix.add(unknowns, unknowns.length, expanded, 0);
    }

    /** Looks up the present cell's equations, and tells whether each freedom has at most one. */
    private boolean isPlain(int count) {
        boolean plain = true;
        for (int i = 0; i < count; i++) {
            equations[i] = numbering.equation(freedoms[i]);
            plain &= equations[i] != Numbering.COMBINED;
        }
        return plain;
    }

    /** The unknowns of each of the present cell's freedoms in turn, with repeats. */
    private int[] unknownsOf(int count) {
        return IntStream.range(0, count)
                .flatMap(i -> Arrays.stream(numbering.terms(freedoms[i]).equations()))
                .toArray();
    }
}
