package org.isopar.app.properties;

import java.util.function.Consumer;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.isopar.app.form.FormRow;

/** A slider with its name and its value. */
final class SlideView extends VBox {
    private final Slider slider = new Slider();
    private final Label name = new Label();
    private final Label value = new Label();
    private FormRow.Slide row;
    private boolean updating;

    /** {@code attempt} runs a change, and reports if it is refused. */
    SlideView(FormRow.Slide first, Consumer<Runnable> attempt) {
        row = first;
        getStyleClass().add("slide");
        slider.setId(first.key().replace(' ', '-'));
        slider.getStyleClass().add("small");
        slider.setBlockIncrement(1);
        slider.setMajorTickUnit(1);
        slider.setMinorTickCount(0);
        slider.setSnapToTicks(true);
        name.getStyleClass().add("form-label");
        name.setLabelFor(slider);
        value.getStyleClass().add("topic");
        getChildren().addAll(new BorderPane(null, null, value, null, name), slider);
        slider.valueProperty().addListener((property, before, now) -> {
            if (!updating && stop() != row.chosen()) {
                attempt.accept(() -> (slider.isValueChanging() ? row.slide() : row.settle()).accept(stop()));
            }
        });
        slider.valueChangingProperty().addListener((property, before, now) -> {
            if (!now) {
                attempt.accept(() -> row.settle().accept(stop()));
            }
        });
    }

    void show(FormRow.Slide now) {
        row = now;
        updating = true;
        name.setText(now.label());
        value.setText(now.stops().get(now.chosen()));
        slider.setMax(now.stops().size() - 1);
        if (!slider.isValueChanging()) {
            slider.setValue(now.chosen());
        }
        updating = false;
    }

    private int stop() {
        return (int) Math.round(slider.getValue());
    }
}
