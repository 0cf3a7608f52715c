package org.isopar.app.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.Stage;
import org.isopar.app.platform.FxBackground;
import org.isopar.app.platform.FxDialogs;
import org.isopar.app.platform.Settings;
import org.isopar.display.Contours;
import org.isopar.geometry.Vec2;
import org.isopar.linalg.Vec3;
import org.isopar.picture.SideBySide;
import org.isopar.result.Results;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** The real window, worked by a robot's mouse and keys. The workbench is only read, to know where to click and what came of it. */
final class Window implements AutoCloseable {
    final FxRobot robot = new FxRobot();
    final Workbench workbench;
    final Stage stage;

    Window(Path folder) throws TimeoutException {
        FxToolkit.registerPrimaryStage();
        stage = FxToolkit.registerStage(Stage::new);
        workbench = read(() -> {
            Workbench made =
                    new Workbench(new FxDialogs(stage), new FxBackground(), new Settings(folder.resolve("settings")));
            stage.setX(0);
            stage.setY(0);
            WorkbenchView.show(made, stage);
            stage.requestFocus();
            return made;
        });
        settle();
    }

    /** Computes something on the window's thread. */
    static <T> T read(Callable<T> value) {
        return WaitForAsyncUtils.waitForAsyncFx(60_000, value);
    }

    void waitUntil(Callable<Boolean> condition) {
        long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(3);
        while (!read(condition)) {
            assertThat(System.nanoTime())
                    .as("Still waiting; the notice is %s", notice())
                    .isLessThan(deadline);
            robot.sleep(20);
        }
    }

    /** Waits until what has been asked for is laid out and drawn. */
    Window settle() {
        for (int frame = 0; frame < 2; frame++) {
            CompletableFuture<Void> drawn = new CompletableFuture<>();
            Platform.runLater(() -> new AnimationTimer() {
                @Override
                public void handle(long now) {
                    stop();
                    Platform.runLater(() -> drawn.complete(null));
                }
            }.start());
            drawn.orTimeout(1, TimeUnit.MINUTES).join();
        }
        return this;
    }

    String notice() {
        return String.valueOf(read(() -> workbench.session().noticeProperty().get()));
    }

    /** Clicks a control, by its id after # or by its text. */
    Window click(String query) {
        robot.clickOn(query);
        return settle();
    }

    /** Clicks a point of the model. */
    Window click(double x, double y, double z) {
        robot.clickOn(onScreen(new Vec3(x, y, z)));
        return settle();
    }

    Window shiftClick(double x, double y, double z) {
        robot.press(KeyCode.SHIFT).clickOn(onScreen(new Vec3(x, y, z))).release(KeyCode.SHIFT);
        return settle();
    }

    /** Drags a box between two points of the model. */
    Window box(Vec3 corner, Vec3 opposite) {
        robot.drag(onScreen(corner)).dropTo(onScreen(opposite));
        return settle();
    }

    /** Clicks a button of the question that is showing. */
    Window answer(String text) {
        waitUntil(() -> robot.lookup(".dialog-pane").tryQuery().isPresent());
        settle().robot.clickOn(robot.lookup(".dialog-pane").lookup(text).queryButton());
        return settle();
    }

    Window push(KeyCode... keys) {
        robot.push(keys);
        return settle();
    }

    /** Types each text and Enter, wherever the cursor is. */
    Window type(String... texts) {
        for (String text : texts) {
            robot.write(text);
            push(KeyCode.ENTER);
        }
        return this;
    }

    /** Types over what a field holds. */
    Window fill(String query, String text) {
        return click(query)
                .push(KeyCode.SHORTCUT, KeyCode.A)
                .push(KeyCode.DELETE)
                .type(text);
    }

    Point2D onScreen(Vec3 point) {
        Vec2 pixel = read(() -> workbench.viewport().camera().project(point));
        return read(() -> robot.lookup("#viewport").query().localToScreen(pixel.x(), pixel.y()));
    }

    /** Clicks Solve, and waits for the contours. */
    Results solve() {
        click("#solve");
        return results();
    }

    Results results() {
        waitUntil(() -> !workbench.solver().isBusy());
        assertThat(read(() -> workbench.solver().solved().isPresent()
                        && !workbench.solver().isStale()))
                .as(notice())
                .isTrue();
        contours();
        return read(() -> workbench.solver().solved().orElseThrow().results());
    }

    /** Waits for the pictures and the chart of a comparison. */
    SideBySide compared() {
        waitUntil(() -> workbench.compare().pictures().isPresent()
                && !workbench.compare().isBusy());
        settle();
        return read(() -> workbench.compare().pictures().orElseThrow());
    }

    Contours contours() {
        waitUntil(() -> workbench.viewport().pictures().contours().isPresent()
                && workbench.results().isDrawn());
        settle();
        return read(() -> workbench.viewport().pictures().contours().orElseThrow());
    }

    /** The pixels of the screen where a node is. */
    Image capture(Node node) {
        settle();
        return robot.capture(read(() -> node.localToScreen(node.getLayoutBounds())))
                .getImage();
    }

    @Override
    public void close() throws TimeoutException {
        read(() -> {
            workbench.solver().cancel();
            workbench.recovery().close();
            stage.close();
            return null;
        });
        robot.release(new KeyCode[0]).release(new MouseButton[0]);
        assertThat(org.assertj.core.api.Assertions.catchThrowable(WaitForAsyncUtils::checkException))
                .isNull();
    }
}
