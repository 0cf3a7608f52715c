package org.isopar.app.results;

import java.util.List;
import java.util.stream.IntStream;
import org.isopar.app.form.Table;
import org.isopar.display.Contours;
import org.isopar.picture.Scene;
import org.isopar.result.Field;
import org.isopar.result.Frame;
import org.isopar.result.GaussPoints;
import org.isopar.result.ResultPoints;
import org.isopar.result.Results;
import org.isopar.units.Numbers;
import org.isopar.units.Quantity;
import org.isopar.units.UnitSystem;

/** The field on view at every node, or at every Gauss point, as a table. */
public final class ValuesTable {
    private ValuesTable() {}

    public static Table of(Scene scene) {
        Contours contours = scene.contours();
        Results results = contours.results();
        Field field = contours.field();
        Frame frame = scene.dots().isEmpty()
                ? results.frame()
                : GaussPoints.of(results.frame()).frame();
        ResultPoints points = frame.points();
        double[] values = field.values(frame);
        int[] rows = IntStream.range(0, values.length)
                .filter(point -> field.kind() != Field.Kind.REACTION || values[point] != 0)
                .toArray();
        boolean byCell = scene.view().sampling() != null;
        UnitSystem units = results.model().units();
        return new Table(
                List.of(results.frame(), field.label(), byCell, scene.dots().size()),
                List.of(
                                byCell ? "Element" : "Node",
                                field.quantity().titled(field.label(), units),
                                Quantity.LENGTH.titled("x", units),
                                Quantity.LENGTH.titled("y", units),
                                Quantity.LENGTH.titled("z", units))
                        .subList(0, results.model().kind().isPlanar() ? 4 : 5),
                rows.length,
                (row, column) -> column == 0
                        ? String.valueOf(
                                byCell
                                        ? results.mesh().cellNumber(points.cell(rows[row]))
                                        : results.mesh().nodeNumber(points.node(rows[row])))
                        : Numbers.rounded(
                                column == 1
                                        ? values[rows[row]]
                                        : points.position(rows[row]).component(column - 2),
                                7),
                row -> {},
                null);
    }
}
