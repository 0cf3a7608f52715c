package org.isopar.display;

import java.util.List;
import org.isopar.linalg.Vec3;
import org.isopar.model.Assignment;

/**
 * One mark of a support or a load.
 *
 * @param direction of a support, from the model towards the ground, or zero if any will do; of a load, the way it acts,
 *     with a length up to one that shows its size against the rest of the same load
 */
public record Symbol(Kind kind, Station station, Vec3 direction) {
    /** How a symbol is drawn. */
    public enum Kind {
        FIXED,
        PINNED,
        ROLLER,
        SYMMETRY,
        HINGE,
        SPRING,
        /** Only a place for the label of something that has no direction. */
        NOTE,
        /** A temperature, a head or a potential is given. */
        LEVEL,
        /** Heat is exchanged with the surroundings. */
        WAVE,
        /** Heat or fluid appears or vanishes. */
        SOURCE,
        /** Tied to other nodes. */
        LINK,
        /** One displacement is given. */
        HELD,
        /** One rotation is given. */
        HELD_ROTATION,
        FORCE,
        MOMENT,
        /** One arrow of a distributed load. */
        SPREAD
    }

    /**
     * The symbols of one support or load on one target.
     *
     * @param label its size, to write beside it; empty if there is nothing to say
     */
    public record Row(Assignment owner, List<Symbol> symbols, String label) {}
}
