package org.isopar.app.results;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.isopar.analysis.Chart;
import org.isopar.app.document.Item;
import org.isopar.app.document.Session;
import org.isopar.app.form.Table;
import org.isopar.picture.Plot;
import org.isopar.picture.Scene;
import org.isopar.result.Charts;
import org.isopar.result.CutReading;
import org.isopar.result.Frame;
import org.isopar.result.Results;
import org.isopar.units.Numbers;

/** The charts and tables of the step that is looked at: its probes' histories, the step's own, and the cuts. */
public final class ChartsViewModel {
    /**
     * A table of numbers, with their plot if they have one.
     *
     * @param frames the frame that each point or row stands for; empty if they stand for none
     */
    public record Sheet(String title, Optional<Plot> plot, Table table, List<Frame> frames) {}

    private final Session session;
    private final FramesViewModel frames;
    private String chosen = "";
    private final ResultsViewModel view;
    private List<Object> charted = List.of();
    private List<Item> selected = List.of();
    private List<Sheet> sheets = List.of();

    public ChartsViewModel(Session session, FramesViewModel frames, ResultsViewModel view) {
        this.view = view;
        this.session = session;
        this.frames = frames;
    }

    public List<Sheet> sheets() {
        Results results = frames.results().orElse(null);
        if (results == null) {
            return List.of();
        }
        List<CutReading> cuts = view.scene().map(Scene::cuts).orElse(List.of());
        if (!List.of(results.step(), cuts).equals(charted)) {
            charted = List.of(results.step(), cuts);
            sheets = Stream.concat(
                            Charts.of(results).stream().map(chart -> sheet(chart, results)),
                            cuts.stream()
                                    .map(cut -> new Sheet(
                                            cut.cut().name(),
                                            Optional.of(Plot.of(
                                                    cut.chart(), results.model().units(), Map.of())),
                                            table(cut.chart(), results),
                                            List.of())))
                    .toList();
        }
        if (!session.selection().equals(selected)) {
            selected = session.selection();
            selected.stream().filter(item -> item.kind() == Item.Kind.CUT).forEach(item -> chosen = item.id());
        }
        return sheets;
    }

    public Optional<Sheet> shown() {
        return sheets().stream()
                .filter(sheet -> sheet.title().equals(chosen))
                .findFirst()
                .or(() -> sheets().stream().findFirst());
    }

    public void show(String title) {
        chosen = title;
        session.changed();
    }

    /** The point of the shown plot that stands for the frame on view; negative if none does. */
    public int marked() {
        List<Frame> ofPoints = shown().map(Sheet::frames).orElse(List.of());
        Frame frame = frames.results().map(Results::frame).orElse(null);
        int first = ofPoints.indexOf(frame);
        int last = ofPoints.lastIndexOf(frame);
        // Many points of a history are nearest to one frame, which lies in their middle, or at the end.
        return last == ofPoints.size() - 1 ? last : (first + last + 1) / 2 - (first < 0 ? 1 : 0);
    }

    /** Shows the frame of a point or a row. */
    public void pick(int index) {
        shown().filter(sheet -> index < sheet.frames().size())
                .ifPresent(sheet -> frames.choose(sheet.frames().get(index)));
    }

    private Sheet sheet(Chart chart, Results results) {
        return new Sheet(
                chart.title(),
                Optional.of(chart)
                        .filter(each -> each.style() != Chart.Style.TABLE)
                        .map(each -> Plot.of(each, results)),
                table(chart, results),
                Charts.framesOf(chart, results.step()));
    }

    private Table table(Chart chart, Results results) {
        List<Chart.Column> columns = chart.columns();
        return new Table(
                chart,
                columns.stream()
                        .map(column -> column.title(results.model().units()))
                        .toList(),
                columns.get(0).values().length,
                (row, column) -> Double.isNaN(columns.get(column).values()[row])
                        ? ""
                        : Numbers.rounded(columns.get(column).values()[row], 6),
                this::pick,
                null);
    }
}
