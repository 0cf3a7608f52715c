package org.isopar.picture;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.isopar.display.Station;
import org.isopar.display.Symbol;
import org.isopar.geometry.Bounds;
import org.isopar.geometry.Vec2;
import org.isopar.linalg.Vec3;
import org.isopar.model.Load;

/** Draws supports and loads the way a textbook does, at a fixed size on the screen. */
public final class SymbolPainter {
    private static final double SPREAD_LENGTH = 30;
    private static final double FORCE_LENGTH = 48;

    private final Pen pen;

    private SymbolPainter(Pen pen) {
        this.pen = pen;
    }

    public static void paint(Pen pen, List<Symbol.Row> rows, Set<String> selected) {
        SymbolPainter painter = new SymbolPainter(pen);
        Set<String> labelled = new HashSet<>();
        for (Symbol.Row row : rows.stream().map(painter::gathered).toList()) {
            pen.font(12, false)
                    .ink(
                            row.owner() instanceof Load ? "load" : "support",
                            selected.contains(row.owner().name()) ? 2 : 1.3);
            List<Vec2> ends = row.symbols().stream().map(painter::draw).toList();
            Symbol middle = row.symbols().get(row.symbols().size() / 2);
            if (middle.kind() == Symbol.Kind.SPREAD
                    && middle.station().dimension() == 1
                    && ends.size() > 2
                    && !row.owner().on().stream().allMatch(id -> id.contains(" "))) {
                painter.joinTails(ends);
            }
            if (labelled.size() < 24 && labelled.add(row.owner().name())) {
                Vec2 end = ends.get(ends.size() / 2);
                Vec2 outward = end.minus(pen.camera().project(middle.station().position()))
                        .unit();
                boolean roomBeside = end.x() > pen.width(row.label()) + 12
                        && end.x() < pen.camera().width() - pen.width(row.label()) - 12;
                pen.label(
                        row.label(),
                        roomBeside
                                ? end
                                : ends.stream()
                                        .min(Comparator.comparingDouble(Vec2::y))
                                        .orElse(end),
                        roomBeside && outward.length() > 0 ? outward : new Vec2(0, -1.2));
            }
        }
    }

    /** Equal arrows that would crowd into a small space, as in a pin hole, become one. */
    private Symbol.Row gathered(Symbol.Row row) {
        Symbol first = row.symbols().get(0);
        Bounds box =
                Bounds.of(row.symbols().stream().map(symbol -> symbol.station().position()));
        boolean closed = row.symbols().size() > 2
                && first.station()
                                .position()
                                .distance(row.symbols()
                                        .get(row.symbols().size() - 1)
                                        .station()
                                        .position())
                        < 1e-6 * box.diagonal();
        if (row.symbols().size() < 2
                || box.diagonal() * pen.camera().scale() > (closed ? 5 : 1) * SPREAD_LENGTH
                || !row.symbols().stream()
                        .allMatch(symbol -> symbol.kind() == Symbol.Kind.SPREAD
                                && symbol.direction().distance(first.direction()) < 1e-6)) {
            return row;
        }
        return new Symbol.Row(
                row.owner(),
                List.of(new Symbol(Symbol.Kind.FORCE, new Station(box.centre(), 0, Vec3.ZERO), first.direction())),
                row.label());
    }

    /** Joins the tails of neighbouring arrows, which outlines how the load varies. */
    private void joinTails(List<Vec2> tails) {
        for (int i = 1; i < tails.size(); i++) {
            if (tails.get(i).distance(tails.get(i - 1)) < 60) {
                pen.line(tails.get(i - 1), tails.get(i));
            }
        }
    }

    /** Draws one symbol, and returns its end that is away from the model. */
    private Vec2 draw(Symbol symbol) {
        Vec2 at = pen.camera().project(symbol.station().position());
        Vec2 seen = pen.camera().direction(symbol.direction());
        boolean endOn = seen.length() < 0.2 * symbol.direction().length();
        Vec2 way = seen.length() < 0.2 ? new Vec2(0, 1) : seen.unit();
        double size = symbol.station().dimension() == 0 ? 1.4 : 1;
        switch (symbol.kind()) {
            case FIXED -> clamp(at, way, size);
            case NOTE -> pen.ring(at, 3);
            case LEVEL -> {
                pen.dot(at, 3.5 * size, true);
                return at.plus(pen.camera().direction(symbol.station().normal()).times(5));
            }
            case SOURCE -> {
                pen.ring(at, 6);
                pen.dot(at, 1.5, true);
            }
            case WAVE -> {
                pen.line(IntStream.rangeClosed(0, 16)
                        .mapToObj(i ->
                                at.plus(way.times(1.2 * i)).plus(way.left().times(2.5 * Math.sin(i * Math.PI / 4))))
                        .toList());
                pen.head(at.plus(way.times(26)), way, 6);
                return at.plus(way.times(26));
            }
            case SPRING -> spring(at, way, size);
            case LINK ->
                pen.polygon(
                        true,
                        at.plus(new Vec2(0, 4)),
                        at.plus(new Vec2(4, 0)),
                        at.plus(new Vec2(0, -4)),
                        at.plus(new Vec2(-4, 0)));
            case PINNED -> stand(at, way, size, false);
            case ROLLER -> stand(at, way, size, true);
            case SYMMETRY -> {
                pen.dot(at.plus(way.times(4.5)), 3, false);
                pen.line(
                        at.plus(way.times(9)).plus(way.left().times(7)),
                        at.plus(way.times(9)).minus(way.left().times(7)));
            }
            case HINGE -> pen.dot(at, 5, false);
            case HELD, HELD_ROTATION -> held(at, way, endOn, symbol.kind() == Symbol.Kind.HELD_ROTATION);
            case MOMENT -> {
                return moment(at, symbol, endOn);
            }
            case FORCE, SPREAD -> {
                return arrow(at, symbol, endOn);
            }
        }
        return at;
    }

