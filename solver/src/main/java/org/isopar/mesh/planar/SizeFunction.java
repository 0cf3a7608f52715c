package org.isopar.mesh.planar;

/** The length wanted of a cell's side at each point of the plane. */
@FunctionalInterface
public interface SizeFunction {
    double at(double x, double y);
}
