package org.isopar.app.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopar.app.action.Action;
import org.isopar.app.action.Entry;
import org.isopar.app.document.Session;
import org.isopar.app.form.FormRow;
import org.isopar.app.platform.Background;
import org.isopar.app.platform.Settings;
import org.isopar.app.tool.Pointer;
import org.isopar.display.Camera;
import org.isopar.geometry.Area;
import org.isopar.geometry.Areas;
import org.isopar.geometry.Layout;
import org.isopar.linalg.Vec3;
import org.isopar.model.Model;
import org.isopar.problem.ProblemException;
import org.isopar.progress.Progress;
import org.isopar.result.Results;

/** A workbench with no window, whose background work runs at once, and the moves that a user can make in it. */
final class Bench {
    final FakeDialogs dialogs = new FakeDialogs();
    final Workbench workbench;
    final Session session;
    private final List<Runnable> timers = new ArrayList<>();

    Bench(Path folder) {
        workbench = new Workbench(
                dialogs,
                new Background() {
                    @Override
                    public <T> Runnable start(
                            Function<Progress, T> work,
                            Listener listener,
                            Consumer<T> done,
                            Consumer<Throwable> failed) {
                        T value;
                        try {
                            value = work.apply(Progress.NONE);
                        } catch (ProblemException | OutOfMemoryError e) {
                            failed.accept(e);
                            return () -> {};
                        }
                        done.accept(value);
                        return () -> {};
                    }

                    @Override
                    public void post(Runnable action) {
                        action.run();
                    }

                    @Override
                    public Runnable after(double seconds, Runnable action) {
                        timers.add(action);
                        return () -> timers.remove(action);
                    }
                },
                new Settings(folder.resolve("settings")));
        session = workbench.session();
    }

    static Stream<Action> flatten(List<Entry> entries) {
        return entries.stream()
                .flatMap(entry -> entry instanceof Entry.Submenu menu
                        ? flatten(menu.entries().get())
                        : Stream.of(entry).filter(Action.class::isInstance).map(Action.class::cast));
    }

    /** Lets the time pass that anything waits for. */
    Bench tick() {
        List<Runnable> due = List.copyOf(timers);
        timers.clear();
        due.forEach(Runnable::run);
        return this;
    }

    Model model() {
        return session.model();
    }

    /** Chooses an entry of the menus. */
    Bench choose(String id) {
        Action action = flatten(workbench.actions().menu("bar.menus"))
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No menu has " + id));
        assertThat(action.enabled().getAsBoolean()).as("%s is enabled", id).isTrue();
        session.noticeProperty().set(null);
        session.attempt(action.run());
        return this;
    }

    Bench type(String... entries) {
        for (String entry : entries) {
            assertThat(workbench.interaction().type(entry))
                    .as("'%s' is accepted: %s", entry, notice())
                    .isTrue();
        }
        return this;
    }

    Bench escape() {
        workbench.interaction().escape();
        return this;
    }

    Bench click(double x, double y) {
        return click(new Vec3(x, y, 0), false, 1);
    }

    Bench click(Vec3 point, boolean extending, int clicks) {
        Pointer pointer = new Pointer(workbench.viewport().camera().project(point), extending, clicks);
        workbench.interaction().move(pointer);
        workbench.interaction().press(pointer);
        workbench.interaction().release(pointer);
        return this;
    }

    Bench drag(double x, double y, double toX, double toY) {
        Camera camera = workbench.viewport().camera();
        Pointer end = new Pointer(camera.project(new Vec3(toX, toY, 0)), false, 1);
        workbench.interaction().press(new Pointer(camera.project(new Vec3(x, y, 0)), false, 1));
        workbench.interaction().drag(end);
        workbench.interaction().release(end);
        return this;
    }

    /** Types into the field of the properties that has a key. */
    Bench set(String key, String text) {
        row(FormRow.Input.class, key).commit().accept(text);
        return this;
    }

    Bench pick(String key, String option) {
        FormRow.Choice choice = row(FormRow.Choice.class, key);
        choice.choose()
                .accept(IntStream.range(0, choice.options().size())
                        .filter(i -> choice.options().get(i).split("  ")[0].equals(option))
                        .findFirst()
                        .orElseThrow());
        return this;
    }

    <T extends FormRow> T row(Class<T> type, String key) {
        List<FormRow> rows = workbench.properties().rows();
        return rows.stream()
                .filter(row -> type.isInstance(row) && row.key().equals(key))
                .map(type::cast)
                .findFirst()
                .orElseThrow(() -> new AssertionError("No row " + key + " among "
                        + rows.stream().map(FormRow::key).toList() + "; " + notice()));
    }

    String notice() {
        return session.noticeProperty().get() == null
                ? ""
                : session.noticeProperty().get().text();
    }

    Results solve() {
        choose("solve");
        assertThat(workbench.solver().isStale()).as(notice()).isFalse();
        return workbench
                .solver()
                .solved()
                .orElseThrow(() -> new AssertionError(notice()))
                .results();
    }

    /** The area that holds material. */
    double area() {
        Layout layout = workbench.viewport().sketch().layout();
        return Areas.of(layout).stream()
                .filter(area -> area.regionIn(layout.sketch()).isPresent())
                .mapToDouble(Area::size)
                .sum();
    }
}
