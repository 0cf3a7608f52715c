package org.isopar.geometry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.isopar.units.Scope;

/**
 * Finds straight runs of lines that double back. A corner given by a formula jumps when its parameter changes, and may
 * land beyond the points that split its side, without breaking any constraint.
 */
final class Folds {
    private Folds() {}

    /** The places that put the points of each such run back in order between its ends. */
    static Map<String, Vec2> undoing(Sketch sketch, Scope scope) {
        Map<String, Curve> lines = new HashMap<>();
        sketch.curves().stream()
                .filter(curve -> curve instanceof Curve.Line && !curve.construction())
                .forEach(line -> lines.put(line.id(), line));
        Map<Object, Map<String, List<String>>> families = new LinkedHashMap<>();
        for (Constraint constraint : sketch.constraints()) {
            boolean collinear = constraint instanceof Constraint.Collinear;
            if (collinear || constraint instanceof Constraint.Horizontal || constraint instanceof Constraint.Vertical) {
                Map<String, List<String>> neighbours = families.computeIfAbsent(
                        collinear ? constraint : constraint.getClass(), key -> new LinkedHashMap<>());
                for (String id : constraint.on()) {
                    if (lines.get(id) instanceof Curve.Line line) {
                        neighbours
                                .computeIfAbsent(line.from(), key -> new ArrayList<>())
                                .add(line.to());
                        neighbours
                                .computeIfAbsent(line.to(), key -> new ArrayList<>())
                                .add(line.from());
                    }
                }
            }
        }
        List<List<String>> runs =
                families.values().stream().flatMap(each -> runs(each).stream()).toList();
        Map<String, Vec2> places = new LinkedHashMap<>();
        if (!runs.isEmpty()) {
            Unknowns unknowns = new Unknowns(sketch, scope);
            double[] values = unknowns.drawn();
            runs.forEach(run -> unfold(
                    run, run.stream().map(id -> unknowns.point(values, id)).toList(), places));
        }
        return places;
    }

    private static List<List<String>> runs(Map<String, List<String>> neighbours) {
        List<List<String>> runs = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        neighbours.forEach((start, next) -> {
            List<String> run = new ArrayList<>();
            String point = next.size() == 1 ? start : null;
            while (point != null && seen.add(point)) {
                run.add(point);
                point = neighbours.getOrDefault(point, List.of()).stream()
                        .filter(id -> !seen.contains(id))
                        .findFirst()
                        .orElse(null);
            }
            if (run.size() > 2) {
                runs.add(run);
            }
        });
        return runs;
    }

    private static void unfold(List<String> run, List<Vec2> points, Map<String, Vec2> places) {
        int last = run.size() - 1;
        Vec2 along = points.get(last).minus(points.get(0));
        double[] walked = new double[last + 1];
        boolean folded = false;
        for (int i = 1; i <= last; i++) {
            Vec2 step = points.get(i).minus(points.get(i - 1));
            folded |= step.dot(along) <= 0;
            walked[i] = walked[i - 1] + Math.max(step.length(), 0.1 * along.length() / last);
        }
        for (int i = 1; folded && i < last && walked[last] > 0; i++) {
            places.put(run.get(i), points.get(0).plus(along.times(walked[i] / walked[last])));
        }
    }
}
