package org.isopar.app.tool;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import org.isopar.app.document.Session;
import org.isopar.app.document.Step;
import org.isopar.display.Camera;
import org.isopar.geometry.Vec2;
import org.isopar.problem.InputException;
import org.jspecify.annotations.Nullable;

/** Hands the mouse and the keys to the current tool. */
public final class Interaction {
    private final Session session;
    private final ObjectProperty<Camera> camera = new SimpleObjectProperty<>(Camera.INITIAL);
    private final ReadOnlyObjectWrapper<Feedback> feedback = new ReadOnlyObjectWrapper<>(Feedback.NONE);
    private Supplier<Optional<Tool>> resting = Optional::empty;
    private @Nullable Tool tool;
    private @Nullable Pointer pointer;
    private Step step;

    public Interaction(Session session) {
        this.session = session;
        step = session.step();
        session.onChange(() -> {
            if (step != session.step()) {
                step = session.step();
                tool = null;
                feedback.set(Feedback.NONE);
            }
        });
    }

    public ObjectProperty<Camera> cameraProperty() {
        return camera;
    }

    public Camera camera() {
        return camera.get();
    }

    public ReadOnlyObjectProperty<Feedback> feedbackProperty() {
        return feedback.getReadOnlyProperty();
    }

    /** Where the mouse is, if it is over the viewport. */
    public Optional<Vec2> cursor() {
        return Optional.ofNullable(pointer).map(Pointer::pixel);
    }

    /** Sets what gives the tool for when none is chosen. */
    public void setResting(Supplier<Optional<Tool>> tools) {
        resting = tools;
    }

    /** The tool that the user chose, if there is one. */
    public Optional<Tool> chosen() {
        return Optional.ofNullable(tool);
    }

    public Optional<Tool> current() {
        return chosen().or(resting);
    }

    public boolean isUsing(String id) {
        return tool != null && tool.id().equals(id);
    }

    /** Goes to a step and takes up a tool. */
    public void start(Step in, Tool next) {
        session.setStep(in);
        tool = next;
        session.noticeProperty().set(null);
        refresh();
    }

    public void stop() {
        tool = null;
        refresh();
    }

    public void move(Pointer at) {
        pointer = at;
        show(each -> each.move(at));
    }

    public void leave() {
        pointer = null;
        feedback.set(Feedback.NONE);
    }

    public void press(Pointer at) {
        pointer = at;
        use(each -> each.press(at));
    }

    public void drag(Pointer at) {
        pointer = at;
        show(each -> each.drag(at));
    }

    public void release(Pointer at) {
        use(each -> each.release(at));
    }

    /** Gives the tool a typed value, or with none tells it to finish. Returns whether that was accepted. */
    public boolean type(String text) {
        return use(text.isBlank() ? Tool::finish : each -> each.type(text.strip()));
    }

    /** Backs out by one level: what is half done, then the tool, then the selection. */
    public void escape() {
        if (current().filter(Tool::abandon).isEmpty()) {
            if (tool == null) {
                session.select(List.of());
            }
            tool = null;
        }
        session.noticeProperty().set(null);
        refresh();
    }

    private boolean use(Consumer<Tool> use) {
        try {
            current().ifPresent(use);
            return true;
        } catch (InputException e) {
            session.report(e);
            return false;
        } finally {
            refresh();
        }
    }

    private void refresh() {
        Pointer at = pointer;
        show(each -> at == null ? Feedback.NONE : each.move(at));
        session.changed();
    }

    private void show(Function<Tool, Feedback> ask) {
        // A new object each time, so that listeners hear of every move.
        Feedback shown = current().map(ask).orElse(Feedback.NONE);
        feedback.set(new Feedback(shown.preview(), shown.hover(), shown.snap(), shown.readout(), shown.box()));
    }
}
