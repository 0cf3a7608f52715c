package org.isopar.io.dxf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.isopar.element.ModelKind;
import org.isopar.geometry.Geometry;
import org.isopar.geometry.Layout;
import org.isopar.geometry.Plane;
import org.isopar.geometry.Sketch;
import org.isopar.geometry.Vec2;
import org.isopar.geometry.edit.SketchQueries;
import org.isopar.io.Opened;
import org.isopar.io.TextFiles;
import org.isopar.model.Model;
import org.isopar.model.SketchEdits;
import org.isopar.problem.InputException;
import org.isopar.problem.Problem;
import org.isopar.units.Quantity;
import org.isopar.units.UnitSystem;

/** Imports the outlines of a DXF drawing. Loops inside one another alternate between material and hole. */
public final class DxfReader {
    private static final String SKETCH = "sketch1";
    private static final int MOST_ENDS_LISTED = 8;

    /** The metres in the unit of each code of {@code $INSUNITS}; zero for none, and for those of astronomy. */
    private static final double[] METRES = {
        0,
        0.0254,
        0.3048,
        1609.344,
        1e-3,
        1e-2,
        1,
        1e3,
        2.54e-8,
        2.54e-5,
        0.9144,
        1e-10,
        1e-9,
        1e-6,
        0.1,
        10,
        100,
        1e9,
        0,
        0,
        0,
        1200.0 / 3937
    };

    private DxfReader() {}

    /** A plane-stress model with the drawing as its one sketch, in the unit system nearest to the drawing's. */
    public static Opened read(Path file) {
        Document document = parse(file);
        UnitSystem units =
                switch (document.unitCode) {
                    case 1, 2, 3, 8, 9, 10, 21 -> UnitSystem.IN_LBF_PSI;
                    case 6, 7, 15, 16, 17 -> UnitSystem.M_N_PA;
                    default -> UnitSystem.MM_N_MPA;
                };
        Model empty = Model.empty(ModelKind.PLANE_STRESS, units)
                .withGeometry(Geometry.EMPTY.with(Sketch.empty(SKETCH, Plane.XY)));
        return add(empty, SKETCH, document, file);
    }

    /** Adds the drawing to a sketch, scaled into the model's units. */
    public static Opened into(Model model, String sketchId, Path file) {
        return add(model, sketchId, parse(file), file);
    }

    private static Document parse(Path file) {
        String text = TextFiles.read(file);
        try {
            return Document.parse(text);
        } catch (InputException e) {
            throw e.in(file.toString());
        }
    }

    private static Opened add(Model model, String sketchId, Document document, Path file) {
        try {
            List<Problem> warnings = new ArrayList<>();
            Flattener flattener = new Flattener(document, scale(document.unitCode, model.units(), warnings));
            if (flattener.placed().isEmpty()) {
                throw new InputException(("it has no lines, arcs or other curves. "
                                + flattener.warnings().stream()
                                        .map(Problem::message)
                                        .collect(Collectors.joining(" ")))
                        .strip());
            }
            Outline outline = new Outline(flattener.placed());
            Sketch drawing = outline.sketch();
            SketchEdits.Outcome outcome =
                    SketchEdits.apply(model, sketchId, editor -> editor.paste(drawing, Vec2.ZERO));
            warnings.addAll(flattener.warnings());
            warnings.addAll(outline.warnings());
            warnings.addAll(openEnds(outcome, sketchId));
            return new Opened(outcome.model(), List.copyOf(warnings));
        } catch (InputException e) {
            throw e.in(file.toString());
        }
    }

    private static double scale(int code, UnitSystem units, List<Problem> warnings) {
        double metres = code >= 0 && code < METRES.length ? METRES[code] : 0;
        if (units == UnitSystem.NONE) {
            return 1;
        }
        if (metres == 0) {
            warnings.add(Problem.warning((code == 0
                            ? "The drawing does not state its unit"
                            : "The drawing's unit, of code " + code + ", is unknown")
                    + ", so its numbers are read as " + Quantity.LENGTH.unit(units) + ". Check a length."));
            return 1;
        }
        return metres / units.lengthFactorTo(UnitSystem.M_N_PA);
    }

    private static List<Problem> openEnds(SketchEdits.Outcome outcome, String sketchId) {
        Sketch sketch = outcome.model().geometry().sketch(sketchId).orElseThrow();
        Layout layout = Layout.asDrawn(sketch, outcome.model().scope());
        Set<String> imported = new HashSet<>(outcome.created());
        sketch.curves().stream()
                .filter(curve -> imported.contains(curve.id()))
                .forEach(curve -> imported.addAll(curve.ends()));
        List<String> loose = SketchQueries.looseEnds(layout).stream()
                .filter(imported::contains)
                .toList();
        if (loose.isEmpty()) {
            return List.of();
        }
        String places = loose.stream()
                .limit(MOST_ENDS_LISTED)
                .map(id -> layout.point(id).brief())
                .collect(Collectors.joining(", "));
        return List.of(Problem.warning(
                "The outline is open at " + places
                        + (loose.size() > MOST_ENDS_LISTED
                                ? " and " + (loose.size() - MOST_ENDS_LISTED) + " more places"
                                : "")
                        + ". Join these ends if they should bound material.",
                loose.toArray(String[]::new)));
    }
}
