package org.isopar.io.bdf;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.NavigableSet;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopar.element.Dof;
import org.isopar.io.TextFiles;
import org.isopar.linalg.Vec3;
import org.isopar.problem.InputException;
import org.isopar.problem.Problem;
import org.isopar.units.Numbers;

/**
 * A card of bulk data with its continuations. Its data fields are counted from zero, eight to a line of small field. It
 * notes which have been read, so that none is dropped in silence.
 */
final class Entry {
    private static final int PER_LINE = 8;
    private static final int SMALL = 8;
    private static final Pattern WHOLE = Pattern.compile("[+-]?\\d{1,9}");
    private static final Pattern BARE_EXPONENT = Pattern.compile("(?<=[\\d.])(?=[+-]\\d+$)");

    private final String name;
    private final List<String> fields = new ArrayList<>();
    private final List<SourceLine> lines = new ArrayList<>();
    private final BitSet read = new BitSet();

    private Entry(String name) {
        this.name = name;
    }

    /** Splits lines in small, large and free field. A continuation must follow its card. */
    static List<Entry> of(List<SourceLine> source) {
        List<Entry> entries = new ArrayList<>();
        String awaited = "";
        for (SourceLine line : source) {
            List<String> parts = split(line);
            String head = parts.get(0);
            boolean large = head.contains("*");
            int count = large ? PER_LINE / 2 : PER_LINE;
            if (!head.isEmpty() && !head.startsWith("+") && !head.startsWith("*")) {
                entries.add(new Entry(head.replace("*", "").strip().intern()));
            } else if (entries.isEmpty()
                    || (head.length() > 1
                            && awaited.length() > 1
                            && !head.substring(1).equals(awaited.substring(1)))) {
                throw line.error("this continuation does not follow its card. Move it there.");
            }
            Entry entry = entries.get(entries.size() - 1);
            boolean marked = parts.size() == count + 2
                    && (!line.text().contains(",") || parts.get(count + 1).matches("|[+*][A-Z].*|[+*]\\d*"));
            awaited = marked ? parts.get(count + 1) : "";
            while (!large && entry.fields.size() % PER_LINE != 0) {
                entry.add("", line);
            }
            parts.subList(1, parts.size() - (marked ? 1 : 0)).forEach(part -> entry.add(part, line));
            while (entry.fields.size() % count != 0
                    || entry.lines.isEmpty()
                    || !entry.lines.get(entry.lines.size() - 1).equals(line)) {
                entry.add("", line);
            }
        }
        return entries;
    }

    private static List<String> split(SourceLine line) {
        String text = line.text().toUpperCase(Locale.ROOT);
        if (text.contains(",")) {
            return Stream.of(text.split(",", -1)).map(String::strip).toList();
        }
        StringBuilder columns = new StringBuilder();
        text.chars()
                .forEach(c -> columns.append(
                        c == '\t' ? " ".repeat(SMALL - columns.length() % SMALL) : Character.toString(c)));
        if (columns.length() > 80) {
            throw line.error("this line in fixed field goes beyond column 80. Continue it on the next.");
        }
        List<String> parts = new ArrayList<>();
        int width = columns.substring(0, Math.min(SMALL, columns.length())).contains("*") ? 2 * SMALL : SMALL;
        for (int from = 0; from < columns.length(); from += from == 0 ? SMALL : width) {
            parts.add(columns.substring(from, Math.min(columns.length(), from + (from == 0 ? SMALL : width)))
                    .strip());
        }
        return parts;
    }

    private void add(String field, SourceLine line) {
        fields.add(field.isEmpty() ? "" : field);
        lines.add(line);
    }

    String name() {
        return name;
    }

    int size() {
        return fields.size();
    }

    String text(int field) {
        read.set(field);
        return field < fields.size() ? fields.get(field) : "";
    }

    boolean has(int field) {
        return field < fields.size() && !fields.get(field).isEmpty();
    }

    boolean isWhole(int field) {
        return WHOLE.matcher(text(field)).matches();
    }

    int id(int field, String what) {
        if (!isWhole(field) || Integer.parseInt(text(field)) < 1) {
            throw expected(field, what, "a whole number from 1 up");
        }
        return Integer.parseInt(text(field));
    }

