package org.isopar.app.live;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopar.app.document.Evaluation;
import org.isopar.app.document.Part;
import org.isopar.app.sketch.Drag;
import org.isopar.app.sketch.SketchViewModel;
import org.isopar.display.Camera;
import org.isopar.display.Readout;
import org.isopar.display.Station;
import org.isopar.element.Dof;
import org.isopar.geometry.Vec2;
import org.isopar.linalg.Vec3;
import org.isopar.model.Load;
import org.isopar.model.Model;
import org.isopar.model.Records;
import org.isopar.problem.InputException;
import org.isopar.units.Expression;
import org.isopar.units.Numbers;
import org.isopar.units.Parameter;
import org.isopar.units.Quantity;

/** An arrow for each load that is given in plain numbers, whose tip sets its size and its direction. */
final class LoadHandles {
    /** The length of an arrow when its load is first seen. */
    private static final double PIXELS = 60;

    private static final int MOST = 20;

    private final SketchViewModel sketch;
    /** The size that each load had then. */
    private final Map<String, Double> usual = new HashMap<>();

    LoadHandles(SketchViewModel sketch) {
        this.sketch = sketch;
    }

    void forget() {
        usual.clear();
    }

    Stream<Handle> all() {
        return sketch.session().model().loads().stream().limit(MOST).flatMap(load -> {
            try {
                return of(load).stream();
            } catch (InputException listedAsAProblem) {
                return Stream.empty();
            }
        });
    }

    private Optional<Handle> of(Load load) {
        Evaluation now = sketch.session().evaluation();
        List<Records.Component> parts = Records.components(load.getClass()).stream()
                .filter(each -> each.measures() != null)
                .limit(3)
                .toList();
        boolean drawn = load instanceof Load.PointLoad
                || load instanceof Load.TotalForce
                || load instanceof Load.Traction
                || load instanceof Load.LineLoad
                || load instanceof Load.Pressure;
        if (!drawn
                || load.on().isEmpty()
                || parts.stream()
                        .anyMatch(
                                part -> part.get(load) instanceof Expression given && usesNames(given, now.model()))) {
            return Optional.empty();
        }
        List<Station> stations =
                now.targets().stations(load.on().get(0), now.targets().bounds().diagonal() / 20);
        if (stations.isEmpty()) {
            return Optional.empty();
        }
        Station middle = stations.get(stations.size() / 2);
        Quantity quantity = Objects.requireNonNull(parts.get(0).measures()).value();
        List<Vec3> axes =
                load instanceof Load.Pressure ? List.of(middle.normal().times(-1)) : List.of(Vec3.X, Vec3.Y, Vec3.Z);
        Vec3 value = IntStream.range(0, axes.size())
                .mapToObj(i -> axes.get(i)
                        .times(now.model()
                                .scope()
                                .valueOrZero((Expression) parts.get(i).get(load), quantity)))
                .reduce(Vec3.ZERO, Vec3::plus);
        if (value.length() == 0 && !usual.containsKey(load.name())) {
            return Optional.empty();
        }
        double size = usual.computeIfAbsent(load.name(), name -> value.length());
        Camera camera = sketch.interaction().camera();
        double perLength = size * camera.scale() / PIXELS;
        Vec3 tip = middle.position().plus(value.times(1 / perLength));
        double grain = Numbers.roundBelow(size / 50);
        BiFunction<Vec2, Vec2, UnaryOperator<Model>> change = (start, pixel) -> {
            Vec3 moved = value.plus(
                    camera.unproject(pixel).minus(camera.unproject(start)).times(perLength));
            Load changed = load;
            for (int i = 0; i < axes.size(); i++) {
                if (axes.size() == 1 || now.model().dofs().contains(Dof.ALL.get(i))) {
                    changed = Records.with(
                            changed,
                            parts.get(i).name(),
                            Expression.of(Numbers.rounded(Math.rint(moved.dot(axes.get(i)) / grain) * grain + 0.0, 6)));
                }
            }
            Load result = changed;
            return model -> Part.LOADS.update(model, load.name(), before -> result);
        };
        return Optional.of(new Handle(
                middle.position(),
                tip,
                Readout.suiting(size, quantity, now.model().units()).text(value.length()),
                start -> Optional.of(new Drag(sketch, pixel -> Optional.of(change.apply(start, pixel))))));
    }

    /** A drag would throw away a parameter, or a load that varies from place to place. */
    static boolean usesNames(Expression expression, Model model) {
        return Stream.concat(
                        Stream.of("x", "y", "z"), model.parameters().stream().map(Parameter::name))
                .anyMatch(expression.names()::contains);
    }
}
