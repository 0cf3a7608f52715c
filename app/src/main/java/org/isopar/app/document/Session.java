package org.isopar.app.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.isopar.model.Model;
import org.isopar.problem.Failures;
import org.isopar.problem.InputException;
import org.isopar.problem.ProblemException;
import org.isopar.wording.Texts;
import org.jspecify.annotations.Nullable;

/** What every feature shares. It tells its listeners whenever anything that the window shows may have changed. */
public final class Session {
    /** A message for the user that stops nothing. */
    public record Notice(String text, boolean isError) {}

    private final Document document = new Document();
    private final List<Runnable> listeners = new ArrayList<>();
    private final ObjectProperty<@Nullable Notice> notice = new SimpleObjectProperty<>();
    private final IntegerProperty focusRequests = new SimpleIntegerProperty();
    private List<Item> selection = List.of();
    private Step step = Step.SKETCH;
    private Page page = Page.MODEL;
    private double zoom = 1;
    private Supplier<Optional<String>> refusedEntry = Optional::empty;

    public Session() {
        document.refusedForProperty().addListener((property, before, now) -> changed());
        document.evaluationProperty().addListener((property, before, now) -> {
            selection = selection.stream().filter(item -> exists(item, now)).toList();
            changed();
        });
    }

    public Document document() {
        return document;
    }

    public Model model() {
        return document.model();
    }

    public Evaluation evaluation() {
        return document.evaluation();
    }

    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    /** Features call this when their own state changes. */
    public void changed() {
        List.copyOf(listeners).forEach(Runnable::run);
    }

    public Step step() {
        return step;
    }

    public void setStep(Step next) {
        step = next;
        changed();
    }

    public Page page() {
        return page;
    }

    public void setPage(Page next) {
        selection = next == page ? selection : List.of();
        page = next;
        changed();
    }

    /** How many times their usual size type and lines are drawn; above one in a presentation. */
    public double zoom() {
        return zoom;
    }

    public void setZoom(double next) {
        zoom = next;
        changed();
    }

    public List<Item> selection() {
        return selection;
    }

    public void select(List<Item> items) {
        selection = items.stream().distinct().toList();
        document.refusedForProperty().set(List.of());
        changed();
    }

    /** Whether something is the place of an error, or stood in the way of the edit that was just refused. */
    public boolean isAtFault(String place) {
        return evaluation().isAtFault(place)
                || document.refusedForProperty().get().contains(place);
    }

    /** The ids of the selected points, edges, faces and groups. */
    public List<String> selectedTargets() {
        return selection.stream().filter(Item::isTarget).map(Item::id).toList();
    }

    /** Adds a record to the model, selects it, and puts the cursor in its first value. */
    public <T> void add(Part<T> part, T member) {
        document.edit("add " + part.name().apply(member), model -> part.add(model, member));
        selectForEditing(part.item(member));
    }

    public void selectForEditing(Item item) {
        select(List.of(item));
        focusRequests.set(focusRequests.get() + 1);
    }

    /** Counts the requests to put the cursor in the first value of the selection. */
    public ReadOnlyIntegerProperty focusRequests() {
        return focusRequests;
    }

    public ObjectProperty<@Nullable Notice> noticeProperty() {
        return notice;
    }

    public void inform(String text) {
        notice.set(new Notice(text, false));
    }

    public void report(Throwable failure) {
        String text = Failures.problems(failure).get(0).message();
        notice.set(null);
        notice.set(new Notice(Texts.sentence(text), true));
    }

    /** Tells how to find the label of a field that holds a refused value. */
    public void watchEntries(Supplier<Optional<String>> refused) {
        refusedEntry = refused;
    }

    /** Stops work that would use an old value while a field shows another. */
    public void requireEntriesAccepted() {
        refusedEntry.get().ifPresent(label -> {
            throw new InputException(
                    "The value typed for '" + label + "' was refused. Correct it, or press Esc in its field.");
        });
    }

    /** Does something that the user asked for, and tells them if it cannot be done. */
    public void attempt(Runnable action) {
        try {
            action.run();
        } catch (ProblemException e) {
            report(e);
        }
    }

    private static boolean exists(Item item, Evaluation evaluation) {
        Model model = evaluation.model();
        if (item.isTarget()) {
            return evaluation.targets().outline(item.id()).vertices().findAny().isPresent();
        }
        return item.kind() == Item.Kind.TOPIC
                || Part.of(item)
                        .map(part -> part.find(model, item.id()).isPresent())
                        .orElseGet(() -> model.geometry().ids().anyMatch(item.id()::equals));
    }
}
