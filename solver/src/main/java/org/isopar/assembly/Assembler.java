package org.isopar.assembly;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.isopar.element.Dof;
import org.isopar.linalg.SymmetricMatrix;
import org.isopar.shape.Shape;
import org.jspecify.annotations.Nullable;

/** Adds the cells' forces and tangents into those of the structure. */
public final class Assembler {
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
        double[] internal = new double[displacements.length];
        loop.run(
                () -> new Buffer(
                        new double[mostFreedoms], tangent == null ? null : new double[mostFreedoms * mostFreedoms]),
                (buffer, worker, cell) ->
                        worker.under(applied, cell).respond(cell, displacements, buffer.force(), buffer.tangent()),
                (buffer, cell) -> {
                    int count = structure.freedoms(cell, freedoms);
                    for (int i = 0; i < count; i++) {
                        internal[freedoms[i]] += buffer.force()[i];
                    }
                    double[] block = buffer.tangent();
                    if (tangent != null && block != null) {
                        scatter(block, count, tangent);
                    }
                });
        return internal;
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
