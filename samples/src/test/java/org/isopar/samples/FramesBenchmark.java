package org.isopar.samples;

import java.util.List;
import java.util.Locale;
import org.isopar.io.json.ModelFile;
import org.isopar.job.Job;
import org.isopar.model.AnalysisStep;
import org.isopar.model.Model;
import org.isopar.model.ModelEdits;
import org.isopar.result.Fields;
import org.isopar.result.Results;

/** The memory that a long nonlinear run of a large shell keeps: see docs/performance.md. */
public final class FramesBenchmark {
    private FramesBenchmark() {}

    public static void main(String[] arguments) {
        Model roof = ModelEdits.setParameter(new Sample("scordelis-lo-roof", "").model(), "divisions", "99");
        AnalysisStep step = ModelFile.parseList("""
                [{"type": "nonlinear", "name": "Loading", "increments": 200}]""", AnalysisStep.class).get(0);
        Results results = Job.solve(roof.withSteps(List.of(step)));
        results.frames().forEach(frame -> Fields.named("mises", results.model()).values(frame));
        System.out.printf(
                Locale.ROOT,
                "%s; %d frames, each looked at, in a heap of %d MB%n",
                results.summary(),
                results.frames().size(),
                Runtime.getRuntime().maxMemory() >> 20);
    }
}
