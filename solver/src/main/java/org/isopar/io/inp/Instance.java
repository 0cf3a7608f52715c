package org.isopar.io.inp;

import org.isopar.linalg.Vec3;

/**
 * A copy of a part, first moved and then turned about an axis.
 *
 * @param angle in radians
 */
record Instance(String name, Vec3 shift, Vec3 pivot, Vec3 axis, double angle) {
    /** What lies outside every part: the whole of a deck that has none. */
    static final Instance NONE = new Instance("", Vec3.ZERO, Vec3.ZERO, Vec3.Z, 0);

    static Instance of(Card card) {
        card.requireAtMostLines(2);
        String name = card.required("NAME");
        Vec3 shift = Vec3.ZERO;
        if (!card.lines().isEmpty()) {
            card.lines().get(0).requireAtMost(3, "a translation");
            shift = card.lines().get(0).vector(0, "the translation");
        }
        if (card.lines().size() < 2) {
            return new Instance(name, shift, Vec3.ZERO, Vec3.Z, 0);
        }
        Line turn = card.lines().get(1);
        turn.requireAtMost(7, "two points of an axis, and an angle");
        Vec3 pivot = turn.vector(0, "a point of the axis");
        Vec3 axis = turn.vector(3, "a point of the axis").minus(pivot);
        if (axis.length() == 0) {
            throw turn.error("the two points of the axis are the same. Move one.");
        }
        return new Instance(name, shift, pivot, axis.unit(), Math.toRadians(turn.number(6, "the angle")));
    }

    Vec3 place(Vec3 inPart) {
        Vec3 moved = inPart.plus(shift);
        return angle == 0 ? moved : moved.minus(pivot).rotated(axis, angle).plus(pivot);
    }

    Vec3 turn(Vec3 direction) {
        return angle == 0 ? direction : direction.rotated(axis, angle);
    }

    /** The name that a set of the part has in the whole deck. */
    String qualify(String local) {
        return name.isEmpty() ? local : name + "." + local;
    }
}
