package org.isopar.app.action;

import java.util.concurrent.atomic.AtomicBoolean;
import javafx.application.Platform;

/** Turns many requests to refresh a view into one. */
public final class FxRefresh {
    private FxRefresh() {}

    /** What asks for a refresh: it happens once, after the event that is being handled. */
    public static Runnable coalesced(Runnable refresh) {
        AtomicBoolean pending = new AtomicBoolean();
        return () -> {
            if (!pending.getAndSet(true)) {
                Platform.runLater(() -> {
                    pending.set(false);
                    refresh.run();
                });
            }
        };
    }
}
