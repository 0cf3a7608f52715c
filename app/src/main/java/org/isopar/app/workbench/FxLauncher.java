package org.isopar.app.workbench;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.stage.Stage;
import org.isopar.app.platform.FxBackground;
import org.isopar.app.platform.FxDialogs;
import org.isopar.app.platform.Settings;
import org.isopar.problem.InputException;
import org.isopar.samples.Lessons;
import org.jspecify.annotations.Nullable;

/** Starts JavaFX and shows the window until it is closed. */
public final class FxLauncher extends Application {
    /** Opens the window, with a file or a bundled lesson in it if one is given, and solves the file if asked to. */
    public static void open(@Nullable Path file, boolean solve, @Nullable String lesson) {
        if (System.getProperty("os.name", "").startsWith("Linux")
                && Stream.of("DISPLAY", "WAYLAND_DISPLAY")
                        .map(System::getenv)
                        .allMatch(name -> name == null || name.isEmpty())) {
            throw new InputException(
                    "There is no display to open the window on. Run it on a desktop, or use 'isopar solve FILE'.");
        }
        // Without this, JavaFX refuses 3D on Mesa and in virtual machines, and the viewport stays blank.
        System.getProperties().putIfAbsent("prism.forceGPU", "true");
        launch(
                FxLauncher.class,
                lesson != null
                        ? new String[] {lesson}
                        : file == null ? new String[0] : new String[] {file.toString(), String.valueOf(solve)});
    }

    @Override
    public void start(Stage stage) {
        Workbench workbench = new Workbench(new FxDialogs(stage), new FxBackground(), Settings.ofUser());
        Thread.setDefaultUncaughtExceptionHandler(
                (thread, failure) -> Platform.runLater(() -> workbench.session().report(failure)));
        Thread.currentThread()
                .setUncaughtExceptionHandler(
                        (thread, failure) -> workbench.session().report(failure));
        WorkbenchView.show(workbench, stage);
        List<String> arguments = getParameters().getRaw();
        if (arguments.size() == 1) {
            workbench.files().open(Lessons.named(arguments.get(0)));
            workbench.recovery().mention();
        } else if (!arguments.isEmpty()) {
            workbench.files().open(Path.of(arguments.get(0)), () -> {
                workbench.recovery().mention();
                if (Boolean.parseBoolean(arguments.get(1))) {
                    workbench.solver().solve();
                }
            });
        }
    }
}
