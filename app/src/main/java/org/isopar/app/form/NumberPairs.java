package org.isopar.app.form;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isopar.io.PastedTable;
import org.isopar.problem.InputException;
import org.isopar.units.Numbers;
import org.isopar.wording.Texts;

/** A table of two columns on one line: "0 0; 1 2.5". */
public final class NumberPairs {
    private NumberPairs() {}

    public static String format(List<double[]> rows) {
        return rows.stream()
                .map(row -> Numbers.exact(row[0]) + " " + Numbers.exact(row[1]))
                .collect(Collectors.joining("; "));
    }

    /** Empty unless the text is two or more numbers and nothing else. */
    public static Optional<List<double[]>> parse(String text) {
        List<String> words = words(text);
        if (words.size() < 2
                || words.stream()
                        .anyMatch(word -> Numbers.parse(word.replace(',', '.')).isEmpty())) {
            return Optional.empty();
        }
        if (words.size() % 2 != 0
                || Arrays.stream(text.split(";", -1))
                        .map(row -> words(row).size())
                        .anyMatch(count -> count > 1 && count % 2 != 0)) {
            throw new InputException("A table needs two numbers in each row, such as 0 0; 1 2.5.");
        }
        return Optional.of(PastedTable.numbers(IntStream.range(0, words.size() / 2)
                .mapToObj(row -> words.get(2 * row) + "\t" + words.get(2 * row + 1))
                .collect(Collectors.joining("\n"))));
    }

    /** Rows from a spreadsheet or a file as that one line. A single line without tabs is left as it is. */
    public static String fromPaste(String pasted) {
        String text = pasted.replace("\ufeff", "");
        if (text.strip().lines().count() < 2 && !text.strip().contains("\t")) {
            return text.strip();
        }
        List<double[]> rows = PastedTable.numbers(text);
        for (int i = 0; i < rows.size(); i++) {
            if (rows.get(i).length != 2) {
                throw new InputException("Row " + (i + 1) + " has " + Texts.count(rows.get(i).length, "number")
                        + ", and this table needs two in each row.");
            }
        }
        return format(rows);
    }

    private static List<String> words(String text) {
        return Arrays.stream(text.strip().split(",?[;\\s]+", -1))
                .filter(word -> !word.isEmpty())
                .toList();
    }
}
