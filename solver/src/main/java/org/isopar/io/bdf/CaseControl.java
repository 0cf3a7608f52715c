package org.isopar.io.bdf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.isopar.io.TextFiles;
import org.isopar.problem.InputException;
import org.jspecify.annotations.Nullable;

/** What the lines before BEGIN BULK ask for: the solution, and the sets of each subcase. */
final class CaseControl {
    static final int STATICS = 101;
    static final int MODES = 103;
    static final int BUCKLING = 105;

    private static final Map<String, Integer> SOLUTIONS = Map.of(
            "101", STATICS, "SESTATIC", STATICS, "103", MODES, "SEMODES", MODES, "105", BUCKLING, "SEBUCKL", BUCKLING);
    private static final Pattern COMMAND =
            Pattern.compile("([A-Z][A-Z0-9]*+)\\s*+(\\([^)]*+\\))?\\s*+=?\\s*+(.*)", Pattern.DOTALL);

    /** Commands that only ask for output or set up the job. Their first four letters are enough. */
    private static final List<String> IDLE = List.of(
            "ID",
            "TIME",
            "DIAG",
            "INIT",
            "CEND",
            "NASTRAN",
            "ECHO",
            "SUBTITLE",
            "LABEL",
            "LINE",
            "MAXLINES",
            "SET",
            "DISPLACEMENT",
            "VECTOR",
            "STRESS",
            "ELSTRESS",
            "STRAIN",
            "FORCE",
            "ELFORCE",
            "SPCFORCES",
            "MPCFORCES",
            "OLOAD",
            "GPFORCE",
            "GPSTRESS",
            "ESE",
            "EKE",
            "MEFFMASS",
            "WEIGHTCHECK",
            "GROUNDCHECK",
            "GEOMCHECK",
            "SEALL",
            "OUTPUT");

    /** A set by its number, with the line that selects it. */
    record Choice(int id, SourceLine line) {}

    /** The keys are LOAD, SPC, METHOD and STATSUB. */
    record Subcase(int number, SourceLine line, Map<String, Choice> choices) {
        /** Zero if it selects none. */
        int set(String command, Set<Integer> defined) {
            Choice choice = choices.get(command);
            if (choice != null && !defined.contains(choice.id())) {
                throw choice.line()
                        .error(command + " selects " + choice.id()
                                + ", which is not defined. Define it, or correct the number.");
            }
            return choice == null ? 0 : choice.id();
        }

        String name() {
            return "Subcase " + number;
        }
    }

    private final Map<String, Choice> common = new HashMap<>();
    private final Map<Integer, Subcase> subcases = new LinkedHashMap<>();
    private final List<SourceLine> parameters = new ArrayList<>();
    private Map<String, Choice> current = common;
    private @Nullable String title;
    private int solution;

    CaseControl(List<SourceLine> lines, Consumer<InputException> unsupported) {
        boolean continued = false;
        for (SourceLine line : lines) {
            // Only a list of numbers goes on, so that a stray comma cannot hide a command.
            if (!continued || !Character.isDigit(line.upper().charAt(0))) {
                read(line, unsupported);
            }
            continued = line.text().endsWith(",");
        }
        if (!lines.isEmpty() && solution == 0) {
            unsupported.accept(lines.get(0).error("there is no SOL 101, 103 or 105 before BEGIN BULK. Add one."));
        }
        if (solution != 0 && subcases.isEmpty()) {
            subcases.put(1, new Subcase(1, lines.get(0), common));
        }
    }

    /** Zero for bulk data alone. */
    int solution() {
        return solution;
    }

    @Nullable
    String title() {
        return title;
    }

    List<Subcase> subcases() {
        return List.copyOf(subcases.values());
    }

    /** The PARAM commands, as lines of free field. */
    List<SourceLine> parameters() {
        return parameters;
    }

    private void read(SourceLine line, Consumer<InputException> unsupported) {
        Matcher matcher = COMMAND.matcher(line.upper());
        String word = matcher.matches() ? matcher.group(1) : line.upper();
        String value = matcher.matches() ? matcher.group(3) : "";
        boolean plain = matcher.matches()
                && (matcher.group(2) == null || matcher.group(2).matches("\\((STRUCTURE|BUCKLING)\\)"));
        Optional<String> selector = Stream.of("LOAD", "SPC", "METHOD", "STATSUB")
                .filter(name -> plain && names(word, name))
                .findFirst();
        if (word.equals("SOL")) {
            solution = SOLUTIONS.getOrDefault(value, 0);
            if (solution == 0) {
                unsupported.accept(line.error(
                        "SOL " + TextFiles.excerpt(value) + " is not supported. Isopar runs 101, 103 and 105."));
            }
        } else if (word.equals("PARAM")) {
            parameters.add(
                    new SourceLine(line.file(), line.number(), line.upper().replaceAll("[\\s,=]+", ",")));
        } else if (names(word, "TITLE")) {
            String text = line.text().substring(line.text().indexOf('=') + 1).strip();
            title = title == null && !text.isEmpty() ? text : title;
        } else if (names(word, "SUBCASE")) {
            current = new HashMap<>(common);
            if (subcases.put(number(value, line), new Subcase(number(value, line), line, current)) != null) {
                throw line.error("SUBCASE " + value + " is given twice. Renumber one.");
            }
        } else if (selector.isPresent()) {
            current.put(selector.get(), new Choice(number(value, line), line));
        } else if (IDLE.stream().noneMatch(name -> names(word, name))) {
            unsupported.accept(line.error("'" + TextFiles.excerpt(line.text().strip())
                    + "' is not supported. Remove it if the answer does not depend on it."));
        }
    }

    private static boolean names(String word, String command) {
        return word.equals(command) || (word.length() >= 4 && command.startsWith(word));
    }

    private static int number(String value, SourceLine line) {
        if (!value.matches("0*[1-9]\\d{0,8}")) {
            throw line.error("this needs a whole number from 1 up, but has '" + TextFiles.excerpt(value) + "'.");
        }
        return Integer.parseInt(value);
    }
}
