package org.isopar.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.isopar.geometry.Topology.Entity;

/**
 * Rounds the numbers of divisions to whole numbers that obey the rules of the faces and solids ("interval assignment",
 * Mitchell 2000). Counts that must be equal are merged, sums are balanced by adding to their coarsest terms, and the
 * parities are solved together as linear equations modulo two, since each edge may belong to several faces.
 */
final class CountSolver {
    /** An edge is not given another cell for the sake of so small a part of one. */
    private static final double SLACK = 0.02;

    /** How the sum of some counts must compare with the sum of some others. */
    enum Relation {
        EQUAL,
        /** Larger by at least two. */
        LARGER,
        SAME_PARITY
    }

    /** A rule that a face or solid imposes. */
    record Rule(Entity owner, int[] left, Relation relation, int[] right) {
        boolean merges() {
            return relation == Relation.EQUAL && left.length == 1 && right.length == 1;
        }
    }

    private final double[] ideal;
    private final int[] count;
    private final boolean[] fixed;
    private final int[] parent;
    private final List<Rule> rules = new ArrayList<>();

    CountSolver(int variables) {
        ideal = new double[variables];
        count = new int[variables];
        fixed = new boolean[variables];
        parent = IntStream.range(0, variables).toArray();
    }

    /** Asks for at least so many cells. */
    void want(int variable, double cells) {
        ideal[variable] = Math.max(ideal[variable], cells);
    }

    void fix(int variable, int cells) {
        fixed[variable] = true;
        count[variable] = cells;
    }

    void add(Entity owner, int[] left, Relation relation, int[] right) {
        rules.add(new Rule(owner, left, relation, right));
    }

    int count(int variable) {
        return count[root(variable)];
    }

    /** Returns the first rule that cannot be kept, if any. */
    Optional<Rule> solve() {
        for (Rule rule : rules) {
            if (rule.merges() && !merge(root(rule.left()[0]), root(rule.right()[0]))) {
                return Optional.of(rule);
            }
        }
        // The cap keeps sums from overflowing; the request is refused long before it.
        Arrays.setAll(
                count,
                i -> fixed[i] ? count[i] : (int) Math.max(1, Math.min(1e8, Math.ceil(ideal[i] * (1 - 1e-4) - SLACK))));
        rules.removeIf(Rule::merges);
        return balance(1).or(this::matchParities).or(() -> balance(2));
    }

    private int root(int variable) {
        int root = variable;
        while (parent[root] != root) {
            root = parent[root];
        }
        parent[variable] = root;
        return root;
    }

    private boolean merge(int a, int b) {
        if (fixed[a] && fixed[b] && count[a] != count[b]) {
            return false;
        }
        int kept = fixed[a] ? a : b;
        ideal[kept] = Math.max(ideal[a], ideal[b]);
        parent[a] = kept;
        parent[b] = kept;
        return true;
    }

    /** Each merged count's coefficient in the left sum less the right. */
    private Map<Integer, Integer> terms(Rule rule) {
        Map<Integer, Integer> terms = new TreeMap<>();
        Arrays.stream(rule.left()).forEach(variable -> terms.merge(root(variable), 1, Integer::sum));
        Arrays.stream(rule.right()).forEach(variable -> terms.merge(root(variable), -1, Integer::sum));
        return terms;
    }

    private long difference(Rule rule) {
        return Arrays.stream(rule.left()).mapToLong(this::count).sum()
                - Arrays.stream(rule.right()).mapToLong(this::count).sum();
    }

    /** By how much the left sum is too small. */
    private long shortfall(Rule rule) {
        return switch (rule.relation()) {
            case EQUAL -> -difference(rule);
            case LARGER -> Math.max(0, 2 - difference(rule));
            case SAME_PARITY -> 0;
        };
    }

    /** Steps of two leave the parities as they are. */
    private Optional<Rule> balance(int step) {
        Optional<Rule> broken = Optional.empty();
        for (int pass = 0; pass < 50 + rules.size(); pass++) {
            broken = rules.stream().filter(rule -> shortfall(rule) != 0).findFirst();
            if (broken.isEmpty()) {
                break;
            }
            for (Rule rule : rules) {
                long missing = shortfall(rule);
                while (missing != 0 && adjust(rule, missing, step) && Math.abs(shortfall(rule)) < Math.abs(missing)) {
                    missing = shortfall(rule);
                }
            }
        }
        return broken;
    }

    /** Adds to the coarsest count of the smaller sum, or failing that takes from the finest of the larger. */
    private boolean adjust(Rule rule, long missing, int step) {
        int amount =
                step * (int) Math.max(1, Math.abs(missing) / (8L * step * (rule.left().length + rule.right().length)));
        Map<Integer, Integer> terms = terms(rule);
        Comparator<Integer> byFineness = Comparator.comparingDouble(this::fineness);
        for (int sign : new int[] {1, -1}) {
            Optional<Integer> chosen = terms.entrySet().stream()
                    .filter(term -> sign * term.getValue() * missing > 0)
                    .map(Map.Entry::getKey)
                    .filter(variable -> !fixed[variable] && count[variable] + sign * amount >= 1)
                    .min(sign > 0 ? byFineness : byFineness.reversed());
            if (chosen.isPresent()) {
                count[chosen.get()] += sign * amount;
                return true;
            }
        }
        return false;
    }

    /** How much finer than wanted one more cell would make an edge. Rounded, so that noise cannot break a tie. */
    private double fineness(int variable) {
        return Math.rint(1e6 * (count[variable] + 1) / Math.max(1e-6, ideal[variable]));
    }

    /** Gaussian elimination modulo two, with the counts that can best take another cell as pivots. */
    private Optional<Rule> matchParities() {
        List<Integer> columns = IntStream.range(0, count.length)
                .filter(variable -> root(variable) == variable && !fixed[variable])
                .boxed()
                .sorted(Comparator.comparingDouble(this::fineness))
                .toList();
        int[] columnOf = new int[count.length];
        IntStream.range(0, columns.size()).forEach(column -> columnOf[columns.get(column)] = column);
        int oddBit = columns.size();
        TreeMap<Integer, BitSet> rowByPivot = new TreeMap<>();
        for (Rule rule : rules) {
            if (rule.relation() == Relation.LARGER) {
                continue;
            }
            BitSet row = new BitSet();
            terms(rule).forEach((variable, coefficient) -> {
                if (!fixed[variable] && coefficient % 2 != 0) {
                    row.set(columnOf[variable]);
                }
            });
            row.set(oddBit, difference(rule) % 2 != 0);
            while (rowByPivot.containsKey(row.nextSetBit(0))) {
                row.xor(rowByPivot.get(row.nextSetBit(0)));
            }
            if (row.nextSetBit(0) == oddBit) {
                return Optional.of(rule);
            }
            if (!row.isEmpty()) {
                rowByPivot.put(row.nextSetBit(0), row);
            }
        }
        BitSet raised = new BitSet();
        raised.set(oddBit);
        rowByPivot.descendingMap().forEach((pivot, row) -> {
            row.and(raised);
            if (row.cardinality() % 2 == 1) {
                raised.set(pivot);
                count[columns.get(pivot)]++;
            }
        });
        return Optional.empty();
    }
}
