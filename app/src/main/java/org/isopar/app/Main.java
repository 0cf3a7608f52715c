package org.isopar.app;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.isopar.app.cli.IsoparCommand;
import org.isopar.app.workbench.FxLauncher;

/** The one entry point: the command line decides whether a window opens. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
        PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
        System.exit(
                IsoparCommand.run(arguments, out, err, (file, solve, lesson) -> FxLauncher.open(file, solve, lesson)));
    }
}
