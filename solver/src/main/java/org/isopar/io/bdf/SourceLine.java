package org.isopar.io.bdf;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.isopar.io.TextFiles;
import org.isopar.problem.InputException;
import org.isopar.problem.Problem;

/** A line of a file, without its comment. */
record SourceLine(Path file, int number, String text) {
    private static final int DEEPEST = 16;
    private static final int MOST_FILES = 1000;

    /** The lines that are not blank, up to ENDDATA, with included files in place. */
    static List<SourceLine> of(Path file) {
        List<SourceLine> lines = new ArrayList<>();
        new Scanner(file, lines).scan(file);
        return lines;
    }

    String upper() {
        return text.strip().toUpperCase(Locale.ROOT);
    }

    InputException error(String message) {
        return new InputException(file + ", line " + number + ": " + message);
    }

    Problem warning(String message) {
        return Problem.warning(file + ", line " + number + ": " + message);
    }

    private static final class Scanner {
        private final Path root;
        private final List<SourceLine> lines;
        private final Set<Path> open = new HashSet<>();
        private int files;
        private long weight;
        private boolean ended;

        Scanner(Path root, List<SourceLine> lines) {
            this.root = root;
            this.lines = lines;
        }

        void scan(Path file) {
            Path key = file.toAbsolutePath().normalize();
            open.add(key);
            String content = TextFiles.read(file);
            weight += TextFiles.weight(content);
            TextFiles.requireRoom(root, weight);
            int number = 0;
            for (Iterator<String> rest = content.lines().iterator(); rest.hasNext() && !ended; ) {
                String text =
                        rest.next().replace('\u00a0', ' ').replace("\ufeff", "").replace((char) 0x1a, ' ');
                SourceLine line = new SourceLine(
                        file,
                        ++number,
                        (text.contains("$") ? text.substring(0, text.indexOf('$')) : text).stripTrailing());
                String upper = line.upper();
                ended = upper.startsWith("ENDDATA");
                if (upper.startsWith("INCLUDE")) {
                    include(line);
                } else if (!upper.isEmpty() && !ended) {
                    lines.add(line);
                }
            }
            open.remove(key);
        }

        private void include(SourceLine line) {
            String name = line.text()
                    .strip()
                    .substring("INCLUDE".length())
                    .replaceAll("['\"]", "")
                    .strip()
                    .replace('\\', '/');
            Path file;
            try {
                file = Stream.of(line.file(), root)
                        .map(from -> from.resolveSibling(name))
                        .filter(Files::isRegularFile)
                        .findFirst()
                        .orElseThrow(() -> line.error("INCLUDE names '" + TextFiles.excerpt(name)
                                + "', but there is no such file. Put it beside this one, and its name on one line."));
            } catch (InvalidPathException e) {
                throw line.error(
                        "INCLUDE names '" + TextFiles.excerpt(name) + "', which cannot be the name of a file.");
            }
            if (open.contains(file.toAbsolutePath().normalize())) {
                throw line.error("INCLUDE leads back to " + file + ", which is being read. Remove the circle.");
            }
            if (open.size() > DEEPEST || ++files > MOST_FILES) {
                throw line.error(
                        "INCLUDE goes beyond " + DEEPEST + " levels or " + MOST_FILES + " files. Join some of them.");
            }
            scan(file);
        }
    }
}
