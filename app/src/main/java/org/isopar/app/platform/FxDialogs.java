package org.isopar.app.platform;

import java.io.File;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import org.isopar.io.TextFiles;
import org.jspecify.annotations.Nullable;

/** The system's file choosers and clipboard, and the question before work is lost. */
public final class FxDialogs implements Dialogs {
    private final Stage owner;
    private @Nullable File folder;

    public FxDialogs(Stage owner) {
        this.owner = owner;
    }

    @Override
    public Optional<Path> chooseFileToOpen(String title, Collection<String> extensions) {
        return remember(chooser(title, extensions).showOpenDialog(owner));
    }

    @Override
    public Optional<Path> chooseFileToSave(String title, String suggestedName) {
        FileChooser chooser = chooser(title, List.of(TextFiles.extension(Path.of(suggestedName))));
        chooser.setInitialFileName(suggestedName);
        return remember(chooser.showSaveDialog(owner));
    }

    @Override
    public Answer askToSave(String name) {
        ButtonType save = new ButtonType("Save", ButtonBar.ButtonData.YES);
        ButtonType discard = new ButtonType("Don't save", ButtonBar.ButtonData.NO);
        Alert alert = new Alert(
                Alert.AlertType.CONFIRMATION,
                "If you don't, your changes are lost.",
                save,
                discard,
                new ButtonType("Cancel", ButtonBar.ButtonData.CANCEL_CLOSE));
        alert.initOwner(owner);
        alert.setTitle("Isopar");
        alert.setHeaderText("Save the changes to " + name + "?");
        return alert.showAndWait()
                .map(chosen ->
                        chosen.equals(save) ? Answer.SAVE : chosen.equals(discard) ? Answer.DISCARD : Answer.CANCEL)
                .orElse(Answer.CANCEL);
    }

    @Override
    public String clipboard() {
        return Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), "");
    }

    @Override
    public void setClipboard(String text) {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
    }

    @Override
    public void closeWindow() {
        owner.close();
    }

    private FileChooser chooser(String title, Collection<String> extensions) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(folder != null && folder.isDirectory() ? folder : new File("").getAbsoluteFile());
        chooser.getExtensionFilters()
                .add(new FileChooser.ExtensionFilter(
                        "." + String.join(", .", extensions),
                        extensions.stream()
                                .flatMap(each -> Stream.of(each, each.toUpperCase(Locale.ROOT)))
                                .map(each -> "*." + each)
                                .toList()));
        return chooser;
    }

    private Optional<Path> remember(@Nullable File chosen) {
        folder = chosen == null ? folder : chosen.getParentFile();
        return Optional.ofNullable(chosen).map(File::toPath);
    }
}
