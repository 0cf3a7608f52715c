package org.isopar.app.action;

import java.util.List;
import java.util.function.Supplier;

/** A line of a menu, or a place in a tool strip. */
public sealed interface Entry permits Action, Entry.Gap, Entry.Submenu {
    /** A separator. */
    record Gap() implements Entry {}

    /** Entries under a heading. They are asked for each time, so that a list such as the recent files stays current. */
    record Submenu(String id, String label, String icon, Supplier<List<Entry>> entries) implements Entry {}
}
