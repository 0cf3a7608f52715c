package org.isopar.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.isopar.Study;
import org.isopar.geometry.Topology;
import org.isopar.geometry.Vec2;
import org.isopar.io.json.ModelFile;
import org.isopar.io.json.ModelSchema;
import org.isopar.job.Job;
import org.isopar.model.ExplicitModels;
import org.isopar.model.Model;
import org.isopar.model.Support;
import org.isopar.progress.Progress;
import org.isopar.result.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SamplesTest {
    private static final Schema SCHEMA = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
            .getSchema(ModelSchema.text());

    static Stream<Path> files() throws IOException {
        return Stream.of(
                        Files.list(Path.of(".")),
                        Files.list(Path.of("verification")),
                        Files.list(Path.of("lessons")),
                        Files.list(Path.of("src/test/resources/benchmarks")))
                .flatMap(each -> each)
                .filter(file -> file.toString().endsWith(".isopar"))
                .sorted();
    }

    @ParameterizedTest
    @MethodSource("files")
    void isSavedAsIsoparSavesItAndMeetsTheSchema(Path file) throws IOException {
        Generated.assertCurrent(file, ModelFile.format(ModelFile.read(file)));
        assertThat(SCHEMA.validate(Files.readString(file), InputFormat.JSON)).isEmpty();
    }

    /** Without the true surface a shell's normals are those of its facets, which costs about a percent. */
    @ParameterizedTest
    @CsvSource({"hemisphere", "pinched-cylinder", "revolved-vessel"})
    void aShellKeepsItsPlanesOfSymmetryWhenItsMeshIsMadeExplicit(String name) {
        Results sketched = Job.solve(ModelFile.parse(Bundle.text(name + ".isopar")));
        Model explicit = ExplicitModels.of(sketched.meshed());
        assertThat(explicit.supports())
                .filteredOn(Support.Symmetry.class::isInstance)
                .allMatch(support -> ((Support.Symmetry) support).normal() != null);
        assertThat(Job.solve(explicit).readings().get(0).value())
                .isCloseTo(sketched.readings().get(0).value(), withinPercentage(2));
    }

    @Test
    void theSchemaRefusesAnUnknownKey() {
        assertThat(SCHEMA.validate(Bundle.text("cooks-panel.isopar").replace("poissonsRatio", "nu"), InputFormat.JSON))
                .isNotEmpty();
    }

    @Test
    void thePublishedSchemaIsCurrent() throws IOException {
        Generated.assertCurrent(Path.of("../docs/isopar.schema.json"), ModelSchema.text());
    }

    @Test
    void everySampleIsInTheGalleryAndHasAKnownAnswer() throws IOException {
        List<String> names =
                Sample.all().stream().map(sample -> sample.name() + ".isopar").toList();
        assertThat(files().filter(file -> file.getNameCount() == 2 && file.startsWith("."))
                        .map(file -> file.getFileName().toString()))
                .containsExactlyInAnyOrderElementsOf(names);
        assertThat(VerificationCase.all()).extracting(VerificationCase::model).containsAll(names);
    }

    /** Roark's formula for a long strip (Table 17.1), on the net section. */
    @ParameterizedTest
    @CsvSource({
        "100, 300, 30, 100",
        "100, 400, 2, 50",
        "60, 240, 30, 10",
        "200, 1000, 20, 250",
        "50, 200, 35, 1",
        "1000, 4000, 800, 7",
        "10, 100, 1, 100"
    })
    void thePlatesPeakFollowsTheHandbook(double width, double length, double diameter, double stress) {
        double ratio = diameter / width;
        double factor = 3 - 3.13 * ratio + 3.66 * ratio * ratio - 1.53 * ratio * ratio * ratio;
        Study study = Study.open(Path.of("plate-with-hole.isopar"))
                .withParameter("width", "" + width)
                .withParameter("length", "" + length)
                .withParameter("diameter", "" + diameter)
                .withParameter("stress", "" + stress);
        assertThat(study.solve().probe("peak")).isCloseTo(factor * stress / (1 - ratio), withinPercentage(2));
    }

    @Test
    void aHoleWiderThanThePlateIsRefused() {
        assertThatThrownBy(() -> Study.open(Path.of("plate-with-hole.isopar"))
                        .withParameter("diameter", "120")
                        .solve())
                .hasMessageContaining("hole")
                .hasMessageContaining("cross");
    }

    @Test
    void theRoofIsTheRightWayUp() {
        Topology topology = Job.mesh(new Sample("scordelis-lo-roof", "").model(), null, Progress.NONE)
                .topology();
        assertThat(topology.faces().get(0).normal(new Vec2(0.5, 0.5)).z()).isCloseTo(1, within(1e-9));
    }
}
