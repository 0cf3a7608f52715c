package org.isopar.element;

import java.util.List;
import java.util.Locale;
import org.isopar.linalg.Vec3;

/** A freedom of a node, along or about a global axis. */
public enum Dof {
    UX,
    UY,
    UZ,
    RX,
    RY,
    RZ;

    /** Arrays over all freedoms keep this many places for each node, used or not. */
    public static final int PER_NODE = 6;

    public static final List<Dof> ALL = List.of(values());
    public static final List<Dof> IN_PLANE = List.of(UX, UY);
    public static final List<Dof> TRANSLATIONS = List.of(UX, UY, UZ);

    /** Those of a node that moves and turns in the xy plane. */
    public static final List<Dof> TURNING_IN_PLANE = List.of(UX, UY, RZ);

    /** Those of a node that bends out of the xy plane. */
    public static final List<Dof> OUT_OF_PLANE = List.of(UZ, RX, RY);

    /** Where this freedom of a node lies in an array over all freedoms. */
    public int of(int node) {
        return PER_NODE * node + ordinal();
    }

    public boolean isRotation() {
        return ordinal() >= 3;
    }

    /** The axis that it runs along or turns about: 0, 1 or 2. */
    public int axis() {
        return ordinal() % 3;
    }

    /** How far this freedom moves under a unit rigid motion, at an arm from the centre that the body turns about. */
    public double under(Dof motion, Vec3 arm) {
        if (motion.isRotation() && !isRotation()) {
            return Vec3.axis(motion.axis()).cross(arm).component(axis());
        }
        return motion == this ? 1 : 0;
    }

    /** Its name in files and messages. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
