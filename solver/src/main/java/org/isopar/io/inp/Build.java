package org.isopar.io.inp;

import java.util.List;
import java.util.Map;
import org.isopar.model.Section;

/**
 * What a section makes of one element.
 *
 * @param section without a name or a place, so that equal ones can share their elements
 * @param materials from bottom to top, each with its thickness or any one number
 * @param thickness not a number if it varies
 */
record Build(Section section, List<Map.Entry<DeckMaterials.Draft, Double>> materials, double thickness) {
    static Build of(Section section, DeckMaterials.Draft material, double thickness) {
        return new Build(section, List.of(Map.entry(material, 1.0)), thickness);
    }

    /** The mean through the thickness, for a line that loads the element by its mass. */
    double density(Line line) {
        double whole = materials.stream().mapToDouble(Map.Entry::getValue).sum();
        return materials.stream()
                .mapToDouble(layer -> layer.getKey().density(line) * layer.getValue() / whole)
                .sum();
    }
}
