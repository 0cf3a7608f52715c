package org.isopar.assembly;

/**
 * Where an iteration came from.
 *
 * @param before the displacements that it started at
 * @param step the motion that the tangent gave there
 */
public record Iterate(double[] before, double[] step) {}
