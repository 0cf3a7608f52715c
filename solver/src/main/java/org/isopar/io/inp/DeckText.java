package org.isopar.io.inp;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isopar.units.Numbers;

/** Builds the text of a deck within the limits of the format's Fortran readers. */
final class DeckText {
    private static final int WIDEST_FIELD = 20;
    private static final int MOST_ENTRIES = 16;

    /** Ten numbers of nine digits stay within the longest line. */
    private static final int NUMBERS_PER_LINE = 10;

    private static final int LONGEST_LINE = 132;

    private final StringBuilder text = new StringBuilder();
    private final Set<String> names = new HashSet<>();
    private String keyword = "";

    /** A new name that is as near to the wanted one as the format allows. */
    String name(String wanted) {
        String plain = ascii(wanted).replaceAll("[^A-Za-z0-9_-]+", "_").replaceAll("^_|_$", "");
        String stem = plain.matches("[A-Za-z].*") ? plain : "S" + plain;
        String name = cut(stem, WIDEST_FIELD);
        for (int copy = 2; !names.add(Line.key(name)); copy++) {
            String suffix = "_" + copy;
            name = cut(stem, WIDEST_FIELD - suffix.length()) + suffix;
        }
        return name;
    }

    void comment(String sentence) {
        freeText("** " + sentence);
    }

    void heading(String title) {
        keyword("*HEADING");
        freeText(title.replaceAll("^[*\\s]+", ""));
    }

    void keyword(String line) {
        keyword = line;
        text.append(line.length() > LONGEST_LINE ? line.replace(", ", ",") : line)
                .append('\n');
    }

    /** Writes a keyword line unless the data lines so far are already under it. */
    void under(String line) {
        if (!keyword.equals(line)) {
            keyword(line);
        }
    }

    /** A data line of names, whole numbers and reals, continued if it has more entries than a line may. */
    void data(Object... fields) {
        for (int i = 0; i < fields.length; i++) {
            text.append(fields[i] instanceof Double real ? real(real) : fields[i]);
            text.append(i == fields.length - 1 ? "\n" : (i + 1) % MOST_ENTRIES == 0 ? ",\n" : ", ");
        }
    }

    /** A data line of many reals, which lose as few digits as will keep it within the longest line. */
    void fitted(Object... fields) {
        String line = Arrays.stream(fields)
                .map(field -> field instanceof Double real ? real(real) : field.toString())
                .collect(Collectors.joining(", "));
        for (int digits = 13; line.length() > LONGEST_LINE; digits--) {
            int kept = digits;
            line = Arrays.stream(fields)
                    .map(field -> field instanceof Double real ? Numbers.rounded(real, kept) : field.toString())
                    .collect(Collectors.joining(","));
        }
        text.append(line).append('\n');
    }

    /** Writes a set, whose kind is NSET or ELSET. */
    void set(String kind, String name, IntStream members) {
        keyword("*" + kind + ", " + kind + "=" + name);
        Object[] all = members.boxed().toArray();
        for (int from = 0; from < all.length; from += NUMBERS_PER_LINE) {
            data(Arrays.copyOfRange(all, from, Math.min(all.length, from + NUMBERS_PER_LINE)));
        }
    }

    @Override
    public String toString() {
        return text.toString();
    }

    /** CalculiX reads the first twenty characters of a longer field, and so would lose the exponent. */
    static String real(double value) {
        String written = Numbers.exact(value);
        for (int digits = 16; written.length() > WIDEST_FIELD; digits--) {
            written = Numbers.rounded(value, digits);
        }
        return written;
    }

    private void freeText(String line) {
        text.append(cut(ascii(line).replaceAll("[^ -~]", " "), LONGEST_LINE)).append('\n');
    }

    private static String ascii(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
    }

    private static String cut(String text, int length) {
        return text.substring(0, Math.min(length, text.length()));
    }

    /** CalculiX tells the stiffness of a spring from its freedom by the decimal point. */
    static String pointed(double value) {
        String written = Numbers.exact(value).length() < WIDEST_FIELD ? real(value) : Numbers.rounded(value, 13);
        return written.contains(".") ? written : written.replaceFirst("(?=[eE])|$", ".");
    }
}
