package org.isopar.app.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.isopar.model.ModelEdits;

/** A workbench in a process of its own, which a test can starve or kill. It answers each line of input with its notice. */
final class ChildWorkbench implements AutoCloseable {
    private final Process process;
    private final BufferedReader answers;
    private final PrintStream orders;

    /** The limits are a command of the shell, such as {@code ulimit}. */
    ChildWorkbench(Path folder, String limits, int megabytes) throws IOException {
        process = new ProcessBuilder(
                        "sh",
                        "-c",
                        limits + "; exec \"$@\"",
                        "sh",
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx" + megabytes + "m",
                        "-XX:TieredStopAtLevel=1",
                        "-XX:-UsePerfData",
                        "-cp",
                        System.getProperty("java.class.path"),
                        ChildWorkbench.class.getName(),
                        folder.toString())
                .redirectErrorStream(true)
                .start();
        answers = process.inputReader(StandardCharsets.UTF_8);
        orders = new PrintStream(process.getOutputStream(), true, StandardCharsets.UTF_8);
    }

    public static void main(String[] arguments) throws IOException {
        Bench bench = new Bench(Path.of(arguments[0]));
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            String[] words = line.split(" ", 2);
            switch (words[0]) {
                case "open" -> bench.workbench.files().open(Path.of(words[1]), () -> {});
                case "divisions" ->
                    bench.session.document().edit(line, model -> ModelEdits.setParameter(model, words[0], words[1]));
                case "wait" -> bench.tick();
                default -> bench.choose(line);
            }
            System.out.println("> " + bench.notice().replace('\n', ' '));
        }
    }

    /** Gives orders in turn, and returns the notice after the last. */
    String ask(String... lines) throws IOException {
        String answer = "";
        for (String line : lines) {
            tell(line);
            answer = answers.readLine();
            assertThat(answer).as(line).startsWith("> ");
        }
        return answer.substring(2);
    }

    /** Gives an order without waiting for it to be done. */
    void tell(String line) {
        orders.println(line);
    }

    long pid() {
        return process.pid();
    }

    /** Ends the process with no chance to tidy up. */
    void kill() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        kill();
    }
}
