package org.isopar.job;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.isopar.progress.Progress;

/** Passes progress on, and times each stage. */
final class Stopwatch implements Progress {
    private final Progress listener;
    private final Map<String, Double> seconds = new LinkedHashMap<>();
    private final long started = System.nanoTime();
    private long stageStarted = started;
    private String stage = "";

    Stopwatch(Progress listener) {
        this.listener = listener;
    }

    @Override
    public void stage(String name) {
        closeStage();
        stage = name.toLowerCase(Locale.ROOT);
        listener.stage(name);
        stopIfCancelled();
    }

    @Override
    public void fraction(double done) {
        listener.fraction(done);
    }

    @Override
    public boolean isCancelled() {
        return listener.isCancelled();
    }

    /** The seconds of each stage by its name in lower case, and last their "total". */
    Map<String, Double> stop() {
        closeStage();
        seconds.put("total", (stageStarted - started) / 1e9);
        return Collections.unmodifiableMap(seconds);
    }

    private void closeStage() {
        long now = System.nanoTime();
        if (!stage.isEmpty()) {
            seconds.merge(stage, (now - stageStarted) / 1e9, Double::sum);
        }
        stageStarted = now;
    }
}
