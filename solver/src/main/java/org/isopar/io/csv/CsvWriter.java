package org.isopar.io.csv;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopar.io.TextFiles;
import org.isopar.mesh.Mesh;
import org.isopar.model.Model;
import org.isopar.result.Field;
import org.isopar.result.Fields;
import org.isopar.result.Frame;
import org.isopar.result.Results;
import org.isopar.units.Numbers;
import org.isopar.units.Quantity;
import org.isopar.units.UnitSystem;

/** Writes a row for each frame and node, with a column for each field. */
public final class CsvWriter {
    private CsvWriter() {}

    public static void write(Results results, Path file) {
        TextFiles.write(file, writer -> write(results, writer));
    }

    private static void write(Results results, Writer out) throws IOException {
        Model model = results.model();
        List<Field> fields = Fields.of(model);
        StringJoiner header = new StringJoiner(",", "step,frame,value,node,", "\n");
        Stream.of("x", "y", "z").forEach(axis -> header.add(column(axis, Quantity.LENGTH, model.units())));
        fields.forEach(field -> header.add(column(field.name(), field.quantity(), model.units())));
        out.write(header.toString());
        for (Frame frame : results.frames()) {
            // In a model without steps, each load case is a step of one frame.
            String place = model.steps().isEmpty() ? frame.number() + ",1," : frame.step() + "," + frame.number() + ",";
            write(results.at(frame), place + Numbers.exact(frame.value()) + ",", fields, out);
        }
    }

    private static void write(Results results, String place, List<Field> fields, Writer out) throws IOException {
        Mesh mesh = results.mesh();
        int[] shown = shownPoints(results);
        StringBuilder row = new StringBuilder();
        for (int node = 0; node < mesh.nodeCount(); node++) {
            row.setLength(0);
            row.append(place).append(mesh.nodeNumber(node));
            for (int axis = 0; axis < 3; axis++) {
                row.append(',').append(Numbers.exact(mesh.position(node).component(axis)));
            }
            for (Field field : fields) {
                row.append(',').append(Numbers.exact(field.reader().at(results.frame(), shown[node])));
            }
            out.append(row).append('\n');
        }
    }

    /** Where stress jumps at a node, its row shows the side with the greater von Mises stress. */
    private static int[] shownPoints(Results results) {
        Frame frame = results.frame();
        Field.Reader mises = Fields.named("mises", results.model().kind()).reader();
        int[] shown = IntStream.range(0, results.mesh().nodeCount()).toArray();
        for (int point = shown.length; point < frame.points().count(); point++) {
            int node = frame.points().node(point);
            shown[node] = mises.at(frame, point) > mises.at(frame, shown[node]) ? point : shown[node];
        }
        return shown;
    }

    private static String column(String name, Quantity quantity, UnitSystem units) {
        return quantity.unit(units).isEmpty() ? name : name + " [" + quantity.unit(units) + "]";
    }
}
