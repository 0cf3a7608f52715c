package org.isopar.geometry;

import static org.assertj.core.api.Assertions.within;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import org.assertj.core.data.Offset;
import org.isopar.element.ModelKind;
import org.isopar.geometry.edit.Place;
import org.isopar.geometry.edit.SketchEditor;
import org.isopar.model.Load;
import org.isopar.model.Model;
import org.isopar.model.ModelEdits;
import org.isopar.model.SketchEdits;
import org.isopar.units.Expression;
import org.isopar.units.Parameter;
import org.isopar.units.UnitSystem;

/** A model with one sketch, to edit step by step and to measure. */
public final class Bench {
    public static final Offset<Double> CLOSELY = within(1e-6);

    public Model model;
    public List<String> created = List.of();

    public Bench(Model model) {
        this.model = model;
    }

    public Bench(Parameter... parameters) {
        this(Model.empty(ModelKind.PLANE_STRESS, UnitSystem.MM_N_MPA)
                .withParameters(List.of(parameters))
                .withGeometry(Geometry.EMPTY.with(Sketch.empty("sketch1", Plane.XY))));
    }

    /** A plate of 100 by 50: p1 to p4 and c1 to c4 run counterclockwise from the origin, around r1. */
    public static Bench plate(Parameter... parameters) {
        return new Bench(parameters).edit(e -> e.rectangle(at(0, 0), at(100, 50)));
    }

    public static Vec2 v(double x, double y) {
        return new Vec2(x, y);
    }

    public static Place at(double x, double y) {
        return Place.of(v(x, y));
    }

    public static Expression n(Object value) {
        return Expression.of(value.toString());
    }

    /** Every edit must leave a geometry that can be built. */
    public Bench edit(Consumer<SketchEditor> edit) {
        SketchEdits.Outcome outcome = SketchEdits.apply(model, sketch().id(), edit);
        model = outcome.model();
        created = outcome.created();
        topology();
        return this;
    }

    public Bench constrain(Constraint constraint) {
        return edit(e -> e.constrain(constraint));
    }

    public Bench set(String parameter, Object value) {
        model = ModelEdits.setParameter(model, parameter, value.toString());
        topology();
        return this;
    }

    public Bench load(String... on) {
        model = model.withLoads(List.of(new Load.Pressure("Load", List.of(on), n(1))));
        return this;
    }

    public Bench features(Feature... features) {
        model = model.withGeometry(new Geometry(
                model.geometry().sketches(), List.of(features), model.geometry().flipped()));
        return this;
    }

    public List<String> loaded() {
        return model.loads().get(0).on();
    }

    public Sketch sketch() {
        return model.geometry().sketches().get(0);
    }

    public Layout layout() {
        return Layout.of(sketch(), model.scope());
    }

    public Topology topology() {
        return Topology.of(model.geometry(), model.scope());
    }

    public Vec2 point(String id) {
        return layout().point(id);
    }

    public String pointAt(double x, double y) {
        Layout layout = layout();
        return layout.points().keySet().stream()
                .filter(id -> layout.point(id).distance(v(x, y)) < 1e-6)
                .findFirst()
                .orElseThrow(() -> new AssertionError("no point at " + v(x, y) + " in " + layout.points()));
    }

    public String curveAt(double x, double y) {
        Layout layout = layout();
        return layout.sketch().curves().stream()
                .min(Comparator.comparingDouble(
                        curve -> new Trace(layout, curve).foot(v(x, y)).distance(v(x, y))))
                .orElseThrow()
                .id();
    }

    public List<String> curves() {
        return sketch().curves().stream().map(Curve::id).toList();
    }

    public List<String> regions() {
        return sketch().regions().stream().map(Region::id).toList();
    }

    public double area() {
        return area(regions());
    }

    /** The area of some regions, by Green's theorem on the curves themselves. */
    public double area(Collection<String> regions) {
        Layout layout = layout();
        double sum = 0;
        for (Area area : Areas.of(layout)) {
            if (area.regionIn(sketch())
                    .filter(region -> regions.contains(region.id()))
                    .isPresent()) {
                Vec2 origin = area.loops().get(0).polygon().get(0);
                for (Area.Step step : area.loops().stream()
                        .flatMap(loop -> loop.steps().stream())
                        .toList()) {
                    PlaneCurve curve = layout.curve(step.curve());
                    sum += (step.reversed() ? -0.5 : 0.5)
                            * integral(curve, t -> curve.at(t).minus(origin).cross(curve.derivative(t)));
                }
            }
        }
        return sum;
    }

    public double length(Collection<String> curves) {
        Layout layout = layout();
        return curves.stream()
                .map(layout::curve)
                .mapToDouble(curve -> integral(curve, t -> curve.derivative(t).length()))
                .sum();
    }

    private static double integral(PlaneCurve curve, DoubleUnaryOperator integrand) {
        int steps = 2 * curve.steps();
        double sum = 0;
        for (int i = 0; i < steps; i++) {
            for (int side = -1; side <= 1; side += 2) {
                sum += integrand.applyAsDouble((i + 0.5 + side * 0.5 / Math.sqrt(3)) / steps) / (2 * steps);
            }
        }
        return sum;
    }
}
