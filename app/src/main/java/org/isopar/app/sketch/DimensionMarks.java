package org.isopar.app.sketch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isopar.app.document.Item;
import org.isopar.app.document.Session;
import org.isopar.app.document.Step;
import org.isopar.display.Camera;
import org.isopar.geometry.Area;
import org.isopar.geometry.Areas;
import org.isopar.geometry.Bounds;
import org.isopar.geometry.Constraint;
import org.isopar.geometry.Layout;
import org.isopar.geometry.PlaneCurve;
import org.isopar.geometry.Vec2;
import org.isopar.linalg.Vec3;
import org.isopar.problem.InputException;
import org.isopar.units.Numbers;
import org.isopar.units.Quantity;
import org.isopar.units.Scope;
import org.isopar.wording.Texts;

/** Places the dimensions and constraints of a sketch around it. */
public final class DimensionMarks {
    private static final double GAP = 26;
    private static final Map<Class<?>, String> SIGNS = Map.of(
            Constraint.Horizontal.class,
            "H",
            Constraint.Vertical.class,
            "V",
            Constraint.Coincident.class,
            "●",
            Constraint.Collinear.class,
            "—",
            Constraint.Tangent.class,
            "T",
            Constraint.Perpendicular.class,
            "⊥",
            Constraint.Parallel.class,
            "//",
            Constraint.Equal.class,
            "=",
            Constraint.Fixed.class,
            "F");

    private final Layout layout;
    private final Camera camera;
    private final Scope scope;
    private final Bounds box;
    private final List<Area> areas;
    private final List<DimensionMark> marks = new ArrayList<>();

    private DimensionMarks(Layout layout, Camera camera, Scope scope) {
        this.layout = layout;
        this.camera = camera;
        this.scope = scope;
        box = Bounds.of(layout.curves().values().stream()
                .flatMap(curve -> curve.polyline().stream())
                .map(point -> new Vec3(point.x(), point.y(), 0)));
        areas = Areas.of(layout).stream()
                .filter(area -> area.regionIn(layout.sketch()).isPresent())
                .toList();
    }

    /** Dimensions always show. Other constraints show on what is selected, when they are at fault, or when all are asked for. */
    public static List<DimensionMark> of(SketchViewModel sketch) {
        Session session = sketch.session();
        Layout layout = sketch.layout();
        Set<String> selected = session.selection().stream().map(Item::id).collect(Collectors.toSet());
        List<Constraint> shown = layout.sketch().constraints().stream()
                .filter(each -> each instanceof Constraint.Driving
                        || sketch.showsConstraints()
                        || selected.contains(each.id())
                        || !Collections.disjoint(selected, each.on())
                        || session.isAtFault(each.id()))
                .filter(each -> !each.on().isEmpty()
                        && each.on().stream()
                                .allMatch(id -> layout.points().containsKey(id)
                                        || layout.curves().containsKey(id)))
                .toList();
        if (session.step() != Step.SKETCH || shown.isEmpty()) {
            return List.of();
        }
        DimensionMarks all = new DimensionMarks(
                layout, sketch.interaction().camera(), session.model().scope());
        shown.forEach(all::add);
        return all.marks;
    }

    private void add(Constraint constraint) {
        String id = constraint.id();
        if (!(constraint instanceof Constraint.Driving driving)) {
            constraint
                    .on()
                    .forEach(on -> place(level -> new DimensionMark(
                            id,
                            List.of(),
                            List.of(),
                            SIGNS.getOrDefault(constraint.getClass(), "?"),
                            pixel(middle(on)).plus(new Vec2(12 + 16 * level, -12)))));
        } else if (constraint instanceof Constraint.Radius
                && layout.curves().get(constraint.on().get(0)) instanceof PlaneCurve.Conic conic) {
            Vec2 rim = pixel(conic.at(conic.sweep() > 6.28 ? 0.125 : 0.5));
            Vec2 outward = rim.minus(pixel(conic.centre())).unit();
            place(level -> {
                Vec2 end = rim.plus(outward.times(GAP * (level + 1.3)));
                return new DimensionMark(
                        id,
                        List.of(),
                        List.of(rim, end),
                        (driving.value().names().isEmpty() ? "R " : "") + label(driving, Quantity.LENGTH),
                        end);
            });
        } else if (constraint instanceof Constraint.Angle) {
            angle(driving);
        } else {
            linear(driving);
        }
    }

