package org.isopar;

import java.nio.file.Path;
import java.util.List;
import org.isopar.io.formats.Formats;
import org.isopar.problem.Problem;
import org.isopar.result.Results;

/** The results of a {@link Study}. */
public final class Solution {
    private final Results results;

    Solution(Results results) {
        this.results = results;
    }

    /** What one of the model's probes read, in the unit that {@link #unit} gives. */
    public double probe(String name) {
        return IsoparException.guard(() -> results.reading(name)).value();
    }

    /** The unit of a probe's value; empty if it has none. */
    public String unit(String probe) {
        return IsoparException.guard(() -> results.reading(probe)).unit();
    }

    /** What the user should know before trusting the results. The wording may change. */
    public List<String> warnings() {
        return results.warnings().stream().map(Problem::message).toList();
    }

    /** Writes the results in the format that the file's extension names, as the command line's {@code --out} does. */
    public void write(Path file) {
        IsoparException.guard(() -> {
            Formats.resultWriter(file).accept(results);
            return file;
        });
    }
}
