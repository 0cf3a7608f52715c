package org.isopar.io.html;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopar.lab.HandAssembly;
import org.isopar.lab.Matrix;
import org.isopar.lab.Working;
import org.isopar.lab.sheet.Drawing;
import org.isopar.lab.sheet.Sheet;
import org.isopar.lab.sheet.WorkingSheets;
import org.isopar.model.Loading;
import org.isopar.model.MeshedModel;
import org.isopar.picture.Colours;
import org.isopar.picture.ImagePen;
import org.isopar.problem.Failures;
import org.isopar.problem.ProblemException;
import org.isopar.progress.Progress;
import org.isopar.units.Numbers;

/** The part of a report that sets out a model's linear statics as a hand calculation would. */
final class WorkingSection {
    /** A wider matrix is cut into blocks that fit the paper. */
    private static final int COLUMNS = 6;

    private final Page page;

    private WorkingSection(Page page) {
        this.page = page;
    }

    /** Adds the working of the first load case, or why there is none. */
    static void addTo(Page page, MeshedModel meshed) {
        page.add("h2", "The working");
        try {
            new WorkingSection(page)
                    .add(new Working(meshed, Loading.of(meshed.model()).get(0)));
        } catch (ProblemException refused) {
            page.note("warning", Failures.problems(refused).get(0).message());
        }
    }

    private void add(Working working) {
        String loadCase = working.loading().name();
        page.note(
                "faint",
                "Linear statics" + (loadCase.isEmpty() ? "" : " of the case " + loadCase) + ", in the model's units.");
        if (working.isSmall()) {
            WorkingSheets sheets = new WorkingSheets(working);
            HandAssembly assembly = new HandAssembly(working);
            int cells = working.mesh().cellCount();
            illustrated("Freedoms", sheets.freedoms());
            page.add("h3", "Elements");
            IntStream.range(0, cells)
                    .forEach(cell -> List.of(assembly.stiffnessOf(cell), assembly.loadOf(cell))
                            .forEach(this::table));
            add("Assembly", sheets.assembled(cells));
            Sheet supports = sheets.supports();
            page.add("h3", "Supports").add("p", supports.caption());
            // K and f themselves stand just above.
            supports.matrices().stream().skip(2).forEach(this::table);
            add("Elimination", sheets.elimination(Integer.MAX_VALUE));
            IntStream.range(0, cells)
                    .forEach(cell ->
                            add("Recovery in element " + working.mesh().cellNumber(cell), sheets.stresses(cell, 0)));
        } else {
            page.note("warning", working.limit());
        }
        illustrated("Sparsity", WorkingSheets.sparsity(working, Progress.NONE));
    }

    private void add(String heading, Sheet sheet) {
        page.add("h3", heading).add("p", sheet.caption());
        sheet.matrices().forEach(this::table);
    }

    private void illustrated(String heading, Sheet sheet) {
        add(heading, sheet);
        for (Drawing drawing : sheet.drawings()) {
            ImagePen pen = new ImagePen(drawing.fit(Drawing.oblique().resized(720, 400), 32), new Colours(false), 2);
            drawing.paint(pen, 0);
            page.figure(pen.image(), drawing.title());
        }
    }

    private void table(Matrix matrix) {
        page.note("faint", matrix.title());
        for (int from = 0; from < matrix.columns().size(); from += COLUMNS) {
            int to = Math.min(matrix.columns().size(), from + COLUMNS);
            List<List<String>> lines = new ArrayList<>();
            lines.add(Stream.concat(Stream.of(""), matrix.columns().subList(from, to).stream())
                    .toList());
            for (int row = 0; row < matrix.rows().size(); row++) {
                lines.add(Stream.concat(
                                Stream.of(matrix.rows().get(row)),
                                Arrays.stream(matrix.values()[row], from, to)
                                        .mapToObj(value -> Numbers.rounded(value, 5)))
                        .toList());
            }
            page.table(lines);
        }
    }
}
