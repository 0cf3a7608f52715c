package org.isopar.geometry;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.isopar.problem.InputException;
import org.isopar.units.Numbers;
import org.isopar.units.Scope;

/**
 * Moves a sketch as little as it can to meet its constraints. A coordinate or radius that is a plain number is free,
 * and one that uses a parameter is held. A sketch that meets them already is returned as it is.
 */
public final class SketchSolver {
    private final Unknowns unknowns;
    private final List<Equation> equations;
    private final double[] drawn;
    private final double[] mobility;

    private SketchSolver(Sketch sketch, Scope scope) {
        unknowns = new Unknowns(sketch, scope);
        equations = Relations.of(unknowns);
        drawn = unknowns.drawn();
        mobility = unknowns.mobility();
    }

    /** Solves a stored sketch, whose parameters may have changed. Throws an {@link InputException} on a conflict. */
    public static Sketch solve(Sketch sketch, Scope scope) {
        Sketch solved = solve(sketch, scope, Set.of());
        Map<String, Vec2> moves = Folds.undoing(solved, scope);
        return moves.isEmpty() ? solved : new SketchSolver(solved, scope).pull(moves);
    }

    /** Solves a sketch while the coordinates of some points and the radii of some curves stay as they are. */
    public static Sketch solve(Sketch sketch, Scope scope, Collection<String> pinned) {
        if (sketch.constraints().isEmpty() && sketch.curves().stream().allMatch(Curve.Line.class::isInstance)) {
            return sketch;
        }
        return new SketchSolver(sketch, scope).solve(pinned);
    }

    /** Moves points of a solved sketch, each by its own amount, as far as the constraints allow. */
    public static Sketch drag(Sketch sketch, Scope scope, Map<String, Vec2> moves) {
        return new SketchSolver(sketch, scope).pull(moves);
    }

    /** In how many independent ways a sketch can still move. */
    public static int freedoms(Sketch sketch, Scope scope) {
        SketchSolver solver = new SketchSolver(solve(sketch, scope), scope);
        double[][] rows = new Continuation(solver.unknowns, solver.drawn, solver.equations)
                .newton(solver.equations, solver.mobility)
                .rows(solver.drawn);
        return (int) Arrays.stream(solver.mobility).sum() - Rank.of(solver.equations, rows);
    }

    private Sketch solve(Collection<String> pinned) {
        pinned.forEach(id -> unknowns.own(id).forEach(i -> mobility[i] = 0));
        List<Equation> active = connected(equation -> Math.abs(equation.at(drawn)) > unknowns.tolerance());
        if (active.isEmpty()) {
            return unknowns.sketch();
        }
        Continuation continuation = new Continuation(unknowns, drawn, active);
        // What is drawn on an axis is meant to be there, so it stays if anything else can give way.
        double[] offAxes = mobility.clone();
        Arrays.setAll(offAxes, i -> drawn[i] == 0 ? 0 : mobility[i]);
        double[] solution = continuation
                .solve(active, offAxes)
                .or(() -> continuation.solve(active, mobility))
                .orElseThrow(() -> Conflicts.among(
                        unknowns.sketch(),
                        active,
                        some -> continuation.solve(some, mobility).isPresent()));
        return tidied(solution);
    }

    private Sketch pull(Map<String, Vec2> moves) {
        double[] targets = drawn.clone();
        Set<Integer> pulled = new HashSet<>();
        moves.forEach((id, move) -> {
            int x = unknowns.index(id);
            targets[x] += mobility[x] * move.x();
            targets[x + 1] += mobility[x + 1] * move.y();
            unknowns.own(id).filter(i -> mobility[i] > 0).forEach(pulled::add);
        });
        List<Equation> active =
                connected(equation -> Arrays.stream(equation.unknowns()).anyMatch(pulled::contains));
        int[] indices = pulled.stream().mapToInt(Integer::intValue).sorted().toArray();
        return tidied(new Continuation(unknowns, drawn, active).pull(active, mobility, indices, targets));
    }

    /** Some equations, and all that their free unknowns lead to. The rest of the sketch is left alone. */
    private List<Equation> connected(Predicate<Equation> seed) {
        Deque<Equation> waiting =
                new ArrayDeque<>(equations.stream().filter(seed).toList());
        if (waiting.isEmpty()) {
            return List.of();
        }
        Map<Integer, List<Equation>> users = users(equations);
        Set<Equation> found = new HashSet<>(waiting);
        while (!waiting.isEmpty()) {
            for (int index : waiting.remove().unknowns()) {
                List<Equation> next = users.remove(index);
                if (next != null && mobility[index] > 0) {
                    next.stream().filter(found::add).forEach(waiting::add);
                }
            }
        }
        return equations.stream().filter(found::contains).toList();
    }

    private static Map<Integer, List<Equation>> users(List<Equation> equations) {
        Map<Integer, List<Equation>> users = new HashMap<>();
        for (Equation equation : equations) {
            for (int index : equation.unknowns()) {
                users.computeIfAbsent(index, key -> new ArrayList<>()).add(equation);
            }
        }
        return users;
    }

    /** Takes out the noise of the iteration, and makes what is horizontal or vertical exactly so. */
    private Sketch tidied(double[] values) {
        Arrays.setAll(values, i -> tidied(values[i], drawn[i]));
        Map<Integer, List<Equation>> ties =
                users(equations.stream().filter(Equation::ties).toList());
        IntStream.range(0, values.length).filter(i -> values[i] != drawn[i]).forEach(moved -> {
            List<Integer> group = new ArrayList<>(List.of(moved));
            for (int i = 0; i < group.size(); i++) {
                List<Equation> next = ties.remove(group.get(i));
                if (next != null) {
                    next.forEach(tie -> Arrays.stream(tie.unknowns())
                            .filter(ties::containsKey)
                            .forEach(group::add));
                }
            }
            double common = values[
                    group.stream()
                            .filter(i -> values[i] == drawn[i])
                            .findFirst()
                            .orElse(moved)];
            group.stream().filter(i -> values[i] != drawn[i]).forEach(i -> values[i] = common);
        });
        return unknowns.written(values);
    }

    private double tidied(double value, double before) {
        double noise = 0.05 * unknowns.tolerance();
        if (Math.abs(value - before) <= noise) {
            return before;
        }
        double grid = Math.pow(10, Math.ceil(Math.log10(1e3 * noise)));
        double round = Math.rint(value / grid) * grid;
        return Double.parseDouble(Numbers.rounded(Math.abs(value - round) <= noise ? round : value, 12));
    }
}
