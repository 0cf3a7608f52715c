package org.isopar.io.inp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopar.job.Job;
import org.isopar.model.Conduction;
import org.isopar.model.Model;
import org.isopar.result.Fields;
import org.isopar.result.Frame;
import org.isopar.result.Results;
import org.isopar.shape.Shape;
import org.isopar.units.Expression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Decks of heat beside CalculiX, as they are read and as Isopar writes them. */
class HeatDeckTest {
    private static final String MATERIAL =
            "*MATERIAL, NAME=M;*CONDUCTIVITY;5;*SPECIFIC HEAT;3;*DENSITY;2;*SOLID SECTION, ELSET=Body, MATERIAL=M;";
    private static final String START = "*INITIAL CONDITIONS, TYPE=TEMPERATURE;All, 20;";
    private static final String STEADY = "*HEAT TRANSFER, STEADY STATE;1, 1;";
    private static final String HOT_ROOT = "*BOUNDARY;Root, 11, 11, 100;";

    /** CalculiX stops iterating when its residual is 0.5 % of the mean flux. */
    private static final double ITERATED = 5e-3;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"DC3D8, HEX8", "DC3D20, HEX20", "C3D8, HEX8", "CPS4, QUAD4", "CPE8, QUAD8"})
    void eachConditionAgreesThroughStepsThatAddReplaceAndRemove(String type, Shape shape) {
        assertAgrees(
                Exchange.block(type, shape)
                        + MATERIAL
                        + START
                        + step(STEADY + HOT_ROOT + "*FILM;Skin, F, 10, 2;*DFLUX;Body, BF, 30;*CFLUX;Tip, 11, 7")
                        + step(STEADY + "*DFLUX;Skin, S, 40;Body, BF, 10;*CFLUX;Tip, 11, 2;Tip, 11, 3")
                        + step(STEADY + "*DFLUX, OP=NEW;*FILM, OP=NEW;2, F1, -5, 8"),
                Exchange.PRINTED);
    }

    /** CalculiX takes a film on a triangle at one point, so these are compared under a flux. */
    @Test
    void tetrahedraAgreeUnderAFlux() {
        assertAgrees(
                Exchange.block("DC3D4", Shape.TET4)
                        + MATERIAL
                        + START
                        + step(STEADY + HOT_ROOT + "*DFLUX;Skin, S, 40;Body, BF, 10"),
                Exchange.PRINTED);
    }

    /** CalculiX leaves out the capacity between the held face and the free one, so this is against one step by hand. */
    @Test
    void anAmplitudeMultipliesAHeldTemperature() {
        Exchange exchange = new Exchange(folder);
        Model model = exchange.read(new BlockDeck(Shape.HEX8, 1, 1, 1).text("DC3D8", at -> at) + MATERIAL + START
                + "*AMPLITUDE, NAME=Rise;0, 0.2, 1, 1;"
                + step("*HEAT TRANSFER, DIRECT;0.25, 0.25;*BOUNDARY, AMPLITUDE=Rise;Root, 11, 11, 100"));
        // 8 (T - 20) + 4 (40 - 20) + 5 (T - 40) = 0, where ρc / Δt is 24.
        for (Model each : List.of(model, InpReader.read(exchange.write(model)).model())) {
            Collection<Double> reached = last(Job.solve(each)).get(0).values();
            assertThat(Collections.max(reached)).isCloseTo(40, within(1e-9));
            assertThat(Collections.min(reached)).isCloseTo(280.0 / 13, within(1e-9));
        }
    }

    @Test
    void aRingTakesTheTotalAroundItsCircle() {
        // CalculiX's ring is a flat-sided wedge, as in the structural comparison.
        assertAgrees(
                Exchange.block("CAX8", Shape.QUAD8)
                        + MATERIAL
                        + START
                        + step(STEADY + HOT_ROOT + "*FILM;Skin, F, 10, 2;*CFLUX;Tip, 11, 300"),
                2e-3);
    }

    @Test
    void aTransientFollowsItsAmplitudes() {
        assertAgrees(
                Exchange.block("DC3D8", Shape.HEX8) + MATERIAL + START + "*AMPLITUDE, NAME=Rise;0, 0.2, 1, 1, 2, 0.5;"
                        + step(
                                "*HEAT TRANSFER, DIRECT;0.25, 2;*BOUNDARY;Root, 11, 11, 100;*FILM, AMPLITUDE=Rise;Skin, F, 50, 2;*DFLUX, AMPLITUDE=Rise;Body, BF, 30"),
                Exchange.PRINTED);
    }

    @Test
    void turnedAxesCarryAnOrthotropicConductivity() {
        assertAgrees(
                Exchange.block("C3D8", Shape.HEX8) + "*ORIENTATION, NAME=O;1, 1, 0, -1, 1, 1;"
                        + MATERIAL.replace("*CONDUCTIVITY;5", "*CONDUCTIVITY, TYPE=ORTHO;9, 3, 1")
                                .replace("MATERIAL=M", "MATERIAL=M, ORIENTATION=O")
                        + START + step(STEADY + HOT_ROOT + "*FILM;Skin, F, 10, 2"),
                Exchange.PRINTED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"5.669e-8", "5.67e-11"})
    void radiationAndAVaryingConductivityAgree(String constant) {
        String conductivity = constant.endsWith("8") ? "50, 0;30, 500" : "0.05, 0;0.03, 500";
        assertAgrees(
                Exchange.block("C3D8", Shape.HEX8) + MATERIAL.replace("CONDUCTIVITY;5", "CONDUCTIVITY;" + conductivity)
                        + START
                        + "*PHYSICAL CONSTANTS, ABSOLUTE ZERO=-273.15, STEFAN BOLTZMANN=" + constant + ";"
                        + step(STEADY + "*BOUNDARY;Root, 11, 11, 400;*RADIATE;Skin, R, 20, 0.8"),
                ITERATED);
    }

    @Test
    void aDeckInKelvinsReachesTheEquilibriumOfStefansLaw() {
        Model model = new Exchange(folder)
                .read(Exchange.block("DC3D8", Shape.HEX8) + MATERIAL
                        + "*PHYSICAL CONSTANTS, ABSOLUTE ZERO=0, STEFAN BOLTZMANN=5.67e-8;"
                        + step(STEADY + "*RADIATE;Skin, R, 300, 0.5;*DFLUX;Skin, S, 1000"));
        double kelvins = Math.pow(Math.pow(300, 4) + 1000 / (0.5 * 5.67e-8), 0.25);
        assertThat(last(Job.solve(model)).get(0).values())
                .allSatisfy(each -> assertThat(each).isCloseTo(kelvins - 273.15, within(1e-6)));
    }

    @Test
    void aStructuralDeckKeepsItsThermalProperties() {
        Exchange exchange = new Exchange(folder);
        Model model = exchange.read(Decks.BAR.replace("*DENSITY", "*CONDUCTIVITY;5;*SPECIFIC HEAT;3;*DENSITY")
                + Decks.step("*CLOAD;Tip, 1, 1"));
        assertThat(InpReader.read(exchange.write(model))
                        .model()
                        .materials()
                        .get(0)
                        .conduction())
                .isEqualTo(new Conduction(Expression.of(5), null, null, Expression.of(3), List.of()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "*RADIATE;1, R1, 20, 1 | PHYSICAL CONSTANTS",
                "*FILM;1, F1FC, 3, 2 | 'F1FC'",
                "*CLOAD;Tip, 1, 1 | *CLOAD is not supported",
                "*FILM;1, F1, 20, -1 | negative"
            })
    void whatTheModelCannotHoldIsRefusedByLine(String lines, String cause) {
        assertThatThrownBy(() -> new Exchange(folder)
                        .read(Exchange.block("DC2D4", Shape.QUAD4) + MATERIAL + step(STEADY + HOT_ROOT + lines)))
                .hasMessageContaining("deck.inp, line ")
                .hasMessageContaining(cause);
    }

    private static String step(String lines) {
        return "*STEP;" + lines + ";*NODE PRINT, NSET=All;NT;*END STEP;";
    }

    /** CalculiX 2.20 takes no surface in these keywords. */
    private static String faceByFace(String deck) {
        List<MatchResult> faces =
                Pattern.compile("(?m)^(\\d+), S(\\d)$").matcher(deck).results().toList();
        return Pattern.compile("Skin, ([FRS])(,[^;]*)")
                .matcher(deck)
                .replaceAll(line -> faces.stream()
                        .map(face -> face.group(1) + ", " + line.group(1) + face.group(2) + line.group(2))
                        .collect(Collectors.joining(";")));
    }

    private void assertAgrees(String deck, double limit) {
        Exchange exchange = new Exchange(folder);
        Model model = exchange.read(faceByFace(deck));
        List<Map<Integer, Double>> own = last(Job.solve(model));
        Path written = exchange.write(model);
        assertThat(error(own, last(Job.solve(InpReader.read(written).model()))))
                .as("read back")
                .isLessThan(1e-8);
        assertThat(error(own, peer(folder.resolve("deck.inp"), own.size())))
                .as("as read")
                .isLessThan(limit);
        assertThat(error(own, peer(written, own.size()))).as("as written").isLessThan(limit);
    }

    private static List<Map<Integer, Double>> last(Results results) {
        return results.steps().stream()
                .map(step -> {
                    Frame frame = step.frames().get(step.frames().size() - 1);
                    double[] values =
                            Fields.named("temperature", results.model()).values(frame);
                    Map<Integer, Double> byNode = new HashMap<>();
                    IntStream.range(0, values.length)
                            .forEach(point -> byNode.put(
                                    results.mesh().nodeNumber(frame.points().node(point)), values[point]));
                    return byNode;
                })
                .toList();
    }

    private static List<Map<Integer, Double>> peer(Path deck, int count) {
        List<Map<Integer, Double>> tables = Stream.of(Printed.of(deck).text().split("temperatures", -1))
                .skip(1)
                .map(table -> table.lines()
                        .map(line -> line.strip().split(" +", -1))
                        .filter(fields -> fields.length == 2)
                        .collect(Collectors.toMap(
                                fields -> Integer.valueOf(fields[0]), fields -> Double.valueOf(fields[1]))))
                .toList();
        return tables.subList(tables.size() - count, tables.size());
    }

    private static double error(List<Map<Integer, Double>> own, List<Map<Integer, Double>> other) {
        return IntStream.range(0, own.size())
                .mapToDouble(i -> own.get(i).entrySet().stream()
                                .mapToDouble(each ->
                                        Math.abs(each.getValue() - other.get(i).get(each.getKey())))
                                .max()
                                .orElseThrow()
                        / other.get(i).values().stream()
                                .mapToDouble(Math::abs)
                                .max()
                                .orElseThrow())
                .max()
                .orElseThrow();
    }
}
