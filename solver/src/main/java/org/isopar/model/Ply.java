package org.isopar.model;

import org.isopar.units.Expression;
import org.isopar.units.Measures;
import org.isopar.units.Quantity;

/**
 * One layer of a laminate.
 *
 * @param angle from the section's direction 1 to the material's, counterclockwise as seen from the top
 */
public record Ply(
        String material,
        @Measures(Quantity.LENGTH) Expression thickness,
        @Measures(Quantity.ANGLE) Expression angle) {}
