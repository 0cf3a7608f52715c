package org.isopar.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.isopar.problem.InputException;
import org.isopar.units.Quantity;

/**
 * Writes the constraints of a sketch as equations. Distances and angles are signed as the sketch is drawn, so that the
 * mirror image of a solution is no solution.
 */
final class Relations {
    private final Unknowns unknowns;
    private final double[] drawn;
    private final List<Equation> equations;
    private final String owner;
    private final List<String> on;

    /** A letter for each thing that it is on: P a point, L a line, C a circle or arc, E an ellipse, S a spline. */
    private final String kinds;

    private Relations(Unknowns unknowns, double[] drawn, List<Equation> equations, String owner, List<String> on) {
        this.unknowns = unknowns;
        this.drawn = drawn;
        this.equations = equations;
        this.owner = owner;
        this.on = on;
        this.kinds = on.stream().map(this::kind).collect(Collectors.joining());
    }

    /** @param drawn the values that decide on which side each constraint is met */
    static List<Equation> of(Unknowns unknowns, double[] drawn) {
        List<Equation> equations = new ArrayList<>();
        for (Curve curve : unknowns.sketch().curves()) {
            for (String end : endsToKeepOn(curve)) {
                new Relations(unknowns, drawn, equations, curve.id(), List.of(end, curve.id())).coincident();
            }
        }
        for (Constraint constraint : unknowns.sketch().constraints()) {
            try {
                new Relations(unknowns, drawn, equations, constraint.id(), constraint.on()).add(constraint);
            } catch (InputException e) {
                throw e.in(title(constraint), constraint.id());
            }
        }
        return equations;
    }

    /** How a message refers to a constraint: "Length k3". */
    static String title(Constraint constraint) {
        return constraint.getClass().getSimpleName() + " " + constraint.id();
    }

    /** The ends that do not lie on their curve by its very definition. */
    private static List<String> endsToKeepOn(Curve curve) {
        if (curve instanceof Curve.Arc arc) {
            return arc.from().equals(arc.to()) ? List.of() : List.of(arc.to());
        }
        if (curve instanceof Curve.Spline spline) {
            return spline.ends().stream()
                    .filter(end -> !spline.through().contains(end))
                    .toList();
        }
        return curve instanceof Curve.Ellipse ? curve.ends() : List.of();
    }

    private void add(Constraint constraint) {
        if (constraint instanceof Constraint.Driving dimension) {
            dimension(dimension);
        } else if (constraint instanceof Constraint.Horizontal) {
            level(1);
        } else if (constraint instanceof Constraint.Vertical) {
            level(0);
        } else if (constraint instanceof Constraint.Coincident) {
            coincident();
        } else if (constraint instanceof Constraint.Collinear) {
            collinear();
        } else if (constraint instanceof Constraint.Tangent) {
            tangent();
        } else if (constraint instanceof Constraint.Equal) {
            equal();
        } else if (constraint instanceof Constraint.Fixed) {
            for (int index : unknowns.behind(on)) {
                double value = unknowns.drawn(index);
                equations.add(new Equation(owner, new int[] {index}, x -> x[index] - value, false));
            }
        } else {
            require(kinds.equals("LL"), "two lines");
            turn(direction(0), direction(1), constraint instanceof Constraint.Parallel ? 0 : Math.PI / 2, false);
        }
    }

    private void dimension(Constraint.Driving dimension) {
        if (dimension instanceof Constraint.Angle) {
            require(kinds.equals("L") || kinds.equals("LL"), "one line or two");
            double angle = unknowns.scope().value(dimension.value(), Quantity.ANGLE);
            turn(
                    on.size() == 1 ? x -> new Vec2(unknowns.size(), 0) : direction(0),
                    direction(on.size() - 1),
                    angle,
                    true);
            return;
        }
        double value = unknowns.scope().value(dimension.value(), Quantity.LENGTH);
        boolean alongAxis = dimension instanceof Constraint.DistanceX || dimension instanceof Constraint.DistanceY;
        boolean toLine = dimension instanceof Constraint.Distance && kinds.contains("L");
        if (value < 0 || (value == 0 && !alongAxis && !toLine)) {
            throw new InputException("its value is " + dimension.value() + ", but must be positive.");
        }
        if (dimension instanceof Constraint.Radius) {
            require(kinds.equals("C"), "a circle or an arc");
            put(x -> conic(x, 0).radiusX() - value);
        } else if (toLine) {
            distanceToLine(value);
        } else if (alongAxis) {
            int axis = dimension instanceof Constraint.DistanceX ? 0 : 1;
            int a = unknowns.index(pair().get(0)) + axis;
            int b = unknowns.index(pair().get(1)) + axis;
            double signed = Math.copySign(value, drawn[b] - drawn[a]);
            equations.add(new Equation(owner, new int[] {a, b}, x -> x[b] - x[a] - signed, false));
        } else {
            List<String> ends = pair();
            put(x -> distance(x, ends.get(0), ends.get(1)) - value);
        }
    }

