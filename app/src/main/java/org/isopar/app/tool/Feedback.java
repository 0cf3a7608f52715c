package org.isopar.app.tool;

import java.util.List;
import org.isopar.display.Outline;
import org.isopar.geometry.Vec2;
import org.isopar.linalg.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * What a tool shows while it is in use.
 *
 * @param preview what a click would make
 * @param hover what a click would pick
 * @param snap where a click would land
 * @param readout a few words beside the cursor
 * @param box two opposite corners in pixels, or nothing
 */
public record Feedback(
        Outline preview, Outline hover, @Nullable Vec3 snap, String readout, List<Vec2> box) {
    public static final Feedback NONE = hovering(Outline.NONE, "");

    public static Feedback hovering(Outline hover, String readout) {
        return new Feedback(Outline.NONE, hover, null, readout, List.of());
    }
}
