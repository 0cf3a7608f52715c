package org.isopar.geometry.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.isopar.geometry.Curve;
import org.isopar.geometry.Layout;
import org.isopar.geometry.PlaneCurve;
import org.isopar.geometry.Trace;
import org.isopar.geometry.Vec2;
import org.isopar.problem.InputException;
import org.isopar.units.Numbers;

/** Draws a chain of curves again at a distance, with mitred corners. Beside an ellipse or a spline runs a spline. */
final class Offsetter {
    /** The stretch of a parallel curve between its two corners. */
    private static final class Piece {
        final Curve source;
        final Parallel path;
        double from = 0;
        double to = 1;

        Piece(Curve source, Parallel path) {
            this.source = source;
            this.path = path;
        }

        double parameter(double share) {
            return from + share * (to - from);
        }

        Vec2 at(double share) {
            return path.at(parameter(share));
        }
    }

    private final Draft draft;
    private final Layout layout;
    private final double distance;
    private final double tolerance;
    private final List<Trace> chain;
    private final List<Boolean> reversed = new ArrayList<>();
    private final boolean closed;

    private Offsetter(Draft draft, Layout layout, List<Curve> curves, double distance) {
        this.draft = draft;
        this.layout = layout;
        this.distance = distance;
        this.tolerance = layout.tolerance();
        this.chain = curves.stream().map(curve -> new Trace(layout, curve)).toList();
        List<String> first = curves.get(0).ends();
        boolean backwards = curves.size() > 1 && !curves.get(1).ends().contains(first.get(1));
        String start = first.isEmpty() ? "" : first.get(backwards ? 1 : 0);
        String end = start;
        for (Curve curve : curves) {
            reversed.add(!first.isEmpty() && !curve.ends().get(0).equals(end));
            end = first.isEmpty() ? end : Curves.otherEnd(curve, end);
        }
        this.closed = end.equals(start);
    }

    static void offset(Draft draft, Collection<String> ids, double distance, Vec2 side) {
        Layout layout = draft.layout();
        if (!(distance > layout.tolerance())) {
            throw new InputException("The offset is " + Numbers.brief(distance) + ", but must be a positive distance.");
        }
        List<Curve> chosen = ids.stream().distinct().map(draft::curve).toList();
        Set<Curve> done = new HashSet<>();
        for (Curve curve : chosen) {
            if (!done.contains(curve)) {
                List<Curve> chain = SketchQueries.chain(chosen, curve);
                done.addAll(chain);
                new Offsetter(draft, layout, chain, distance).towards(side);
            }
        }
    }

    private void towards(Vec2 side) {
        double left = Math.copySign(distance, leftness(side));
        List<Piece> pieces = new ArrayList<>();
        for (int i = 0; i < chain.size(); i++) {
            pieces.add(new Piece(chain.get(i).curve(), new Parallel(chain.get(i).shape(), reversed.get(i), left)));
        }
        pieces.removeIf(piece -> Curves.isRound(piece.source) && piece.path.isInverted(0.5));
        // A short piece in a tight corner is overtaken by its neighbours, which then meet one another.
        while (!pieces.isEmpty()) {
            mitre(pieces);
            Piece shortest = Collections.min(pieces, Comparator.comparingDouble(piece -> piece.to - piece.from));
            if (shortest.to - shortest.from > 1e-9) {
                break;
            }
            pieces.remove(shortest);
        }
        if (pieces.isEmpty() || !pieces.stream().allMatch(this::keepsItsDistance)) {
            throw new InputException(
                    "There is no room for an offset of " + Numbers.brief(distance) + " on that side of "
                            + chain.get(0).curve().id() + ". Choose a smaller one.",
                    chain.get(0).curve().id());
        }
        for (int i = 0; i < pieces.size(); i++) {
            draw(pieces.get(i));
            Vec2 end = pieces.get(i).at(1);
            Vec2 next = pieces.get((i + 1) % pieces.size()).at(0);
            if ((closed || i + 1 < pieces.size()) && end.distance(next) > tolerance) {
                new Shapes(draft).alignedLine(draft.add(end), draft.add(next));
            }
        }
    }

    /** Positive if a place lies to the left of the chain. Beside a corner, both of its curves have a say. */
    private double leftness(Vec2 place) {
        double nearest = chain.stream()
                .mapToDouble(trace -> trace.foot(place).distance(place))
                .min()
                .orElseThrow();
        double sum = 0;
        for (int i = 0; i < chain.size(); i++) {
            PlaneCurve shape = chain.get(i).shape();
            double t = shape.nearest(place);
            if (shape.at(t).distance(place) <= nearest + tolerance) {
                sum += (reversed.get(i) ? -1 : 1) * shape.derivative(t).unit().cross(place.minus(shape.at(t)));
            }
        }
        return sum;
    }

    private void mitre(List<Piece> pieces) {
        for (int i = 0; i < pieces.size() - (closed ? 0 : 1); i++) {
            Piece before = pieces.get(i);
            Piece after = pieces.get((i + 1) % pieces.size());
            Parallel.Meeting smooth = new Parallel.Meeting(1, 0);
            Parallel.Meeting corner = before.path.at(1).distance(after.path.at(0)) <= tolerance
                    ? smooth
                    : before.path.meet(1, after.path, 0).orElse(smooth);
            before.to = corner.first();
            after.from = corner.second();
        }
    }

    private boolean keepsItsDistance(Piece piece) {
        int steps = Math.min(32, piece.path.base().steps() + 1);
        return IntStream.range(0, steps)
                .mapToDouble(i -> (i + 0.5) / steps)
                .allMatch(share -> !piece.path.isInverted(piece.parameter(share))
                        && chain.stream().noneMatch(trace -> trace.passes(piece.at(share), 0.999 * distance)));
    }

    private void draw(Piece piece) {
        Curve source = piece.source;
        if (source instanceof Curve.Line) {
            new Shapes(draft).alignedLine(draft.add(piece.at(0)), draft.add(piece.at(1)));
        } else if (source instanceof Curve.Circle circle) {
            double radius = piece.at(0).distance(layout.point(circle.centre()));
            draft.draw(id -> new Curve.Circle(id, circle.centre(), Place.number(radius), draft.construction));
        } else if (source instanceof Curve.Arc arc) {
            String from = draft.add(piece.at(piece.path.reversed() ? 1 : 0));
            String to = piece.at(0).distance(piece.at(1)) <= tolerance
                    ? from
                    : draft.add(piece.at(piece.path.reversed() ? 0 : 1));
            draft.draw(id -> new Curve.Arc(id, from, to, arc.centre(), draft.construction));
        } else {
            int steps = Math.max(8, piece.path.base().steps() / 3);
            List<String> through = IntStream.rangeClosed(0, steps)
                    .mapToObj(i -> draft.add(piece.at((double) i / steps)))
                    .toList();
            draft.draw(id -> new Curve.Spline(id, null, null, through, draft.construction));
        }
    }
}
