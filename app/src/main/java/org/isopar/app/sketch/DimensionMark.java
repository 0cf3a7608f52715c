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
    public boolean isUnder(Vec2 pixel) {
        return Math.abs(pixel.x() - labelAt.x()) <= 5 + 3.5 * label.length() && Math.abs(pixel.y() - labelAt.y()) <= 9;
    }
}
