package org.isopar.app.workbench;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Optional;
import org.isopar.app.platform.Dialogs;

/** Answers every question as a test has set it to. */
final class FakeDialogs implements Dialogs {
    Path file;
    Answer answer = Answer.DISCARD;
    String clipboard = "";
    int questions;
    boolean closed;

    @Override
    public Optional<Path> chooseFileToOpen(String title, Collection<String> extensions) {
        return Optional.ofNullable(file);
    }

    @Override
    public Optional<Path> chooseFileToSave(String title, String suggestedName) {
        return Optional.ofNullable(file);
    }

    @Override
    public Answer askToSave(String name) {
        questions++;
        return answer;
    }

    @Override
    public String clipboard() {
        return clipboard;
    }

    @Override
    public void setClipboard(String text) {
        clipboard = text;
    }

    @Override
    public void closeWindow() {
        closed = true;
    }
}
