package org.isopar.app.results;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isopar.analysis.Chart;
import org.isopar.analysis.Snapshot;
import org.isopar.app.document.Session;
import org.isopar.app.form.Table;
import org.isopar.app.plot.Plot;
import org.isopar.result.Charts;
import org.isopar.result.Frame;
import org.isopar.result.Results;
import org.isopar.result.StepResults;
import org.isopar.units.Numbers;
import org.isopar.units.UnitSystem;
import org.jspecify.annotations.Nullable;

/** The charts and tables of the step that is looked at: its probes' histories first, and then the step's own. */
public final class ChartsViewModel {
    /**
     * A plot, or else a table.
     *
     * @param frames the frame that each point or row stands for; empty if they stand for none
     */
    public record Sheet(String title, Optional<Plot> plot, Optional<Table> table, List<Frame> frames) {}

    private final Session session;
    private final FramesViewModel frames;
    private String chosen = "";
    private @Nullable StepResults charted;
    private List<Sheet> sheets = List.of();

    public ChartsViewModel(Session session, FramesViewModel frames) {
        this.session = session;
        this.frames = frames;
    }

    public List<Sheet> sheets() {
        Results results = frames.results().orElse(null);
        if (results == null) {
            return List.of();
        }
        if (!results.step().equals(charted)) {
            charted = results.step();
            sheets = Charts.of(results).stream()
                    .map(chart -> sheet(chart, results))
                    .toList();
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
        UnitSystem units = results.model().units();
        List<Chart.Column> columns = chart.columns();
        int rows = columns.get(0).values().length;
        List<Frame> ofRows = Charts.framesOf(chart, results.step());
        if (chart.style() == Chart.Style.TABLE) {
            Table table = new Table(
                    chart,
                    columns.stream().map(column -> column.title(units)).toList(),
                    rows,
                    (row, column) -> Numbers.rounded(columns.get(column).values()[row], 6),
                    this::pick,
                    null);
            return new Sheet(chart.title(), Optional.empty(), Optional.of(table), ofRows);
        }
        Map<Integer, String> remarks = new HashMap<>();
        for (int i = 0; results.step().measure() == Snapshot.Measure.LOAD_FACTOR && i < ofRows.size(); i++) {
            if (!ofRows.get(i).name().isEmpty()) {
                remarks.put(i, ofRows.get(i).name());
            }
        }
        Chart.Column first = columns.get(0);
        boolean upright = chart.style() == Chart.Style.PATH;
        List<Plot.Line> lines = columns.stream()
                .skip(1)
                .map(column -> new Plot.Line(
                        column.label(),
                        (upright ? column : first).values(),
                        (upright ? first : column).values(),
                        Plot.Style.DOTTED,
                        column.equals(columns.get(1)) ? remarks : Map.of()))
                .toList();
        String measure = first.title(units);
        String values = columns.get(1)
                .quantity()
                .titled(columns.size() == 2 ? columns.get(1).label() : upright ? "Displacement" : chart.title(), units);
        Plot plot = new Plot(
                upright ? values : measure,
                upright ? measure : values,
                chart.style() == Chart.Style.LOGARITHMIC,
                lines);
        return new Sheet(chart.title(), Optional.of(plot), Optional.empty(), ofRows);
    }
}
