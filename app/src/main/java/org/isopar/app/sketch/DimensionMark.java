package org.isopar.app.sketch;

import java.util.List;
import org.isopar.geometry.Vec2;

/**
 * A dimension or a constraint as it is drawn, in pixels.
 *
 * @param guides thin lines that lead to it
 * @param arrow the line that it measures, which ends in arrowheads; empty for a constraint
 */
public record DimensionMark(String id, List<List<Vec2>> guides, List<Vec2> arrow, String label, Vec2 labelAt) {
    /** Whether its label reads upward, along a line that does. */
    public boolean isUpright() {
        return arrow.size() == 2
                && !guides.isEmpty()
                && Math.abs(arrow.get(0).x() - arrow.get(1).x())
                        < 0.05 * Math.abs(arrow.get(0).y() - arrow.get(1).y());
    }

    public boolean isUnder(Vec2 pixel) {
        return isWithin(pixel, halfSize());
    }

    boolean overlaps(DimensionMark other) {
        return isWithin(other.labelAt, halfSize().plus(other.halfSize()));
    }

    private boolean isWithin(Vec2 pixel, Vec2 reach) {
        return Math.abs(pixel.x() - labelAt.x()) <= reach.x() && Math.abs(pixel.y() - labelAt.y()) <= reach.y();
    }

    private Vec2 halfSize() {
        double along = 4 + 3.5 * label.length();
        return isUpright() ? new Vec2(9, along) : new Vec2(along, 9);
    }
}
