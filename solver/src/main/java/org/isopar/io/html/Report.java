package org.isopar.io.html;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopar.analysis.Chart;
import org.isopar.analysis.Finding;
import org.isopar.analysis.Snapshot;
import org.isopar.display.MeshSkin;
import org.isopar.element.ElementType;
import org.isopar.io.TextFiles;
import org.isopar.mesh.Mesh;
import org.isopar.model.Model;
import org.isopar.model.View;
import org.isopar.picture.Photos;
import org.isopar.picture.Plot;
import org.isopar.picture.Scene;
import org.isopar.picture.Scenes;
import org.isopar.progress.Progress;
import org.isopar.result.Charts;
import org.isopar.result.Checks;
import org.isopar.result.CutReading;
import org.isopar.result.Frame;
import org.isopar.result.Results;
import org.isopar.result.StepResults;
import org.isopar.units.Numbers;
import org.isopar.units.Quantity;
import org.isopar.units.UnitSystem;
import org.isopar.wording.Texts;

/** Writes all that is needed to hand a run in: the model, its mesh, its checks and its results. */
public final class Report {
    private static final Photos.Format FORMAT = Photos.Format.of(1440, 900);
    private static final int MOST_MODES = 6;
    private static final int MOST_CASES = 8;

    private final Results results;
    private final Model model;
    private final MeshSkin skin;
    private final Page page = new Page();

    private Report(Results results) {
        this.results = results;
        model = results.model();
        skin = new MeshSkin(results.mesh());
    }

    /** Its pictures are those of the model's views; or if it has none, the usual fields of each step, in the manner of a view. */
    public static void write(Results results, View manner, Path file) {
        String title = Objects.requireNonNullElse(
                results.model().title(), String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", ""));
        Report report = new Report(results);
        report.page.add("h1", title);
        report.summary();
        report.model();
        report.checks();
        report.results(manner);
        if (results.model().studies().reportWorking()) {
            WorkingSection.addTo(report.page, results.meshed());
        }
        String html = report.page.html(title);
        TextFiles.write(file, out -> out.write(html));
    }

    private void summary() {
        Optional.ofNullable(model.description()).ifPresent(text -> page.add("p", text));
        page.note(
                "faint",
                model.kind().label() + "  ·  " + (model.units() == UnitSystem.NONE ? "no units" : model.units())
                        + "  ·  made with Isopar");
        page.table(Stream.concat(
                        Stream.of(List.of("Result", "Value", "Where")),
                        results.readingsOrExtremes().stream()
                                .map(reading -> List.of(
                                        reading.probe().name(),
                                        (Numbers.rounded(reading.value(), 5) + " " + Quantity.symbol(reading.unit()))
                                                .strip(),
                                        reading.place(model.kind()))))
                .toList());
    }

    private void model() {
        page.add("h2", "Model")
                .figure(Photos.of(results.meshed(), skin, FORMAT), "The mesh, with its supports and loads");
        new ModelTables(model).addTo(page);
        Mesh mesh = results.mesh();
        Map<ElementType, Long> counts = IntStream.range(0, mesh.cellCount())
                .mapToObj(results.meshed()::type)
                .collect(Collectors.groupingBy(type -> type, LinkedHashMap::new, Collectors.counting()));
        DoubleSummaryStatistics quality =
                Arrays.stream(results.meshed().quality().values()).summaryStatistics();
        page.add("h3", "Mesh")
                .add(
                        "p",
                        Texts.count(mesh.nodeCount(), "node") + " and " + Texts.count(results.equations(), "equation")
                                + ". The scaled Jacobian, which is 1 for an ideal shape, is "
                                + Numbers.rounded(quality.getMin(), 2)
                                + " at worst and " + Numbers.rounded(quality.getAverage(), 2) + " on average.")
                .table(Stream.concat(
                                Stream.of(List.of("Element", "Count", "Description", "Source")),
                                counts.entrySet().stream()
                                        .map(entry -> List.of(
                                                entry.getKey().name(),
                                                entry.getValue().toString(),
                                                entry.getKey().description(),
                                                entry.getKey().source())))
                        .toList());
    }

    private void checks() {
        page.add("h2", "Checks");
        results.warnings().forEach(warning -> page.note("warning", warning.message()));
        if (results.warnings().isEmpty()) {
            page.add("p", "The run gave no warning.");
        }
        for (Finding finding : Checks.of(results, Progress.NONE)) {
            page.add("h3", finding.title());
            Optional.of(finding.verdict()).filter(text -> !text.isEmpty()).ifPresent(text -> page.add("p", text));
            page.table(Stream.concat(Stream.of(List.of("Quantity", "Value")), finding.rows().stream())
                    .toList());
            Optional.ofNullable(finding.chart())
                    .ifPresent(chart -> page.figure(
                                    Photos.of(Plot.of(chart, model.units(), Map.of()), 720, 260, 2), chart.title())
                            .table(chart.rows(model.units())));
        }
    }

    private void results(View manner) {
        page.add("h2", "Results");
        model.views().forEach(view -> picture(Scenes.framed(results, view), view, view.name()));
        for (StepResults step : results.steps()) {
            step.leading().map(results::at).ifPresent(leading -> step(leading, manner));
        }
    }

    private void step(Results leading, View manner) {
        StepResults step = leading.step();
        if (!model.steps().isEmpty()) {
            page.add("h3", step.step().name());
        }
        for (Chart chart : Charts.of(leading)) {
            if (chart.style() == Chart.Style.TABLE) {
                page.table(chart.rows(model.units()));
            } else {
                page.figure(Photos.of(Plot.of(chart, leading), 720, 300, 2), chart.title());
            }
        }
        boolean modes = step.measure().isMode();
        List<Frame> frames =
                modes || step.measure() == Snapshot.Measure.CASE ? step.frames() : List.of(leading.frame());
        for (Frame frame : frames.subList(0, Math.min(frames.size(), modes ? MOST_MODES : MOST_CASES))) {
            Results shown = results.at(frame);
            Stream.of(
                            manner,
                            manner.with("field", null),
                            manner.with("field", "u"),
                            manner.with("field", model.kind().isFrame() && !modes ? "moment_z" : null))
                    .filter(view -> model.views().isEmpty())
                    .collect(Collectors.toMap(
                            view -> Scenes.field(shown, view).name(),
                            view -> view,
                            (first, later) -> first,
                            LinkedHashMap::new))
                    .values()
                    .forEach(view -> picture(shown, view, ""));
            if (!modes) {
                model.cuts().forEach(cut -> cut(CutReading.of(cut, shown), frame));
            }
        }
    }

    private void picture(Results shown, View view, String name) {
        Scene scene = Scenes.of(shown, skin, view);
        page.figure(
                Photos.of(scene, FORMAT.aimedAt(List.of(scene))),
                caption(shown.frame(), name, scene.contours().field().label()));
    }

    private void cut(CutReading reading, Frame frame) {
        page.figure(
                Photos.of(Plot.of(reading.chart(), model.units(), Map.of()), 720, 260, 2),
                caption(frame, reading.cut().name(), ""));
        reading.resultant()
                .map(each -> each.described(model))
                .ifPresent(parts -> page.table(List.of(List.copyOf(parts.keySet()), List.copyOf(parts.values()))));
    }

    private String caption(Frame frame, String name, String field) {
        return Stream.concat(Stream.of(name, field), frame.caption(model.units()).stream())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("  ·  "));
    }
}
