package org.isopar.io.inp;

import org.isopar.model.ExplicitMesh;

/**
 * Where a pressure acts on an element.
 *
 * @param side counted from one, or {@link #TOP} or {@link #BOTTOM} of a shell
 */
record Face(int element, int side) {
    /** The side that a shell's normal points to. */
    static final int TOP = 0;

    static final int BOTTOM = -1;

    /** CalculiX numbers the faces of a shell as those of the brick that it becomes: bottom, top, then the edges. */
    static final int FACES_BEFORE_EDGES = 2;

    /** The face that a label of *SURFACE names. */
    static Face labelled(String label, int element, DeckElement type, Line line) {
        if (type.shape().dimension() == 1) {
            throw line.error("*SURFACE is not supported on a " + type.name() + ". Take members out of the surface.");
        }
        int side = numberAfter("S", label);
        if (type.isShell()) {
            if (label.equals("SPOS") || side == 2) {
                return new Face(element, TOP);
            }
            if (label.equals("SNEG") || side == 1) {
                return new Face(element, BOTTOM);
            }
            side = side > 0 ? side - FACES_BEFORE_EDGES : numberAfter("E", label);
        }
        int sides = type.shape().sideCount();
        if (side < 1 || side > sides) {
            throw line.error("a " + type.name() + " has no face '" + Line.excerpt(label) + "' for *SURFACE. Use "
                    + (type.isShell() ? "SPOS, SNEG or E1 to E" : "S1 to S") + sides + ".");
        }
        return new Face(element, side);
    }

    /** The 2 of P2; zero if the label is of another form. */
    static int numberAfter(String prefix, String label) {
        return label.startsWith(prefix)
                ? Line.whole(label.substring(prefix.length())).orElse(0)
                : 0;
    }

    boolean isSide() {
        return side > 0;
    }

    /** How an assignment refers to it. */
    String id() {
        return isSide() ? ExplicitMesh.sideId(element, side) : ExplicitMesh.elementId(element);
    }
}
