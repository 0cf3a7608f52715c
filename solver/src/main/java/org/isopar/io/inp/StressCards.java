package org.isopar.io.inp;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopar.assembly.Structure;
import org.isopar.mesh.Mesh;
import org.isopar.model.Load;
import org.isopar.model.Loading;
import org.isopar.model.Section;
import org.isopar.problem.InputException;
import org.isopar.units.Expression;
import org.isopar.units.Formula;
import org.isopar.units.Quantity;
import org.isopar.units.Variables;

/** Writes the sum of the initial stresses as CalculiX takes it: in global axes, at each of its integration points. */
final class StressCards {
    private static final double NOISE = 1e-12;

    private final Structure structure;
    private final Mesh mesh;
    private final DeckText deck;

    /** By cell: a deck's six components, then the axial stress of a member. */
    private final Map<Integer, double[]> sums = new TreeMap<>();

    StressCards(Structure structure, DeckText deck) {
        this.structure = structure;
        this.mesh = structure.mesh();
        this.deck = deck;
    }

    void write(List<Loading> cases, Obstacles obstacles) {
        for (Load load : structure.model().loads()) {
            if (load instanceof Load.InitialStress stress) {
                obstacles.attempt(load, () -> add(stress, cases));
            }
        }
        sums.forEach((cell, sum) -> {
            DeckElement type = Substitutes.written(structure.meshed().type(cell), structure.model());
            InitialStresses.Stress stress = InitialStresses.Stress.of(sum);
            if (type.shape().dimension() == 1) {
                stress = InitialStresses.Stress.along(
                        mesh.position(mesh.node(cell, 1))
                                .minus(mesh.position(mesh.node(cell, 0)))
                                .unit(),
                        sum[6]);
            } else if (type.isShell()) {
                stress = stress.inSurface(Patch.of(mesh, cell));
            }
            double[] parts = stress.parts();
            deck.under("*INITIAL CONDITIONS, TYPE=STRESS");
            for (int point = 1; point <= type.pointsInCalculix(); point++) {
                deck.fitted(Stream.concat(
                                Stream.of(mesh.cellNumber(cell), point),
                                Arrays.stream(parts).mapToObj(part -> part + 0.0))
                        .toArray());
            }
        });
    }

    private void add(Load.InitialStress load, List<Loading> cases) {
        double factor = cases.get(0).factor(load.name());
        if (cases.stream().anyMatch(each -> each.factor(load.name()) != factor)) {
            throw new InputException(
                    load.title() + " cannot be written to a deck, where an initial stress acts in every step."
                            + " Give it the same factor in all cases.",
                    load.name());
        }
        List<Formula> parts =
                Arrays.asList(load.xx(), load.yy(), load.zz(), load.xy(), load.zx(), load.yz(), load.axial()).stream()
                        .map(each -> structure
                                .scope()
                                .formula(
                                        Objects.requireNonNullElse(each, Expression.ZERO),
                                        Quantity.STRESS,
                                        Variables.POSITION))
                        .toList();
        for (int cell : structure.meshed().group(load).cells()) {
            for (int i = 0; i < parts.size() && !(structure.section(cell).source() instanceof Section.Spring); i++) {
                sums.computeIfAbsent(cell, key -> new double[parts.size()])[i] +=
                        factor * even(load, parts.get(i), cell);
            }
        }
    }

    /** A linear element takes the mean over its nodes in the solver too. */
    private double even(Load load, Formula part, int cell) {
        DoubleSummaryStatistics range = IntStream.range(0, mesh.shape(cell).nodeCount())
                .mapToObj(a -> mesh.position(mesh.node(cell, a)))
                .mapToDouble(at -> part.at(at.x(), at.y(), at.z()))
                .summaryStatistics();
        if (mesh.shape(cell).order() > 1 && range.getMax() - range.getMin() > NOISE * Math.abs(range.getMax())) {
            throw new InputException(
                    load.title() + " varies within " + structure.meshed().describeCell(cell)
                            + ", which Isopar cannot write to a deck. Make it even, or use linear elements.",
                    load.name());
        }
        return range.getAverage();
    }
}
