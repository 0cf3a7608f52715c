package org.isopar.samples;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isopar.analysis.LastFactor;
import org.isopar.display.MeshSkin;
import org.isopar.job.Job;
import org.isopar.model.Model;
import org.isopar.model.ModelEdits;
import org.isopar.model.Records;
import org.isopar.model.View;
import org.isopar.picture.Scenes;
import org.isopar.progress.Progress;
import org.isopar.result.Results;
import org.isopar.units.Expression;

/** The time from an edit to a scene that is ready to draw, as live mode spends it: see docs/performance.md. */
public final class LiveBenchmark {
    /** Edits are reported in batches, since the first are made while the code is still being compiled. */
    private static final int BATCHES = 3;

    private static final int RUNS = 40;

    private LiveBenchmark() {}

    public static void main(String[] arguments) {
        Model plate = new Sample("plate-with-hole", "").model();
        Model roof = ModelEdits.setParameter(new Sample("scordelis-lo-roof", "").model(), "divisions", "28");
        time("plate, load", run -> ModelEdits.setParameter(plate, "stress", String.valueOf(100 + run)));
        time("plate, remeshed", run -> ModelEdits.setParameter(plate, "diameter", String.valueOf(29 + 0.03 * run)));
        time(
                "roof, thickness",
                run -> roof.withSections(
                        List.of(Records.with(roof.sections().get(0), "thickness", Expression.of(0.25 + 0.001 * run)))));
        time("roof, remeshed", run -> ModelEdits.setParameter(roof, "length", String.valueOf(50 + 0.1 * run)));
    }

    private static void time(String name, IntFunction<Model> edited) {
        LastFactor last = new LastFactor(true);
        Results results = null;
        MeshSkin skin = null;
        double[] milliseconds = new double[BATCHES * RUNS];
        for (int run = 0; run < milliseconds.length; run++) {
            long start = System.nanoTime();
            Results before = results;
            results = Job.solve(
                    edited.apply(run),
                    before == null ? null : before.meshed(),
                    last,
                    Job.defaultThreads(),
                    Progress.NONE,
                    sofar -> {});
            skin = before != null && before.mesh().equals(results.mesh()) ? skin : new MeshSkin(results.mesh());
            Scenes.of(results, skin, View.DEFAULT);
            milliseconds[run] = (System.nanoTime() - start) / 1e6;
        }
        String medians = IntStream.range(0, BATCHES)
                .mapToDouble(batch -> Arrays.stream(milliseconds, batch * RUNS, (batch + 1) * RUNS)
                        .sorted()
                        .toArray()[RUNS / 2])
                .mapToObj(median -> Math.round(median) + " ms")
                .collect(Collectors.joining(" | "));
        System.out.printf(Locale.ROOT, "| %s | %d | %s |%n", name, results.equations(), medians);
    }
}
