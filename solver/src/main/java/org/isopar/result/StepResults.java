package org.isopar.result;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isopar.analysis.Chart;
import org.isopar.analysis.Snapshot;
import org.isopar.model.AnalysisStep;
import org.isopar.model.MeshedModel;
import org.isopar.model.Probe;

/**
 * What one step found.
 *
 * @param values the load factor, time or frequency of each state in which the probes were read, kept as a frame or not
 * @param histories what each probe read in those states
 */
public record StepResults(
        AnalysisStep step, List<Frame> frames, List<Chart> charts, double[] values, Map<Probe, double[]> histories) {
    /** What tells its frames apart. */
    public Snapshot.Measure measure() {
        return frames.isEmpty() ? Snapshot.Measure.CASE : frames.get(0).measure();
    }

    /** The frame to show first: the lowest mode, the first case, or the end of a history. */
    public Optional<Frame> leading() {
        boolean first = measure().isMode() || measure() == Snapshot.Measure.CASE;
        return frames.stream().skip(first ? 0 : Math.max(0, frames.size() - 1)).findFirst();
    }

    /** This step with the histories of other probes. A new one can only be read in the frames that were kept. */
    Optional<StepResults> withProbes(List<Probe> probes, MeshedModel meshed) {
        Map<Probe, double[]> read = new HashMap<>();
        for (Probe probe : probes) {
            double[] known = histories.get(probe);
            if (known == null && (values.length != frames.size() || measure() == Snapshot.Measure.FORCING_FREQUENCY)) {
                return Optional.empty();
            }
            read.put(
                    probe,
                    known != null
                            ? known
                            : frames.stream()
                                    .map(Probes.place(probe, meshed))
                                    .mapToDouble(Reading::value)
                                    .toArray());
        }
        return Optional.of(new StepResults(step, frames, charts, values, read));
    }
}
