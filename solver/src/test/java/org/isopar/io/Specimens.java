package org.isopar.io;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isopar.io.formats.Formats;

/** A strip of any number of squares, in each format that Isopar reads. */
final class Specimens {
    static final List<String> FORMATS = List.of("isopar", "inp", "msh", "bdf", "dxf", "table");

    private Specimens() {}

    static Object read(Path file) {
        return TextFiles.extension(file).equals("table")
                ? PastedTable.numbers(TextFiles.read(file)).stream()
                        .map(Arrays::toString)
                        .toList()
                : Formats.open(file).model();
    }

    static String text(String format, int count) {
        int last = 2 * count + 2;
        IntFunction<String> corners = i -> (2 * i + 1) + "," + (2 * i + 3) + "," + (2 * i + 4) + "," + (2 * i + 2);
        IntFunction<String> place = i -> i / 2 + ".5," + i % 2 + ".25,0.";
        return switch (format) {
            case "inp" ->
                "*Heading\nTräger\n*Node, nset=All\n" + lines(last, i -> (i + 1) + "," + place.apply(i))
                        + "*Element, type=CPS4, elset=Körper\n" + lines(count, i -> (i + 1) + "," + corners.apply(i))
                        + "*Nset, nset=Lid, generate\n1,2\n*Material, name=Tin\n*Elastic\n1000., .3\n*Conductivity\n5., 0.\n4., 90.\n*Solid section, elset=Körper, material=Tin\n.5\n"
                        + "*Step\n*Heat transfer, steady state\n*Boundary\nLid, 11, 11, 20.\n*Film\n1, F1, 5., 2.\n*Dflux\nKörper, bf, 3.\n*End step\n";
            case "msh" ->
                "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$PhysicalNames\n1\n2 1 \"Träger mit Rand\"\n$EndPhysicalNames\n$Nodes\n"
                        + last + "\n"
                        + (lines(last, i -> (i + 1) + "," + place.apply(i)) + "$EndNodes\n$Elements\n" + (count + 1)
                                        + "\n" + lines(count, i -> (i + 1) + ",3,2,1,1," + corners.apply(i)))
                                .replace(',', ' ')
                        + (count + 1) + " 1 2 4 4 1 2\n$EndElements\n";
            case "bdf" ->
                "sol 101\ncend\ntitle = Träger\nspc = 1\nload = 2\nbegin bulk\n"
                        + lines(last, i -> "grid," + (i + 1) + ",," + place.apply(i))
                        + lines(count, i -> "cquad4," + (i + 1) + ",1," + corners.apply(i))
                        + "pcomp,1\n,1,.1,45.\nmat1    1       1.+3            .3      2.\ncord2c,3,,0.,0.,0.,0.,0.,1.\n,1.\nspc1,1,123456,1,thru,2\nforce,2,3,3,1.,1.\npload4,2,1,3.\nrbe2,99999999,3,123456,4\nenddata\n";
            case "dxf" ->
                "0\nSECTION\n2\nENTITIES\n"
                        + lines(
                                count,
                                i ->
                                        ("0 LWPOLYLINE 8 Träger 90 4 70 1 10 A.5 20 0 10 B.5 20 0 42 0.2 10 B.5 20 1 10 A.5 20 1")
                                                .replace(" A.", " " + 3 * i + ".")
                                                .replace(" B.", " " + (3 * i + 1) + ".")
                                                .replace(' ', '\n'))
                        + "0\nENDSEC\n0\nEOF\n";
            case "table" -> "Zeit;Größe\n" + lines(count, i -> i + ",5;" + i % 7 + ",25");
            default ->
                "{\"version\": 1, \"title\": \"Träger\", \"kind\": \"plane-stress\", \"units\": \"mm-N-MPa\",\n\"explicitMesh\": {\"nodes\": [\n"
                        + lines(last, i -> (i == 0 ? "[" : ",[") + (i + 1) + "," + place.apply(i) + "0]")
                        + "],\n\"blocks\": [{\"element\": \"Q4\", \"cells\": [\n"
                        + lines(count, i -> (i == 0 ? "[" : ",[") + (i + 1) + ",[" + corners.apply(i) + "]]")
                        + "]}]},\n\"materials\": [{\"type\": \"isotropic\", \"name\": \"Tin\", \"youngsModulus\": \"2 * 25 GPa\", \"poissonsRatio\": 0.3}]}\n";
        };
    }

    private static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
    }
}
