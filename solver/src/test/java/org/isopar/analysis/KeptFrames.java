package org.isopar.analysis;

import java.util.List;
import org.isopar.problem.Problem;

/** Keeps the frames of a run without probes, and nothing else. */
public record KeptFrames(List<Snapshot> kept) implements Recorder {
    @Override
    public void keep(Snapshot snapshot) {
        kept.add(snapshot);
    }

    @Override
    public void observe(Snapshot snapshot) {}

    @Override
    public double read(String probe, Snapshot snapshot) {
        throw new AssertionError(probe);
    }

    @Override
    public void amend(String probe, double value) {
        throw new AssertionError(probe);
    }

    @Override
    public void show(Chart chart) {}

    @Override
    public void warn(Problem warning) {}
}
