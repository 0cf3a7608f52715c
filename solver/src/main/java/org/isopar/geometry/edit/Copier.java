package org.isopar.geometry.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isopar.geometry.Area;
import org.isopar.geometry.AreaIndex;
import org.isopar.geometry.Areas;
import org.isopar.geometry.Constraint;
import org.isopar.geometry.Curve;
import org.isopar.geometry.Layout;
import org.isopar.geometry.PlaneCurve;
import org.isopar.geometry.Point;
import org.isopar.geometry.Sketch;
import org.isopar.geometry.Vec2;
import org.isopar.problem.InputException;
import org.isopar.units.Expression;

/** Copies part of a sketch, with the constraints within that part, and lays copies down in a draft. */
final class Copier {
    static final int MOST_COPIES = 1000;
    static final int MOST_POINTS = 100_000;

    private final Draft draft;

    Copier(Draft draft) {
        this.draft = draft;
    }

    /** Some ids, and the curves in and around the regions among them. */
    static Set<String> withOutlines(Layout layout, Collection<String> ids) {
        Set<String> all = new LinkedHashSet<>(ids);
        if (layout.sketch().regions().stream().anyMatch(region -> all.contains(region.id()))) {
            for (Area area : Areas.of(layout)) {
                if (area.regionIn(layout.sketch())
                        .filter(region -> all.contains(region.id()))
                        .isPresent()) {
                    area.loops().forEach(loop -> all.addAll(loop.curves()));
                    all.addAll(area.inner());
                }
            }
        }
        return all;
    }

    /** Coordinates become plain numbers, since a copy goes elsewhere. Radii and dimensions keep their formulas. */
    static Sketch clip(Layout layout, Collection<String> ids) {
        Sketch sketch = layout.sketch();
        Set<String> chosen = withOutlines(layout, ids);
        List<Curve> curves = sketch.curves().stream()
                .filter(curve -> chosen.contains(curve.id()))
                .map(curve -> asSolved(curve, layout.curve(curve.id())))
                .toList();
        curves.forEach(curve -> chosen.addAll(curve.points()));
        chosen.addAll(sharpCorners(sketch, chosen));
        List<Point> points = new ArrayList<>();
        layout.points().forEach((id, position) -> {
            if (chosen.contains(id)) {
                Place place = Place.of(position);
                points.add(new Point(id, place.x(), place.y()));
            }
        });
        return new Sketch(
                sketch.id(),
                sketch.plane(),
                null,
                points,
                curves,
                sketch.regions().stream()
                        .filter(region -> chosen.containsAll(region.boundary()))
                        .toList(),
                sketch.constraints().stream()
                        .filter(each -> chosen.containsAll(each.on()) && !(each instanceof Constraint.Fixed))
                        .toList());
    }

    /** The points where two chosen curves would meet, which hold the dimensions of a filleted outline. */
    private static List<String> sharpCorners(Sketch sketch, Set<String> chosen) {
        Map<String, Long> counts = sketch.constraints().stream()
                .filter(each -> each instanceof Constraint.Coincident
                        && chosen.contains(each.on().get(1)))
                .collect(Collectors.groupingBy(each -> each.on().get(0), Collectors.counting()));
        return sketch.points().stream()
                .map(Point::id)
                .filter(id -> counts.getOrDefault(id, 0L) > 1)
                .toList();
    }

    private static Curve asSolved(Curve curve, PlaneCurve shape) {
        if (curve instanceof Curve.Circle circle && shape instanceof PlaneCurve.Conic conic) {
            return new Curve.Circle(
                    circle.id(), circle.centre(), solved(circle.radius(), conic.radiusX()), circle.construction());
        }
        if (curve instanceof Curve.Ellipse each && shape instanceof PlaneCurve.Conic conic) {
            return new Curve.Ellipse(
                    each.id(),
                    each.from(),
                    each.to(),
                    each.centre(),
                    solved(each.radiusX(), conic.radiusX()),
                    solved(each.radiusY(), conic.radiusY()),
                    each.angle(),
                    each.construction());
        }
        return curve;
    }

    private static Expression solved(Expression typed, double value) {
        return typed.names().isEmpty() ? Place.number(value) : typed;
    }

    /** @param count of all the instances, of which the original is number zero */
    void repeat(Collection<String> ids, int count, IntFunction<Transform> placing) {
        draft.require(ids);
        if (count < 2 || count > MOST_COPIES) {
            throw new InputException(
                    "A pattern has from 2 to " + MOST_COPIES + " instances, counting the original, not " + count + ".");
        }
        paste(
                clip(draft.layout(), ids),
                IntStream.range(1, count).mapToObj(placing).toList());
    }

    void paste(Sketch clip, List<Transform> placings) {
        if (clip.points().isEmpty()) {
            throw new InputException("There is nothing to copy. Select some curves first.");
        }
        if ((long) clip.points().size() * placings.size() > MOST_POINTS) {
            throw new InputException("That would add more than " + MOST_POINTS + " points to the sketch. Use fewer.");
        }
        Layout source = Layout.asDrawn(clip, draft.scope);
        placings.forEach(placing -> lay(source, placing));
    }

    private void lay(Layout source, Transform placing) {
        Sketch clip = source.sketch();
        Map<String, String> copies = new HashMap<>();
        UnaryOperator<String> copy = id -> copies.getOrDefault(id, id);
        Set<String> alone = new LinkedHashSet<>(source.points().keySet());
        Map<Vec2, String> placed = new HashMap<>();
        source.points()
                .forEach((id, position) -> copies.put(id, placed.computeIfAbsent(placing.apply(position), draft::add)));
        List<Curve> curves = new ArrayList<>();
        for (Curve curve : clip.curves()) {
            String id = draft.draw(
                    fresh -> placing.apply(Curves.copy(curve, fresh, copy, curve.construction()), draft.scope));
            copies.put(curve.id(), id);
            curves.add(draft.curve(id));
            curve.points().forEach(alone::remove);
        }
        alone.forEach(id -> draft.created.add(copy.apply(id)));
        for (Constraint each : placing.apply(clip.constraints())) {
            draft.constrain(id ->
                    Constraints.copy(each, id, each.on().stream().map(copy).toList()));
        }
        if (!clip.regions().isEmpty()) {
            List<Point> points = placed.values().stream().map(draft::point).toList();
            Layout laid =
                    Layout.asDrawn(new Sketch(clip.id(), clip.plane(), null, points, curves, List.of()), draft.scope);
            draft.patterns.add(new RegionKeeper.Pattern(
                    new AreaIndex(Areas.of(laid)),
                    clip.regions().stream()
                            .map(region -> region.boundary().stream().map(copy).collect(Collectors.toSet()))
                            .collect(Collectors.toSet())));
        }
    }
}
