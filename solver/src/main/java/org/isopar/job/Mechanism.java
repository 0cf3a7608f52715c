package org.isopar.job;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.isopar.analysis.Snapshot;
import org.isopar.assembly.Applied;
import org.isopar.assembly.Structure;
import org.isopar.model.AnalysisStep;
import org.isopar.result.Frame;
import org.isopar.result.Recovery;
import org.isopar.result.Results;
import org.isopar.result.StepResults;

/** What a run offers its watcher before it fails on a mechanism: one frame to look at, which is no result. */
public record Mechanism(Results get) implements Supplier<Results> {
    /** The motion is scaled so that its largest component is one. */
    static Mechanism of(Structure structure, AnalysisStep step, double[] motion, int equations) {
        double largest =
                Arrays.stream(motion).filter(Double::isFinite).map(Math::abs).reduce(Double.MIN_NORMAL, Math::max);
        double[] shape = Arrays.stream(motion)
                .map(value -> Double.isFinite(value) ? value / largest : 0)
                .toArray();
        Frame frame = new Frame(
                new Recovery(structure, 1),
                new Snapshot(
                        "", Snapshot.Measure.MECHANISM, 0, shape, new double[shape.length], Applied.none(structure)),
                1,
                1);
        return new Mechanism(new Results(
                structure.meshed(),
                List.of(new StepResults(step, List.of(frame), List.of(), new double[1], Map.of())),
                frame,
                List.of(),
                equations,
                List.of(),
                Map.of(),
                List.of()));
    }
}
