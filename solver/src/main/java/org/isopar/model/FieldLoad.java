package org.isopar.model;

import java.util.List;
import org.isopar.units.Expression;
import org.isopar.units.Measures;
import org.isopar.units.Quantity;
import org.isopar.units.Variables;
import org.jspecify.annotations.Nullable;

/** A condition on a temperature, a head or a potential. Nothing crosses a boundary that has none. */
public sealed interface FieldLoad extends Load.OnField {
    /** Gives the field itself a value. */
    sealed interface Fixing extends FieldLoad {
        Expression value();
    }

    /** Brings heat in or takes it out. */
    sealed interface Thermal extends FieldLoad {}

    /** Acts on the edges of a plane model, both faces of a sheet, the faces of a solid, or the ends or the side of a bar. */
    sealed interface OnSurface extends Thermal {
        /** Of a bar whose side it acts on. */
        @Nullable
        Expression perimeter();
    }

    /** Holds the temperature of all that it is on. */
    record FixedTemperature(
            String name,
            List<String> on,

            @Measures(value = Quantity.TEMPERATURE_LEVEL, of = Variables.POSITION)
            Expression value)
            implements Fixing {}

    /** Heat per time and area, into the body. */
    record HeatFlux(
            String name,
            List<String> on,

            @Measures(value = Quantity.HEAT_FLUX, of = Variables.POSITION)
            Expression flux,

            @Measures(Quantity.LENGTH) @Nullable Expression perimeter)
            implements OnSurface {}

    /** Heat per time into each point. In axisymmetry it is the total around the circle. */
    record PointHeat(
            String name,
            List<String> on,
            @Measures(Quantity.POWER) Expression power) implements Thermal {}

    /** The surface loses h (T − T∞) to a fluid. */
    record Convection(
            String name,
            List<String> on,

            @Measures(value = Quantity.FILM_COEFFICIENT, of = Variables.POSITION)
            Expression coefficient,

            @Measures(value = Quantity.TEMPERATURE_LEVEL, of = Variables.POSITION)
            Expression ambient,

            @Measures(Quantity.LENGTH) @Nullable Expression perimeter)
            implements OnSurface {}

    /** The surface loses ε σ (T⁴ − T∞⁴) to distant surroundings, with both temperatures counted from absolute zero. */
    record Radiation(
            String name,
            List<String> on,
            @Measures(Quantity.NUMBER) Expression emissivity,

            @Measures(value = Quantity.TEMPERATURE_LEVEL, of = Variables.POSITION)
            Expression ambient,

            @Measures(Quantity.LENGTH) @Nullable Expression perimeter)
            implements OnSurface {}

    /** Holds the total head: the height to which water would rise. */
    record Head(
            String name,
            List<String> on,

            @Measures(value = Quantity.LENGTH, of = Variables.POSITION)
            Expression value) implements Fixing {}

    /** Holds the velocity potential. */
    record Potential(
            String name,
            List<String> on,

            @Measures(value = Quantity.VELOCITY_POTENTIAL, of = Variables.POSITION)
            Expression value)
            implements Fixing {}

    /** The speed of a fluid across a boundary, inwards. */
    record Inflow(
            String name,
            List<String> on,

            @Measures(value = Quantity.VELOCITY, of = Variables.POSITION)
            Expression speed)
            implements FieldLoad {}

    /** Volume per time drawn from each point; a negative one is a source. */
    record Well(
            String name,
            List<String> on,
            @Measures(Quantity.DISCHARGE) Expression discharge) implements FieldLoad {}
}
