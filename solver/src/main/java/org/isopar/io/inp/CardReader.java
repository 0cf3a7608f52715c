package org.isopar.io.inp;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.isopar.io.TextFiles;
import org.isopar.problem.InputException;

/** Splits a deck into cards. Comments go, continued keyword lines are joined, and included files are put in place. */
final class CardReader {
    private static final int DEEPEST = 16;
    private static final int MOST_FILES = 1000;

    /** A comma at the end of a keyword line is often just left over, so it continues only into parameters. */
    private static final Pattern PARAMETER = Pattern.compile(
            "[A-Z][A-Z ]*=.*|(GENERATE|INTERNAL|UNSORTED|NLGEOM|PERTURBATION|DIRECT|COMPOSITE) *(,.*)?",
            Pattern.CASE_INSENSITIVE);

    private final Path deck;
    private final List<Card> cards = new ArrayList<>();
    private final Deque<Path> open = new ArrayDeque<>();
    private int files;
    private long characters;
    private long weight;

    private CardReader(Path deck) {
        this.deck = deck;
    }

    static List<Card> read(Path deck) {
        CardReader reader = new CardReader(deck);
        reader.scan(deck, TextFiles.read(deck));
        return reader.cards;
    }

    private void scan(Path file, String text) {
        weight += TextFiles.weight(text);
        TextFiles.requireRoom(deck, weight);
        open.push(file.toAbsolutePath().normalize());
        Line head = null;
        int number = 0;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            number++;
            String content = tidy(lines.next());
            if (content.isEmpty() || content.startsWith("**")) {
                continue;
            }
            if (head != null
                    && head.text().endsWith(",")
                    && PARAMETER.matcher(content).matches()) {
                head = Line.of(file, head.lineNumber(), head.text() + content);
                // Building the card refuses a repeated parameter, which keeps a continuation from growing for ever.
                Card.of(head);
                continue;
            }
            if (head != null) {
                begin(Card.of(head));
            }
            Line line = Line.of(file, number, content);
            head = content.startsWith("*") ? line : null;
            if (head == null && line.size() > 0) {
                addData(line);
            }
        }
        if (head != null) {
            begin(Card.of(head));
        }
        open.pop();
    }

    /** Tabs, no-break spaces, and the marks that joining files or DOS leaves behind, all count as spaces. */
    private static String tidy(String line) {
        return line.replace('\t', ' ')
                .replace('\u00a0', ' ')
                .replace('\ufeff', ' ')
                .replace((char) 0x1a, ' ')
                .strip();
    }

    private void begin(Card card) {
        if (card.keyword().equals("*INCLUDE")) {
            if (card.parameters().size() > 1) {
                throw card.error("takes only the parameter INPUT. Remove the others.");
            }
            include(card);
        } else {
            cards.add(card);
            if (card.has("INPUT") && Set.of("*NODE", "*ELEMENT").contains(card.keyword())) {
                include(card);
            }
        }
    }

    private void addData(Line line) {
        if (cards.isEmpty()) {
            throw line.error("'" + Line.excerpt(line.text())
                    + "' comes before any keyword. Start a keyword with * and a comment with **.");
        }
        cards.get(cards.size() - 1).lines().add(line);
    }

    private void include(Card card) {
        Path file = locate(card);
        if (open.contains(file.toAbsolutePath().normalize())) {
            throw card.error("leads back to " + file + ", which is being read. Remove the circle.");
        }
        if (open.size() > DEEPEST || ++files > MOST_FILES) {
            throw card.error("goes beyond " + DEEPEST + " levels or " + MOST_FILES + " files. Join some of them.");
        }
        String text;
        try {
            text = TextFiles.read(file);
        } catch (InputException e) {
            throw e.in(card.head().place());
        }
        characters += text.length();
        if (characters > TextFiles.LARGEST) {
            throw card.error("makes the deck larger than " + (TextFiles.LARGEST >> 20) + " MB, the most that is read.");
        }
        scan(file, text);
    }

    /** Solvers look where they are run, which is beside the deck; people also count from the including file. */
    private Path locate(Card card) {
        String name = card.required("INPUT").replace('\\', '/');
        try {
            return Stream.of(deck, card.head().file())
                    .map(from -> from.resolveSibling(name))
                    .filter(Files::isRegularFile)
                    .findFirst()
                    .orElseThrow(() -> card.error(
                            "names " + Line.excerpt(name) + ", but there is no such file. Put it beside the deck."));
        } catch (InvalidPathException e) {
            throw card.error("names '" + Line.excerpt(name) + "', which cannot be the name of a file. Rename it.");
        }
    }
}
