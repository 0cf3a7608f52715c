package org.isopar.units;

/** The names, other than parameters, that an expression may use. */
public enum Variables {
    NONE(""),
    /** The lengths x, y and z. */
    POSITION("xyz"),
    /** The pure numbers u and v. */
    SURFACE("uv"),
    /** The time t. */
    TIME("t");

    private final String letters;

    Variables(String letters) {
        this.letters = letters;
    }

    /** Which variable a name is; negative if none. */
    public int indexOf(String name) {
        return name.length() == 1 ? letters.indexOf(name) : -1;
    }
}
