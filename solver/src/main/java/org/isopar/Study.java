package org.isopar;

import java.nio.file.Path;
import java.util.List;
import org.isopar.io.Opened;
import org.isopar.io.formats.Formats;
import org.isopar.io.json.ModelFile;
import org.isopar.job.Job;
import org.isopar.model.Model;
import org.isopar.model.ModelEdits;
import org.isopar.problem.Problem;

/**
 * A model, ready to vary and solve. It is immutable, so threads may share it.
 *
 * <pre>{@code
 * double peak = Study.open(Path.of("plate-with-hole.isopar")).withParameter("diameter", "30 mm").solve().probe("peak");
 * }</pre>
 *
 * <p>Every method throws {@link IsoparException} for what the user can mend.
 */
public final class Study {
    private final Model model;
    private final List<Problem> warnings;

    private Study(Model model, List<Problem> warnings) {
        this.model = model;
        this.warnings = warnings;
    }

    /** Opens a file in any format that the command line reads. */
    public static Study open(Path file) {
        Opened opened = IsoparException.guard(() -> Formats.open(file));
        return new Study(opened.model(), opened.warnings());
    }

    /** Builds a model from text in the {@code .isopar} format. */
    public static Study parse(String text) {
        return new Study(IsoparException.guard(() -> ModelFile.parse(text)), List.of());
    }

    /** This model with a parameter set to an expression such as {@code "30 mm"}. A bare number is in the model's units. */
    public Study withParameter(String name, String value) {
        return new Study(IsoparException.guard(() -> ModelEdits.setParameter(model, name, value)), warnings);
    }

    /** This model with another element formulation, named as {@code isopar elements} lists it. */
    public Study withElement(String name) {
        return new Study(IsoparException.guard(() -> ModelEdits.setElement(model, name)), warnings);
    }

    /** Meshes and solves, on all processors. */
    public Solution solve() {
        return new Solution(IsoparException.guard(() -> Job.solve(model)).withEarlierWarnings(warnings));
    }
}
