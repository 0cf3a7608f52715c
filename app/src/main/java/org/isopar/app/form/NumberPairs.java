package org.isopar.app.form;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isopar.problem.InputException;
import org.isopar.units.Numbers;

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
        List<OptionalDouble> numbers = Arrays.stream(text.strip().split(",?[;\\s]+", -1))
                .filter(word -> !word.isEmpty())
                .map(word -> Numbers.parse(word.replace(',', '.')))
                .toList();
        if (numbers.size() < 2 || numbers.stream().anyMatch(OptionalDouble::isEmpty)) {
            return Optional.empty();
        }
        if (numbers.size() % 2 != 0) {
            throw new InputException("A table needs two numbers in each row, such as 0 0; 1 2.5.");
        }
        return Optional.of(IntStream.range(0, numbers.size() / 2)
                .mapToObj(row -> new double[] {
                    numbers.get(2 * row).orElseThrow(), numbers.get(2 * row + 1).orElseThrow()
                })
                .toList());
    }
}
