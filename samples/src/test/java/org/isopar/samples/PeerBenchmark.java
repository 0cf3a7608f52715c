package org.isopar.samples;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;

/** Whole runs of the launcher beside CalculiX on the same decks, on Linux. Run it in the checkout: see docs/performance.md. */
public final class PeerBenchmark {
    private static final List<String> DECKS = List.of("roof", "wall", "roof-modes", "hemisphere", "block");
    private static final long LONGEST_SECONDS = 240;

    /** The wall time and the peak resident memory of a process. */
    private record Cost(double seconds, double megabytes, boolean finished) {
        @Override
        public String toString() {
            return finished ? String.format(Locale.ROOT, "%.1f s, %.0f MB", seconds, megabytes) : "did not finish";
        }
    }

    private PeerBenchmark() {}

    /** The arguments name decks; with none, all are run. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        String launcher = Path.of("isopar").toAbsolutePath().toString();
        Path folder = Files.createDirectories(Path.of("samples/target/benchmarks"));
        for (String name : arguments.length > 0 ? List.of(arguments) : DECKS) {
            String source = Path.of("samples/src/test/resources/benchmarks", name + ".isopar")
                    .toAbsolutePath()
                    .toString();
            if (!run(folder, name + "-export", launcher, "convert", source, name + ".inp")
                    .finished()) {
                throw new IOException("No deck was written: see " + folder);
            }
            Cost own = run(folder, name + "-isopar", launcher, "solve", name + ".inp", "--json", "--threads", "2");
            Cost peer = run(folder, name + "-ccx", "sh", "-c", "exec ccx " + name);
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %s | %s | %s |%n",
                    name,
                    own,
                    peer,
                    own.finished() && peer.finished()
                            ? String.format(
                                    Locale.ROOT,
                                    "%.1f x, %.2f",
                                    peer.seconds() / own.seconds(),
                                    own.megabytes() / peer.megabytes())
                            : "");
        }
    }

    private static Cost run(Path folder, String log, String... command) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve(log + ".log").toFile());
        builder.environment().put("OMP_NUM_THREADS", "2");
        long start = System.nanoTime();
        Process process = builder.start();
        double peak = 0;
        while (!process.waitFor(20, TimeUnit.MILLISECONDS)) {
            peak = Math.max(peak, resident(process));
            if (System.nanoTime() - start > TimeUnit.SECONDS.toNanos(LONGEST_SECONDS)) {
                process.destroyForcibly();
            }
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        boolean failed = Files.readString(folder.resolve(log + ".log"), StandardCharsets.ISO_8859_1)
                .contains("*ERROR");
        return new Cost(seconds, peak, process.exitValue() == 0 && !failed);
    }

    private static double resident(Process process) {
        try {
            return Files.readAllLines(Path.of("/proc", String.valueOf(process.pid()), "status")).stream()
                    .filter(line -> line.startsWith("VmHWM"))
                    .mapToDouble(line -> Double.parseDouble(line.replaceAll("\\D", "")) / 1024)
                    .sum();
        } catch (IOException justEnded) {
            return 0;
        }
    }
}
