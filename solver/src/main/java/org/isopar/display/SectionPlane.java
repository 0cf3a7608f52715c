package org.isopar.display;

import org.isopar.linalg.Vec3;
import org.isopar.model.Axis;

/**
 * A plane across a solid at rest. What lies on one side of it is taken away, to show the contours inside.
 *
 * @param keepsBelow whether the part with the lesser coordinate stays
 */
public record SectionPlane(Axis axis, double position, boolean keepsBelow) {
    /** Contours with this plane cut through them. */
    public Contours cut(Contours whole) {
        return new Cutaway(whole, this).contours();
    }

    /** How far a point lies in the part that is taken away. */
    double level(Vec3 point) {
        return (point.component(axis.ordinal()) - position) * (keepsBelow ? 1 : -1);
    }
}
