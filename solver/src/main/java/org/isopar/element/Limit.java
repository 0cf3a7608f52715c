package org.isopar.element;

/** What an element is known not to do. The property tests hold it to everything else, and to each declared failure. */
public enum Limit {
    /** It has no axisymmetric form, and is not offered for that kind. */
    NOT_AXISYMMETRIC,
    /** A distorted patch does not carry a constant in-plane stress exactly. */
    FAILS_STRETCHING_PATCH,
    /** A distorted patch does not carry a constant moment exactly. */
    FAILS_BENDING_PATCH,
    /** A distorted patch of rings does not carry a constant stress exactly. */
    FAILS_RING_PATCH,
    /** It follows large rotations in a co-rotated frame, so its strains must stay small. Around an axis it cannot. */
    SMALL_STRAIN,
    /** It has no form for large displacements. */
    SMALL_DISPLACEMENT
}