    private void clamp(Vec2 at, Vec2 way, double size) {
        Vec2 side = way.left().times(12);
        pen.line(at.minus(side), at.plus(side));
        for (int i = -1; i <= 1; i++) {
            Vec2 foot = at.plus(side.times(i / 1.5));
            pen.line(foot, foot.plus(way.times(8 * size)).plus(side.times(0.5)));
        }
    }

    private void spring(Vec2 at, Vec2 way, double size) {
        pen.line(IntStream.rangeClosed(0, 7)
                .mapToObj(i -> at.plus(way.times(2.6 * size * i))
                        .plus(way.left().times(i < 2 || i > 5 ? 0 : i % 2 == 0 ? 4 : -4)))
                .toList());
        Vec2 ground = at.plus(way.times(18.2 * size));
        pen.line(ground.plus(way.left().times(7)), ground.minus(way.left().times(7)));
    }

    private void stand(Vec2 at, Vec2 way, double size, boolean rolls) {
        Vec2 base = at.plus(way.times(10 * size));
        Vec2 side = way.left().times(6 * size);
        pen.polygon(!rolls, at, base.plus(side), base.minus(side));
        Vec2 ground = base.plus(way.times(rolls ? 3.5 * size : 0));
        pen.line(ground.plus(side.times(1.45)), ground.minus(side.times(1.45)));
    }

    private void held(Vec2 at, Vec2 way, boolean endOn, boolean rotation) {
        if (endOn) {
            pen.ring(at, rotation ? 7 : 4);
        } else {
            pen.head(at.plus(way.times(rotation ? 10 : 0)), way.times(-1), 9);
        }
    }

    /** An arrow ends on the model if it pushes on it, and starts there if it pulls. */
    private Vec2 arrow(Vec2 at, Symbol symbol, boolean endOn) {
        if (endOn) {
            pen.ring(at, 5);
            if (symbol.direction().dot(pen.camera().towardsViewer()) > 0) {
                pen.dot(at, 1, true);
            } else {
                pen.line(at.plus(new Vec2(-3, -3)), at.plus(new Vec2(3, 3)));
                pen.line(at.plus(new Vec2(-3, 3)), at.plus(new Vec2(3, -3)));
            }
            return at;
        }
        boolean single = symbol.kind() == Symbol.Kind.FORCE;
        Vec2 shaft = pen.camera().direction(symbol.direction()).times(single ? FORCE_LENGTH : SPREAD_LENGTH);
        Vec3 normal = symbol.station().normal();
        boolean sheet = symbol.station().dimension() == 2;
        double outward = symbol.direction()
                .unit()
                .dot(sheet && normal.dot(pen.camera().towardsViewer()) < 0 ? normal.times(-1) : normal);
        boolean shears = !single
                && !sheet
                && Math.abs(outward) < 0.1
                && pen.camera().direction(normal).length() > 0.95;
        Vec2 start = shears
                ? at.plus(pen.camera().direction(normal).times(8)).minus(shaft.times(0.3))
                : outward > 0.1 ? at : at.minus(shaft);
        Vec2 tip = start.plus(shaft.times(shears ? 0.6 : 1));
        if (shaft.length() > 3) {
            pen.line(start, tip);
            pen.head(tip, shaft, single ? 11 : 6.5);
        }
        return shears ? at.plus(pen.camera().direction(normal).times(8)) : outward > 0.1 ? tip : start;
    }

    /** Seen along its axis a moment is a curled arrow, and from the side a double-headed one. */
    private Vec2 moment(Vec2 at, Symbol symbol, boolean endOn) {
        if (endOn) {
            double sense = -Math.signum(symbol.direction().dot(pen.camera().towardsViewer()));
            List<Vec2> curl = IntStream.rangeClosed(0, 20)
                    .mapToObj(i -> at.plus(Vec2.polar(17, -Math.PI / 2 + sense * (i - 10) * 0.22)))
                    .toList();
            pen.line(curl);
            pen.head(curl.get(20), curl.get(20).minus(curl.get(18)), 9);
            return curl.get(10);
        }
        Vec2 way = pen.camera().direction(symbol.direction()).unit();
        Vec2 tip = at.plus(way.times(FORCE_LENGTH));
        pen.line(at, tip);
        pen.head(tip, way, 9);
        pen.head(tip.minus(way.times(8)), way, 9);
        return tip;
    }
}