    private void distanceToLine(double value) {
        require(List.of("PL", "LP", "LL").contains(kinds), "two points, a point and a line, or two lines");
        int line = kinds.indexOf('L');
        List<String> points = kinds.equals("LL") ? curve(1).ends() : List.of(on.get(1 - line));
        double signed = Math.copySign(
                value,
                points.stream().mapToDouble(id -> aside(drawn, id, curve(line))).sum());
        points.forEach(id -> put(x -> aside(x, id, curve(line)) - signed));
    }

    private void coincident() {
        require(on.size() == 2 && kinds.contains("P"), "two points, or a point and a curve");
        if (kinds.equals("PP")) {
            tie(on, 0);
            tie(on, 1);
        } else {
            int point = kinds.indexOf('P');
            put(x -> aside(x, on.get(point), curve(1 - point)));
        }
    }

    private void collinear() {
        require(kinds.matches("LL+"), "two or more lines");
        List<Curve> lines = on.stream()
                .map(id -> Objects.requireNonNull(unknowns.curve(id)))
                .toList();
        Curve longest = lines.stream()
                .max(Comparator.comparingDouble(
                        line -> unknowns.shape(drawn, line).derivative(0).length()))
                .orElseThrow();
        lines.stream()
                .flatMap(line -> line.ends().stream())
                .distinct()
                .filter(end -> !longest.ends().contains(end))
                .forEach(end -> equations.add(new Equation(
                        owner, unknowns.behind(List.of(end, longest.id())), x -> aside(x, end, longest), false)));
    }

    private void equal() {
        require(List.of("LL", "CC", "PPPP").contains(kinds), "two lines, two circles or arcs, or two pairs of points");
        if (kinds.equals("CC")) {
            put(x -> conic(x, 0).radiusX() - conic(x, 1).radiusX());
        } else if (kinds.equals("LL")) {
            put(x -> direction(0).apply(x).length() - direction(1).apply(x).length());
        } else {
            put(x -> distance(x, on.get(0), on.get(1)) - distance(x, on.get(2), on.get(3)));
        }
    }

    private void tangent() {
        require(on.size() == 2 && !kinds.contains("P"), "two curves");
        String shared = curve(0).ends().stream()
                .filter(curve(1).ends()::contains)
                .findFirst()
                .orElse(null);
        if (shared != null) {
            // At a shared end the distance between the curves is zero to second order, and would say nothing.
            turn(x -> heading(x, curve(0), shared), x -> heading(x, curve(1), shared), 0, false);
        } else if (kinds.equals("CC")) {
            circlesTouch();
        } else {
            require(
                    List.of("LC", "CL", "LE", "EL").contains(kinds),
                    "curves that share an end, two circles, or a line and a circle or ellipse");
            int line = kinds.indexOf('L');
            ToDoubleFunction<double[]> centre = x ->
                    aside(unknowns.shape(x, curve(line)), conic(x, 1 - line).centre());
            double side = Math.copySign(1, centre.applyAsDouble(drawn));
            put(x -> {
                PlaneCurve.Conic conic = conic(x, 1 - line);
                Vec2 normal = direction(line).apply(x).unit().left().rotated(-conic.turn());
                return side * centre.applyAsDouble(x)
                        - Math.hypot(conic.radiusX() * normal.x(), conic.radiusY() * normal.y());
            });
        }
    }

    private void circlesTouch() {
        double first = conic(drawn, 0).radiusX();
        double second = conic(drawn, 1).radiusX();
        boolean outside = conic(drawn, 0).centre().distance(conic(drawn, 1).centre()) > Math.max(first, second);
        double firstSign = outside || first >= second ? 1 : -1;
        double secondSign = outside ? 1 : -firstSign;
        put(x -> conic(x, 0).centre().distance(conic(x, 1).centre())
                - firstSign * conic(x, 0).radiusX()
                - secondSign * conic(x, 1).radiusX());
    }

