package org.isopar.io;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.isopar.problem.InputException;
import org.isopar.units.Numbers;

/** Reads rows of numbers as a spreadsheet or a person gives them. */
public final class PastedTable {
    private static final Pattern AMBIGUOUS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");

    private static final Pattern STARTS_WITH_A_NUMBER = Pattern.compile("[\\s\";,]*[+-]?\\.?\\d");
    private static final Pattern GROUPED = Pattern.compile("[+-]?[1-9]\\d{0,2}\\.\\d{3}");
    private static final Pattern DECIMAL_COMMA =
            Pattern.compile("[+-]?(\\d*,(\\d{1,2}|\\d{4,})|0?,\\d+|\\d{4,},\\d+)([eE].*)?");

    private PastedTable() {}

    /**
     * Cells are parted by tabs, semicolons, commas or spaces. With tabs or semicolons, and in quotes, a comma is a decimal comma. Blank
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
        char separator = body.contains("\t")
                ? '\t'
                : body.contains(";") ? ';' : body.matches("(?s).*\\d +[+-]?[\\d.].*") ? ' ' : ',';
        Map<Integer, List<String>> rows = new LinkedHashMap<>();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            List<String> cells = cells(separator == ' ' ? line.strip().replaceAll(" +", " ") : line, separator);
            if (!cells.isEmpty()
                    && (!rows.isEmpty() || STARTS_WITH_A_NUMBER.matcher(line).lookingAt())) {
                rows.put(i + 1, cells);
            }
        }
        if (rows.isEmpty()) {
            throw new InputException("There are no rows of numbers to paste.");
        }
        // Empty columns at the left are a margin of the sheet.
        long margin = rows.values().stream()
                .mapToLong(cells -> cells.stream().takeWhile(String::isEmpty).count())
                .min()
                .orElseThrow();
        boolean commasAreDecimal =
                rows.values().stream().flatMap(List::stream).anyMatch(DECIMAL_COMMA.asMatchPredicate());
        return rows.entrySet().stream()
                .map(row -> row.getValue().stream()
                        .skip(margin)
                        .mapToDouble(cell -> number(cell, row.getKey(), commasAreDecimal))
                        .toArray())
                .toList();
    }

    /** The cells up to the last that is filled. Within quotes nothing parts them. */
    private static List<String> cells(String line, char separator) {
        List<String> cells = new ArrayList<>();
        boolean quoted = false;
        int start = 0;
        for (int i = 0; i <= line.length(); i++) {
            if (i == line.length() || (!quoted && line.charAt(i) == separator)) {
                cells.add(line.substring(start, i).replace("\"", "").strip());
                start = i + 1;
            } else if (line.charAt(i) == '"') {
                quoted = !quoted;
            }
        }
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }

    private static double number(String cell, int line, boolean commasAreDecimal) {
        if (!commasAreDecimal && AMBIGUOUS.matcher(cell).matches()) {
            throw new InputException("Line " + line + ": '" + cell + "' can be read two ways. Write "
                    + cell.replace(",", "") + " or " + cell.replace(',', '.') + ".");
        }
        if (commasAreDecimal && GROUPED.matcher(cell).matches()) {
            throw new InputException("Line " + line + ": beside decimal commas, '" + cell
                    + "' can be read two ways. Write " + cell.replace(".", "") + " or " + cell.replace('.', ',') + ".");
        }
        return Numbers.parse(cell.replace(',', '.'))
                .orElseThrow(() -> new InputException("Line " + line + ": "
                        + (cell.isEmpty() ? "a cell is empty." : "'" + cell + "' is not a number.")));
    }
}
