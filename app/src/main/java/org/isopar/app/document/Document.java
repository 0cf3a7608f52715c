package org.isopar.app.document;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import org.isopar.element.ModelKind;
import org.isopar.model.Model;
import org.isopar.problem.InputException;
import org.isopar.units.UnitSystem;
import org.jspecify.annotations.Nullable;

/** The open model, its file and its history. Undo is a list of earlier models. */
public final class Document {
    private static final int LONGEST_HISTORY = 500;

    private record Entry(String label, Model model) {}

    private final ReadOnlyObjectWrapper<Evaluation> evaluation =
            new ReadOnlyObjectWrapper<>(Evaluation.of(Model.empty(ModelKind.PLANE_STRESS, UnitSystem.MM_N_MPA), null));
    private final Deque<Entry> past = new ArrayDeque<>();
    private final Deque<Entry> future = new ArrayDeque<>();
    private final ObjectProperty<List<String>> refusedFor = new SimpleObjectProperty<>(List.of());
    private Model committed = evaluation.get().model();
    private @Nullable Model saved = committed;
    private @Nullable Path file;
    private String name = "Untitled";

    public ReadOnlyObjectProperty<Evaluation> evaluationProperty() {
        return evaluation.getReadOnlyProperty();
    }

    public Evaluation evaluation() {
        return evaluation.get();
    }

    /** The model as it is shown, which during a drag is not yet in the history. */
    public Model model() {
        return evaluation.get().model();
    }

    /** The model as the last finished edit left it. */
    public Model committed() {
        return committed;
    }

    /** Starts on another model, with no history. */
    public void load(Evaluation loaded, String newName, @Nullable Path newFile) {
        past.clear();
        future.clear();
        committed = loaded.model();
        markSaved(newName, newFile);
        evaluation.set(loaded);
    }

    /** Makes one step that can be undone. If the change throws, nothing has changed. */
    public void edit(String label, UnaryOperator<Model> change) {
        Evaluation changed;
        try {
            changed = Evaluation.of(change.apply(committed), evaluation());
        } catch (InputException e) {
            refusedFor.set(e.problems().stream()
                    .flatMap(problem -> problem.places().stream())
                    .toList());
            throw e;
        }
        refusedFor.set(List.of());
        if (!changed.model().equals(committed)) {
            past.push(new Entry(label, committed));
            if (past.size() > LONGEST_HISTORY) {
                past.removeLast();
            }
            future.clear();
            committed = changed.model();
        }
        evaluation.set(changed);
    }

    /** The places that stood in the way of the last edit, if it was refused. */
    public ObjectProperty<List<String>> refusedForProperty() {
        return refusedFor;
    }

    /** Shows a change without making it. */
    public void preview(UnaryOperator<Model> change) {
        evaluation.set(Evaluation.of(change.apply(committed), evaluation()));
    }

    public Optional<String> undoLabel() {
        return Optional.ofNullable(past.peek()).map(Entry::label);
    }

    public Optional<String> redoLabel() {
        return Optional.ofNullable(future.peek()).map(Entry::label);
    }

    public void undo() {
        travel(past, future);
    }

    public void redo() {
        travel(future, past);
    }

    public boolean isModified() {
        return !committed.equals(saved);
    }

    public void markSaved(String newName, @Nullable Path newFile) {
        saved = committed;
        name = newName;
        file = newFile;
    }

    /** Makes the model count as changed until it is saved, as recovered work must. */
    public void markUnsaved() {
        saved = null;
    }

    /** Where Save writes; empty for a new model, a sample or an import. */
    public Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    public String name() {
        return name;
    }

    private void travel(Deque<Entry> from, Deque<Entry> to) {
        Entry entry = from.poll();
        if (entry != null) {
            to.push(new Entry(entry.label(), committed));
            committed = entry.model();
            preview(model -> model);
        }
    }
}
