package org.isopar.result;

/** A level in the thickness of a shell. Other elements have only the middle. */
public enum Surface {
    MIDDLE,
    TOP,
    BOTTOM
}
