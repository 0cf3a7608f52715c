package org.isopar.model;

import java.util.List;
import org.isopar.units.Expression;
import org.isopar.units.Measures;
import org.isopar.units.Quantity;

/**
 * Loads that act together, each times a factor. A share may also be a case that is listed earlier, which makes this one a
 * combination; or a support with prescribed values, which then acts only in the cases that have it.
 */
public record LoadCase(String name, List<Share> shares) implements Named {
    public LoadCase {
        shares = List.copyOf(shares);
    }

    /** A load, a case or a support by its name, with its factor. */
    public record Share(
            String of, @Measures(Quantity.NUMBER) Expression factor) {}
}
