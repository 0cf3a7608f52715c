package org.isopar.samples;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isopar.geometry.Topology;
import org.isopar.io.json.ModelFile;
import org.isopar.io.json.ModelSchema;
import org.isopar.job.Job;
import org.isopar.model.Model;
import org.isopar.problem.Problem;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What a release wrote must open in every later one. Each folder of {@code released} is one format version. */
class ReleasedFormatTest {
    private static final JsonFactory JSON = new JsonFactory();

    static Stream<Path> models() throws IOException {
        return released(".isopar");
    }

    static Stream<Path> schemas() throws IOException {
        return released(".schema.json");
    }

    private static Stream<Path> released(String ending) throws IOException {
        return Files.walk(Path.of("src/test/resources/released"))
                .filter(file -> file.toString().endsWith(ending))
                .sorted();
    }

    @ParameterizedTest
    @MethodSource("models")
    void aReleasedFileOpensWholeAndCanBeSolved(Path file) throws IOException {
        Model model = ModelFile.read(file);
        assertThat(values(ModelFile.format(model))).containsAll(values(Files.readString(file)));
        assertThat(Job.check(model, Topology.of(model.geometry(), model.scope())))
                .noneMatch(Problem::isError);
    }

    @ParameterizedTest
    @MethodSource("schemas")
    void everyReleasedKeyAndChoiceIsStillKnown(Path schema) throws IOException {
        assertThat(unordered(ModelSchema.text())).containsAll(unordered(Files.readString(schema)));
    }

    /** The values of a schema, whatever their place in a list. What is required may become optional. */
    private static Set<String> unordered(String schema) throws IOException {
        return values(schema).stream()
                .filter(value -> !value.contains("/required/") && !value.startsWith("/properties/version/"))
                .map(value -> value.replaceAll("/\\d+", ""))
                .collect(Collectors.toSet());
    }

    /** Every value in a JSON text but the version, each with its path. */
    private static Set<String> values(String text) throws IOException {
        Set<String> values = new HashSet<>();
        try (JsonParser parser = JSON.createParser(text)) {
            while (parser.nextToken() != null) {
                String path = parser.getParsingContext().pathAsPointer().toString();
                if (parser.currentToken().isScalarValue() && !path.equals("/version")) {
                    values.add(path + " = " + parser.getText());
                }
            }
        }
        return values;
    }
}
