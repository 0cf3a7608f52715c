package org.isopar.model;

import java.util.List;
import org.isopar.units.Expression;
import org.isopar.units.Measures;
import org.isopar.units.Quantity;
import org.isopar.units.Variables;
import org.jspecify.annotations.Nullable;

/** What a part is made of. A section that is on nothing covers all that no other section does. */
public sealed interface Section extends Assignment {
    String material();

    /**
     * One material throughout.
     *
     * @param thickness needed in plane stress and for shells. In plane strain it is the length that forces act on, one
     *     unit if left out. An axisymmetric model has none.
     */
    record Homogeneous(
            String name,
            List<String> on,
            String material,

            @Measures(value = Quantity.LENGTH, of = Variables.POSITION) @Nullable
            Expression thickness)
            implements Section {}
}
