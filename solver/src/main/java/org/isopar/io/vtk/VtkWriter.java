package org.isopar.io.vtk;

import java.io.IOException;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.isopar.io.Markup;
import org.isopar.io.TextFiles;
import org.isopar.linalg.Vec3;
import org.isopar.mesh.Mesh;
import org.isopar.result.Field;
import org.isopar.result.Fields;
import org.isopar.result.Frame;
import org.isopar.result.ResultPoints;
import org.isopar.result.Results;
import org.isopar.shape.Shape;
import org.isopar.units.Numbers;

/** Writes every field at the result points, so that a jump in stress stays a jump. Arrays are in base 64. */
public final class VtkWriter {
    private VtkWriter() {}

    /** The frame that the results look at. */
    public static void writeFrame(Results results, Path file) {
        TextFiles.write(file, out -> write(results, out));
    }

    /** Every frame, each in a file beside the collection that lists them. */
    public static void writeAll(Results results, Path file) {
        List<Frame> frames = results.frames();
        String stem = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
        // ParaView sorts by time, so a load that turns back must go by the number of its frame.
        boolean rising = IntStream.range(1, frames.size())
                .allMatch(i -> frames.get(i).value() > frames.get(i - 1).value());
        StringBuilder list = new StringBuilder();
        for (int i = 0; i < frames.size(); i++) {
            String name = String.format(Locale.ROOT, "%s-%04d.vtu", stem, i + 1);
            writeFrame(results.at(frames.get(i)), file.resolveSibling(name));
            list.append("<DataSet timestep=\"")
                    .append(Numbers.exact(rising ? frames.get(i).value() : i + 1))
                    .append("\" file=\"")
                    .append(Markup.escape(name))
                    .append("\"/>\n");
        }
        TextFiles.write(
                file, out -> out.write(start("Collection") + "<Collection>\n" + list + "</Collection>\n</VTKFile>\n"));
    }

    private static void write(Results results, Writer out) throws IOException {
        Mesh mesh = results.mesh();
        Frame frame = results.frame();
        ResultPoints points = frame.points();
        Map<Shape, VtkCell> kinds = new EnumMap<>(Shape.class);
        IntFunction<VtkCell> kind = cell -> kinds.computeIfAbsent(mesh.shape(cell), VtkCell::of);
        out.write(start("UnstructuredGrid") + "<UnstructuredGrid>\n<Piece NumberOfPoints=\"" + points.count()
                + "\" NumberOfCells=\"" + mesh.cellCount() + "\">\n<Points>\n");
        vectors(out, "position", points.count(), points::position);
        out.write("</Points>\n<Cells>\n");
        integers(
                out,
                "connectivity",
                cells(mesh)
                        .flatMap(cell ->
                                Arrays.stream(kind.apply(cell).nodes()).map(a -> points.ofSlot(mesh.slot(cell, a)))));
        int[] ends = cells(mesh).map(cell -> kind.apply(cell).nodes().length).toArray();
        Arrays.parallelPrefix(ends, Integer::sum);
        integers(out, "offsets", Arrays.stream(ends));
        ByteBuffer types = buffer(mesh.cellCount());
        cells(mesh).forEach(cell -> types.put((byte) kind.apply(cell).type()));
        array(out, "UInt8", "types", 1, types);
        out.write("</Cells>\n<PointData Vectors=\"displacement\">\n");
        vectors(out, "displacement", points.count(), point -> frame.translation(points.node(point)));
        integers(out, "node", IntStream.range(0, points.count()).map(point -> mesh.nodeNumber(points.node(point))));
        for (Field field : Fields.of(results.model())) {
            numbers(out, field.name(), 1, field.values(frame));
        }
        out.write("</PointData>\n<CellData>\n");
        integers(out, "element", cells(mesh).map(mesh::cellNumber));
        integers(out, "section", cells(mesh).map(cell -> frame.structure().sectionIndex(cell) + 1));
        out.write("</CellData>\n</Piece>\n</UnstructuredGrid>\n</VTKFile>\n");
    }

    private static IntStream cells(Mesh mesh) {
        return IntStream.range(0, mesh.cellCount());
    }

    private static String start(String type) {
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<VTKFile type=\"" + type
                + "\" version=\"0.1\" byte_order=\"LittleEndian\">\n";
    }

    private static void vectors(Writer out, String name, int count, IntFunction<Vec3> vector) throws IOException {
        double[] values = new double[3 * count];
        IntStream.range(0, count).forEach(i -> vector.apply(i).store(values, i));
        numbers(out, name, 3, values);
    }

    private static void numbers(Writer out, String name, int components, double[] values) throws IOException {
        ByteBuffer bytes = buffer(Double.BYTES * values.length);
        bytes.asDoubleBuffer().put(values);
        array(out, "Float64", name, components, bytes);
    }

    private static void integers(Writer out, String name, IntStream numbers) throws IOException {
        int[] values = numbers.toArray();
        ByteBuffer bytes = buffer(Integer.BYTES * values.length);
        bytes.asIntBuffer().put(values);
        array(out, "Int32", name, 1, bytes);
    }

    /** Room for some bytes, after their count. */
    private static ByteBuffer buffer(int size) {
        return ByteBuffer.allocate(Integer.BYTES + size)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(size);
    }

    private static void array(Writer out, String type, String name, int components, ByteBuffer bytes)
            throws IOException {
        out.write("<DataArray type=\"" + type + "\" Name=\"" + name
                + (components > 1 ? "\" NumberOfComponents=\"" + components : "") + "\" format=\"binary\">");
        out.write(StandardCharsets.US_ASCII
                .decode(Base64.getEncoder().encode(bytes.rewind()))
                .toString());
        out.write("</DataArray>\n");
    }
}
