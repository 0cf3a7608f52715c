package org.isopar.samples;

import java.util.List;
import org.isopar.io.json.ModelFile;
import org.isopar.job.Job;
import org.isopar.linalg.Eigenpairs;
import org.isopar.model.Frequency;
import org.isopar.model.Model;
import org.isopar.model.ModelEdits;
import org.isopar.result.Results;
import org.isopar.units.Expression;

/** Times twenty modes of a shell with 60,000 equations, by each eigensolver. Run it with -Xmx1g. */
public final class ModesBenchmark {
    private ModesBenchmark() {}

    public static void main(String[] arguments) {
        Model plate = ModelEdits.setElement(
                ModelEdits.setParameter(ModelFile.parse(Bundle.text("nafems-fv16.isopar")), "divisions", "100"),
                "MITC4+");
        for (Eigenpairs.Method method : Eigenpairs.Method.values()) {
            Results results =
                    Job.solve(plate.withSteps(List.of(new Frequency("Modes", Expression.of(20), method, null))));
            System.out.printf(
                    "%s: %,d equations, modes from %.5f to %.5f Hz%n",
                    method,
                    results.equations(),
                    results.frames().get(0).value(),
                    results.frames().get(19).value());
            results.seconds().forEach((stage, seconds) -> System.out.printf("  %-14s %.2f s%n", stage, seconds));
        }
    }
}
