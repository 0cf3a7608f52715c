package org.isopar.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PastedTableTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "1\t2.5\t-3\n2\t0.125\t4e1",
                "1,2.5,-3\r\n2,0.125,40\r\n",
                "1, 2.5, -3\n\n2, .125, 40,",
                "1;2,5;-3\n2;0,125;40",
                "no,x,y\n1,\"2,5\",-3\n2,\"0,125\",40",
                "\tno\tx\ty\n\t1\t2,5\t-3\n\t\t\t\n\t2\t0,125\t40",
                "  1   2,5  -3\n  2 0,125  40",
                "\ufeffNodes\nno;x [mm];y [mm]\n\"1\";\"2,5\";\"−3\"\n2;0,125;40\n;;\n"
            })
    void everyUsualSpellingGivesTheSameRows(String text) {
        assertThat(PastedTable.numbers(text)).containsExactly(new double[] {1, 2.5, -3}, new double[] {2, 0.125, 40});
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1;1,250;3 | Line 1: '1,250' can be read two ways
            1;2;3/2;x;3 | Line 2: 'x' is not a number
            1;;3 | Line 1: a cell is empty
            ;2;3/2;2;3 | Line 1: a cell is empty
            1;2,5/2;1.250 | Line 2: beside decimal commas, '1.250' can be read two ways
            1a;2;3/2;2;3 | Line 1: '1a' is not a number
            just words | no rows of numbers
            """)
    void whatIsUnclearIsRefusedByLine(String text, String message) {
        assertThatThrownBy(() -> PastedTable.numbers(text.replace('/', '\n'))).hasMessageContaining(message);
    }
}
