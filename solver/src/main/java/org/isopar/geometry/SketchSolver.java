package org.isopar.geometry;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.isopar.problem.InputException;
import org.isopar.units.Expression;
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
    private final double[] start;
    private final double[] mobility;

    private SketchSolver(Unknowns unknowns) {
        this(unknowns, unknowns.drawn(), unknowns.mobility());
    }

    /** A held unknown that starts somewhere else than it is drawn gets an equation that brings it there. */
    private SketchSolver(Unknowns unknowns, double[] start, double[] mobility) {
        this.unknowns = unknowns;
        this.equations = Relations.of(unknowns, start);
        this.drawn = unknowns.drawn();
        this.start = start;
        this.mobility = mobility;
        IntStream.range(0, start.length).filter(i -> start[i] != drawn[i]).forEach(i -> {
            mobility[i] = 1;
            equations.add(new Equation("", new int[] {i}, x -> x[i] - drawn[i], false));
        });
    }

    /** Solves a stored sketch, whose parameters may have changed. Throws an {@link InputException} on a conflict. */
    public static Sketch solve(Sketch sketch, Scope scope) {
        Sketch solved = solve(sketch, scope, Set.of(), Map.of());
        Map<String, Vec2> places = Folds.undoing(solved, scope);
        if (places.isEmpty()) {
            return solved;
        }
        Unknowns unknowns = new Unknowns(solved, scope);
        double[] values = unknowns.with(places);
        double[] drawn = unknowns.drawn();
        double[] mobility = unknowns.mobility();
        Arrays.setAll(values, i -> mobility[i] == 0 ? drawn[i] : tidied(values[i], drawn[i], unknowns.tolerance()));
        return solve(unknowns.written(values), scope, Set.of(), Map.of());
    }

    /**
     * Solves a sketch that is being edited.
     *
     * @param pinned points whose coordinates, and curves whose radii, must stay as they are
     * @param origins where pinned points have just come from, so that the rest can follow them all the way
     */
    public static Sketch solve(Sketch sketch, Scope scope, Collection<String> pinned, Map<String, Vec2> origins) {
        if (sketch.constraints().isEmpty() && sketch.curves().stream().allMatch(Curve.Line.class::isInstance)) {
            return sketch;
        }
        SketchSolver solver = new SketchSolver(new Unknowns(sketch, scope));
        pinned.forEach(id -> solver.unknowns.own(id).forEach(i -> solver.mobility[i] = 0));
        if (solver.equations.stream().noneMatch(solver::isViolated)) {
            return sketch;
        }
        double[] earlier = origins.isEmpty() ? solver.beforeParametersChanged() : solver.unknowns.with(origins);
        Optional<double[]> followed = Arrays.equals(earlier, solver.drawn)
                ? Optional.empty()
                : new SketchSolver(solver.unknowns, earlier, solver.mobility.clone()).solution();
        return solver.tidied(followed.or(solver::solution).orElseThrow(solver::conflict));
    }

    /** Moves points of a solved sketch, each by its own amount, as far as the constraints allow. */
    public static Sketch drag(Sketch sketch, Scope scope, Map<String, Vec2> moves) {
        return new SketchSolver(new Unknowns(sketch, scope)).pull(moves);
    }

    /** In how many independent ways a sketch can still move. */
    public static int freedoms(Sketch sketch, Scope scope) {
        SketchSolver solver = new SketchSolver(new Unknowns(solve(sketch, scope), scope));
        double[][] rows = new Continuation(solver.unknowns, solver.drawn, solver.equations)
                .newton(solver.equations, solver.mobility)
                .rows(solver.drawn);
        return (int) Arrays.stream(solver.mobility).sum() - Rank.of(solver.equations, rows);
    }

    private boolean isViolated(Equation equation) {
        return Math.abs(equation.at(start)) > unknowns.tolerance();
    }

    /** A formula jumps when its parameter changes. The plain coordinates that are level with it tell where it was. */
    private double[] beforeParametersChanged() {
        Map<Expression, Double> was = new HashMap<>();
        for (Equation tie : equations) {
            if (tie.ties() && isViolated(tie)) {
                int held = mobility[tie.unknowns()[0]] == 0 ? 0 : 1;
                if (mobility[tie.unknowns()[held]] == 0 && mobility[tie.unknowns()[1 - held]] > 0) {
                    was.put(unknowns.expression(tie.unknowns()[held]), drawn[tie.unknowns()[1 - held]]);
                }
            }
        }
        return IntStream.range(0, drawn.length)
                .mapToDouble(i -> mobility[i] == 0 ? was.getOrDefault(unknowns.expression(i), drawn[i]) : drawn[i])
                .toArray();
    }

    private Optional<double[]> solution() {
        List<Equation> active = connected(this::isViolated);
        // What is drawn on an axis is meant to be there, so it stays if anything else can give way.
        double[] offAxes = mobility.clone();
        Arrays.setAll(offAxes, i -> drawn[i] == 0 && start[i] == 0 ? 0 : mobility[i]);
        return new Continuation(unknowns, start, active)
                .solve(active, offAxes)
                .or(() -> new Continuation(unknowns, start, active).solve(active, mobility));
    }

    private InputException conflict() {
        List<Equation> active = connected(this::isViolated);
        Continuation continuation = new Continuation(unknowns, start, active);
        return Conflicts.among(
                unknowns.sketch(),
                active,
                some -> continuation.solve(some, mobility).isPresent() || continuation.hasGivenUp());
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

    /** Some equations, and all that their free unknowns lead to, nearest first. The rest of the sketch is left alone. */
    private List<Equation> connected(Predicate<Equation> seed) {
        Deque<Equation> waiting =
                new ArrayDeque<>(equations.stream().filter(seed).toList());
        if (waiting.isEmpty()) {
            return List.of();
        }
        Map<Integer, List<Equation>> users = users(equations);
        Set<Equation> found = new LinkedHashSet<>(waiting);
        while (!waiting.isEmpty()) {
            for (int index : waiting.remove().unknowns()) {
                List<Equation> next = users.remove(index);
                if (next != null && mobility[index] > 0) {
                    next.stream().filter(found::add).forEach(waiting::add);
                }
            }
        }
        return List.copyOf(found);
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
        Arrays.setAll(values, i -> mobility[i] == 0 ? drawn[i] : tidied(values[i], drawn[i], unknowns.tolerance()));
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

    private static double tidied(double value, double before, double tolerance) {
        double noise = 0.05 * tolerance;
        if (Math.abs(value - before) <= noise) {
            return before;
        }
        double grid = Math.pow(10, Math.ceil(Math.log10(1e3 * noise)));
        double round = Math.rint(value / grid) * grid;
        return Double.parseDouble(Numbers.rounded(Math.abs(value - round) <= noise ? round : value, 12));
    }
}
