package org.isopar.analysis;

import java.util.List;
import org.isopar.units.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * What a check or a study found.
 *
 * @param verdict in a sentence or two; may be empty
 */
public record Finding(
        Topic topic,
        String title,
        List<Fact> facts,
        String verdict,
        @Nullable Chart chart) {
    /** What was looked into. */
    public enum Topic {
        BALANCE,
        ROUND_OFF,
        MASS,
        ERROR,
        REFINEMENT,
        CONVERGENCE,
        SWEEP
    }

    /** A number, and how it is written. */
    public record Fact(String label, double value, String text) {
        public static Fact of(String label, double value, int digits, String unit) {
            return new Fact(label, value, (Numbers.rounded(value, digits) + " " + unit).strip());
        }
    }

    /** A title that names its load case, if there is one. */
    public static String titled(String title, String loadCase) {
        return loadCase.isEmpty() ? title : title + " in " + loadCase;
    }

    public double value(String label) {
        return facts.stream()
                .filter(fact -> fact.label().equals(label))
                .findFirst()
                .orElseThrow()
                .value();
    }

    /** The label and the text of each fact. */
    public List<List<String>> rows() {
        return facts.stream().map(fact -> List.of(fact.label(), fact.text())).toList();
    }
}
