package org.isopar.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.isopar.problem.InputException;
import org.isopar.units.Numbers;

/** Reads rows of numbers as a spreadsheet or a person gives them. */
public final class PastedTable {
    private static final Pattern AMBIGUOUS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");

    private static final Pattern STARTS_WITH_A_NUMBER = Pattern.compile("[\\s\"]*[+-]?\\.?\\d");

    private PastedTable() {}

    /**
     * Cells are parted by tabs, semicolons, commas or spaces. With tabs or semicolons, a comma is a decimal comma. Blank
     * lines are skipped, and so are title rows at the top.
     */
    public static List<double[]> numbers(String text) {
        List<String> lines = text.replace("\ufeff", "")
                .replace('\u00a0', ' ')
                .replace('−', '-')
                .lines()
                .toList();
        String body = lines.stream()
                .filter(line -> STARTS_WITH_A_NUMBER.matcher(line).lookingAt())
                .collect(Collectors.joining("\n"));
        String separator = body.contains("\t")
                ? "\t"
                : body.contains(";") ? ";" : body.matches("(?s).*\\d +[+-]?[\\d.].*") ? " +" : ",";
        boolean commasAreDecimal = Pattern.compile("\\d,(\\d{1,2}|\\d{4,})(?!\\d)|(?<!\\d)0,\\d")
                .matcher(body)
                .find();
        List<double[]> rows = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            List<String> cells =
                    new ArrayList<>(Arrays.stream(lines.get(i).strip().split(separator, -1))
                            .map(cell -> cell.replace("\"", "").strip())
                            .toList());
            while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
                cells.remove(cells.size() - 1);
            }
            if (!cells.isEmpty()
                    && (!rows.isEmpty()
                            || STARTS_WITH_A_NUMBER.matcher(lines.get(i)).lookingAt())) {
                int line = i + 1;
                rows.add(cells.stream()
                        .mapToDouble(cell -> number(cell, line, commasAreDecimal))
                        .toArray());
            }
        }
        if (rows.isEmpty()) {
            throw new InputException("There are no rows of numbers to paste.");
        }
        return rows;
    }

    private static double number(String cell, int line, boolean commasAreDecimal) {
        if (!commasAreDecimal && AMBIGUOUS.matcher(cell).matches()) {
            throw new InputException("Line " + line + ": '" + cell + "' can be read two ways. Write "
                    + cell.replace(",", "") + " or " + cell.replace(',', '.') + ".");
        }
        return Numbers.parse(cell.replace(',', '.'))
                .orElseThrow(() -> new InputException("Line " + line + ": "
                        + (cell.isEmpty() ? "a cell is empty." : "'" + cell + "' is not a number.")));
    }
}
