package org.isopar.app.lab;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.isopar.app.action.Action;
import org.isopar.app.document.Session;
import org.isopar.app.form.FormRow;
import org.isopar.app.platform.Background;
import org.isopar.lab.sheet.Sheet;
import org.isopar.problem.Failures;
import org.isopar.progress.Progress;
import org.isopar.wording.Texts;
import org.jspecify.annotations.Nullable;

/** Works out the sheet of the newest request in the background. The last sheet stays until the next is there. */
final class Desk<Q> {
    private final Session session;
    private final Background background;
    private final BiFunction<Q, Progress, Sheets.Shown> work;
    private @Nullable Q asked;
    private Sheets.@Nullable Shown shown;
    private boolean busy;
    private Runnable stop = () -> {};

    /** Its owner asks again whenever the session changes, so a request that had to wait is not lost. */
    Desk(Session session, Background background, BiFunction<Q, Progress, Sheets.Shown> work) {
        this.session = session;
        this.background = background;
        this.work = work;
    }

    void ask(Enum<?> page, Q request) {
        if (!busy && !request.equals(asked)) {
            asked = request;
            busy = true;
            stop = background.start(
                    progress -> work.apply(request, progress),
                    Background.Listener.NONE,
                    this::finish,
                    thrown -> finish(new Sheets.Shown(
                            page,
                            Sheet.warning(
                                    Texts.sentence(
                                            Failures.problems(thrown).get(0).message()),
                                    List.of()),
                            Sheets.Layout.DRAWINGS_ABOVE)));
        }
    }

    void clear() {
        if (busy) {
            stop.run();
        }
        busy = false;
        asked = null;
        shown = null;
    }

    Optional<Sheets.Shown> shown() {
        return Optional.ofNullable(shown);
    }

    boolean isBusy() {
        return busy;
    }

    /** A slider over the stops of a page and buttons that step it, if the page is shown and has several. */
    List<FormRow> stepper(Enum<?> page, int wanted, IntConsumer choose) {
        List<String> stops = shown().filter(each -> each.page().equals(page))
                .map(each -> each.sheet().stops())
                .orElse(List.of());
        if (stops.size() < 2) {
            return List.of();
        }
        int stop = Math.min(wanted, stops.size() - 1);
        return List.of(
                new FormRow.Slide("stop " + page, Texts.label("stop." + page), stops, stop, choose, choose),
                FormRow.buttons(List.of(
                        Action.of("stopBack", "Back", "", () -> choose.accept(stop - 1))
                                .onlyIf(() -> stop > 0),
                        Action.of("stopNext", "Next", "", () -> choose.accept(stop + 1))
                                .onlyIf(() -> stop + 1 < stops.size()))));
    }

    /** A switch for each of some pages. */
    static <P extends Enum<P>> List<Action> tabs(List<P> pages, Supplier<P> present, Consumer<P> open) {
        return pages.stream()
                .map(page -> Action.of("tab-" + page, Texts.label(page), "", () -> open.accept(page))
                        .switchedOnIf(() -> page.equals(present.get())))
                .toList();
    }

    private void finish(Sheets.Shown answer) {
        shown = answer;
        busy = false;
        session.changed();
    }
}
