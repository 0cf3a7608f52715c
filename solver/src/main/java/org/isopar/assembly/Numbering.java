package org.isopar.assembly;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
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
    private final Map<Integer, Combination> eliminated = new HashMap<>();
    private final Map<Integer, Terms> combined = new TreeMap<>();
    private final BitSet restrained = new BitSet();
    private final int count;

    public Numbering(Structure structure, List<Restraint> restraints) {
        Mesh mesh = structure.mesh();
        equations = new int[Dof.PER_NODE * mesh.nodeCount()];
        known = new double[equations.length];
        double noise = 1e-12 * Bounds.of(mesh.coordinates()).diagonal();
        for (Restraint restraint : restraints) {
            Arrays.stream(restraint.freedoms()).forEach(restrained::set);
            eliminate(restraint, noise, structure.meshed());
        }
        int next = 0;
        for (int freedom = 0; freedom < equations.length; freedom++) {
            boolean unknown = structure.has(freedom / Dof.PER_NODE, Dof.ALL.get(freedom % Dof.PER_NODE))
                    && !(restrained.get(freedom) && eliminated.containsKey(freedom));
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

    /** Whether a support acts on a freedom, so that it can have a reaction. */
    public boolean isRestrained(int freedom) {
        return restrained.get(freedom);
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

    /** Solves a restraint for the freedom that weighs most in it, once earlier restraints are substituted. */
    private void eliminate(Restraint restraint, double noise, MeshedModel meshed) {
        Map<Integer, Double> terms = new TreeMap<>();
        double rest = restraint.value();
        for (int i = 0; i < restraint.freedoms().length; i++) {
            rest -= expand(restraint.freedoms()[i], restraint.weights()[i], terms);
        }
        int pivot = -1;
        double weight = 0;
        for (Map.Entry<Integer, Double> term : terms.entrySet()) {
            if (Math.abs(term.getValue()) > Math.abs(weight)) {
                pivot = term.getKey();
                weight = term.getValue();
            }
        }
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
