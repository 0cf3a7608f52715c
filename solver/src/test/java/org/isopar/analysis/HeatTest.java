package org.isopar.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.isopar.Models;
import org.isopar.io.formats.Formats;
import org.isopar.io.inp.InpWriter;
import org.isopar.io.json.ModelFile;
import org.isopar.job.Job;
import org.isopar.model.Load;
import org.isopar.model.Model;
import org.isopar.model.ModelEdits;
import org.isopar.model.Probe;
import org.isopar.model.Records;
import org.isopar.model.Support;
import org.isopar.model.ThermalStress;
import org.isopar.progress.Progress;
import org.isopar.result.Results;
import org.isopar.units.Expression;
import org.isopar.units.UnitSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** On a rectangle of 100 x 40 mm. With k = 50 W/m/K and ρ c = 4 MJ/m³/K, the diffusivity is 12.5 mm²/s. */
class HeatTest {
    private static final String STEADY = "{'type': 'steady-heat', 'name': 'Heat'}";
    private static final String STEEL = "'conductivity': 50, 'specificHeat': '500 J/kg/K'";
    private static final String COLD_LEFT = held("Cold", "left", "0");

    private static String held(String name, String on, String value) {
        return "{'type': 'fixed-temperature', 'name': '%s', 'on': ['%s'], 'value': '%s'}".formatted(name, on, value);
    }

    private static String text(String kind, String conduction, String steps, String... loads) {
        return Models.rectangle(kind, "Q9", "'steps': [" + steps + "], 'loads': [" + String.join(",", loads) + "]")
                .replace("kg/m^3\"", "kg/m^3', 'thermalExpansion': 1e-5, 'conduction': {" + conduction + "}")
                .replace('\'', '"');
    }

    private static String sheet(String steps, String... loads) {
        return text("plane-stress", STEEL, steps, loads);
    }

    private static String history(String settings) {
        return "{'type': 'transient-heat', 'name': 'History', " + settings + "}";
    }

    private static double at(Results results, double x) {
        return Models.at(results, "temperature", x, 20, 0);
    }

    @Test
    void aTurnedConductivityTurnsTheFlux() {
        String text = text(
                "plane-stress",
                "'conductivity': 50, 'conductivity2': 10",
                STEADY,
                held("Rim", "left', 'right', 'top', 'bottom", "x/(1 mm)"));
        Results results = Models.solve(
                text.replace("\"thickness\": \"t\"", "\"thickness\": \"t\", \"orientation\": {\"angle\": 45}"));
        assertThat(Models.at(results, "qx", 50, 20, 0)).isCloseTo(-30, within(1e-8));
        assertThat(Models.at(results, "qy", 50, 20, 0)).isCloseTo(-20, within(1e-8));
    }

    @Test
    void whatFluxSourceAndPointBringLeavesThroughTheHeldEdge() {
        Results results = Models.solve(sheet(
                STEADY,
                COLD_LEFT,
                "{'type': 'heat-flux', 'name': 'Flux', 'on': ['right'], 'flux': 3}",
                "{'type': 'heat-source', 'name': 'Source', 'power': 0.5}",
                "{'type': 'point-heat', 'name': 'Point', 'on': ['p3'], 'power': '1 W'}"));
        assertThat(Models.sum(results, "rq")).isCloseTo(-(3 * 80 + 0.5 * 8000 + 1000), within(1e-6));
    }

    /** T = T∞ + Q R / 2h + Q (R² − r²) / 4k. */
    @Test
    void aHeatedCylinderIsParabolicAboveItsFilm() {
        Results results = Models.solve(text(
                "axisymmetric",
                STEEL,
                STEADY,
                "{'type': 'heat-source', 'name': 'Source', 'power': 2}",
                "{'type': 'convection', 'name': 'Film', 'on': ['right'], 'coefficient': 4, 'ambient': '293.15 K'}"));
        assertThat(at(results, 0)).isCloseTo(20 + 25 + 100, within(1e-7));
    }

