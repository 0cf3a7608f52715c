package org.isopar.element;

/**
 * What is known of a cut through a member, in its own axes: x along it, y along the section's height and z along its
 * width. Forces and moments act on the face that looks along x; each shear force is the slope of its moment.
 */
public enum SectionForce {
    AXIAL,
    SHEAR_Y,
    SHEAR_Z,
    TORQUE,
    MOMENT_Y,
    MOMENT_Z,
    /** The greatest normal stress in the section. */
    FIBRE_MAX,
    /** The least. */
    FIBRE_MIN,
    /** Only in a shell of revolution, whose forces are all per length. */
    HOOP_FORCE,
    HOOP_MOMENT;

    public static final int COUNT = values().length;

    /** Where this number lies among those of a list of places. */
    public int of(int place) {
        return COUNT * place + ordinal();
    }
}
