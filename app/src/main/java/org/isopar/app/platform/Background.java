package org.isopar.app.platform;

import java.util.function.Consumer;
import java.util.function.Function;
import org.isopar.progress.Progress;

/** Runs slow work away from the window. Every callback comes back on the window's thread. */
public interface Background {
    /** Hears how far work has come. */
    @FunctionalInterface
    interface Listener {
        Listener NONE = (stage, fraction) -> {};

        /** The fraction is negative while it is unknown. */
        void progress(String stage, double fraction);
    }

    /** Starts work, and returns what cancels it. After that is run, no callback is. */
    <T> Runnable start(Function<Progress, T> work, Listener listener, Consumer<T> done, Consumer<Throwable> failed);

    /** Runs something on the window's thread. Any thread may ask. */
    void post(Runnable action);

    /** Runs something on the window's thread after some seconds, and returns what calls it off. */
    Runnable after(double seconds, Runnable action);
}
