package org.isopar.app.platform;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Optional;

/** The few questions that stop the user, and the clipboard. */
public interface Dialogs {
    /** What to do about unsaved work. */
    enum Answer {
        SAVE,
        DISCARD,
        CANCEL
    }

    Optional<Path> chooseFileToOpen(String title, Collection<String> extensions);

    Optional<Path> chooseFileToSave(String title, String suggestedName);

    Answer askToSave(String name);

    String clipboard();

    void setClipboard(String text);

    void closeWindow();
}
