package org.isopar.geometry.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.isopar.geometry.Area;
import org.isopar.geometry.AreaIndex;
import org.isopar.geometry.Areas;
import org.isopar.geometry.Curve;
import org.isopar.geometry.Point;
import org.isopar.geometry.Region;
import org.isopar.geometry.Sketch;
import org.isopar.geometry.Vec2;
import org.isopar.problem.InputException;
import org.isopar.units.Expression;
import org.isopar.units.Scope;
import org.jspecify.annotations.Nullable;

/**
 * A short-lived draft of a sketch, with every edit that a user can make. After each edit the constraints are solved,
 * points at one place are merged, curves that cross are split, and the regions are brought up to date. An edit that is
 * impossible throws an {@link InputException}, after which the editor must be dropped.
 *
 * <p>Positions and distances are in the model's units, and angles in radians, counterclockwise.
 */
public final class SketchEditor {
    /**
     * The result of some edits.
     *
     * @param created the curves, points and constraints that they made or left, for the user to find selected
     * @param successors what is left of anything that was in the sketch: itself, its parts in order along it, what it
     *     was merged with, or nothing
     */
    public record Change(Sketch sketch, List<String> created, Function<String, List<String>> successors) {}

    private final Draft draft;
    private final Shapes shapes;
    private final List<RegionKeeper.Pattern> patterns = new ArrayList<>();
    private List<Area> areas;

    private SketchEditor(Draft draft) {
        this.draft = draft;
        this.shapes = new Shapes(draft);
        this.areas = startingAreas();
    }

    /**
     * Runs some edits on a sketch.
     *
     * @param taken ids that must not be given out
     * @param used ids that something outside the sketch refers to
     */
    public static Change edit(
            Sketch sketch, Scope scope, Set<String> taken, Set<String> used, Consumer<SketchEditor> edits) {
        Set<String> reserved = new HashSet<>(taken);
        reserved.addAll(used);
        sketch.ids().forEach(reserved::add);
        Draft draft = new Draft(sketch, scope, reserved, used);
        edits.accept(new SketchEditor(draft));
        List<String> created = draft.created.stream()
                .flatMap(id -> draft.successors(id).stream())
                .distinct()
                .toList();
        return new Change(draft.sketch(), created, draft::successors);
    }

    /** Sets whether what is drawn next is only for construction. */
    public void construction(boolean construction) {
        draft.construction = construction;
    }

    /** A point, which splits any curve that it lies on. */
    public void point(Place place) {
        change(() -> shapes.point(place));
    }

    public void line(Place from, Place to) {
        change(() -> shapes.line(from, to));
    }

    public void rectangle(Place corner, Place opposite) {
        change(() -> shapes.rectangle(corner, opposite));
    }

    public void circle(Place centre, Expression radius) {
        change(() -> shapes.circle(centre, radius));
    }

    public void arc(Vec2 from, Vec2 through, Vec2 to) {
        change(() -> shapes.arc(from, through, to));
    }

    /** The counterclockwise arc that ends on the ray from its centre through a point. */
    public void centredArc(Place centre, Place from, Vec2 towardsEnd) {
        change(() -> shapes.centredArc(centre, from, towardsEnd));
    }

    public void ellipse(Place centre, Expression radiusX, Expression radiusY, double angle) {
        change(() -> shapes.ellipse(centre, radiusX, radiusY, angle));
    }

    /** The counterclockwise arc between the rays from its centre through two points. */
    public void ellipticalArc(
            Place centre, Expression radiusX, Expression radiusY, double angle, Vec2 towardsStart, Vec2 towardsEnd) {
        change(() -> shapes.ellipticalArc(centre, radiusX, radiusY, angle, towardsStart, towardsEnd));
    }

    /** A smooth curve through places, closed if the last is the first. */
    public void spline(List<Place> through) {
        change(() -> shapes.spline(through));
    }

    public void polygon(Place centre, Vec2 corner, int sides) {
        change(() -> shapes.polygon(centre, corner, sides));
    }

    public void slot(Place first, Place second, Expression radius) {
        change(() -> shapes.slot(first, second, radius));
    }

    /** Changes the curves among some ids into construction curves, or back. */
    public void setConstruction(Collection<String> ids, boolean construction) {
        change(() -> {
            draft.require(ids);
            for (String id : ids) {
                if (draft.curves.containsKey(id)) {
                    draft.put(Curves.copy(draft.curve(id), id, UnaryOperator.identity(), construction));
                    draft.created.add(id);
                }
            }
        });
    }

    /** Deletes points, curves and constraints, and turns regions into holes. A point takes its curves with it. */
    public void delete(Collection<String> ids) {
        change(() -> Eraser.delete(draft, ids));
    }

    /** Empties or fills the closed area around a place. */
    public void setHole(Vec2 inside, boolean hole) {
        Area area = new AreaIndex(areas)
                .at(inside)
                .orElseThrow(() -> new InputException(
                        "There is no closed outline around " + inside.brief() + ". Close its loose ends first."));
        Region region = area.regionIn(draft.sketch()).orElse(null);
        if (hole && region != null) {
            draft.regions.remove(region.id());
        } else if (!hole && region == null) {
            String id = draft.ids.next("r");
            draft.regions.put(id, new Region(id, List.copyOf(area.boundary())));
        }
    }

    /** Puts a point exactly at a place. The rest follows, as its constraints require. */
    public void setPoint(String id, Place place) {
        change(() -> {
            draft.points.put(id, new Point(draft.point(id).id(), place.x(), place.y()));
            draft.created.add(id);
        });
    }

    /** Puts a curve, as with other radii, in place of the one that has its id. */
    public void replace(Curve curve) {
        change(() -> {
            draft.curve(curve.id());
            draft.put(curve);
            draft.created.add(curve.id());
        });
    }

    /** Moves the sketch's plane along its normal. */
    public void setOffset(@Nullable Expression offset) {
        change(() -> draft.offset = offset);
    }
    // MORE

    private void change(Runnable edit) {
        edit.run();
        List<Area> after = Areas.of(Normaliser.run(draft));
        RegionKeeper.reconcile(draft, areas, after, patterns);
        areas = after;
        patterns.clear();
        draft.origins.clear();
        draft.cutting.clear();
    }

    /** A sketch that a parameter has broken must still be open to the edit that mends it. */
    private List<Area> startingAreas() {
        try {
            return Areas.of(draft.layout());
        } catch (InputException broken) {
            return List.of();
        }
    }
}
