package org.isopar.app.workbench;

import java.util.List;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.isopar.app.action.FxControls;
import org.isopar.app.action.FxRefresh;
import org.isopar.app.document.Step;
import org.isopar.app.results.FramesViewModel;

/** The slider and the buttons that run through the frames. It shows only while there are several. */
final class FrameBarView extends HBox {
    private final Workbench workbench;
    private final Slider slider = new Slider();
    private final Label caption = new Label();
    private boolean updating;

    FrameBarView(Workbench workbench, FxControls controls) {
        this.workbench = workbench;
        FramesViewModel frames = workbench.frames();
        for (String id : List.of("previousFrame", "play", "nextFrame")) {
            ButtonBase button = controls.button(workbench.actions().get(id), false);
            button.getStyleClass().addAll("flat", "button-icon");
            getChildren().add(button);
        }
        getChildren().addAll(slider, caption);
        getStyleClass().add("frame-bar");
        setHgrow(slider, Priority.ALWAYS);
        slider.setId("frames");
        slider.setAccessibleText("Frame");
        slider.setBlockIncrement(1);
        slider.getStyleClass().add("small");
        slider.valueProperty().addListener((property, before, now) -> {
            int index = (int) Math.round(now.doubleValue());
            if (!updating && index != frames.index() && index < frames.frames().size()) {
                frames.choose(frames.frames().get(index));
            }
        });
        caption.setMinWidth(300);
        caption.setPrefWidth(300);
        managedProperty().bind(visibleProperty());
        workbench.session().onChange(FxRefresh.coalesced(this::refresh));
    }

    private void refresh() {
        FramesViewModel frames = workbench.frames();
        setVisible(workbench.session().step() == Step.RESULTS && frames.frames().size() > 1);
        updating = true;
        slider.setMax(Math.max(1, frames.frames().size() - 1));
        if (!slider.isValueChanging()) {
            slider.setValue(frames.index());
        }
        updating = false;
        caption.setText(frames.caption());
        FxControls.refresh(this);
    }
}
