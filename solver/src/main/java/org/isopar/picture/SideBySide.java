package org.isopar.picture;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopar.analysis.Snapshot;
import org.isopar.display.Camera;
import org.isopar.display.Contours;
import org.isopar.display.MeshSkin;
import org.isopar.geometry.Vec2;
import org.isopar.job.Trial;
import org.isopar.model.Records;
import org.isopar.model.View;
import org.isopar.result.Results;
import org.isopar.units.Numbers;
import org.isopar.wording.Texts;
import org.jspecify.annotations.Nullable;

/** The pictures of some trials, under one legend, one magnification and one camera. */
public record SideBySide(List<Pane> panes) {
    /** The room for a pane's name and its reading. */
    private static final double HEAD = 40;

    /** A trial, and its scene unless it failed at once. */
    public record Pane(Trial trial, @Nullable Scene scene) {}

    /** How the panes lie on a surface, to the left of the legend. */
    public record Grid(int columns, double width, double height) {
        public Vec2 corner(int pane) {
            return new Vec2(width * (pane % columns), height * Math.floorDiv(pane, columns));
        }
    }

    /** {@code field} stands in for that of each trial's own view. */
    public static SideBySide of(List<Trial> trials, @Nullable String field) {
        List<Trial> solved =
                trials.stream().filter(trial -> trial.results() != null).toList();
        Function<Trial, View> view = trial -> field == null
                ? trial.view()
                : trial.view().with("field", field).with("least", null).with("greatest", null);
        Function<Trial, Results> framed =
                trial -> Scenes.framed(Objects.requireNonNull(trial.results()), view.apply(trial));
        double automatic = solved.stream()
                .map(framed)
                .mapToDouble(Contours::automaticMagnification)
                .min()
                .orElse(1);
        List<Pane> own = trials.stream()
                .map(trial -> {
                    if (trial.results() == null) {
                        return new Pane(trial, null);
                    }
                    Results results = framed.apply(trial);
                    // Modes have no size to compare.
                    DoubleSupplier scale = () ->
                            results.frame().measure().isMode() ? Contours.automaticMagnification(results) : automatic;
                    return new Pane(
                            trial,
                            Scenes.of(
                                    results,
                                    new MeshSkin(results.mesh()),
                                    view.apply(trial),
                                    Scenes.magnification(results, view.apply(trial), scale)));
                })
                .toList();
        return new SideBySide(own)
                .scenes()
                .map(scene -> scene.contours().range())
                .reduce(Contours.Range::with)
                .map(range -> new SideBySide(own.stream()
                        .map(pane -> pane.scene() == null ? pane : new Pane(pane.trial(), within(pane.scene(), range)))
                        .toList()))
                .orElse(new SideBySide(own));
    }

    public Stream<Scene> scenes() {
        return panes.stream().map(Pane::scene).filter(Objects::nonNull);
    }

    /** A camera turned as the first view says. */
    public Camera turned() {
        return scenes().findFirst()
                .map(scene -> Viewpoints.of(
                        Camera.INITIAL,
                        scene.contours().results().model(),
                        scene.view(),
                        scene.contours().meshSkin().atRest()))
                .orElse(Camera.INITIAL);
    }

    /** Of the ways to tile a surface, that which draws the model largest. */
    public Grid grid(Camera turned, double width, double height) {
        return IntStream.rangeClosed(1, panes.size())
                .mapToObj(columns -> new Grid(
                        columns, (width - Legend.WIDTH) / columns, height / Math.ceil((double) panes.size() / columns)))
                .filter(grid -> grid.columns() == 1 || grid.width() > 170)
                .max(Comparator.comparingDouble((Grid grid) ->
                                Math.rint(20 * Math.log(fitted(turned, grid).scale())))
                        .thenComparing(grid -> panes.size() % grid.columns() == 0))
                .orElseThrow();
    }

    /** The camera of every pane. */
    public Camera fitted(Camera turned, Grid grid) {
        return turned.resized(Math.max(30, grid.width()), Math.max(30, grid.height() - HEAD))
                .fitted(scenes().flatMap(Scene::extent), 10, 0)
                .resized(grid.width(), grid.height())
                .panned(new Vec2(0, HEAD / 2));
    }

    /** Draws all of a pane but its shaded surfaces, on a pen of its own. */
    public void paint(Pen pen, int index) {
        Trial trial = panes.get(index).trial();
        Scene scene = panes.get(index).scene();
        if (scene != null) {
            ResultPainter.bars(pen, scene.contours(), scene.bands());
            ResultPainter.dots(pen, scene);
            ResultPainter.arrows(pen, scene.arrows());
        }
        List<Integer> colours = Colours.list("plot");
        pen.ink(colours.get(index % colours.size()), 1).dot(new Vec2(16, 15), 4.5, true);
        pen.font(13, true).ink("text", 1).text(trial.variant().title(), new Vec2(27, 15), Pen.Align.LEFT);
        pen.font(12, false).ink(trial.failure().isEmpty() ? "faint" : "error", 1);
        String failure = scene == null ? trial.failure() : trial.failure().replaceFirst("(?<=\\.) .*", "");
        List<String> lines = LegendPainter.wrap(
                pen, failure.isEmpty() ? reading(trial) : failure, pen.camera().width() - 22);
        IntStream.range(0, lines.size())
                .forEach(i -> pen.text(lines.get(i), new Vec2(11, 32 + 15 * i), Pen.Align.LEFT));
    }

    public Optional<Legend> legend() {
        return scenes().max(Comparator.comparing(scene -> !scene.contours().isUniform()))
                .map(Scene::legend)
                .map(legend -> {
                    // A note that holds for one pane alone would mislead.
                    List<String> shared = legend.notes().stream()
                            .filter(note -> scenes().allMatch(
                                            scene -> scene.legend().notes().contains(note)))
                            .toList();
                    return new Legend(legend.title(), legend.unit(), legend.bands(), legend.labels(), shared);
                });
    }

    /** The end of a history says little, so that has only its size. */
    private static String reading(Trial trial) {
        Results results = trial.results();
        Snapshot.Measure measure =
                results == null ? Snapshot.Measure.CASE : results.step().measure();
        String size = results == null || results.equations() == 0 ? "" : Texts.count(results.equations(), "equation");
        if (Double.isNaN(trial.reading())
                || (Double.isNaN(trial.ratio()) && measure != Snapshot.Measure.CASE && !measure.isMode())) {
            return size;
        }
        String more =
                Double.isFinite(trial.ratio()) ? Numbers.rounded(100 * trial.ratio(), 3) + " % of the reference" : size;
        return "Reads "
                + Texts.measure(
                        Double.parseDouble(Numbers.rounded(trial.reading(), 4)),
                        trial.quantity(),
                        trial.model().units())
                + (more.isEmpty() ? "" : " · " + more);
    }

    private static Scene within(Scene scene, Contours.Range range) {
        return Records.with(scene, "contours", scene.contours().within(range));
    }
}
