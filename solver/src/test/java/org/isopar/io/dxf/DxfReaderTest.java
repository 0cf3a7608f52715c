package org.isopar.io.dxf;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.isopar.geometry.Bench.CLOSELY;
import static org.isopar.geometry.Bench.plate;
import static org.isopar.geometry.Bench.v;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isopar.geometry.Bench;
import org.isopar.geometry.Curve;
import org.isopar.io.Opened;
import org.isopar.io.json.ModelFile;
import org.isopar.problem.InputException;
import org.isopar.problem.Problem;
import org.isopar.units.UnitSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DxfReaderTest {
    private static final String PLATE = "0 LWPOLYLINE 90 4 70 1 10 0 20 0 10 100 20 0 10 100 20 50 10 0 20 50 ";
    private static final String WEDGE =
            "0 BLOCK 2 Wedge 10 1 20 0 0 LINE 10 1 20 0 11 3 21 0 0 LINE 10 1 20 0 11 1 21 2 0 ARC 10 1 20 0 40 2 50 0 51 90 0 ENDBLK ";

    @TempDir
    Path folder;

    private List<String> warnings = List.of();

    /** Groups are written as words, to be put one to a line. */
    private Path file(int unit, String tables, String blocks, String entities) {
        String words = "0 SECTION 2 HEADER 9 $INSUNITS 70 " + unit + " 0 ENDSEC 0 SECTION 2 TABLES " + tables
                + " 0 ENDSEC 0 SECTION 2 BLOCKS " + blocks + " 0 ENDSEC 0 SECTION 2 ENTITIES " + entities
                + " 0 ENDSEC 0 EOF";
        return file(String.join("\n", words.split(" +")));
    }

    private Path file(String text) {
        try {
            return Files.writeString(folder.resolve("part.dxf"), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Bench opened(Opened opened) {
        warnings = opened.warnings().stream().map(Problem::message).toList();
        Bench b = new Bench(opened.model());
        b.topology();
        return b;
    }

    private Bench read(String blocks, String entities) {
        return opened(DxfReader.read(file(4, "", blocks, entities)));
    }

    private Bench read(String entities) {
        return read("", entities);
    }

    @Test
    void nestedLoopsAlternate() {
        Bench b = read("0 CIRCLE 10 30 20 25 40 5 " + PLATE
                + "0 CIRCLE 10 30 20 25 40 10 0 ELLIPSE 10 70 20 25 11 6 21 8 40 0.5 41 0 42 6.283185");
        assertThat(b.area()).isCloseTo(5000 - 125 * PI, CLOSELY);
        assertThat(warnings).isEmpty();
        assertThat(ModelFile.parse(ModelFile.format(b.model))).isEqualTo(b.model);
    }

    @Test
    void holeThatTouchesTheOutlineIsStillAHole() {
        assertThat(read(PLATE + "0 CIRCLE 10 30 20 10 40 10").area()).isCloseTo(5000 - 100 * PI, CLOSELY);
    }

    @Test
    void bulgesAreArcsEitherWay() {
        assertThat(read("0 LWPOLYLINE 70 1 10 0 20 0 10 10 20 0 42 1 10 10 20 4 10 0 20 4")
                        .area())
                .isCloseTo(40 + 2 * PI, CLOSELY);
        assertThat(
                        read("0 POLYLINE 70 1 0 VERTEX 10 0 20 0 0 VERTEX 10 10 20 0 42 -1 0 VERTEX 10 10 20 4 0 VERTEX 10 0 20 4 0 SEQEND")
                                .area())
                .isCloseTo(40 - 2 * PI, CLOSELY);
    }

    @Test
    void entitiesSeenFromBehindAreMirrored() {
        String sides = "0 LINE 10 1 20 0 11 3 21 0 0 LINE 10 1 20 0 11 1 21 2 ";
        assertThat(read(sides + "0 ARC 10 -1 20 0 40 2 50 90 51 180 230 -1").area())
                .isCloseTo(PI, CLOSELY);
        assertThat(read(sides + "0 ELLIPSE 10 1 20 0 11 0 21 2 40 1 41 0 42 " + PI / 2 + " 230 -1")
                        .area())
                .isCloseTo(PI, CLOSELY);
        assertThat(read(sides + "0 LWPOLYLINE 10 -3 20 0 42 " + -Math.tan(PI / 8) + " 10 -1 20 2 230 -1")
                        .area())
                .isCloseTo(PI, CLOSELY);
    }

    @Test
    void insertsAreNestedScaledMirroredAndArrayed() {
        String pair = "0 BLOCK 2 PAIR 0 INSERT 2 wedge 10 0 20 0 70 2 44 5 0 ENDBLK";
        Bench b = read(WEDGE + pair, "0 INSERT 2 Pair 10 100 20 0 41 -3 42 2 50 90 71 3 45 10");
        assertThat(b.regions()).hasSize(6);
        assertThat(b.area()).isCloseTo(36 * PI, CLOSELY);
        assertThat(b.pointAt(80, -21)).isNotNull();
    }

    @Test
    void nurbsCircleIsFollowedClosely() {
        String w = " 41 " + Math.sqrt(0.5);
        Bench b = read(
                "0 SPLINE 71 2 40 0 40 0 40 0 40 1 40 1 40 2 40 2 40 3 40 3 40 4 40 4 40 4 10 10 20 0 41 1 10 10 20 10"
                        + w + " 10 0 20 10 41 1 10 -10 20 10" + w + " 10 -10 20 0 41 1 10 -10 20 -10" + w
                        + " 10 0 20 -10 41 1 10 10 20 -10" + w + " 10 10 20 0 41 1");
        assertThat(b.curves()).hasSize(1);
        assertThat(b.layout().curve("c1").polyline()).allMatch(point -> Math.abs(point.length() - 10) < 5e-4);
    }

    @Test
    void nurbsKeepsItsCorners() {
        Bench b = read(
                "0 SPLINE 71 2 40 0 40 0 40 0 40 1 40 1 40 2 40 2 40 2 10 0 20 0 10 3 20 6 10 6 20 0 10 3 20 0 10 0 20 0");
        assertThat(b.sketch().curves()).hasExactlyElementsOfTypes(Curve.Spline.class, Curve.Line.class);
        assertThat(b.area()).isCloseTo(12, within(1e-3));
    }

    @Test
    void splinePassesThroughItsFitPoints() {
        Bench b = read("0 SPLINE 70 1 11 0 21 0 11 4 21 0 11 5 21 3 11 0 21 4");
        assertThat(b.regions()).hasSize(1);
        assertThat(b.layout().points().values()).containsExactly(v(0, 0), v(4, 0), v(5, 3), v(0, 4));
    }

    @Test
    void unitsChooseTheSystemOrAreScaledIntoIt() {
        Bench feet = opened(DxfReader.read(file(2, "", "", PLATE)));
        assertThat(feet.model.units()).isEqualTo(UnitSystem.IN_LBF_PSI);
        assertThat(feet.point("p3")).isEqualTo(v(1200, 600));
        assertThat(opened(DxfReader.into(new Bench().model, "sketch1", file(1, "", "", PLATE)))
                        .point("p3"))
                .isEqualTo(v(2540, 1270));
        opened(DxfReader.read(file(0, "", "", PLATE)));
        assertThat(warnings).singleElement().asString().contains("read as mm");
    }

    @Test
    void importIntoASketchKeepsItsAssignments() {
        Bench b = opened(
                DxfReader.into(plate().load("r1").model, "sketch1", file(4, "", "", "0 LINE 10 40 20 0 11 40 21 50")));
        assertThat(b.loaded()).containsExactly("r1", "r2");
    }

    @Test
    void smallGapsAreClosedWithAWarning() {
        Bench b = read(
                "0 LINE 10 -50.02 20 0.01 11 50.03 21 0 0 ARC 10 0 20 0 40 50 50 0 51 180 0 LINE 10 0 20 0.02 11 0 21 49.97");
        assertThat(b.regions()).hasSize(2);
        assertThat(b.area()).isCloseTo(1250 * PI, within(1.0));
        assertThat(warnings).singleElement().asString().startsWith("Closed 4 small gaps");
    }

    @Test
    void wideGapsArePointedAt() {
        assertThat(read("0 LWPOLYLINE 10 0 20 0 10 100 20 0 10 0 20 50 10 0 20 2")
                        .regions())
                .isEmpty();
        assertThat(warnings).singleElement().asString().contains("open at (0, 0), (0, 2)");
    }

    @Test
    void whatIsLeftOutIsCounted() {
        Bench b = opened(
                DxfReader.read(
                        file(
                                4,
                                "0 LAYER 2 Off 62 -7 0 LAYER 2 Axes 6 Center2",
                                "",
                                PLATE
                                        + "0 TEXT 1 a 0 TEXT 1 b 0 HATCH 0 DIMENSION 0 CIRCLE 67 1 0 CIRCLE 8 off 0 CIRCLE 210 1 230 0 0 LINE 10 1 20 1 11 1 21 1 0 LINE 8 Axes 10 50 20 -9 11 50 21 60")));
        assertThat(b.regions()).hasSize(1);
        assertThat(warnings).hasSize(2);
        assertThat(warnings.get(0))
                .contains(
                        "2 TEXT",
                        "1 HATCH",
                        "1 DIMENSION",
                        "1 in paper space",
                        "1 invisible",
                        "1 CIRCLE in a tilted plane",
                        "1 LINE of no length");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0 LINE 10 0 20 abc 11 1 21 1|line 32: group 20 is 'abc'",
                "0 LINE 10 0 20 NaN 11 1 21 1|line 32: group 20",
                "0 LINE 10 0 20 1e300 11 1 21 1|line 32: 1e300 is too large",
                "0 LINE 10 0 20 0 11 1|line 28: this LINE lacks group 21",
                "0 LINE ten 0|line 29: 'ten' stands where a group code should",
                "0 CIRCLE 10 0 20 0 40 -1|line 28: this CIRCLE has a negative radius",
                "0 INSERT 2 X 10 0 20 0|line 28: this INSERT names the block 'X'",
                "0 SPLINE 71 1 40 0 10 0 20 0 10 1 20 1|line 28: this SPLINE needs 4 knots",
                "0 SPLINE 11 0 21 0 11 9 21 9 11 9 21 0 11 0 21 9|line 28: this SPLINE crosses itself",
                "0 TEXT 1 a|no lines, arcs or other curves"
            })
    void errorsNameTheirPlace(String entities, String message) {
        assertThatThrownBy(() -> read(entities))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("part.dxf")
                .hasMessageContaining(message);
    }

    @Test
    void cutShortAndBinaryFilesAreRefused() {
        assertThatThrownBy(() -> DxfReader.read(file("0\nSECTION\n2\nENTITIES\n0\nLINE\n10")))
                .hasMessageContaining("cut short");
        assertThatThrownBy(() -> DxfReader.read(file("AutoCAD Binary DXF\r\n"))).hasMessageContaining("ASCII");
        assertThatThrownBy(() -> DxfReader.read(file(""))).hasMessageContaining("is empty");
    }

    @Test
    void cyclesAndExplosiveCountsAreRefused() {
        String insert = "0 INSERT 2 A 10 0 20 0 ";
        assertThatThrownBy(() -> read("0 BLOCK 2 A " + insert + "0 ENDBLK", insert))
                .hasMessageContaining("inside itself (A → A)");
        assertThatThrownBy(() -> read("0 BLOCK 2 A 0 ENDBLK", insert + "70 30000 71 30000"))
                .hasMessageContaining("more than 1000000 entities");
        assertThatThrownBy(() -> read(WEDGE, "0 INSERT 2 Wedge 10 0 20 0 70 30000 44 5"))
                .hasMessageContaining("more than 20000 curves");
        String deep = IntStream.range(0, 40)
                .mapToObj(i -> "0 BLOCK 2 B" + i + " 0 INSERT 2 B" + (i + 1) + " 10 0 20 0 0 ENDBLK ")
                .collect(Collectors.joining());
        assertThatThrownBy(() -> read(deep, "0 INSERT 2 B0 10 0 20 0")).hasMessageContaining("more than 32 deep");
    }

    @Test
    void twoThousandEntitiesAreImported() {
        Bench b = read(WEDGE, "0 CIRCLE 10 60 20 60 40 100 0 INSERT 2 Wedge 10 0 20 0 70 26 71 26 44 4 45 4");
        assertThat(b.curves()).hasSize(2029);
        assertThat(b.area()).isCloseTo((10_000 - 676) * PI, within(1e-4));
    }
}
