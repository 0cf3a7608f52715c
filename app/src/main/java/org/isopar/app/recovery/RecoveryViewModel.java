package org.isopar.app.recovery;

import java.nio.file.Path;
import java.util.List;
import org.isopar.app.document.Evaluation;
import org.isopar.app.document.Session;
import org.isopar.app.platform.Background;
import org.jspecify.annotations.Nullable;

/** Keeps this window's unsaved work, and offers that of windows that ended without closing. */
public final class RecoveryViewModel {
    /** Puts recovered work in the window. */
    @FunctionalInterface
    public interface Opener {
        /** False if the user would rather keep the model that is open. */
        boolean open(Evaluation work, String name, @Nullable Path file);
    }

    private final Session session;
    private final Background background;
    private final Path store;
    private final Autosave autosave;
    private List<Offer> offers;

    /** All of a user's windows share one store. */
    public RecoveryViewModel(Session session, Background background, Path store) {
        this.session = session;
        this.background = background;
        this.store = store;
        autosave = new Autosave(session, background, store);
        offers = Copy.abandoned(store);
    }

    public List<Offer> offers() {
        return offers;
    }

    /** Finds what other windows have left or taken since. */
    public void lookAgain() {
        offers = Copy.abandoned(store);
        session.changed();
    }

    /** Points to the offers, for a start that skips the start page. */
    public void mention() {
        if (!offers.isEmpty() && session.noticeProperty().get() == null) {
            session.inform("Unsaved work from an earlier run is waiting. To recover it, choose File, Start page.");
        }
    }

    /** A copy that cannot be read stays on the disk. */
    public void recover(Offer offer, Opener opener) {
        Copy copy = claim(offer);
        background.start(
                progress -> Evaluation.of(copy.read(), null),
                Background.Listener.NONE,
                work -> {
                    Origin origin = offer.origin();
                    boolean overtaken = origin.isOvertaken();
                    if (opener.open(work, origin.name(), overtaken ? null : origin.file())) {
                        session.document().markUnsaved();
                        autosave.adopt(copy);
                        session.inform("Recovered " + origin.name() + ". "
                                + (overtaken
                                        ? origin.file() + " has changed since, so Save will ask for a name."
                                        : "It is not saved yet."));
                    } else {
                        copy.release();
                    }
                    lookAgain();
                },
                failure -> {
                    copy.release();
                    session.report(failure);
                    lookAgain();
                });
    }

    public void discard(Offer offer) {
        claim(offer).remove();
    }

    /** Removes this window's copy and makes no more, once the user has saved the work or given it up. */
    public void close() {
        autosave.stop();
    }

    private Copy claim(Offer offer) {
        try {
            return Copy.claim(offer);
        } finally {
            lookAgain();
        }
    }
}
