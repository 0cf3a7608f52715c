package org.isopar.material;

import org.isopar.linalg.Vec3;

/** Gives the stress and the tangent for a strain. A law is immutable, so threads share it. */
public interface MaterialLaw {
    /** Responds to all six strains. */
    void respond(MaterialPoint point);

    /** Responds with no stress along z, and writes the strain along z that makes it so. */
    void respondInPlaneStress(MaterialPoint point);

    /** How many numbers a point carries from one converged state to the next. */
    default int memory() {
        return 0;
    }

    /** This law with its axes 1 and 3 laid along two unit vectors at right angles. One without directions is itself. */
    default MaterialLaw along(Vec3 first, Vec3 third) {
        return this;
    }
}
