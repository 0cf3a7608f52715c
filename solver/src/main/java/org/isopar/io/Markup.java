package org.isopar.io;

import org.isopar.units.Numbers;

/** Keeps a user's words as mere text, wherever they are written. */
public final class Markup {
    private Markup() {}

    /** For HTML and XML, in text or in an attribute. */
    public static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;")
                .replaceAll("[\\p{Cntrl}&&[^\\n\\t]]", " ");
    }

    /** For a cell of a spreadsheet, which would take what starts like a formula for one. */
    public static String cell(String text) {
        String oneLine = text.replaceAll("\\p{Cntrl}", " ");
        return oneLine.strip().matches("[=+\\-@\"].*")
                        && Numbers.parse(oneLine.strip()).isEmpty()
                ? "'" + oneLine
                : oneLine;
    }
}