    /** A blank or a zero gives another. */
    int id(int field, String what, int otherwise) {
        return text(field).isEmpty() || text(field).equals("0") ? otherwise : id(field, what);
    }

    double real(int field, String what) {
        OptionalDouble value = Numbers.parse(text(field));
        if (value.isEmpty()) {
            value = Numbers.parse(BARE_EXPONENT.matcher(text(field)).replaceFirst("E"));
        }
        return value.stream()
                        .filter(each -> Math.abs(each) < 1e60)
                        .findFirst()
                        .orElseThrow(() -> expected(field, what, "a number"))
                + 0.0;
    }

    double real(int field, String what, double ifBlank) {
        return has(field) ? real(field, what) : ifBlank;
    }

    double positive(int field, String what) {
        if (real(field, what) <= 0) {
            throw expected(field, what, "positive");
        }
        return real(field, what);
    }

    Vec3 vector(int first, String what) {
        return new Vec3(real(first, what, 0), real(first + 1, what, 0), real(first + 2, what, 0));
    }

    /** The freedoms that digits from 1 to 6 name. */
    List<Dof> components(int field) {
        if (!text(field).matches("[1-6]{1,6}")) {
            throw expected(field, "the components", "digits from 1 to 6");
        }
        return text(field)
                .chars()
                .sorted()
                .distinct()
                .mapToObj(digit -> Dof.ALL.get(digit - '1'))
                .toList();
    }

    /** The numbers from a field on. A range with THRU gives those that exist. */
    List<Integer> ids(int first, NavigableSet<Integer> defined, String noun) {
        List<Integer> ids = new ArrayList<>();
        int field = first;
        while (field < size()) {
            if (text(field + 1).equals("THRU")) {
                ids.addAll(range(field, field + 2, defined));
                field += 2;
            } else if (has(field)) {
                ids.add(existing(field, defined, noun));
            }
            if (ids.size() > 2L * defined.size() + size()) {
                throw error(field, "has ranges that overlap again and again. Name each " + noun + " once.");
            }
            field++;
        }
        if (ids.isEmpty()) {
            throw error("names no " + noun + " that exists. Correct it.");
        }
        return ids;
    }

    NavigableSet<Integer> range(int first, int last, NavigableSet<Integer> defined) {
        if (id(last, "the end of the range") < id(first, "the start of the range")) {
            throw error(last, "has a range that runs backwards. Swap its ends.");
        }
        return defined.subSet(id(first, "the start of the range"), true, id(last, "the end of the range"), true);
    }

    int existing(int field, Set<Integer> defined, String noun) {
        int id = id(field, "the " + noun);
        if (!defined.contains(id)) {
            throw error(field, "uses " + noun + " " + id + ", which is not defined. Define it, or correct the number.");
        }
        return id;
    }

    /** Passes over fields that cannot change a displacement or a mode, and tells whether any says something. */
    boolean skip(int first, int last) {
        boolean given = IntStream.rangeClosed(first, last).anyMatch(this::saysSomething);
        read.set(first, last + 1);
        return given;
    }

    void requireAllRead() {
        for (int field = read.nextClearBit(0); field < size(); field = read.nextClearBit(field + 1)) {
            if (saysSomething(field)) {
                throw error(
                        field,
                        "with '" + TextFiles.excerpt(fields.get(field)) + "' in field " + (field % PER_LINE + 2)
                                + (field < PER_LINE ? "" : " of continuation " + field / PER_LINE)
                                + " is not supported. Leave it blank if the answer does not depend on it.");
            }
        }
    }

    /** A failure whose message goes on from the card's name. */
    InputException error(String predicate) {
        return error(0, predicate);
    }

    InputException error(int field, String predicate) {
        return lines.get(Math.min(field, size() - 1)).error(TextFiles.excerpt(name) + " " + predicate);
    }

    Problem warning(String predicate) {
        return lines.get(0).warning(TextFiles.excerpt(name) + " " + predicate);
    }

    private boolean saysSomething(int field) {
        return has(field) && Numbers.parse(fields.get(field)).orElse(1) != 0;
    }

    private InputException expected(int field, String what, String kind) {
        return error(
                field,
                "needs " + what + " in field " + (field % PER_LINE + 2)
                        + (has(field)
                                ? " to be " + kind + ", but it is '" + TextFiles.excerpt(text(field)) + "'."
                                : ", which is blank."));
    }
}
