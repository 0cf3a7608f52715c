package org.isopar.geometry.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.isopar.geometry.Area;
import org.isopar.geometry.Crossings;
import org.isopar.geometry.Curve;
import org.isopar.geometry.CurveIndex;
import org.isopar.geometry.Intersections;
import org.isopar.geometry.Layout;
import org.isopar.geometry.Sketch;
import org.isopar.geometry.Trace;
import org.isopar.geometry.Vec2;
import org.isopar.problem.InputException;
import org.isopar.problem.Problem;

/** Brings a draft to the form that a {@link Sketch} promises: curves meet only at the points that they share. */
final class Normaliser {
    /** A crossing takes two rounds and an overlap a third. Each repair may shift a curve enough to need another. */
    private static final int MOST_ROUNDS = 12;

    /** Crossings grow with the square of the curves, so a careless pattern could ask for millions. */
    private static final int MOST_CROSSINGS = 20_000;

    private final Draft draft;
    private final Layout layout;
    private final double tolerance;
    private final CurveIndex index;

    private Normaliser(Draft draft, Layout layout) {
        this.draft = draft;
        this.layout = layout;
        this.tolerance = layout.tolerance();
        this.index = CurveIndex.ofDrawn(layout);
    }

    /** Returns the layout of the result. */
    static Layout run(Draft draft) {
        for (int round = 0; round < MOST_ROUNDS; round++) {
            PointMerger.run(draft, pointsAlone(draft).tolerance());
            ConstraintCarrier.prune(draft);
            // SOLVE
            PointMerger.run(draft, pointsAlone(draft).tolerance());
            Normaliser pass = new Normaliser(draft, draft.layout());
            pass.refuseImpossible();
            if (!(PointMerger.run(draft, pass.tolerance)
                    || pass.splitAtPoints()
                    || pass.mergeTwins()
                    || pass.markCrossings())) {
                return pass.layout;
            }
        }
        throw new InputException("Some curves run too close together to tell whether they cross. Move them apart.");
    }

    /** A curve whose ends have just met cannot be evaluated until they are merged. */
    private static Layout pointsAlone(Draft draft) {
        Map<String, Vec2> points = new HashMap<>();
        draft.points.keySet().forEach(id -> points.put(id, draft.position(id)));
        return new Layout(draft.sketch(), 0, points, Map.of());
    }

    private void refuseImpossible() {
        List<Problem> problems = new ArrayList<>(Crossings.withThemselves(index));
        for (Trace trace : index.traces()) {
            String id = trace.curve().id();
            if (trace.curve().ends().isEmpty()
                    && trace.shape().at(0.25).distance(trace.shape().at(0.75)) < 4 * tolerance) {
                problems.add(
                        Problem.error("Curve " + id + " is too small beside the rest of the sketch. Enlarge it.", id));
            }
        }
        if (!problems.isEmpty()) {
            throw new InputException(problems);
        }
    }

    private boolean splitAtPoints() {
        Map<Trace, List<String>> cuts = new LinkedHashMap<>();
        for (String point : cuttingPoints()) {
            for (Trace trace : index.near(layout.point(point), tolerance)) {
                if (!trace.curve().ends().contains(point)) {
                    cuts.computeIfAbsent(trace, key -> new ArrayList<>()).add(point);
                }
            }
        }
        cuts.forEach((trace, points) -> Splitter.split(draft, trace.curve(), trace.shape(), points));
        return !cuts.isEmpty();
    }

    /** The ends of drawn curves, and points that stand alone; not centres, nor points that only shape a spline. */
    private Set<String> cuttingPoints() {
        Set<String> points = new LinkedHashSet<>(draft.points.keySet());
        draft.curves.values().forEach(curve -> curve.points().forEach(points::remove));
        index.traces().forEach(trace -> points.addAll(trace.curve().ends()));
        draft.points.keySet().stream().filter(draft.cutting::contains).forEach(points::add);
        return points;
    }

    /** Overlapping curves have been cut at one another's ends by now, so what they share is a pair of twins. */
    private boolean mergeTwins() {
        Map<Set<String>, List<Trace>> byEnds = new HashMap<>();
        Map<String, String> keepers = new HashMap<>();
        for (Curve curve : layout.sketch().curves()) {
            Set<String> key = new HashSet<>(curve.ends().isEmpty() ? curve.points() : curve.ends());
            List<Trace> rivals = byEnds.computeIfAbsent(key, ends -> new ArrayList<>());
            Trace trace = curve.construction() ? new Trace(layout, curve) : index.trace(curve.id());
            rivals.stream()
                    .filter(rival -> rival.curve().construction() == curve.construction()
                            && Crossings.coincide(rival, trace, tolerance))
                    .findFirst()
                    .ifPresentOrElse(
                            rival -> {
                                absorb(trace, rival);
                                keepers.put(curve.id(), rival.curve().id());
                            },
                            () -> rivals.add(trace));
        }
        if (!keepers.isEmpty()) {
            ConstraintCarrier.rename(draft, id -> keepers.getOrDefault(id, id));
            Eraser.removeOrphans(
                    draft,
                    layout.sketch().curves().stream()
                            .filter(curve -> keepers.containsKey(curve.id()))
                            .flatMap(curve -> curve.points().stream())
                            .toList());
        }
        return !keepers.isEmpty();
    }

    private void absorb(Trace twin, Trace keeper) {
        String gone = twin.curve().id();
        String kept = keeper.curve().id();
        Vec2 direction =
                keeper.shape().derivative(keeper.shape().nearest(twin.shape().at(0.4)));
        boolean opposed = direction.dot(twin.shape().derivative(0.4)) < 0;
        List<Area.Step> origins = new ArrayList<>(draft.originsOf(kept));
        draft.originsOf(gone).forEach(step -> origins.add(new Area.Step(step.curve(), step.reversed() != opposed)));
        draft.origins.put(kept, origins);
        draft.curves.remove(gone);
        draft.lineage.replace(gone, List.of(kept));
    }

    /** Puts a point on each crossing, for the next round to split the curves at. */
    private boolean markCrossings() {
        List<Vec2> found = new ArrayList<>();
        index.forEachPair(tolerance, (a, b) -> {
            found.addAll(Intersections.between(a, b, tolerance));
            if (found.size() > MOST_CROSSINGS) {
                throw new InputException("The curves cross in more than " + MOST_CROSSINGS
                        + " places, which is the most that one edit can split. Draw fewer, or space them out.");
            }
        });
        found.forEach(
                point -> draft.cutting.add(draft.add(new Vec2(withoutNoise(point.x()), withoutNoise(point.y())))));
        return !found.isEmpty();
    }

    private double withoutNoise(double coordinate) {
        return Math.abs(coordinate) < 1e-7 * tolerance ? 0 : coordinate;
    }
}
