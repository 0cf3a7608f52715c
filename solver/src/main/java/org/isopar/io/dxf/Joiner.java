package org.isopar.io.dxf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.isopar.geometry.PlaneCurve;
import org.isopar.geometry.Vec2;
import org.isopar.io.dxf.Flattener.Placed;
import org.isopar.problem.Problem;
import org.isopar.units.Numbers;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** Decides where the ends of strokes go, so that those which were meant to meet do. */
final class Joiner {
    /** Ends this close, as a share of the drawing's diagonal, differ only by the rounding of the file's numbers. */
    private static final double ROUNDING = 1e-6;

    /** A loose end is moved by up to this share of the diagonal. */
    private static final double SMALL_GAP = 1e-3;

    /** An end of a stroke. Those that meet follow one leader. */
    private static final class End {
        final int stroke;
        Vec2 position;
        int followers;

        @Nullable
        End leader;

        End(int stroke, Vec2 position) {
            this.stroke = stroke;
            this.position = position;
        }

        End root() {
            return leader == null ? this : leader.root();
        }

        boolean isLoose() {
            return leader == null && followers == 0;
        }

        void follow(End other) {
            leader = other.root();
            leader.followers += followers + 1;
        }
    }

    private final List<Placed> strokes;
    private final List<PlaneCurve> shapes = new ArrayList<>();
    private final List<List<End>> ends = new ArrayList<>();
    private final STRtree endTree = new STRtree();
    private final STRtree shapeTree = new STRtree();
    private final double diagonal;
    private int closed;
    private double widest;
    private Vec2 widestAt = Vec2.ZERO;

    Joiner(List<Placed> strokes) {
        this.strokes = strokes;
        Envelope all = new Envelope();
        for (Placed each : strokes) {
            int index = shapes.size();
            shapes.add(each.stroke().shape());
            ends.add(each.stroke().ends().stream()
                    .map(position -> new End(index, position))
                    .toList());
            Envelope box = new Envelope();
            shapes.get(index).polyline().forEach(point -> box.expandToInclude(point.x(), point.y()));
            all.expandToInclude(box);
            if (!each.guide()) {
                shapeTree.insert(box, index);
                ends.get(index).forEach(end -> endTree.insert(around(end.position, 0), end));
            }
        }
        diagonal = all.getDiameter();
        List<End> drawn = ends.stream()
                .flatMap(List::stream)
                .filter(end -> !strokes.get(end.stroke).guide())
                .sorted(Comparator.comparingInt(this::stiffness))
                .toList();
        drawn.forEach(end -> nearestEnd(end, ROUNDING * diagonal).ifPresent(other -> join(end, other)));
        drawn.stream().filter(End::isLoose).forEach(this::joinAcrossGap);
        for (int i = 0; i < shapes.size(); i++) {
            refit(i);
        }
        // Moving an end onto a curve shifts its own stroke a little, under any end that was put onto that.
        for (int pass = 0; pass < 4; pass++) {
            boolean first = pass == 0;
            drawn.stream().filter(End::isLoose).forEach(end -> landOnCurve(end, first));
        }
    }

    /** Where a stroke starts and ends now. */
    List<Vec2> ends(int stroke) {
        return ends.get(stroke).stream().map(end -> end.root().position).toList();
    }

    PlaneCurve shape(int stroke) {
        return shapes.get(stroke);
    }

    /** Whether a stroke is too short to tell from a point. */
    boolean isSpeck(int stroke) {
        PlaneCurve shape = shapes.get(stroke);
        boolean shrunk = ends(stroke).stream().distinct().count() == 1;
        double reach =
                Math.max(shape.at(0).distance(shape.at(0.5)), shape.at(0.25).distance(shape.at(0.75)));
        return (shrunk && (shape instanceof PlaneCurve.Segment || reach < SMALL_GAP * diagonal))
                || (ends.get(stroke).isEmpty() && reach < 10 * ROUNDING * diagonal);
    }

