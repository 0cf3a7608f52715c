package org.isopar.progress;

import java.util.concurrent.CancellationException;

/** The caller's view of long work. Any thread may call it. */
public interface Progress {
    /** Hears nothing and never cancels. */
    Progress NONE = new Progress() {
        @Override
        public void stage(String name) {}

        @Override
        public void fraction(double done) {}

        @Override
        public boolean isCancelled() {
            return false;
        }
    };

    /** A new stage begins, named for the user: "Meshing". */
    void stage(String name);

    /** How much of the current stage is done, from 0 to 1. */
    void fraction(double done);

    boolean isCancelled();

    /** Passes on cancellation only, for a part of a stage whose own fractions would make the bar jump. */
    default Progress quiet() {
        Progress whole = this;
        return new Progress() {
            @Override
            public void stage(String name) {}

            @Override
            public void fraction(double done) {}

            @Override
            public boolean isCancelled() {
                return whole.isCancelled();
            }
        };
    }

    /** Long loops call this at least every tenth of a second. */
    default void stopIfCancelled() {
        if (isCancelled()) {
            throw new CancellationException();
        }
    }
}
