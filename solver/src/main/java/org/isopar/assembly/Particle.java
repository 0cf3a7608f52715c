package org.isopar.assembly;

import java.util.List;

/**
 * A mass that moves with some nodes. Each row weighs their freedoms, six to a node, and the kinetic energy is half the
 * mass times the sum of (row · velocities)².
 *
 * @param translation the rows that give its displacement along x, y and z
 * @param others for its rotary inertia: each gives its rotation about an axis, times its radius of gyration
 */
record Particle(double mass, List<double[]> translation, List<double[]> others) {
    Particle times(double factor) {
        return new Particle(factor * mass, translation, others);
    }
}
