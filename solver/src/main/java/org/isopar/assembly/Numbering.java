package org.isopar.assembly;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.isopar.element.Dof;
import org.isopar.geometry.Bounds;
import org.isopar.mesh.Mesh;
import org.isopar.model.MeshedModel;
import org.isopar.problem.InputException;

/**
 * Says which freedoms are the unknowns, and how the others follow from them: u = T q + g (Cook, Malkus, Plesha 1989,
 * 9.1). Each restraint eliminates one freedom, so supports are met exactly and need no penalty.
 */
public final class Numbering {
    /** A freedom that no cell has, or whose value is known. */
    public static final int NO_EQUATION = -1;

    /** A freedom that is a combination of unknowns, as on an inclined roller. */
    static final int COMBINED = -2;

    /** A restraint that adds less than this to the ones before it repeats them. */
    private static final double REDUNDANT = 1e-6;

    /** A weighted sum of freedoms, plus a constant. */
    private record Combination(Map<Integer, Double> terms, double constant, String source) {}

    /** The unknowns that a combined freedom follows. */
    record Terms(int[] equations, double[] weights) {}

    private final int[] equations;
    private final double[] known;
    private final Map<Integer, Combination> eliminated = new LinkedHashMap<>();
    private final List<Integer> linked;
    private final Map<Integer, Terms> combined = new TreeMap<>();
    private final BitSet restrained = new BitSet();
    private final int count;

    public Numbering(Structure structure, List<Restraint> restraints) {
        Mesh mesh = structure.mesh();
        equations = new int[Dof.PER_NODE * mesh.nodeCount()];
        known = new double[equations.length];
        double noise = 1e-12 * Bounds.of(mesh.coordinates()).diagonal();
        restraints.stream()
                .filter(each -> each.isExact() && !each.isLink())
                .flatMapToInt(each -> Arrays.stream(each.freedoms()))
                .forEach(restrained::set);
        // Links go first, so that the forces in them can be told from reactions.
        restraints.stream().filter(Restraint::isLink).forEach(link -> eliminate(link, noise, structure.meshed()));
        linked = List.copyOf(eliminated.keySet());
        restraints.stream()
                .filter(each -> each.isExact() && !each.isLink())
                .forEach(support -> eliminate(support, noise, structure.meshed()));
        int next = 0;
        for (int freedom = 0; freedom < equations.length; freedom++) {
            boolean unknown = structure.has(freedom / Dof.PER_NODE, Dof.ALL.get(freedom % Dof.PER_NODE))
                    && !eliminated.containsKey(freedom);
            equations[freedom] = unknown ? next++ : NO_EQUATION;
        }
        count = next;
        for (int freedom : eliminated.keySet()) {
            Map<Integer, Double> terms = new TreeMap<>();
            known[freedom] = expand(freedom, 1, terms);
            if (!terms.isEmpty()) {
                equations[freedom] = COMBINED;
                combined.put(
                        freedom,
                        new Terms(
                                terms.keySet().stream()
                                        .mapToInt(other -> equations[other])
                                        .toArray(),
                                terms.values().stream()
                                        .mapToDouble(weight -> weight)
                                        .toArray()));
            }
        }
    }

    /** How many unknowns there are. */
    public int count() {
        return count;
    }

    /** The unknown that a freedom is; negative if it is none. */
    public int equation(int freedom) {
        return equations[freedom];
    }

    /**
     * The forces that the ground exerts.
     *
     * @param residual the cells' internal forces less the loads
     * @param springs the forces that stretch the ground's springs
     */
    public double[] reactions(double[] residual, double[] springs) {
        double[] held = new double[residual.length];
        Arrays.setAll(held, freedom -> residual[freedom] + springs[freedom]);
        // What is left at a linked freedom is the link's force, and passes on to the freedoms that it follows.
        for (int freedom : linked) {
            Objects.requireNonNull(eliminated.get(freedom))
                    .terms()
                    .forEach((other, weight) -> held[other] += weight * held[freedom]);
            held[freedom] = 0;
        }
        Arrays.setAll(held, freedom -> (restrained.get(freedom) ? held[freedom] : 0) - springs[freedom]);
        return held;
    }

