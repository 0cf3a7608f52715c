package org.isopar.geometry;

import org.isopar.units.Expression;
import org.isopar.units.Measures;
import org.isopar.units.Quantity;

/** A point of a sketch, in the coordinates of its plane. */
public record Point(
        String id,
        @Measures(Quantity.LENGTH) Expression x,
        @Measures(Quantity.LENGTH) Expression y) {}
