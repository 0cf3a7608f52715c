package org.isopar.app.document;

import java.util.Locale;

/** The stages of the work, in order. The current one decides the tools and what the viewport shows. */
public enum Step {
    SKETCH,
    MESH,
    MATERIAL,
    CONDITIONS,
    ANALYSIS,
    RESULTS;

    /** The key of its texts and tools. */
    public String key() {
        return "step." + name().toLowerCase(Locale.ROOT);
    }
}