    /** The tip of a fin has 1 / cosh mL of its root's excess, with m² = 2h / kt for a sheet and hP / kA for a bar. */
    @Test
    void aSheetAndABarCoolAsFins() {
        String film = "{'type': 'convection', 'name': 'Film', 'on': ['r'], 'coefficient': 0.02, 'ambient': 0}";
        assertThat(at(Models.solve(sheet(STEADY, held("Root", "left", "100"), film)), 100))
                .isCloseTo(100 / Math.cosh(2), withinPercentage(0.01));
        String bar = """
{'version': 1, 'kind': 'space-frame', 'units': 'none', 'mesh': {'size': 0.5},
 'geometry': {'sketches': [{'id': 's', 'plane': 'xz', 'points': [{'id': 'a', 'x': 0, 'y': 0}, {'id': 'b', 'x': 60, 'y': 80}],
                            'curves': [{'type': 'line', 'id': 'r', 'from': 'a', 'to': 'b'}]}]},
 'materials': [{'type': 'conductor', 'name': 'm', 'conduction': {'conductivity': 50}}],
 'sections': [{'type': 'bar', 'name': 'Bar', 'material': 'm', 'area': 8}],
 'loads': [%s, %s], 'steps': [%s], 'probes': [{'name': 'tip', 'on': ['b'], 'field': 'temperature'}]}""".formatted(held("Root", "a", "100"), film.replace("}", ", 'perimeter': 8}"), STEADY);
        assertThat(Models.solve(bar.replace('\'', '"')).reading("tip").value())
                .isCloseTo(100 / Math.cosh(2), withinPercentage(0.01));
    }

    /** With k = k₀ (1 + T / 100), Kirchhoff's T + T² / 200 is linear in x. */
    @Test
    void aVaryingConductivityFollowsKirchhoffsTransform() {
        Results results = Models.solve(text(
                "plane-stress",
                STEEL + ", 'factors': [[0, 1], [100, 2]]",
                STEADY,
                COLD_LEFT,
                held("Hot", "right", "100")));
        assertThat(at(results, 50)).isCloseTo(100 * (Math.sqrt(2.5) - 1), withinPercentage(0.001));
        assertThat(Models.at(results, "qx", 50, 20, 0)).isCloseTo(-75, withinPercentage(0.1));
    }

    @ParameterizedTest
    @EnumSource(value = UnitSystem.class, mode = EnumSource.Mode.EXCLUDE, names = "NONE")
    void radiationToSpaceFollowsStefanInEverySystem(UnitSystem units) {
        Model model = ModelFile.parse(sheet(
                STEADY,
                "{'type': 'heat-flux', 'name': 'Sun', 'on': ['left'], 'flux': 1.361}",
                "{'type': 'radiation', 'name': 'Space', 'on': ['right'], 'emissivity': 0.5, 'ambient': '0 K'}"));
        double celsius = Math.pow(1361 / (0.5 * 5.670374419e-8), 0.25) - 273.15;
        assertThat(Arrays.stream(Models.values(Job.solve(ModelEdits.setUnits(model, units)), "temperature"))
                        .min()
                        .orElseThrow())
                .isCloseTo(units == UnitSystem.IN_LBF_PSI ? 1.8 * celsius + 32 : celsius, within(1e-6));
    }