    List<Problem> warnings() {
        return closed == 0
                ? List.of()
                : List.of(Problem.warning("Closed " + closed + (closed == 1 ? " small gap" : " small gaps")
                        + ". The widest was " + Numbers.brief(widest) + ", at " + widestAt.brief() + "."));
    }

    /** A line is the easiest to bend to a gap, and an ellipse the hardest. */
    private int stiffness(End end) {
        if (shapes.get(end.stroke) instanceof PlaneCurve.Conic conic) {
            return conic.isCircular() ? 1 : 2;
        }
        return 0;
    }

    private void join(End a, End b) {
        boolean leads = a.root().followers > b.root().followers || stiffness(a.root()) > stiffness(b.root());
        (leads ? b : a).root().follow(leads ? a : b);
    }

    private double reach(End end) {
        PlaneCurve own = shapes.get(end.stroke);
        return Math.min(SMALL_GAP * diagonal, own.at(0).distance(own.at(0.5)));
    }

    /** An end that lies on a curve makes a proper junction there, unless it has only overshot another loose end. */
    private void joinAcrossGap(End end) {
        nearestEnd(end, reach(end))
                .filter(other ->
                        other.isLoose() || nearestFoot(end, ROUNDING * diagonal).isEmpty())
                .ifPresent(other -> {
                    note(end.position, other.root().position);
                    join(end, other);
                });
    }

    private void landOnCurve(End end, boolean counted) {
        nearestFoot(end, reach(end))
                .filter(foot -> foot.distance(end.position) > 0.1 * ROUNDING * diagonal)
                .ifPresent(foot -> {
                    if (counted && foot.distance(end.position) > ROUNDING * diagonal) {
                        note(end.position, foot);
                    }
                    end.position = foot;
                    refit(end.stroke);
                });
    }

    /** Makes a stroke follow its ends. Those of an arc stay on it if its centre stays equally far from both. */
    private void refit(int stroke) {
        List<Vec2> now = ends(stroke);
        Stroke drawn = strokes.get(stroke).stroke();
        if (now.equals(drawn.ends()) || isSpeck(stroke)) {
            return;
        }
        if (drawn instanceof Stroke.Through through) {
            shapes.set(stroke, through.withEnds(now).shape());
        } else if (shapes.get(stroke) instanceof PlaneCurve.Conic arc && arc.isCircular()) {
            Vec2 chord = now.get(1).minus(now.get(0)).unit();
            double off = now.get(0).towards(now.get(1), 0.5).minus(arc.centre()).dot(chord);
            Vec2 centre = arc.centre().plus(chord.times(Math.abs(off) < 1e-11 * arc.radiusX() ? 0 : off));
            shapes.set(
                    stroke,
                    PlaneCurve.Conic.circle(centre, centre.distance(now.get(0))).between(now.get(0), now.get(1)));
        }
    }

    private void note(Vec2 from, Vec2 to) {
        closed++;
        if (from.distance(to) > widest) {
            widest = from.distance(to);
            widestAt = to;
        }
    }

    private Optional<End> nearestEnd(End end, double reach) {
        List<End> near = new ArrayList<>();
        endTree.query(around(end.position, reach), item -> near.add((End) item));
        return near.stream()
                .filter(other -> !other.root().equals(end.root())
                        && other.root().position.distance(end.root().position) <= reach)
                .min(Comparator.comparingDouble(other -> other.position.distance(end.position)));
    }

    private Optional<Vec2> nearestFoot(End end, double reach) {
        List<Integer> near = new ArrayList<>();
        shapeTree.query(around(end.position, SMALL_GAP * diagonal + reach), item -> near.add((Integer) item));
        return near.stream()
                .filter(index -> index != end.stroke)
                .map(shapes::get)
                .map(shape -> shape.at(shape.nearest(end.position)))
                .filter(foot -> foot.distance(end.position) <= reach)
                .min(Comparator.comparingDouble(end.position::distance));
    }

    private static Envelope around(Vec2 point, double margin) {
        return new Envelope(point.x() - margin, point.x() + margin, point.y() - margin, point.y() + margin);
    }
}
