package org.isopar.samples;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.isopar.io.json.ModelFile;
import org.isopar.job.Job;
import org.isopar.model.Model;
import org.isopar.model.ModelEdits;
import org.isopar.model.Row;
import org.isopar.result.Results;
import org.isopar.result.StepResults;
import org.isopar.units.Expression;
import org.isopar.units.Numbers;
import org.isopar.units.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * A probe of a bundled model, and the value that a publication or a closed form gives for it.
 *
 * @param element in place of the model's own
 * @param set parameters, each as NAME=VALUE
 * @param material in place of that of every section
 * @param curve the probe's whole history over the load factor; the tolerance is then a share of its range
 * @param over what the probe is divided by, where the source gives a ratio
 * @param tolerance a share of the reference; or with {@code over}, a difference between the ratios
 * @param note why a result differs from its reference; such a case is shown, and not held to its tolerance
 */
public record VerificationCase(
        String name,
        String model,
        @Nullable String element,
        List<String> set,
        @Nullable String material,
        List<Point> curve,
        String probe,
        @Nullable Expression over,
        double reference,
        double tolerance,
        String source,
        @Nullable String note) {
    private static final List<String> SUITES =
            List.of("plane", "plates", "shells", "laminates", "lines", "solids", "nonlinear", "dynamics");

    /** A point of a published curve. */
    @Row
    public record Point(double factor, double reading) {}

    /** What a case gave. The error is measured as its tolerance is. */
    public record Outcome(VerificationCase subject, String element, double result, double error) {
        public static final List<String> COLUMNS =
                List.of("case", "element", "source", "reference", "result", "error", "remark");

        /** This outcome under the {@link #COLUMNS}. */
        public List<String> row() {
            double percent = Math.rint(1e4 * share()) / 100;
            return List.of(
                    subject.name(),
                    element,
                    subject.source(),
                    Numbers.exact(subject.reference()),
                    Numbers.rounded(result, 5),
                    String.format(
                            Locale.ROOT, subject.curve().isEmpty() ? "%+.2f %%" : "%.2f %% (curve)", percent + 0.0),
                    matches() ? "" : Objects.requireNonNullElse(subject.note(), "FAILED"));
        }

        /** The error as a share of the reference; for a curve, of its range. */
        public double share() {
            return subject.curve().isEmpty() ? result / subject.reference() - 1 : error;
        }

        public boolean matches() {
            return Math.abs(error) <= subject.tolerance();
        }

        public boolean isAccountedFor() {
            return matches() || subject.note() != null;
        }
    }

    public static List<VerificationCase> all() {
        return SUITES.stream()
                .flatMap(suite ->
                        ModelFile.parseList(Bundle.text("verification/" + suite + ".json"), VerificationCase.class)
                                .stream())
                .toList();
    }

    /** Runs cases in order. Neighbours that read the same run share it. */
    public static Stream<Outcome> run(List<VerificationCase> cases) {
        Map<Model, Results> last = new HashMap<>();
        return cases.stream().map(each -> {
            Model varied = each.varied();
            last.keySet().retainAll(Set.of(varied));
            return each.read(last.computeIfAbsent(varied, Job::solve));
        });
    }

    private Model varied() {
        Model varied = ModelFile.parse(Bundle.text(model));
        for (String assignment : set) {
            int equals = assignment.indexOf('=');
            varied = ModelEdits.setParameter(varied, assignment.substring(0, equals), assignment.substring(equals + 1));
        }
        if (material != null) {
            varied = varied.withSections(varied.sections().stream()
                    .map(section -> section.withMaterials(old -> material))
                    .toList());
        }
        return element == null ? varied : ModelEdits.setElement(varied, element);
    }

    private Outcome read(Results results) {
        double value = results.reading(probe).value();
        String used = results.meshed().type(0).name();
        if (!curve.isEmpty()) {
            StepResults step = results.step();
            Curves.Fit fit = Curves.fit(
                    step.values(),
                    Objects.requireNonNull(
                            step.histories().get(results.reading(probe).probe())),
                    curve);
            return new Outcome(this, used, fit.atLast(), fit.worst());
        }
        if (over == null) {
            return new Outcome(this, used, value, value / reference - 1);
        }
        double ratio = value / results.model().scope().value(over, Quantity.NUMBER);
        return new Outcome(this, used, ratio, ratio - reference);
    }
}
