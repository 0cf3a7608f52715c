package org.isopar.model;

import java.util.List;

/** Something attached to parts of a model, so that it survives remeshing and changes of dimension. */
public interface Assignment extends Named {
    /**
     * The ids of geometry, or the groups of an explicit mesh, that it is attached to. An id whose geometry was deleted
     * stays here, and is reported.
     */
    List<String> on();

    /** How a message refers to it: "Load Wind". */
    default String title() {
        String what = this instanceof Load
                ? "Load"
                : this instanceof Support
                        ? "Support"
                        : this instanceof Section
                                ? "Section"
                                : this instanceof Probe ? "Probe" : this instanceof Cut ? "Cut" : "Mesh control";
        return Named.title(what, name());
    }
}
