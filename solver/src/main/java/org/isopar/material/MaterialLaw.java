package org.isopar.material;

/** Gives the stress and the tangent for a strain. A law is immutable, so threads share it. */
public interface MaterialLaw {
    /** Responds to all six strains. */
    void respond(MaterialPoint point);

    /** Responds with no stress along z, and writes the strain along z that makes it so. */
    void respondInPlaneStress(MaterialPoint point);
}
