package org.isopar.app.viewport;

import java.util.Optional;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import org.isopar.app.tool.Interaction;
import org.isopar.app.tool.Tool;

/** The strip at the foot of the viewport that says what the tool in use wants, and takes it typed. */
final class EntryView extends HBox {
    private final Interaction interaction;
    private final Label prompt = new Label();
    private final TextField entry = new TextField();

    EntryView(Interaction interaction, Runnable giveBackFocus) {
        this.interaction = interaction;
        getStyleClass().add("entry-bar");
        setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        prompt.setWrapText(true);
        prompt.setMouseTransparent(true);
        entry.setId("entry");
        entry.setAccessibleText("Typed coordinates");
        entry.setMinWidth(USE_PREF_SIZE);
        entry.managedProperty().bind(entry.visibleProperty());
        entry.setOnAction(event -> {
            if (interaction.type(entry.getText())) {
                entry.clear();
                giveBackFocus.run();
            }
        });
        entry.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                entry.clear();
                giveBackFocus.run();
                event.consume();
            }
        });
        getChildren().addAll(prompt, entry);
    }

    void refresh() {
        Optional<Tool> tool = interaction.chosen();
        setVisible(tool.isPresent());
        prompt.setText(tool.map(Tool::prompt).orElse(""));
        entry.setPromptText(tool.map(Tool::typing).orElse(""));
        entry.setVisible(!entry.getPromptText().isEmpty());
        if (!entry.isVisible()) {
            entry.clear();
        }
    }

    /** A digit or a sign typed over the viewport starts an entry; a space starts an empty one, for a name. */
    void start(String character) {
        if (isVisible() && entry.isVisible() && character.matches("[-+.,@( \\d]")) {
            entry.requestFocus();
            entry.setText(character.strip());
            entry.end();
        }
    }
}