    /** A half sine between cold ends decays as exp(−π² a t / L²). */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {"'alpha': 1|1", "'alpha': 0.75|1", "'alpha': 0.5|2", "'frames': 2|2"})
    void theTrapezoidalRuleHasItsOrder(String setting, double order) {
        double[] errors = Stream.of(4, 2)
                .mapToDouble(size -> at(
                                Models.solve(
                                        sheet(
                                                history("'duration': 80, 'initial': '100 * sin(pi*x/a)', 'timeStep': "
                                                        + size + ", " + setting),
                                                held("Cold", "left', 'right", "0")),
                                        "h",
                                        "2.5"),
                                50)
                        - 100 * Math.exp(-Math.PI * Math.PI * 0.1))
                .toArray();
        assertThat(Math.log(errors[0] / errors[1]) / Math.log(2)).isCloseTo(order, within(0.1));
    }

    /** The checkerboard of lumped Q4 squares has λ = 4a / h², so forward Euler is stable up to h² / 2a = 4 s. */
    @Test
    void anUnstableStepIsNamedBeforeTheRun() {
        Model model = ModelEdits.setElement(
                ModelFile.parse(
                        sheet(history("'duration': 50, 'initial': 0, 'alpha': 0, 'lumped': true, 'timeStep': 5"))),
                "Q4");
        assertThatThrownBy(() -> Job.rehearse(model, Progress.NONE))
                .hasMessageContaining("Step History")
                .hasMessageContaining("unstable")
                .satisfies(refusal -> assertThat(Double.parseDouble(
                                refusal.getMessage().replaceAll(".*critical step is (\\S+) s.*", "$1")))
                        .as("a safe bound, within the eigensolver's 0.01 %")
                        .isBetween(4 * (1 - 1e-4), 4.0));
    }

    @Test
    void anInsulatedBodyKeepsARampedSourceAndTheNextStepGoesOnFromThere() {
        String steps = history(
                        "'duration': 10, 'initial': 20, 'alpha': 0.5, 'frames': 4, 'amplitudes': [{'of': 'Source', 'table': [[0, 0], [10, 1]]}]")
                + "," + history("'duration': 10").replace("History", "Later");
        Results results = Models.solve(sheet(steps, "{'type': 'heat-source', 'name': 'Source', 'power': 8}"));
        assertThat(at(results, 30)).isCloseTo(20 + 10 + 20, within(1e-8));
        assertThat(results.steps().get(0).frames()).hasSize(5);
        assertThat(results.steps().get(0).values()).hasSize(201);
        assertThat(results.warnings()).anyMatch(warning -> warning.message().contains("no way to leave"));
    }

    /** Held at its ends, a strip with ν = 0 has the stress −E α times its mean rise. */
    @Test
    void theTemperaturesStressAHeldStrip() {
        Model heat = ModelFile.parse(sheet(STEADY, held("Cold", "left", "20"), held("Hot", "right", "120")));
        Model model = ThermalStress.of(
                        ModelEdits.setParameter(heat, "nu", "0"),
                        new Load.ComputedTemperature("Expansion", List.of(), Expression.of("68 °F")),
                        "Stress")
                .withSupports(List.of(
                        new Support.Roller("Ends", List.of("left", "right"), null),
                        new Support.Pinned("Pin", List.of("p1"))));
        Results results = Job.solve(ModelEdits.setParameter(model, "b", "1"));
        assertThat(Models.at(results, "sxx", 50, 0.5, 0)).isCloseTo(-Models.E * 1e-5 * 50, withinPercentage(0.1));
        assertThat(Models.at(results, "temperature", 50, 0.5, 0)).isCloseTo(70, within(1e-8));
        Probe early = Records.with(new Probe("sag", List.of(), "uy", null, null), "step", "Heat");
        assertThatThrownBy(() -> Job.solve(model.withProbes(List.of(early))))
                .hasMessageContaining("Step Heat has no field 'uy'");
    }

    @Test
    void whatIsMissingOrUnusedIsNamed(@TempDir Path folder) {
        String source = "{'type': 'heat-source', 'name': 'Source', 'power': 1}";
        String history = history("'duration': 1, 'initial': 0");
        Map.of(
                        sheet(STEADY, source),
                        "heat has no way to leave",
                        text("plane-stress", "", STEADY, COLD_LEFT),
                        "Material Steel: it has no conductivity",
                        text("plane-stress", "'conductivity': 1", history),
                        "no specific heat",
                        sheet(history).replace("\"density\": \"8000 kg/m^3\",", ""),
                        "no density",
                        sheet(history("'duration': 1")),
                        "needs an initial temperature",
                        sheet("", COLD_LEFT),
                        "Load Cold acts only in a heat step",
                        sheet("", "{'type': 'computed-temperature', 'name': 'Sun', 'stressFree': 0}"),
                        "none comes before",
                        sheet(STEADY, held("Cold", "left", "-1 K")),
                        "below absolute zero",
                        sheet(
                                STEADY,
                                "{'type': 'convection', 'name': 'Film', 'on': ['left'], 'coefficient': 0, 'ambient': 0}"),
                        "leave the part with node")
                .forEach((text, message) -> assertThatThrownBy(() -> Job.rehearse(ModelFile.parse(text), Progress.NONE))
                        .hasMessageContaining(message));
        Model pushed = ModelFile.parse(
                sheet(STEADY, COLD_LEFT, source, "{'type': 'pressure', 'name': 'Wind', 'on': ['top'], 'pressure': 1}"));
        assertThat(Job.rehearse(pushed, Progress.NONE))
                .anyMatch(warning -> warning.message().contains("Wind has no effect"));
        Path table = folder.resolve("heat.csv");
        Formats.resultWriter(table).accept(Job.solve(pushed));
        assertThat(table)
                .content()
                .startsWith("step,frame,value,node,x [mm],y [mm],z [mm],temperature [°C],q [mW/mm^2],");
        assertThatThrownBy(() -> InpWriter.write(pushed, folder.resolve("heat.inp")))
                .hasMessageContaining("no element like Q9");
    }
}