    private void linear(Constraint.Driving dimension) {
        List<Vec2> ends = ends(dimension.on());
        Vec2 a = ends.get(0);
        Vec2 b = ends.get(1);
        Vec2 along = dimension instanceof Constraint.DistanceX
                ? new Vec2(1, 0)
                : dimension instanceof Constraint.DistanceY
                        ? new Vec2(0, 1)
                        : b.minus(a).unit();
        Vec2 middle = a.towards(b, 0.5);
        // It goes on the side that has no material, or else on the one away from the middle of the sketch.
        Vec2 probe = along.left().times(GAP / camera.scale());
        int open = Boolean.compare(isSolid(middle.minus(probe)), isSolid(middle.plus(probe)));
        Vec2 side = along.left()
                .times(
                        open != 0
                                ? open
                                : middle.minus(new Vec2(
                                                                box.centre().x(),
                                                                box.centre().y()))
                                                        .dot(along.left())
                                                >= 0
                                        ? 1
                                        : -1);
        place(level -> {
            double reach = Math.max(a.dot(side), b.dot(side)) + GAP * (level + 1) / camera.scale();
            Vec2 from = pixel(a.plus(side.times(reach - a.dot(side))));
            Vec2 to = pixel(b.plus(side.times(reach - b.dot(side))));
            return new DimensionMark(
                    dimension.id(),
                    List.of(List.of(pixel(a), from), List.of(pixel(b), to)),
                    List.of(from, to),
                    label(dimension, Quantity.LENGTH),
                    from.towards(to, 0.5));
        });
    }

    private void angle(Constraint.Driving dimension) {
        PlaneCurve last = layout.curves().get(dimension.on().get(dimension.on().size() - 1));
        if (last == null) {
            return;
        }
        PlaneCurve first = dimension.on().size() == 1
                ? new PlaneCurve.Segment(last.at(0), last.at(0).plus(new Vec2(1, 0)))
                : layout.curves().getOrDefault(dimension.on().get(0), last);
        double crossing = first.derivative(0).cross(last.derivative(0));
        Vec2 apex = crossing == 0
                ? last.at(0)
                : first.at(0)
                        .plus(first.derivative(0)
                                .times(last.at(0).minus(first.at(0)).cross(last.derivative(0)) / crossing));
        Vec2 start = first.at(0.5).minus(apex).unit();
        Vec2 end = last.at(0.5).minus(apex).unit();
        double turn = Math.atan2(start.cross(end), start.dot(end));
        double sweep = turn < 0 ? turn + Math.PI : turn;
        place(level -> {
            List<Vec2> arc = IntStream.rangeClosed(0, 16)
                    .mapToObj(i ->
                            pixel(apex.plus(start.rotated(sweep * i / 16).times(GAP * (level + 1.8) / camera.scale()))))
                    .toList();
            return new DimensionMark(
                    dimension.id(),
                    List.of(List.of(pixel(apex), arc.get(0)), List.of(pixel(apex), arc.get(16))),
                    arc,
                    label(dimension, Quantity.ANGLE),
                    arc.get(8));
        });
    }

    /** The two points that a length or a distance runs between. */
    private List<Vec2> ends(List<String> on) {
        PlaneCurve first = layout.curves().get(on.get(0));
        if (on.size() == 1) {
            return first == null ? Collections.nCopies(2, middle(on.get(0))) : List.of(first.at(0), first.at(1));
        }
        Vec2 point = middle(on.get(first == null ? 0 : 1));
        PlaneCurve line = first == null ? layout.curves().get(on.get(1)) : first;
        if (line == null) {
            return List.of(point, middle(on.get(1)));
        }
        Vec2 along = line.derivative(0).unit();
        return List.of(
                point, line.at(0).plus(along.times(point.minus(line.at(0)).dot(along))));
    }

    /** Adds a mark at the first level at which its label is clear of the others. */
    private void place(IntFunction<DimensionMark> atLevel) {
        marks.add(IntStream.range(0, 6)
                .mapToObj(atLevel)
                .filter(mark -> marks.stream().noneMatch(mark::overlaps))
                .findFirst()
                .orElse(atLevel.apply(0)));
    }

    private String label(Constraint.Driving dimension, Quantity quantity) {
        try {
            double value = scope.value(dimension.value(), quantity);
            String number = quantity == Quantity.ANGLE
                    ? Texts.measure(value, quantity, scope.units())
                    : Numbers.rounded(value, 5);
            return dimension.value().names().isEmpty() ? number : dimension.value() + " = " + number;
        } catch (InputException reportedElsewhere) {
            return dimension.value().text();
        }
    }

    private boolean isSolid(Vec2 point) {
        return areas.stream().anyMatch(area -> area.contains(point));
    }

    private Vec2 middle(String id) {
        return layout.points().containsKey(id)
                ? layout.point(id)
                : layout.curve(id).at(0.5);
    }

    private Vec2 pixel(Vec2 point) {
        return camera.project(layout.toSpace(point));
    }
}
