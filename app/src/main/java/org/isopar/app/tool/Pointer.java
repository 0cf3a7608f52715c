package org.isopar.app.tool;

import org.isopar.geometry.Vec2;

/**
 * The mouse.
 *
 * @param extending whether Shift or Ctrl is down, to add to the selection
 */
public record Pointer(Vec2 pixel, boolean extending, int clicks) {}
