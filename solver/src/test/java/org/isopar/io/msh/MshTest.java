package org.isopar.io.msh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.isopar.io.Opened;
import org.isopar.io.TextFiles;
import org.isopar.job.Job;
import org.isopar.linalg.Vec3;
import org.isopar.model.ExplicitMesh;
import org.isopar.model.Load;
import org.isopar.model.Material;
import org.isopar.model.Section;
import org.isopar.model.Support;
import org.isopar.problem.InputException;
import org.isopar.result.Results;
import org.isopar.shape.Figure;
import org.isopar.shape.Shape;
import org.isopar.units.Expression;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Meshes that Gmsh makes, in its four encodings, and meshes that Isopar writes for it. */
class MshTest {
    private static final String SQUARE = """
            Point(1) = {0, 0, 0}; Point(2) = {2, 0, 0}; Point(3) = {2, 1, 0}; Point(4) = {0, 1, 0};
            Line(1) = {1, 2}; Line(2) = {2, 3}; Line(3) = {3, 4}; Line(4) = {4, 1};
            Curve Loop(1) = {-4, -3, -2, -1}; Plane Surface(1) = {1};
            Transfinite Curve{1:4} = 3; Transfinite Surface{1};
            """;
    private static final String SHEET = """
            Physical Surface("Körper") = {1}; Physical Surface("Again") = {1};
            Physical Curve("Root") = {4}; Physical Curve("Far end") = {2}; Physical Point(7) = {1};
            """;
    private static final String BLOCK = """
            e[] = Extrude {0, 0, 1} { Surface{1}; %s };
            Physical Volume("Körper") = {1}; Physical Volume("Again") = {1};
            Physical Surface("Root") = {e[2]}; Physical Surface("Far end") = {e[4]}; Physical Point(7) = {1};
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "TRI3, 1, 0",
        "TRI6, 2, 0",
        "TRI10, 3, 0",
        "QUAD4, 1, 0",
        "QUAD8, 2, 1",
        "QUAD9, 2, 0",
        "QUAD16, 3, 0",
        "TET4, 1, 0",
        "TET10, 2, 0",
        "WEDGE6, 1, 0",
        "WEDGE15, 2, 1",
        "HEX8, 1, 0",
        "HEX20, 2, 1",
        "HEX27, 2, 0"
    })
    void aBarStretchesByHookesLawInEveryEncodingAndAfterExport(Shape shape, int order, int incomplete)
            throws Exception {
        boolean recombined = shape.figure() == Figure.QUADRILATERAL || shape.figure() == Figure.BRICK;
        gmsh(SQUARE + (recombined ? "Recombine Surface{1};\n" : "")
                + (shape.dimension() == 2
                        ? SHEET
                        : BLOCK.formatted(shape.figure() == Figure.TETRAHEDRON ? "" : "Layers{2}; Recombine;"))
                + "Mesh.SecondOrderIncomplete = " + incomplete + "; Mesh.ElementOrder = " + order + "; Mesh "
                + shape.dimension() + ";\n" + """
                Mesh.MshFileVersion = 2.2; Mesh.Binary = 0; Save "a.msh"; Mesh.Binary = 1; Save "b.msh";
                Mesh.MshFileVersion = 4.1; Mesh.SaveParametric = 1; Save "c.msh"; Mesh.Binary = 0; Save "d.msh";
                """);
        for (String name : List.of("a.msh", "b.msh", "c.msh", "d.msh")) {
            assertStretches(folder.resolve(name), shape);
        }
        assertThat(Files.readString(folder.resolve("b.msh"), StandardCharsets.ISO_8859_1))
                .startsWith("$MeshFormat\n2.2 1 8");
        assertThat(Files.readString(folder.resolve("c.msh"), StandardCharsets.ISO_8859_1))
                .startsWith("$MeshFormat\n4.1 1 8");
        MshWriter.write(MshReader.read(folder.resolve("d.msh")).model(), folder.resolve("own.msh"));
        assertStretches(folder.resolve("own.msh"), shape);
        gmsh("Merge \"own.msh\"; Mesh.MshFileVersion = 2.2; Save \"again.msh\";\n");
        assertStretches(folder.resolve("again.msh"), shape);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "4.0 0 8;$EndMeshFormat | line 2: version 4.0",
                "2.2 0 8;$EndMeshFormat;$Nodes;900000000;1 0 0 0 | line 5: 900000000 entries are declared",
                "2.2 0 8;$EndMeshFormat;$Nodes;1;1 0,5 0 0;$EndNodes | line 6: a number should follow, but there is '0,5'",
                "2.2 0 8;$EndMeshFormat;$Elements;1;1 1 0 1 2;$EndElements | line 6: element 1 uses node 1",
                "2.2 0 8;$EndMeshFormat;$Elements;1;1 7 0 1 2 3 4 5;$EndElements | line 6: pyramids"
            })
    void aFaultIsNamedWithItsLine(String text, String message) throws IOException {
        Path file = Files.writeString(folder.resolve("bad.msh"), "$MeshFormat\n" + text.replace(';', '\n'));
        assertThatThrownBy(() -> MshReader.read(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    /** A node out of order would spoil the even strain of 10 / 1000. */
    private static void assertStretches(Path file, Shape shape) {
        Opened opened = MshReader.read(file);
        assertThat(opened.warnings()).isEmpty();
        assertThat(opened.model().explicitMesh().groups())
                .extracting(ExplicitMesh.NamedGroup::name)
                .containsExactlyInAnyOrder("Körper", "Again", "Root", "Far end", "point 7");
        Results results = Job.solve(opened.model()
                .withMaterials(List.of(new Material.Isotropic("M", Expression.of(1000), Expression.ZERO, null)))
                .withSections(List.of(new Section.Homogeneous(
                        "S", List.of("Körper"), "M", shape.dimension() == 2 ? Expression.of(1) : null)))
                .withSupports(List.of(new Support.Fixed("Held", List.of("Root"))))
                .withLoads(List.of(new Load.Pressure("Pull", List.of("Far end"), Expression.of(-10)))));
        assertThat(results.mesh().shape(0)).isEqualTo(shape);
        for (int node = 0; node < results.mesh().nodeCount(); node++) {
            assertThat(results.frame()
                            .translation(node)
                            .distance(Vec3.X.times(results.mesh().position(node).x() / 100)))
                    .isLessThan(1e-10);
        }
    }

    private void gmsh(String script) throws IOException, InterruptedException {
        assumeTrue(
                Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                        .anyMatch(each -> new File(each, "gmsh").canExecute()),
                "gmsh is not on the path");
        Files.writeString(folder.resolve("script.geo"), script);
        Path log = folder.resolve("log");
        Process process = new ProcessBuilder("gmsh", "script.geo", "-")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
        } finally {
            process.destroy();
        }
        assertThat(TextFiles.read(log)).doesNotContain("Error");
    }
}
