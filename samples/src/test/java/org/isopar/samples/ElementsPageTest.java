package org.isopar.samples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;
import org.isopar.element.Catalogue;
import org.isopar.element.ElementType;
import org.isopar.element.Limit;
import org.junit.jupiter.api.Test;

class ElementsPageTest {
    private static final String HEAD = """
            | Family | Name | Use | What it is | Rule | Modes | Weakness | Source |
            |---|---|---|---|---|---|---|---|
            """;

    @Test
    void theManualHasTheCatalogue() throws IOException {
        Path page = Path.of("../docs/elements.md");
        String text = Files.readString(page);
        Generated.assertCurrent(
                page,
                text.substring(0, text.indexOf("| Family |"))
                        + HEAD
                        + Catalogue.all().stream().map(ElementsPageTest::row).collect(Collectors.joining()));
    }

    private static String row(ElementType type) {
        return "| "
                + String.join(
                        " | ",
                        type.family().name().toLowerCase(Locale.ROOT),
                        type.name().replace("*", "\\*"),
                        type.recommended() ? "work" : "study",
                        type.description()
                                + (type.limits().contains(Limit.NOT_AXISYMMETRIC) ? "; not axisymmetric" : ""),
                        type.rule(),
                        "" + type.spuriousModes(),
                        type.weakness(),
                        type.source())
                + " |\n";
    }
}