    /** The displacements g that the supports impose while all unknowns are zero. */
    public double[] imposed() {
        return known.clone();
    }

    /** Tᵀ f: the forces that do work on the unknowns. */
    public double[] reduce(double[] forces) {
        double[] reduced = new double[count];
        for (int freedom = 0; freedom < equations.length; freedom++) {
            if (equations[freedom] >= 0) {
                reduced[equations[freedom]] += forces[freedom];
            }
        }
        combined.forEach((freedom, terms) -> {
            for (int i = 0; i < terms.equations().length; i++) {
                reduced[terms.equations()[i]] += terms.weights()[i] * forces[freedom];
            }
        });
        return reduced;
    }

    /** Adds T q to displacements over all freedoms. */
    public void addTo(double[] displacements, double[] unknowns) {
        for (int freedom = 0; freedom < equations.length; freedom++) {
            if (equations[freedom] >= 0) {
                displacements[freedom] += unknowns[equations[freedom]];
            }
        }
        combined.forEach((freedom, terms) -> {
            for (int i = 0; i < terms.equations().length; i++) {
                displacements[freedom] += terms.weights()[i] * unknowns[terms.equations()[i]];
            }
        });
    }

    /** The row of T for any freedom. */
    Terms terms(int freedom) {
        if (equations[freedom] == COMBINED) {
            return Objects.requireNonNull(combined.get(freedom));
        }
        return equations[freedom] >= 0
                ? new Terms(new int[] {equations[freedom]}, new double[] {1})
                : new Terms(new int[0], new double[0]);
    }

    /** Solves a restraint for one of its freedoms, once earlier restraints are substituted. */
    private void eliminate(Restraint restraint, double noise, MeshedModel meshed) {
        Map<Integer, Double> terms = new TreeMap<>();
        double rest = restraint.value();
        for (int i = 0; i < restraint.freedoms().length; i++) {
            rest -= expand(restraint.freedoms()[i], restraint.weights()[i], terms);
        }
        int pivot = pivot(terms, restraint);
        double weight = terms.getOrDefault(pivot, 0.0);
        if (Math.abs(weight) > REDUNDANT) {
            double divisor = -weight;
            terms.remove(pivot);
            terms.replaceAll((freedom, other) -> other / divisor);
            eliminated.put(pivot, new Combination(terms, rest / weight, restraint.source()));
        } else if (Math.abs(rest) > noise + 1e-9 * Math.abs(restraint.value())) {
            String other = Arrays.stream(restraint.freedoms())
                    .mapToObj(eliminated::get)
                    .filter(Objects::nonNull)
                    .map(Combination::source)
                    .findFirst()
                    .orElse(restraint.source());
            throw new InputException(
                    "Supports " + other + " and " + restraint.source() + " ask for different displacements of "
                            + meshed.describeNode(restraint.freedoms()[0] / Dof.PER_NODE) + ". Change one of them.",
                    other,
                    restraint.source());
        }
    }

    /**
     * The freedom that weighs most. A link prefers its own first, which keeps chains short, and avoids supported ones,
     * whose reactions would otherwise show elsewhere.
     */
    private int pivot(Map<Integer, Double> terms, Restraint restraint) {
        ToDoubleFunction<Map.Entry<Integer, Double>> merit = term -> Math.abs(term.getValue())
                * (!restraint.isLink() || Math.abs(term.getValue()) <= REDUNDANT
                        ? 1
                        : (restrained.get(term.getKey()) ? 1 : 1e6)
                                * (term.getKey() == restraint.freedoms()[0] ? 1e4 : 1));
        return terms.entrySet().stream()
                .max(Comparator.comparingDouble(merit))
                .map(Map.Entry::getKey)
                .orElse(-1);
    }

    /** Adds a multiple of a freedom to a sum over freedoms that are not eliminated, and returns its constant part. */
    private double expand(int freedom, double weight, Map<Integer, Double> sum) {
        Combination combination = eliminated.get(freedom);
        if (combination == null) {
            sum.merge(freedom, weight, Double::sum);
            return 0;
        }
        double constant = weight * combination.constant();
        for (Map.Entry<Integer, Double> term : combination.terms().entrySet()) {
            constant += expand(term.getKey(), weight * term.getValue(), sum);
        }
        return constant;
    }
}
