package org.isopar.linalg;

import java.util.concurrent.atomic.AtomicLong;
import org.isopar.progress.Progress;

/** Sums the work of several threads into fractions that never go back, and are few enough for a progress bar. */
final class WorkMeter {
    private static final int REPORTS = 200;

    private final double total;
    private final Progress progress;
    private final AtomicLong done = new AtomicLong();
    private volatile int reported;

    WorkMeter(double total, Progress progress) {
        this.total = Math.max(total, 1);
        this.progress = progress;
    }

    /** Counts finished work, and stops if the caller has cancelled. */
    void add(long work) {
        int reached = (int) Math.min(REPORTS, REPORTS * (done.addAndGet(work) / total));
        if (reached > reported) {
            report(reached);
        }
        progress.stopIfCancelled();
    }

    void stopIfCancelled() {
        progress.stopIfCancelled();
    }

    private synchronized void report(int reached) {
        if (reached > reported) {
            reported = reached;
            progress.fraction((double) reached / REPORTS);
        }
    }
}
