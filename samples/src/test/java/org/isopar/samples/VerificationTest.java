package org.isopar.samples;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class VerificationTest {
    @TestFactory
    Stream<DynamicTest> everyCaseMatchesItsSourceOrSaysWhyNot() {
        return VerificationCase.all().stream()
                .map(each -> DynamicTest.dynamicTest(each.name(), () -> {
                    VerificationCase.Outcome outcome = each.run();
                    assertThat(outcome.matches()).as("%s", outcome.row()).isEqualTo(each.note() == null);
                }));
    }
}