    /**
     * Asks for an angle between two directions, or for half a turn more.
     *
     * @param opening whether to get there by opening or closing the present angle, and not by the shortest way
     */
    private void turn(Function<double[], Vec2> from, Function<double[], Vec2> to, double angle, boolean opening) {
        ToDoubleFunction<double[]> turn =
                x -> to.apply(x).angle() - from.apply(x).angle();
        double now = turn.applyAsDouble(drawn);
        double nearest = Math.rint((now - angle) / Math.PI);
        boolean met = Math.abs(now - angle - nearest * Math.PI) < 1e-6;
        boolean flat = Math.abs(Math.sin(now)) < 1e-6;
        double halfTurns = opening && !met && !flat ? Math.floor(now / Math.PI) - Math.floor(angle / Math.PI) : nearest;
        double arm = Math.min(from.apply(drawn).length(), to.apply(drawn).length());
        put(x -> arm * Math.IEEEremainder(turn.applyAsDouble(x) - angle - halfTurns * Math.PI, 2 * Math.PI));
    }

    /** The direction of a curve at a point of it, about as long as the curve is large. */
    private Vec2 heading(double[] x, Curve curve, String point) {
        PlaneCurve shape = unknowns.shape(x, curve);
        Vec2 at = unknowns.point(x, point);
        return shape instanceof PlaneCurve.Conic conic
                ? conic.normalNear(at).left().times(conic.radiusX())
                : shape.derivative(shape.nearest(at));
    }

    private double aside(double[] x, String point, Curve curve) {
        return aside(unknowns.shape(x, curve), unknowns.point(x, point));
    }

    /** The signed distance of a point from a curve. */
    private static double aside(PlaneCurve shape, Vec2 point) {
        if (shape instanceof PlaneCurve.Conic conic) {
            return conic.distanceOutside(point);
        }
        if (shape instanceof PlaneCurve.Segment line) {
            return line.derivative(0).unit().cross(point.minus(line.from()));
        }
        double t = shape.nearest(point);
        Vec2 offset = point.minus(shape.at(t));
        return Math.copySign(offset.length(), shape.derivative(t).cross(offset));
    }

    private double distance(double[] x, String a, String b) {
        return unknowns.point(x, a).distance(unknowns.point(x, b));
    }

    /** A line that lies exactly along the other axis has to turn, where the least movement would only shrink it. */
    private void level(int axis) {
        List<String> ends = pair();
        Vec2 across = axis == 0 ? new Vec2(1, 0) : new Vec2(0, 1);
        Vec2 along = unknowns.point(drawn, ends.get(1)).minus(unknowns.point(drawn, ends.get(0)));
        if (kinds.equals("L") && Math.abs(along.cross(across)) < 1e-6 * along.length()) {
            turn(x -> across.times(along.length()), direction(0), Math.PI / 2, false);
        } else {
            tie(ends, axis);
        }
    }

    private void tie(List<String> points, int axis) {
        int a = unknowns.index(points.get(0)) + axis;
        int b = unknowns.index(points.get(1)) + axis;
        equations.add(new Equation(owner, new int[] {a, b}, x -> x[b] - x[a], true));
    }

    private void put(ToDoubleFunction<double[]> residual) {
        int[] behind = unknowns.behind(on);
        equations.add(new Equation(owner, behind, residual, false, kinds.contains("S") ? 3 * behind.length : 1));
    }

    private List<String> pair() {
        require(kinds.equals("L") || kinds.equals("PP"), "a line or two points");
        return kinds.equals("L") ? curve(0).ends() : on;
    }

    private Curve curve(int index) {
        return Objects.requireNonNull(unknowns.curve(on.get(index)));
    }

    private PlaneCurve.Conic conic(double[] x, int index) {
        return (PlaneCurve.Conic) unknowns.shape(x, curve(index));
    }

    private Function<double[], Vec2> direction(int line) {
        return x -> unknowns.shape(x, curve(line)).derivative(0);
    }

    private String kind(String id) {
        Curve curve = unknowns.curve(id);
        if (curve == null && !unknowns.isPoint(id)) {
            throw new InputException("it is on " + id + ", which is no point or curve of sketch "
                    + unknowns.sketch().id() + ".");
        }
        if (curve == null || curve instanceof Curve.Line) {
            return curve == null ? "P" : "L";
        }
        return curve instanceof Curve.Spline ? "S" : curve instanceof Curve.Ellipse ? "E" : "C";
    }

    private void require(boolean fits, String what) {
        if (!fits || (on.size() == 2 && on.get(0).equals(on.get(1)))) {
            throw new InputException("it is on " + on + ", but must be on " + what + ".");
        }
    }
}
