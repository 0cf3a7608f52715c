package org.isopar.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.isopar.problem.InputException;

/** Times each reader on a large file and on one ten times as large. With -Xmx512m it shows what is refused, and how soon. */
public final class ReadingBenchmark {
    private ReadingBenchmark() {}

    /** The argument is the number of elements of the smaller file. */
    public static void main(String[] arguments) throws IOException {
        int count = arguments.length == 0 ? 30_000 : Integer.parseInt(arguments[0]);
        for (String format : Specimens.FORMATS) {
            // A drawing may have only 20,000 curves.
            int small = format.equals("dxf") ? count / 60 : count;
            seconds(format, small);
            double first = seconds(format, small);
            double second = seconds(format, 10 * small);
            System.out.printf(
                    Locale.ROOT,
                    "%-7s %.2f s, ten times the size %.2f s: %.1f times as long%n",
                    format,
                    first,
                    second,
                    second / first);
        }
    }

    private static double seconds(String format, int count) throws IOException {
        Path file = Files.writeString(Files.createTempFile("reading", "." + format), Specimens.text(format, count));
        long start = System.nanoTime();
        try {
            Specimens.read(file);
        } catch (InputException e) {
            System.out.println(e.getMessage());
        } finally {
            Files.delete(file);
        }
        return (System.nanoTime() - start) / 1e9;
    }
}
