package org.isopar.units;

/** An expression ready to evaluate, in the model's units. Constant and varying values share this one path. */
@FunctionalInterface
public interface Formula {
    /** The value at a position, or at (u, v, 0) on a surface. */
    double at(double x, double y, double z);
}
