package org.isopar.job;

import java.util.Locale;
import org.isopar.progress.Progress;

/** The progress of one run among several, whose stages are named after it. */
record Pass(String name, Progress whole) implements Progress {
    @Override
    public void stage(String stage) {
        whole.stage(name + ": " + stage.toLowerCase(Locale.ROOT));
    }

    @Override
    public void fraction(double done) {
        whole.fraction(done);
    }

    @Override
    public boolean isCancelled() {
        return whole.isCancelled();
    }
}
