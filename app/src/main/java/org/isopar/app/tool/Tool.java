package org.isopar.app.tool;

import java.util.List;
import org.isopar.app.form.FormRow;

/** A use of the mouse in the viewport. A method may throw {@link InputException}; the user is then told, and the tool goes on. */
public interface Tool {
    /** The action that it belongs to. */
    String id();

    /** What to do next. */
    String prompt();

    /** What to show with the mouse here. */
    Feedback move(Pointer pointer);

    void press(Pointer pointer);

    default Feedback drag(Pointer pointer) {
        return move(pointer);
    }

    default void release(Pointer pointer) {}

    /** An example of what can be typed now; empty if nothing can. */
    default String typing() {
        return "";
    }

    default void type(String text) {}

    /** Enter, with nothing typed. */
    default void finish() {}

    /** Escape: drops what is half done, and tells whether there was any. */
    default boolean abandon() {
        return false;
    }

    /** Its settings, for the properties panel. */
    default List<FormRow> options() {
        return List.of();
    }
}
