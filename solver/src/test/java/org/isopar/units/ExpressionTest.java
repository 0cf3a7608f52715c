package org.isopar.units;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import org.isopar.problem.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExpressionTest {
    private static final List<Parameter> PARAMETERS = List.of(
            new Parameter("h", "2 m"),
            new Parameter("half", "h/2"),
            new Parameter("m", "3"),
            new Parameter("t", "5 mm"));
    private static final Scope MM = new Scope(UnitSystem.MM_N_MPA, PARAMETERS);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            210 GPa | STRESS | 210000
            7850 kg/m^3 | DENSITY | 7.85e-9
            7.85 g/cm³ | DENSITY | 7.85e-9
            1 ksi | STRESS | 6.894757293168
            1/2 in | LENGTH | 12.7
            half + 5 | LENGTH | 1005
            2 m * m | LENGTH | 6000
            10 N / t | FORCE_PER_LENGTH | 2
            2,5 | LENGTH | 2.5
            max(1,5) | NUMBER | 5
            -2^2 | NUMBER | -4
            2^3^2 | NUMBER | 512
            10^-3 m | LENGTH | 1
            sqrt(h * 20 mm) | LENGTH | 200
            h * sin(30 deg) | LENGTH | 1000
            h * 90° | LENGTH | 3141.592653589793
            180 | ANGLE | 3.141592653589793
            pi/2 rad | ANGLE | 1.5707963267948966
            18 °F | TEMPERATURE | 10
            12e-6 /K | EXPANSION | 12e-6
            5e-6/°F | EXPANSION | 9e-6
            60 rpm | ANGULAR_SPEED | 6.283185307179586
            """)
    void valuesComeOutInTheModelsUnits(String text, Quantity quantity, double expected) {
        assertThat(MM.value(Expression.of(text), quantity)).isCloseTo(expected, withinPercentage(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3 MPa | a stress or pressure, but a length is needed
            h + 1 N | cannot combine a length with a force
            h + m | cannot combine a length with a pure number
            2 MM | Did you mean mm?
            2 h | write * before it
            w | no parameter 'w'
            y | cannot depend on the position y
            1,000 | can be read two ways
            (1 + 2 | expected ')'
            1/0 | no finite value
            sin(h) | sin cannot take a length
            exec(1) | no function 'exec'
            """)
    void mistakesAreNamed(String text, String message) {
        assertThatThrownBy(() -> MM.value(Expression.of(text), Quantity.LENGTH))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aLoadMayVaryWithPosition() {
        Formula water = MM.formula(Expression.of("9.81 kN/m^3 * (h - y)"), Quantity.STRESS, Variables.POSITION);
        assertThat(water.at(0, 500, 0)).isCloseTo(9.81e-3 * 1.5, withinPercentage(1e-9));
    }

    @Test
    void aCircleOfParametersIsNamed() {
        Scope scope = new Scope(UnitSystem.NONE, List.of(new Parameter("a", "b"), new Parameter("b", "a + 1")));
        assertThatThrownBy(() -> scope.display("a")).hasMessageContaining("a → b → a");
    }

    @Test
    void deepNestingIsRefused() {
        assertThatThrownBy(() -> MM.value(Expression.of("(".repeat(500) + "1" + ")".repeat(500)), Quantity.NUMBER))
                .hasMessageContaining("nest at most");
        assertThat(MM.value(Expression.of("1" + "+1".repeat(199)), Quantity.NUMBER))
                .isEqualTo(200);
        assertThatThrownBy(() -> MM.value(Expression.of("1" + "+1".repeat(900)), Quantity.NUMBER))
                .hasMessageContaining("at most 200 terms");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "12",
                "-3",
                "half + 5",
                "2 * 3 - 1",
                "min(h, 40) / 2",
                "1/2 in",
                "(1 + m) cm - 2 * 3",
                "half - -5"
            })
    void aChangeOfUnitsKeepsTheLength(String text) {
        double millimetres = MM.value(Expression.of(text), Quantity.LENGTH);
        Expression moved = MM.movedTo(UnitSystem.IN_LBF_PSI, Expression.of(text), Quantity.LENGTH, Variables.NONE);
        assertThat(new Scope(UnitSystem.IN_LBF_PSI, PARAMETERS).value(moved, Quantity.LENGTH) * 25.4)
                .isCloseTo(millimetres, withinPercentage(1e-10));
    }

    @Test
    void renamingLeavesUnitsAlone() {
        assertThat(Expression.of("m * 2 m + mm2").renamed("m", "count").text()).isEqualTo("count * 2 m + mm2");
    }

    @Test
    void numbersReadBackExactly() {
        Random random = new Random(3);
        for (int i = 0; i < 2000; i++) {
            double value = random.nextGaussian() * Math.pow(10, random.nextInt(40) - 20);
            assertThat(Numbers.parse(Numbers.exact(value))).hasValue(value);
        }
        assertThat(Numbers.brief(123456.7)).isEqualTo("123500");
        assertThat(Numbers.brief(-0.000012345678)).isEqualTo("-1.235e-5");
    }
}
