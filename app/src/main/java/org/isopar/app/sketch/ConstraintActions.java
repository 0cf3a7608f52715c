package org.isopar.app.sketch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.isopar.app.action.Action;
import org.isopar.app.action.Actions;
import org.isopar.app.document.Item;
import org.isopar.app.document.Session;
import org.isopar.app.document.Step;
import org.isopar.app.form.FormRow;
import org.isopar.app.form.RecordForm;
import org.isopar.app.tool.PickTool;
import org.isopar.geometry.Constraint;
import org.isopar.geometry.edit.SketchQueries;
import org.isopar.model.Records;
import org.isopar.model.SketchEdits;
import org.isopar.wording.Texts;

/** Adds dimensions and constraints. */
public final class ConstraintActions {
    private final SketchViewModel sketch;
    private final Session session;

    public ConstraintActions(SketchViewModel sketch) {
        this.sketch = sketch;
        this.session = sketch.session();
    }

    public void register(Actions actions) {
        actions.add("dimension", sketch::canSketch, () -> sketch.interaction().isUsing("dimension"), this::dimension);
        actions.addList(
                "constraints.all",
                () -> Records.variants(Constraint.class).stream()
                        .sorted(Comparator.comparing(Constraint.Driving.class::isAssignableFrom))
                        .map(type -> action(type).onlyIf(() -> fitting(type).isPresent()))
                        .toList());
    }

    /** An action for each constraint that fits the selection, dimensions first. */
    public List<Action> applicable() {
        return fitting(sketch.selected()).stream()
                .sorted(Comparator.comparing(each -> !(each instanceof Constraint.Driving)))
                .map(each -> action(each.getClass()))
                .toList();
    }

    /** The rows of a selected constraint. */
    public List<FormRow> form(Constraint constraint) {
        List<FormRow> rows = new ArrayList<>(List.of(
                FormRow.heading(Texts.label(constraint.getClass()) + " " + constraint.id()),
                FormRow.help(constraint.getClass().getSimpleName()),
                new FormRow.Fact("on", "On", String.join(", ", constraint.on()))));
        rows.addAll(new RecordForm<>(
                        session,
                        constraint,
                        (model, change) -> sketch.apply(model, editor -> editor.constrain(change.apply(constraint)))
                                .model())
                .without("id", "on")
                .rows());
        return rows;
    }

    private Action action(Class<?> type) {
        return Action.of(
                "constrain" + type.getSimpleName(),
                Texts.label(type),
                Texts.help(type.getSimpleName()),
                () -> fitting(type).ifPresent(this::add));
    }

    private Optional<Constraint> fitting(Class<?> type) {
        return fitting(sketch.selected()).stream().filter(type::isInstance).findFirst();
    }

    private List<Constraint> fitting(List<String> ids) {
        return ids.isEmpty()
                ? List.of()
                : SketchQueries.applicable(
                        sketch.layout(),
                        ids,
                        SketchEdits.freshId(session.model(), "k"),
                        session.model().units());
    }

    private void add(Constraint constraint) {
        session.setStep(Step.SKETCH);
        sketch.edit(
                Texts.label(constraint.getClass()).toLowerCase(Locale.ROOT), editor -> editor.constrain(constraint));
        if (constraint instanceof Constraint.Driving) {
            session.selectForEditing(new Item(Item.Kind.CONSTRAINT, constraint.id()));
        } else {
            session.select(List.of());
        }
    }

    /** Dimensions the selection, or else each curve or pair of points that is clicked. */
    private void dimension() {
        if (!tryDimension()) {
            session.select(List.of());
            sketch.interaction()
                    .start(
                            Step.SKETCH,
                            new PickTool(
                                    "dimension",
                                    Texts.label("dimension.1"),
                                    session,
                                    sketch.interaction(),
                                    dimension -> dimension < 2,
                                    target -> {
                                        session.select(Stream.concat(
                                                        session.selection().stream()
                                                                .filter(Item::isTarget)
                                                                .limit(1),
                                                        Stream.of(Item.of(target)))
                                                .toList());
                                        tryDimension();
                                    }));
        }
    }

    private boolean tryDimension() {
        Optional<Constraint> found = fitting(sketch.selected()).stream()
                .filter(Constraint.Driving.class::isInstance)
                .findFirst();
        found.ifPresent(wanted -> sketch.layout().sketch().constraints().stream()
                .filter(other -> other.getClass().equals(wanted.getClass())
                        && Set.copyOf(other.on()).equals(Set.copyOf(wanted.on())))
                .findFirst()
                .ifPresentOrElse(
                        existing -> session.selectForEditing(new Item(Item.Kind.CONSTRAINT, existing.id())),
                        () -> add(wanted)));
        return found.isPresent();
    }
}
