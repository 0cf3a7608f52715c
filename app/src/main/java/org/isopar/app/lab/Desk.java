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
import org.isopar.app.solve.Latest;
import org.isopar.lab.sheet.Sheet;
import org.isopar.progress.Progress;
import org.isopar.wording.Texts;
import org.jspecify.annotations.Nullable;

/** Works out the sheet of the newest request in the background. The last sheet stays until the next is there. */
final class Desk<Q> {
    private final Latest<Q, Sheets.Shown> latest;
    private @Nullable Enum<?> asked;

    Desk(Session session, Background background, BiFunction<Q, Progress, Sheets.Shown> work) {
        latest = new Latest<>(session, background, work);
    }

    void ask(Enum<?> page, Q request) {
        asked = page;
        latest.ask(request);
    }

    void clear() {
        latest.clear();
    }

    /** The sheet, or one that says why there is none. */
    Optional<Sheets.Shown> shown() {
        return latest.value()
                .or(() -> Optional.ofNullable(asked)
                        .filter(page -> !latest.failure().isEmpty())
                        .map(page -> new Sheets.Shown(
                                page, Sheet.warning(latest.failure(), List.of()), Sheets.Layout.DRAWINGS_ABOVE)));
    }

    boolean isBusy() {
        return latest.isBusy();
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
}
