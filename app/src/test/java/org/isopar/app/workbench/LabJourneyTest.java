package org.isopar.app.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.concurrent.TimeoutException;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import org.isopar.app.lab.LabViewModel;
import org.isopar.app.lab.Sheets;
import org.isopar.app.lab.WorkingViewModel;
import org.isopar.display.Camera;
import org.isopar.geometry.Vec2;
import org.isopar.lab.Lattice;
import org.isopar.lab.sheet.LabPage;
import org.isopar.linalg.Vec3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Element Lab and the working in the real window. */
class LabJourneyTest {
    private Window window;

    @Test
    void anElementIsFoldedAndATrussIsWorkedThrough(@TempDir Path folder) throws TimeoutException {
        try (Window opened = new Window(folder)) {
            window = opened;
            LabViewModel lab = window.workbench.lab();
            window.click("#lab");
            await(lab, "det J runs");
            window.robot
                    .drag(onScreen(
                            "#drawing-2",
                            Window.read(() -> lab.specimen().nodes().get(2))))
                    .dropTo(onScreen("#drawing-2", new Vec3(-0.5, -0.5, 0)));
            await(lab, "folds over");
            window.click("#labRegular").click("#tab-POINTS").click("#lab-rule").click("1 point");
            await(lab, "1 point");
            window.click("#tab-MODES");
            await(lab, "2 spurious");
            // The robot waits for a frame at each step of the mouse, which is slow while the modes swing.
            window.robot.interact(() -> LabTest.turnTo(lab, LabPage.POINTS));
            window.click("#closeLab");

            WorkingViewModel working = window.workbench.working();
            window.robot.interact(() -> window.workbench.files().open(LabTest.sample("pratt-truss")));
            window.waitUntil(() -> !window.workbench.files().isOnStartPage());
            window.settle().click("#working");
            await(working, "24 freedoms");
            Vec3 chord = Window.read(() -> Lattice.mean(
                    LabTest.sheet(working).drawings().get(0).extent().subList(0, 2)));
            window.robot.clickOn(onScreen("#drawing-1", chord));
            await(working, "is a BAR2");
            window.click("#copy-ke").click("Copy as MATLAB");
            assertThat(Window.read(() -> window.workbench.dialogs().clipboard()))
                    .startsWith("ke = [");
            window.click("#tab-ELIMINATION");
            await(working, "before Gauss elimination");
            window.click("#stopNext");
            await(working, "the lit row");
        }
    }

    private void await(Sheets sheets, String words) {
        window.waitUntil(() -> !sheets.isBusy() && sheets.shown().isPresent());
        assertThat(Window.read(() -> LabTest.sheet(sheets).caption())).contains(words);
        window.settle();
    }

    private Point2D onScreen(String drawing, Vec3 point) {
        return Window.read(() -> {
            Node view = window.robot.lookup(drawing).query();
            Vec2 pixel = ((Camera) view.getProperties().get(Camera.class)).project(point);
            return view.localToScreen(pixel.x(), pixel.y());
        });
    }
}
