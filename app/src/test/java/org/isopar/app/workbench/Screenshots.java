package org.isopar.app.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import javafx.scene.image.Image;
import javax.imageio.ImageIO;
import org.isopar.app.viewport.FxThumbnail;
import org.isopar.samples.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Takes the manual's pictures and the gallery's thumbnails. It is no test, and runs only when named: see docs/architecture.md. */
class Screenshots {

    @TempDir
    Path folder;

    @Test
    void thumbnails() throws Exception {
        try (Window window = new Window(folder)) {
            for (Sample sample : Sample.all()) {
                act(window, () -> window.workbench.files().open(sample));
                window.solve();
                Image image = Window.read(() -> FxThumbnail.of(window.workbench.viewport()));
                assertThat(write(image, "../samples/thumbnails/" + sample.name()))
                        .isTrue();
            }
        }
    }

    @Test
    void manual() throws Exception {
        try (Window window = new Window(folder)) {
            window.click("#sample-plate-with-hole").solve();
            take(window, "plate");
            window.click("#startPage").click("#sample-bracket").click("#step-sketch");
            take(window, "sketch");
            window.click("#step-conditions");
            take(window, "conditions");
            act(window, () -> window.workbench.files().open(new Sample("hinged-roof", "")));
            window.solve();
            act(window, () -> window.workbench.charts().pick(12));
            take(window, "snap");
            window.click("#dark");
            act(window, () -> window.workbench.files().open(new Sample("scordelis-lo-roof", "")));
            window.solve();
            take(window, "roof");
        }
    }

    private static void take(Window window, String name) throws IOException {
        window.robot.moveTo("#status").sleep(1500);
        assertThat(write(window.capture(window.stage.getScene().getRoot()), "../docs/images/" + name))
                .isTrue();
    }

    private static void act(Window window, Runnable action) {
        window.robot.interact(action);
        window.settle();
    }

    static boolean write(Image image, String name) throws IOException {
        BufferedImage copy =
                new BufferedImage((int) image.getWidth(), (int) image.getHeight(), BufferedImage.TYPE_INT_ARGB);
        for (int y = 0; y < copy.getHeight(); y++) {
            for (int x = 0; x < copy.getWidth(); x++) {
                copy.setRGB(x, y, image.getPixelReader().getArgb(x, y));
            }
        }
        return ImageIO.write(copy, "png", new File(name + ".png"));
    }
}
