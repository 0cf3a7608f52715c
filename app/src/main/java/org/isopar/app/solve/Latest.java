package org.isopar.app.solve;

import java.util.Optional;
import java.util.function.BiFunction;
import org.isopar.app.document.Session;
import org.isopar.app.platform.Background;
import org.isopar.problem.Failures;
import org.isopar.progress.Progress;
import org.isopar.wording.Texts;
import org.jspecify.annotations.Nullable;

/** The answer to the newest of some requests, worked out in the background. The last answer stays until the next is there. */
public final class Latest<Q, A> {
    /** Work that takes longer than this gives way to a newer request. */
    private static final double PATIENCE_SECONDS = 0.4;

    private final Session session;
    private final Background background;
    private final BiFunction<Q, Progress, A> work;
    private @Nullable Q asked;
    private @Nullable A value;
    private String failure = "";
    private boolean busy;
    private boolean slow;
    private Runnable stop = () -> {};

    /** Its owner asks again whenever the session changes, so a request that had to wait is not lost. */
    public Latest(Session session, Background background, BiFunction<Q, Progress, A> work) {
        this.session = session;
        this.background = background;
        this.work = work;
    }

    public void ask(Q request) {
        if (request.equals(asked) || (busy && !slow)) {
            return;
        }
        cancel();
        asked = request;
        busy = true;
        slow = false;
        Runnable timer = background.after(PATIENCE_SECONDS, () -> {
            slow = true;
            session.changed();
        });
        Runnable running = background.start(
                progress -> work.apply(request, progress),
                Background.Listener.NONE,
                answer -> finish(answer, "", timer),
                thrown -> finish(
                        null, Texts.sentence(Failures.problems(thrown).get(0).message()), timer));
        stop = () -> {
            timer.run();
            running.run();
        };
    }

    public void cancel() {
        if (busy) {
            stop.run();
            busy = false;
            asked = null;
        }
    }

    public void clear() {
        cancel();
        asked = null;
        value = null;
        failure = "";
    }

    public Optional<A> value() {
        return Optional.ofNullable(value);
    }

    public String failure() {
        return failure;
    }

    public boolean isBusy() {
        return busy;
    }

    private void finish(@Nullable A answer, String why, Runnable timer) {
        timer.run();
        value = answer;
        failure = why;
        busy = false;
        session.changed();
    }
}
