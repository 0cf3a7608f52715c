package org.isopar.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.isopar.Sketches;
import org.isopar.display.MeshSkin;
import org.isopar.geometry.Vec2;
import org.isopar.io.formats.Formats;
import org.isopar.job.Job;
import org.isopar.linalg.Vec3;
import org.isopar.model.View;
import org.isopar.picture.Colours;
import org.isopar.picture.Photos;
import org.isopar.picture.Scenes;
import org.isopar.result.Results;
import org.isopar.units.Expression;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HandingInTest {
    private static final String HOSTILE = "<script>alert(1)</script> & =SUM(A1)";

    @TempDir
    Path folder;

    /** A square of side 2 that is pulled along x by a stress of one, in three increments. */
    private static Results pulled(String kind, String element) {
        String square = Sketches.polygon(0, 0, 2, 0, 2, 2, 0, 2);
        boolean solid = kind.equals("solid");
        return Job.solve(Sketches.parse(
                kind,
                solid
                        ? square.replaceFirst(
                                "}$", ", 'features': [{'type': 'extrusion', 'id': 'e', 'of': ['face'], 'length': 1}]}")
                        : square,
                """
                'title': '%1$s', 'mesh': {'element': '%2$s', 'size': 1},
                'materials': [{'type': 'isotropic', 'name': '%1$s', 'youngsModulus': 1e6, 'poissonsRatio': 0}],
                'sections': [{'type': 'homogeneous', 'name': 's', 'material': '%1$s' %3$s}],
                'supports': [{'type': 'fixed', 'name': '%1$s', 'on': ['%4$sc3']}],
                'loads': [{'type': 'traction', 'name': 'pull', 'on': ['%4$sc1'], 'x': 1}],
                'probes': [{'name': '%1$s', 'field': 'ux'}],
                'steps': [{'type': 'nonlinear', 'name': '%1$s', 'increments': 3, 'smallDisplacements': true}]""".formatted(HOSTILE, element, solid ? "" : ", 'thickness': 1", solid ? "e." : "")));
    }

    private Path write(Results results, String name, View view) {
        Formats.resultWriter(folder.resolve(name), model -> view).accept(results);
        return folder.resolve(name);
    }

    @Test
    void aReportHoldsItsOwnPicturesAndKeepsNamesAsText() throws IOException {
        String html = Files.readString(write(pulled("plane-stress", "Q9"), "report.html", View.DEFAULT));
        assertThat(html)
                .doesNotContain("<script", "http", "href")
                .contains(
                        "&lt;script&gt;alert(1)&lt;/script&gt; &amp; =SUM(A1)",
                        "Young&#39;s modulus: 1e6",
                        "<td>2e-6</td>");
        assertThat(html.split("src=\"data:image/png;base64,", -1).length - 1)
                .isEqualTo(html.split("<img", -1).length - 1)
                .isGreaterThanOrEqualTo(4);
    }

    @Test
    void aCellThatStartsLikeAFormulaStaysText() {
        assertThat(Stream.of("=1+1", "-2.5e3", "@cmd", "-A1", "a\tb", "Sag").map(Markup::cell))
                .containsExactly("'=1+1", "-2.5e3", "'@cmd", "'-A1", "a b", "Sag");
    }

    @Test
    void aPictureHasItsSizeAndTheLegendsColourWhereTheValueIs() throws IOException {
        Results results = pulled("plane-stress", "Q4");
        View view = Photos.sized(View.DEFAULT.with("field", "ux").with("scale", Expression.ZERO), "900x500");
        BufferedImage image = ImageIO.read(write(results, "picture.png", view).toFile());
        assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(900, 500);
        Photos.Format format =
                Photos.Format.of(900, 500).aimedAt(List.of(Scenes.of(results, new MeshSkin(results.mesh()), view)));
        for (int band = 0; band < 12; band++) {
            Vec2 pixel =
                    format.camera().project(new Vec3((band + 0.5) / 6, 0.6, 0)).times(format.zoom());
            assertThat(image.getRGB((int) pixel.x(), (int) pixel.y()) & 0xffffff)
                    .isEqualTo(Colours.bands(View.Palette.VIRIDIS, 12).get(band));
        }
    }

    @Test
    void anAnimationHasAnImageForEachFrame() throws IOException {
        try (var in = ImageIO.createImageInputStream(
                write(pulled("plane-stress", "Q4"), "run.gif", View.DEFAULT).toFile())) {
            var reader = ImageIO.getImageReaders(in).next();
            reader.setInput(in);
            assertThat(reader.getNumImages(true)).isEqualTo(3);
            assertThat(reader.read(0).getRGB(370, 200))
                    .isNotEqualTo(reader.read(2).getRGB(370, 200));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "plane-stress, T6, triangle6",
        "plane-stress, Q9, quad9",
        "plane-stress, Q16, quad",
        "shell, MITC4+, quad",
        "solid, H20, hexahedron20",
        "solid, H27, hexahedron27",
        "solid, W6, wedge"
    })
    void meshioReadsEveryFrameOfACollection(String kind, String element, String cell) throws Exception {
        write(pulled(kind, element), "a & b.pvd", View.DEFAULT);
        assertThat(Files.readString(folder.resolve("a & b.pvd")))
                .contains("timestep=\"1\" file=\"a &amp; b-0003.vtu\"");
        String script = """
                import sys, meshio
                m = meshio.read('a & b-0003.vtu')
                print(m.cells[0].type, round(1e6 * abs(m.point_data['displacement'][:, 0] - m.points[:, 0] / 1e6).max(), 6), round(m.point_data['sxx'].mean(), 6))""";
        Assumptions.assumeTrue(
                Files.isDirectory(Path.of("/usr/lib/python3/dist-packages/meshio")), "python3-meshio is not installed");
        Process python = new ProcessBuilder("/usr/bin/python3", "-c", script)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(python.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip())
                .isEqualTo(cell + " 0.0 1.0");
    }
}
