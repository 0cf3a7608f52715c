package org.isopar.assembly;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isopar.element.Dof;
import org.isopar.geometry.Bounds;
import org.isopar.model.Support;
import org.isopar.problem.InputException;
import org.isopar.units.Quantity;
import org.isopar.units.UnitSystem;

/** The conditions of supports that tie nodes to one another, and not to the ground. */
final class Links {
    private final Structure structure;

    Links(Structure structure) {
        this.structure = structure;
    }

    List<Restraint> of(Support.Link link) {
        if (link instanceof Support.Equation equation) {
            return List.of(equation(equation));
        }
        int[] nodes = structure.meshed().group(link).nodes();
        if (nodes.length < 2) {
            throw new InputException("it needs at least two nodes to tie together.");
        }
        if (link instanceof Support.Coupling coupling) {
            int[] freedoms = Arrays.stream(nodes)
                    .map(node -> freedom(node, coupling.freedom()))
                    .toArray();
            return Arrays.stream(freedoms)
                    .skip(1)
                    .mapToObj(freedom ->
                            Restraint.link(new int[] {freedom, freedoms[0]}, new double[] {1, -1}, 0, link.name()))
                    .toList();
        }
        return rigid(nodes, link.name());
    }

    private Restraint equation(Support.Equation equation) {
        List<Support.Equation.Term> terms = equation.terms();
        if (structure.model().units() != UnitSystem.NONE
                && terms.stream()
                                .map(term -> term.freedom().isRotation())
                                .distinct()
                                .count()
                        > 1) {
            throw new InputException(
                    "it adds displacements to rotations, so its factors would need units. Use a rigid link, or a model without units.");
        }
        double[] weights = terms.stream()
                .mapToDouble(term -> structure.scope().value(term.factor(), Quantity.NUMBER))
                .toArray();
        double largest = Arrays.stream(weights).map(Math::abs).max().orElse(0);
        if (largest == 0) {
            throw new InputException("it has no terms. Give at least one factor.");
        }
        if (terms.stream().allMatch(term -> term.freedom().isRotation()) && equation.value() != null) {
            throw new InputException("a sum of rotations can only be held at zero. Leave its value out.");
        }
        int[] freedoms = terms.stream()
                .mapToInt(term -> {
                    int[] nodes = structure.meshed().group(term.at()).nodes();
                    if (nodes.length != 1 || !equation.on().contains(term.at())) {
                        throw new InputException(
                                "it has a term at " + term.at() + ", which is not one of the points that it is on.");
                    }
                    return freedom(nodes[0], term.freedom());
                })
                .toArray();
        return Restraint.link(
                freedoms,
                Arrays.stream(weights).map(weight -> weight / largest).toArray(),
                structure.scope().valueOrZero(equation.value(), Quantity.LENGTH) / largest,
                equation.name());
    }

    /**
     * Every freedom is a combination of the body's rigid motions (Cook, Malkus, Plesha 1989, 7.8). A few well-spread
     * freedoms fix those motions, and the rest follow them, so no node needs a rotation of its own.
     */
    private List<Restraint> rigid(int[] nodes, String name) {
        Bounds box = Bounds.of(Arrays.stream(nodes).mapToObj(structure.mesh()::position));
        double size = box.diagonal() > 0 ? box.diagonal() : 1;
        int[] freedoms = Arrays.stream(nodes)
                .flatMap(node ->
                        Dof.ALL.stream().filter(dof -> structure.has(node, dof)).mapToInt(dof -> dof.of(node)))
                .toArray();
        List<Dof> motions = structure.kind().rigidMotions();
        double[][] shares = Arrays.stream(freedoms)
                .mapToObj(freedom -> motions.stream()
                        .mapToDouble(motion -> {
                            Dof moved = Dof.ALL.get(freedom % Dof.PER_NODE);
                            return moved.under(
                                            motion,
                                            structure
                                                    .mesh()
                                                    .position(freedom / Dof.PER_NODE)
                                                    .minus(box.centre()))
                                    / (motion.isRotation() ? size : 1);
                        })
                        .toArray())
                .toArray(double[][]::new);
        // Column operations turn the motions into ones that each move one leading freedom and no other.
        Map<Integer, Integer> leaders = new TreeMap<>();
        for (int k = 0; k < motions.size(); k++) {
            int column = k;
            IntToDoubleFunction reach = i -> Math.abs(shares[i][column])
                    * (Dof.ALL.get(freedoms[i] % Dof.PER_NODE).isRotation() ? size : 1);
            int leader = IntStream.range(0, freedoms.length)
                    .boxed()
                    .max(Comparator.comparingDouble(reach::applyAsDouble))
                    .orElseThrow();
            if (reach.applyAsDouble(leader) > 1e-8) {
                leaders.put(k, leader);
                normalise(shares, leader, k);
            }
        }
        return IntStream.range(0, freedoms.length)
                .filter(i -> !leaders.containsValue(i))
                .mapToObj(i -> {
                    List<Integer> used = leaders.keySet().stream()
                            .filter(k -> shares[i][k] != 0)
                            .toList();
                    return Restraint.link(
                            IntStream.concat(
                                            IntStream.of(i),
                                            used.stream().mapToInt(k -> Objects.requireNonNull(leaders.get(k))))
                                    .map(j -> freedoms[j])
                                    .toArray(),
                            DoubleStream.concat(
                                            DoubleStream.of(1), used.stream().mapToDouble(k -> -shares[i][k]))
                                    .toArray(),
                            0,
                            name);
                })
                .toList();
    }

    private static void normalise(double[][] shares, int leader, int column) {
        double[] pivot = shares[leader].clone();
        for (double[] row : shares) {
            double scaled = row[column] / pivot[column];
            for (int k = 0; k < row.length; k++) {
                row[k] = k == column ? scaled : row[k] - scaled * pivot[k];
            }
        }
    }

    private int freedom(int node, Dof dof) {
        if (!structure.has(node, dof)) {
            throw new InputException(structure.meshed().describeNode(node) + " has no freedom " + dof.key() + ".");
        }
        return dof.of(node);
    }
}
