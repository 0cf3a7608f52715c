package org.isopar.element;

import org.isopar.material.CrossSection;

/**
 * What a line cell has besides its nodes and its material.
 *
 * @param rate of a spring: its force per extension
 * @param offsetY from the nodes to the centroid, along the section's height
 * @param offsetZ the same along its width
 * @param hingedStart whether its first node passes no bending moment to it
 */
public record Member(
        CrossSection section, double rate, double offsetY, double offsetZ, boolean hingedStart, boolean hingedEnd) {
    /** A unit square, centred on its nodes. */
    public static final Member UNIT = of(CrossSection.rectangle(1, 1));

    public static Member of(CrossSection section) {
        return new Member(section, 0, 0, 0, false, false);
    }

    /** Whether it is hinged at its first (0) or its second (1) node. */
    public boolean isHinged(int end) {
        return end == 0 ? hingedStart : hingedEnd;
    }

    public Member hingedAt(int end) {
        return new Member(section, rate, offsetY, offsetZ, hingedStart || end == 0, hingedEnd || end == 1);
    }
}
