package org.isopar.app.live;

import java.util.Optional;
import java.util.function.Function;
import org.isopar.app.sketch.Drag;
import org.isopar.geometry.Vec2;
import org.isopar.linalg.Vec3;

/**
 * Something that can be dragged over the contours.
 *
 * @param root where its arrow starts; the same as {@code at} for a point
 * @param drag starts a drag at a pixel
 */
public record Handle(Vec3 root, Vec3 at, String label, Function<Vec2, Optional<Drag>> drag) {}
