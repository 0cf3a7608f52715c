package org.isopar.geometry;

import java.util.List;

/**
 * A closed area of a sketch that holds material. Closed curves inside it are cut out of it.
 *
 * @param boundary the curves of its outer loop, in any order
 */
public record Region(String id, List<String> boundary) {
    public Region {
        boundary = List.copyOf(boundary);
    }
}
