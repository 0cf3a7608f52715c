package org.isopar.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class VerificationTest {
    private static final List<VerificationCase.Outcome> OUTCOMES =
            VerificationCase.run(VerificationCase.all()).toList();

    @TestFactory
    Stream<DynamicTest> everyCaseMatchesItsSourceOrSaysWhyNot() {
        return OUTCOMES.stream()
                .map(outcome -> DynamicTest.dynamicTest(
                        outcome.subject().name(),
                        () -> assertThat(outcome.matches())
                                .as("%s", outcome.row())
                                .isEqualTo(outcome.subject().note() == null)));
    }

    /** Last digits differ between machines, so the page must have every row, and results that are the same to 0.1 %. */
    @Test
    void theManualHasTheTable() throws IOException {
        Path page = Path.of("../docs/verification.md");
        String text = Files.readString(page);
        String table = Stream.concat(
                        Stream.of(
                                VerificationCase.Outcome.COLUMNS,
                                Collections.nCopies(VerificationCase.Outcome.COLUMNS.size(), "---")),
                        OUTCOMES.stream().map(VerificationCase.Outcome::row))
                .map(row -> "| " + String.join(" | ", row).replace("*", "\\*") + " |\n")
                .collect(Collectors.joining());
        if (Boolean.getBoolean("isopar.update")) {
            text = text.substring(0, text.indexOf("| case |")) + table;
            Files.writeString(page, text);
        }
        List<String[]> rows = text.substring(text.indexOf("| case |"))
                .lines()
                .skip(2)
                .map(line -> line.split(" \\| "))
                .toList();
        assertThat(rows).as("run ./verify -Disopar.update").hasSameSizeAs(OUTCOMES);
        for (int i = 0; i < rows.size(); i++) {
            assertThat(Double.parseDouble(rows.get(i)[4]))
                    .as(rows.get(i)[0])
                    .isCloseTo(OUTCOMES.get(i).result(), withinPercentage(0.1));
        }
    }
}
