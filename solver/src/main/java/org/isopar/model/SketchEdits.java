package org.isopar.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isopar.geometry.Layout;
import org.isopar.geometry.Sketch;
import org.isopar.geometry.SpaceCurve;
import org.isopar.geometry.edit.FeatureCarrier;
import org.isopar.geometry.edit.Ids;
import org.isopar.geometry.edit.SketchEditor;
import org.isopar.problem.InputException;
import org.isopar.units.Expression;
import org.isopar.units.Numbers;
import org.isopar.units.Quantity;

/** Edits a sketch of a model, and keeps all that is attached to it attached. */
public final class SketchEdits {
    /**
     * A model after an edit.
     *
     * @param created the new or resulting curves, points and constraints, to select
     */
    public record Outcome(Model model, List<String> created) {}

    private SketchEdits() {}

    /** Throws an {@link InputException} if an edit is impossible. */
    public static Outcome apply(Model model, String sketchId, Consumer<SketchEditor> edits) {
        Sketch sketch = model.geometry()
                .sketch(sketchId)
                .orElseThrow(() -> new InputException("The model has no sketch " + sketchId + ".", sketchId));
        SketchEditor.Change change = SketchEditor.edit(
                sketch, model.scope(), model.geometry().ids().collect(Collectors.toSet()), used(model), edits);
        FeatureCarrier carrier = new FeatureCarrier(model.geometry(), change);
        // What was on a deleted thing stays on its id, where the model's check points it out.
        Function<String, List<String>> successors = id -> {
            List<String> left = carrier.successors(id);
            return left.isEmpty() ? List.of(id) : left;
        };
        Model moved = ModelEdits.withoutRegionsIfFrame(model.withGeometry(carrier.geometry()));
        List<MeshControl> controls = new ArrayList<>();
        model.mesh()
                .controls()
                .forEach(control -> controls.addAll(divided(control, moved, change.sketch(), successors)));
        Model result = ModelEdits.retarget(
                moved.withLoads(model.loads().stream()
                                .flatMap(load -> stacked(load, successors))
                                .toList())
                        .withMasses(model.masses().stream()
                                .flatMap(mass -> stacked(mass, successors))
                                .toList()),
                successors);
        return new Outcome(result.withMesh(result.mesh().withControls(controls)), change.created());
    }

    /** An id such as {@code s3} that nothing in the model has or refers to. */
    public static String freshId(Model model, String prefix) {
        Set<String> taken = used(model);
        model.geometry().ids().forEach(taken::add);
        return new Ids(taken).next(prefix);
    }

    /** The ids that assignments and features refer to, also as words and pairs of words in derived ids. */
    private static Set<String> used(Model model) {
        Set<String> used = new HashSet<>();
        Stream.concat(
                        model.assignments().flatMap(each -> each.on().stream()),
                        FeatureCarrier.references(model.geometry()))
                .forEach(id -> {
                    String previous = "";
                    for (String word : id.split("\\.", -1)) {
                        used.addAll(List.of(word, previous + "." + word));
                        previous = word;
                    }
                });
        return used;
    }

    /** A point load or mass acts on each of its points, so where two of them merge it has to act twice. */
    private static <T extends Assignment> Stream<T> stacked(T load, Function<String, List<String>> successors) {
        if (!(load instanceof Load.PointLoad || load instanceof PointMass)) {
            return Stream.of(load);
        }
        List<T> loads = new ArrayList<>(List.of(load));
        Set<List<String>> seen = new HashSet<>();
        for (String id : load.on().stream().distinct().toList()) {
            if (!seen.add(successors.apply(id))) {
                loads.add(Records.with(Records.with(load, "on", List.of(id)), "name", load.name() + " " + id));
            }
        }
        return loads.stream();
    }

    /** A control on the successors of its targets. The parts of a curve share its divisions, in a control each. */
    private static List<MeshControl> divided(
            MeshControl control, Model model, Sketch sketch, Function<String, List<String>> successors) {
        List<MeshControl> controls = new ArrayList<>();
        List<String> whole = new ArrayList<>();
        for (String id : control.on()) {
            List<String> parts = successors.apply(id);
            List<MeshControl> shares = parts.size() > 1 && control instanceof MeshControl.Divisions divisions
                    ? shares(divisions, parts, model, sketch)
                    : List.of();
            controls.addAll(shares);
            whole.addAll(shares.isEmpty() ? parts : List.of());
        }
        if (controls.isEmpty() || !whole.isEmpty()) {
            controls.add(
                    0, Records.with(control, "on", whole.stream().distinct().toList()));
        }
        return controls;
    }

    /** Cuts a geometric progression of cells at the nodes nearest to the cuts of its curve. */
    private static List<MeshControl> shares(
            MeshControl.Divisions control, List<String> parts, Model model, Sketch sketch) {
        double count;
        double bias;
        try {
            count = model.scope().value(control.count(), Quantity.NUMBER);
            bias = control.bias() == null ? 1 : model.scope().value(control.bias(), Quantity.NUMBER);
        } catch (InputException reportedByTheCheck) {
            return List.of();
        }
        Layout layout = Layout.asDrawn(sketch, model.scope());
        double[] lengths =
                parts.stream().mapToDouble(part -> length(layout, part)).toArray();
        double total = Arrays.stream(lengths).sum();
        if (total == 0 || count < 1 || bias <= 0) {
            return List.of();
        }
        double growth = count > 1 ? Math.log(bias) / (count - 1) : 0;
        List<MeshControl> shares = new ArrayList<>();
        double covered = 0;
        long given = 0;
        for (int i = 0; i < parts.size(); i++) {
            covered += lengths[i] / total;
            double node = growth == 0 ? covered * count : Math.log1p(covered * Math.expm1(growth * count)) / growth;
            long latest = Math.round(count) - (parts.size() - 1 - i);
            long cells = Math.max(1, Math.min(Math.round(node), latest) - given);
            given += cells;
            shares.add(new MeshControl.Divisions(
                    control.name() + " " + parts.get(i),
                    List.of(parts.get(i)),
                    control.count().names().isEmpty()
                            ? Expression.of((double) cells)
                            : Expression.of("max(1, round((" + control.count() + ") * " + cells + "/"
                                    + Math.round(count) + "))"),
                    growth == 0 ? null : Expression.of(Numbers.rounded(Math.exp(growth * (cells - 1)), 6))));
        }
        return shares;
    }

    /** The length of the curve that an id is, or is derived from. */
    private static double length(Layout layout, String id) {
        return Stream.of(id.split("\\.", -1))
                .filter(layout.curves()::containsKey)
                .mapToDouble(curve ->
                        new SpaceCurve(t -> layout.toSpace(layout.curve(curve).at(t))).length())
                .sum();
    }
}
