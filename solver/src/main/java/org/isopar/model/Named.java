package org.isopar.model;

import java.util.List;
import java.util.Locale;

/** A part of a model that the user knows by a name, unique among its like. */
public interface Named {
    String name();

    /** How a message refers to something: "Load Wind", but "Point load" and "Case 2" as they are. */
    static String title(String what, String name) {
        return List.of(name.toLowerCase(Locale.ROOT).split(" ", -1)).contains(what.toLowerCase(Locale.ROOT))
                ? name
                : what + " " + name;
    }
}
