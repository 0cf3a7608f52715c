package org.isopar.display;

import static org.assertj.core.api.Assertions.assertThat;

import org.isopar.units.Quantity;
import org.isopar.units.UnitSystem;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadoutTest {
    @ParameterizedTest
    @CsvSource({
        "1.596e8, STRESS, M_N_PA, 159.6 MPa",
        "-25000, FORCE, M_N_PA, -25 kN",
        "9000, FORCE, MM_N_MPA, 9000 N",
        "4.5e7, MOMENT, MM_N_MPA, 45 kN·m",
        "4.5e4, MOMENT, M_N_PA, 45 kN·m",
        "0.0025, LENGTH, M_N_PA, 2.5 mm",
        "0, LENGTH, M_N_PA, 0 m",
        "30000, STRESS, IN_LBF_PSI, 30000 psi",
        "3e7, STRESS, NONE, 3e7"
    })
    void aValueIsWrittenInAUnitThatSuitsIt(double value, Quantity quantity, UnitSystem units, String text) {
        assertThat(Readout.suiting(value, quantity, units).text(value)).isEqualTo(text);
    }
}
