package org.isopar.app.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopar.analysis.Finding;
import org.isopar.problem.Problem;
import org.isopar.progress.Progress;
import org.isopar.units.UnitSystem;

/** Results go to standard output; messages and progress to standard error. */
record Console(PrintWriter out, PrintWriter err) {
    void warn(List<Problem> warnings) {
        warnings.forEach(warning -> err.println("warning: " + warning.message()));
    }

    /** Names each stage once the run has taken long enough for someone to wonder. */
    Progress progress() {
        long quietUntil = System.nanoTime() + TimeUnit.SECONDS.toNanos(2);
        return new Progress() {
            @Override
            public void stage(String name) {
                if (System.nanoTime() > quietUntil) {
                    err.println(name + "...");
                }
            }

            @Override
            public void fraction(double done) {}

            @Override
            public boolean isCancelled() {
                return false;
            }
        };
    }

    /** Prints each finding under its title. */
    void findings(List<Finding> findings, UnitSystem units) {
        for (Finding finding : findings) {
            out.println();
            out.println(finding.title() + (finding.verdict().isEmpty() ? "" : ": " + finding.verdict()));
            Stream.of(
                            Optional.ofNullable(finding.chart())
                                    .map(chart -> chart.rows(units))
                                    .orElse(List.of()),
                            finding.rows())
                    .forEach(rows -> table(rows.stream()
                            .map(row ->
                                    Stream.concat(Stream.of(""), row.stream()).toList())
                            .toList()));
        }
    }

    /** Prints rows with their columns aligned. */
    void table(List<List<String>> rows) {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        rows.forEach(row -> IntStream.range(0, row.size())
                .forEach(i -> widths[i] = Math.max(widths[i], row.get(i).length())));
        for (List<String> row : rows) {
            out.println(IntStream.range(0, row.size())
                    .mapToObj(
                            i -> row.get(i) + " ".repeat(widths[i] - row.get(i).length()))
                    .collect(Collectors.joining("  "))
                    .stripTrailing());
        }
    }
}
