package org.isopar.geometry;

/** The four sides of a patch's parameters, counterclockwise from the origin. */
enum UnitSquare {
    BOTTOM("v0", "u0v0", 0, 0),
    RIGHT("u1", "u1v0", 1, 0),
    TOP("v1", "u1v1", 1, 1),
    LEFT("u0", "u0v1", 0, 1);

    final String edgeName;
    final String startName;
    private final int u;
    private final int v;

    UnitSquare(String edgeName, String startName, int u, int v) {
        this.edgeName = edgeName;
        this.startName = startName;
        this.u = u;
        this.v = v;
    }

    UnitSquare next() {
        return values()[(ordinal() + 1) % 4];
    }

    Vec2 at(double t) {
        return new Vec2(u, v).towards(new Vec2(next().u, next().v), t);
    }

    /** A point of the side with t along increasing u or v, whichever way the loop runs. */
    Vec2 rising(double t) {
        return at(this == TOP || this == LEFT ? 1 - t : t);
    }
}
