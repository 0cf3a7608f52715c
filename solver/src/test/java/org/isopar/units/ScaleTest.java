package org.isopar.units;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ScaleTest {
    private static final List<Parameter> PARAMETERS = List.of(
            new Parameter("hot", Expression.of("373.15 K"), null), new Parameter("warm", Expression.of("50 °C"), null));
    private final Scope metric = new Scope(UnitSystem.M_N_PA, PARAMETERS);

    @ParameterizedTest
    @CsvSource({
        "100, 100",
        "0, 0",
        "100 °C, 100",
        "373.15 K, 100",
        "212 °F, 100",
        "hot - 10 K, 90",
        "20 + 5 °C, 25",
        "20 °C + 5 K/m * 2 m, 30",
        "-40 degF, -40"
    })
    void aTemperatureIsTheSameInEverySystem(String text, double celsius) {
        Expression given = Expression.of(text);
        assertThat(metric.value(given, Quantity.TEMPERATURE_LEVEL)).isCloseTo(celsius, within(1e-9));
        Expression moved = metric.movedTo(UnitSystem.IN_LBF_PSI, given, Quantity.TEMPERATURE_LEVEL, Variables.NONE);
        assertThat(new Scope(UnitSystem.IN_LBF_PSI, PARAMETERS).value(moved, Quantity.TEMPERATURE_LEVEL))
                .isCloseTo(1.8 * celsius + 32, within(1e-9));
    }

    @Test
    void twoScalesOrNoneAreRefused() {
        assertThatThrownBy(() -> metric.value(Expression.of("(hot + warm)/2"), Quantity.TEMPERATURE_LEVEL))
                .hasMessageContaining("mixes K and °C");
        assertThatThrownBy(() -> metric.value(Expression.of("5 K/m * 2 m"), Quantity.TEMPERATURE_LEVEL))
                .hasMessageContaining("change of temperature");
    }

    @Test
    void aChangeStaysADifferenceAndAParameterKeepsItsScale() {
        assertThat(metric.value(Expression.of("18 °F"), Quantity.TEMPERATURE)).isCloseTo(10, within(1e-12));
        assertThat(metric.replacement("warm", Expression.of(80)).text()).isEqualTo("80 °C");
        assertThat(metric.display("warm")).isEqualTo("50 °C");
    }

    @ParameterizedTest
    @EnumSource(value = UnitSystem.class, mode = EnumSource.Mode.EXCLUDE, names = "NONE")
    void everyQuantityIsOneOfItsOwnUnit(UnitSystem units) {
        for (Quantity quantity : Quantity.values()) {
            assertThat(new Scope(units, List.of()).value(Expression.of("1 " + quantity.unit(units)), quantity))
                    .as("%s", quantity)
                    .isCloseTo(quantity.bareFactor(), within(1e-9));
        }
        assertThat(metric.value(Expression.of("25 W/(m^2*K)"), Quantity.FILM_COEFFICIENT))
                .isEqualTo(25);
    }
}
