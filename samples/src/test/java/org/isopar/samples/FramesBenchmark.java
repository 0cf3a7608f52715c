package org.isopar.samples;

import java.util.List;
import java.util.Locale;
import org.isopar.job.Job;
import org.isopar.model.AnalysisStep;
import org.isopar.model.Model;
import org.isopar.model.ModelEdits;
import org.isopar.model.Records;
import org.isopar.result.Fields;
import org.isopar.result.Results;
import org.isopar.units.Expression;

/** The memory that a long nonlinear run of a large shell keeps: see docs/performance.md. */
public final class FramesBenchmark {
    private FramesBenchmark() {}

    public static void main(String[] arguments) {
        Model roof = ModelEdits.setParameter(new Sample("scordelis-lo-roof", "").model(), "divisions", "99");
        AnalysisStep step = Records.create(AnalysisStep.Nonlinear.class, component -> switch (component.name()) {
            case "name" -> "Loading";
            case "increments" -> Expression.of(200);
            case "amplitudes" -> List.of();
            default -> component.nullable() ? null : false;
        });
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
