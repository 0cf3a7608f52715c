package org.isopar.analysis;

import org.isopar.problem.Problem;

/** Takes what a step finds, as it is found. */
public interface Recorder {
    /** Keeps a frame, and reads the probes in it. */
    void keep(Snapshot snapshot);

    /** Reads the probes in a state that is not to be kept. The snapshot's arrays may change afterwards. */
    void observe(Snapshot snapshot);

    /** What a probe reads in a state. */
    double read(String probe, Snapshot snapshot);

    /** Replaces what a probe read in the last state, where that is only one instant of a cycle. */
    void amend(String probe, double value);

    /** Shows a chart, in place of any that the step has of the same title. */
    void show(Chart chart);

    void warn(Problem warning);

    /** Takes what a step found out about its own accuracy. */
    default void note(Finding finding) {}
}
