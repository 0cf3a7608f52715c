package org.isopar.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the closed areas of a sketch by walking its curves, always turning as far left as it can. */
public final class Areas {
    private final Layout layout;
    private final Map<String, List<String>> ends = new LinkedHashMap<>();

    private Areas(Layout layout) {
        this.layout = layout;
        for (Curve curve : layout.sketch().curves()) {
            if (!curve.construction()) {
                ends.put(curve.id(), curve.ends().isEmpty() ? List.of(curve.id(), curve.id()) : curve.ends());
            }
        }
    }

    /** Curves are taken to meet only at the points that they share. */
    public static List<Area> of(Layout layout) {
        return new Areas(layout).find();
    }

    private List<Area> find() {
        // A curve with the same area on both sides bounds nothing.
        Set<String> loose = new LinkedHashSet<>();
        for (Area.Loop loop : trace()) {
            Set<String> seen = new HashSet<>();
            loop.steps().stream()
                    .map(Area.Step::curve)
                    .filter(curve -> !seen.add(curve))
                    .forEach(loose::add);
        }
        ends.keySet().removeAll(loose);
        List<Area.Loop> loops = trace();
        List<Area> areas = loops.stream()
                .filter(loop -> loop.signedArea() > 0)
                .map(loop -> new Area(new ArrayList<>(List.of(loop)), new ArrayList<>()))
                .toList();
        AreaIndex index = new AreaIndex(areas);
        for (Area.Loop loop : loops) {
            double enclosed = -loop.signedArea();
            if (enclosed > 0) {
                Vec2 onLoop = layout.curve(loop.steps().get(0).curve()).at(0.5);
                index.around(onLoop, enclosed * (1 + 1e-9))
                        .ifPresent(area -> area.loops().add(loop));
            }
        }
        for (String curve : loose) {
            index.at(layout.curve(curve).at(0.5)).ifPresent(area -> area.inner().add(curve));
        }
        return areas.stream()
                .map(area -> new Area(List.copyOf(area.loops()), List.copyOf(area.inner())))
                .toList();
    }

    private List<Area.Loop> trace() {
        List<Area.Step> steps = ends.keySet().stream()
                .flatMap(curve -> Stream.of(new Area.Step(curve, false), new Area.Step(curve, true)))
                .toList();
        Map<Area.Step, Area.Step> next = new HashMap<>();
        for (List<Area.Step> leaving :
                steps.stream().collect(Collectors.groupingBy(this::origin)).values()) {
            List<Area.Step> around = counterclockwise(leaving);
            for (int i = 0; i < around.size(); i++) {
                Area.Step out = around.get((i + 1) % around.size());
                next.put(new Area.Step(out.curve(), !out.reversed()), around.get(i));
            }
        }
        List<Area.Loop> loops = new ArrayList<>();
        for (Area.Step first : steps) {
            List<Area.Step> chain = new ArrayList<>();
            List<Vec2> polygon = new ArrayList<>();
            for (Area.Step step = first; next.containsKey(step); step = next.remove(step)) {
                chain.add(step);
                List<Vec2> points = new ArrayList<>(layout.curve(step.curve()).polyline());
                if (step.reversed()) {
                    Collections.reverse(points);
                }
                polygon.addAll(points.subList(0, points.size() - 1));
            }
            if (!chain.isEmpty()) {
                loops.add(new Area.Loop(List.copyOf(chain), List.copyOf(polygon)));
            }
        }
        return loops;
    }

    private String origin(Area.Step step) {
        return Objects.requireNonNull(ends.get(step.curve())).get(step.reversed() ? 1 : 0);
    }

    /** Sorts by the chord to a common small distance, which also tells tangent curves apart. */
    private List<Area.Step> counterclockwise(List<Area.Step> leaving) {
        double reach = 0.01 * leaving.stream().mapToDouble(this::speed).min().orElseThrow();
        return leaving.stream()
                .sorted(Comparator.comparingDouble(step -> {
                    PlaneCurve curve = layout.curve(step.curve());
                    double t = reach / speed(step);
                    return (step.reversed()
                                    ? curve.at(1 - t).minus(curve.at(1))
                                    : curve.at(t).minus(curve.at(0)))
                            .angle();
                }))
                .toList();
    }

    private double speed(Area.Step step) {
        return layout.curve(step.curve()).derivative(step.reversed() ? 1 : 0).length();
    }
}
