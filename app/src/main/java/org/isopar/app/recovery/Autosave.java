package org.isopar.app.recovery;

import java.nio.file.Path;
import org.isopar.app.document.Document;
import org.isopar.app.document.Session;
import org.isopar.app.platform.Background;
import org.isopar.model.Model;
import org.isopar.problem.Failures;
import org.isopar.problem.InputException;
import org.jspecify.annotations.Nullable;

/** Keeps a copy of the open model for as long as it has unsaved changes. */
final class Autosave {
    /** Counted from the first change that the copy lacks, so that steady editing cannot put it off. */
    private static final double SECONDS = 2;

    private final Session session;
    private final Document document;
    private final Background background;
    private final Path store;
    private Copy copy;
    private @Nullable Model copied;
    private boolean underWay;
    private boolean warned;
    private boolean stopped;

    Autosave(Session session, Background background, Path store) {
        this.session = session;
        this.document = session.document();
        this.background = background;
        this.store = store;
        copy = Copy.in(store);
        session.onChange(this::follow);
    }

    /** Goes on in a recovered copy, so that the work is on the disk at every moment. */
    void adopt(Copy recovered) {
        drop();
        copy = recovered;
        copied = document.committed();
    }

    void stop() {
        stopped = true;
        drop();
    }

    private void follow() {
        if (!document.isModified()) {
            drop();
        } else if (!underWay && isBehind()) {
            underWay = true;
            background.after(SECONDS, this::write);
        }
    }

    private boolean isBehind() {
        return !stopped && document.isModified() && !document.committed().equals(copied);
    }

    private void write() {
        if (!isBehind()) {
            underWay = false;
            return;
        }
        Copy target = copy;
        Model model = document.committed();
        String name = document.name();
        Path file = document.file().orElse(null);
        copied = model;
        background.start(
                progress -> {
                    target.write(model, name, file);
                    return model;
                },
                Background.Listener.NONE,
                written -> finish(false),
                failure -> {
                    if (!warned) {
                        session.report(new InputException("Unsaved work is not being kept for recovery, so save often. "
                                + Failures.problems(failure).get(0).message()));
                    }
                    finish(true);
                });
    }

    /** After a failure the next edit tries again, without a second warning. */
    private void finish(boolean failed) {
        warned = failed;
        underWay = false;
        follow();
    }

    private void drop() {
        if (copied != null) {
            Copy old = copy;
            copied = null;
            copy = Copy.in(store);
            session.attempt(old::remove);
        }
    }
}
