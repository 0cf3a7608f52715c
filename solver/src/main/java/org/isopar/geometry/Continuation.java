package org.isopar.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Takes a sketch to a solution in steps so small that no line or radius swings far or passes through zero in one of
 * them. The shape thus deforms, as a linkage would, and cannot jump to its mirror image.
 */
final class Continuation {
    /** A line, radius or chord that must not turn inside out. */
    private record Arm(int[] unknowns, Function<double[], Vec2> vector, double length) {}

    /** How far a path got, and the arm that stopped it, if one did. */
    private record Path(
            double[] values, boolean complete, @Nullable Arm collapsed) {}

    private static final double SHORTEST_STEP = 1e-4;
    private static final int MOST_STEPS = 200;
    private static final int MOST_PROPS = 12;

    /** How readily what is dragged gives way, compared with what follows it. */
    private static final double DRAGGED = 0.03;

    private final List<Arm> arms = new ArrayList<>();
    private final Effort effort = new Effort();
    private final double[] start;
    private final double tolerance;
    private final double difference;

    /** @param moving the equations whose unknowns may change */
    Continuation(Unknowns unknowns, double[] start, List<Equation> moving) {
        this.start = start.clone();
        this.tolerance = unknowns.tolerance() / 2;
        boolean[] involved = new boolean[start.length];
        moving.forEach(equation -> Arrays.stream(equation.unknowns()).forEach(i -> involved[i] = true));
        for (Curve curve : unknowns.sketch().curves()) {
            int[] behind = unknowns.behind(List.of(curve.id()));
            if (Arrays.stream(behind).anyMatch(i -> involved[i])) {
                for (Function<double[], Vec2> vector : vectors(unknowns, curve)) {
                    arms.add(new Arm(behind, vector, vector.apply(start).length()));
                }
            }
        }
        arms.removeIf(arm -> arm.length() <= 1e3 * tolerance);
        double shortest = arms.stream().mapToDouble(Arm::length).min().orElse(unknowns.size());
        // A power of two adds to a round coordinate without error.
        this.difference = Math.scalb(1.0, Math.getExponent(1e-4 * shortest));
    }

    Newton newton(List<Equation> equations, double[] mobility) {
        return new Newton(equations, mobility, tolerance, difference, effort);
    }

    boolean hasGivenUp() {
        return effort.isSpent();
    }

    /** An arm that the least movement would turn inside out is propped open, and something else has to give. */
    Optional<double[]> solve(List<Equation> equations, double[] mobility) {
        for (double share : new double[] {0.25, 0.02}) {
            List<Equation> propped = new ArrayList<>(equations);
            Path path = follow(propped, mobility);
            List<Arm> props = new ArrayList<>();
            for (Arm arm = path.collapsed();
                    arm != null && !props.contains(arm) && props.size() < MOST_PROPS;
                    arm = path.collapsed()) {
                props.add(arm);
                propped.add(prop(arm, share));
                path = follow(propped, mobility);
            }
            if (path.complete()) {
                return Optional.of(path.values());
            }
            if (props.isEmpty()) {
                break;
            }
        }
        return Optional.empty();
    }

    /** Pulls some unknowns towards targets, again and again, each time letting the equations pull back. */
    double[] pull(List<Equation> equations, double[] mobility, int[] pulled, double[] targets) {
        double[] stiffer = mobility.clone();
        Arrays.stream(pulled).forEach(i -> stiffer[i] *= DRAGGED);
        Newton newton = newton(equations, stiffer);
        double[] values = start.clone();
        double share = 1;
        for (int step = 0; step < MOST_STEPS / 2 && share > 1e-3; step++) {
            double[] trial = values.clone();
            for (int i : pulled) {
                trial[i] = share == 1 ? targets[i] : trial[i] + share * (targets[i] - trial[i]);
            }
            if (!newton.solve(trial, new double[equations.size()])
                    || jolted(values, trial) != null
                    || arms.stream().anyMatch(arm -> arm.vector().apply(trial).length() < 0.02 * arm.length())
                    || shortfall(trial, pulled, targets) > shortfall(values, pulled, targets) + tolerance) {
                share /= 2;
                continue;
            }
            double moved = shortfall(trial, pulled, values);
            values = trial;
            if (moved <= 1e-3 * tolerance) {
                break;
            }
            share = Math.min(1, 1.5 * share);
        }
        return values;
    }

    private static double shortfall(double[] values, int[] pulled, double[] targets) {
        return Math.sqrt(Arrays.stream(pulled)
                .mapToDouble(i -> Math.pow(values[i] - targets[i], 2))
                .sum());
    }

    /** Lets the residuals shrink from what they are to zero. */
    private Path follow(List<Equation> equations, double[] mobility) {
        Newton newton = newton(equations, mobility);
        double[] initial = newton.residuals(start);
        double[] values = start.clone();
        double left = 1;
        double step = 1;
        Arm collapsed = null;
        for (int count = 0; left > 0 && step > SHORTEST_STEP && count < MOST_STEPS; count++) {
            double next = Math.max(0, left - step);
            double[] trial = values.clone();
            boolean solved = newton.solve(
                    trial, Arrays.stream(initial).map(each -> each * next).toArray());
            Arm jolted = solved ? jolted(values, trial) : null;
            if (solved && jolted == null) {
                values = trial;
                left = next;
                step *= 1.5;
            } else {
                step = (left - next) / (solved ? 2 : 4);
                collapsed = jolted;
            }
        }
        return new Path(values, left == 0, left == 0 ? null : collapsed);
    }

    private @Nullable Arm jolted(double[] before, double[] after) {
        for (Arm arm : arms) {
            Vec2 old = arm.vector().apply(before);
            Vec2 now = arm.vector().apply(after);
            if (!(old.unit().dot(now.unit()) > 0.9 && now.length() > 0.2 * old.length())) {
                return arm;
            }
        }
        return null;
    }

    private static Equation prop(Arm arm, double share) {
        return new Equation("", arm.unknowns(), x -> arm.vector().apply(x).length() - share * arm.length(), false);
    }

    private static List<Function<double[], Vec2>> vectors(Unknowns unknowns, Curve curve) {
        List<Function<double[], Vec2>> vectors = new ArrayList<>();
        unknowns.own(curve.id()).forEach(radius -> vectors.add(x -> new Vec2(x[radius], 0)));
        List<String> points = curve instanceof Curve.Spline spline
                ? spline.through()
                : curve instanceof Curve.Arc arc
                        ? List.of(arc.centre(), arc.from(), arc.to(), arc.centre())
                        : curve.ends();
        IntStream.range(1, points.size())
                .forEach(i ->
                        vectors.add(x -> unknowns.point(x, points.get(i)).minus(unknowns.point(x, points.get(i - 1)))));
        return vectors;
    }
}
