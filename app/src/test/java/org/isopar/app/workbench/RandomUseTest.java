package org.isopar.app.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.isopar.app.action.Action;
import org.isopar.app.form.FormRow;
import org.isopar.app.sketch.DimensionMarks;
import org.isopar.app.viewport.ViewportViewModel;
import org.isopar.element.ModelKind;
import org.isopar.io.json.ModelFile;
import org.isopar.linalg.Vec3;
import org.isopar.model.Model;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A user who clicks and types at random. Whatever they do ends in a result or a message, and can be undone and saved. */
class RandomUseTest {
    private static final Set<String> LEAVES_THE_MODEL = Set.of(
            "startPage",
            "open",
            "save",
            "saveAs",
            "quit",
            "importDxf",
            "exportMesh",
            "exportGmsh",
            "exportResults",
            "undo",
            "redo");
    private static final List<String> VALUES = List.of(
            "",
            "0",
            "-5",
            "3",
            "12",
            "40",
            "1/0",
            "2 kN",
            "w = 25",
            "w",
            "x",
            "10, 20",
            "@30, 0",
            "20 < 45",
            "c1",
            "nonsense(");
    private static final int SEEDS = Integer.getInteger("isopar.seeds", 12);

    @TempDir
    Path folder;

    static IntStream seeds() {
        return IntStream.range(0, SEEDS);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void nothingBreaksAndEverythingUndoes(int seed) {
        Random random = new Random(seed * 7919L);
        Bench bench = new Bench(folder).choose("new." + ModelKind.values()[seed % ModelKind.values().length].name());
        bench.choose("rectangle")
                .type("20, 0", "120, 60")
                .choose("circle")
                .type("60, 30", "10")
                .choose("material.Steel");
        Model start = bench.model();
        // JavaFX hands what its listeners throw to this handler, not to the caller.
        List<Throwable> swallowed = new ArrayList<>();
        Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> swallowed.add(failure));
        for (int i = 0; i < 120; i++) {
            bench.session.attempt(() -> act(bench, random));
            look(bench);
            assertThat(swallowed).isEmpty();
            assertThat(ModelFile.parse(ModelFile.format(bench.model()))).isEqualTo(bench.model());
        }
        Model end = bench.model();
        List<Model> retraced = new ArrayList<>(List.of(end));
        while (bench.session.document().undoLabel().isPresent()) {
            retraced.add(bench.choose("undo").model());
            look(bench);
        }
        assertThat(retraced).contains(start);
        for (int i = retraced.size() - 2; i >= 0; i--) {
            assertThat(bench.choose("redo").model()).isEqualTo(retraced.get(i));
        }
    }

    private static void act(Bench bench, Random random) {
        List<Vec3> places = bench.session.evaluation().targets().wires().values().stream()
                .map(wire -> wire.vertices().toList())
                .map(points -> points.get(points.size() / 2).towards(points.get((points.size() - 1) / 2), 0.5))
                .toList();
        Vec3 place = places.isEmpty() || random.nextInt(3) == 0
                ? new Vec3(10 * random.nextInt(14), 10 * random.nextInt(8), 0)
                : any(places, random);
        switch (random.nextInt(10)) {
            case 0, 1, 2 -> {
                Action action = any(
                        Bench.flatten(bench.workbench.actions().menu("bar.menus"))
                                .filter(each -> each.enabled().getAsBoolean()
                                        && !LEAVES_THE_MODEL.contains(each.id())
                                        && !each.id().matches("(new|sample|field)\\..*"))
                                .toList(),
                        random);
                if (!Set.of("solve", "mesh", "convert").contains(action.id())
                        || bench.workbench
                                .solver()
                                .estimate()
                                .filter(each -> each.cells() > 3000)
                                .isEmpty()) {
                    bench.choose(action.id());
                }
            }
            case 3, 4, 5 -> bench.click(place, random.nextInt(4) == 0, 1);
            case 6 ->
                bench.drag(
                        place.x(),
                        place.y(),
                        place.x() + 5 * random.nextInt(-3, 4),
                        place.y() + 5 * random.nextInt(-3, 4));
            case 7 ->
                bench.workbench
                        .interaction()
                        .chosen()
                        .filter(tool -> !tool.typing().isEmpty())
                        .ifPresentOrElse(
                                tool -> bench.workbench.interaction().type(any(VALUES, random)), bench::escape);
            default -> fill(any(bench.workbench.properties().rows(), random), random);
        }
    }

    private static void fill(FormRow row, Random random) {
        if (row instanceof FormRow.Input input) {
            input.commit().accept(any(VALUES, random));
        } else if (row instanceof FormRow.Choice choice
                && !choice.options().isEmpty()
                && !choice.key().equals("Model.units")) {
            choice.choose().accept(random.nextInt(choice.options().size()));
        } else if (row instanceof FormRow.Buttons buttons) {
            Optional.of(any(buttons.actions(), random))
                    .filter(action -> action.enabled().getAsBoolean())
                    .ifPresent(action -> action.run().run());
        }
    }

    /** Asks for all that the window would show. */
    private static void look(Bench bench) {
        Workbench workbench = bench.workbench;
        ViewportViewModel viewport = workbench.viewport();
        assertThat(List.of(
                        workbench.properties().rows(),
                        workbench.tree().branches(),
                        workbench.prompt(),
                        workbench.summary(),
                        workbench.probes().table().tabSeparated(),
                        viewport.pictures().current(viewport.colours()),
                        viewport.symbols(),
                        viewport.highlighted(),
                        viewport.legend(),
                        DimensionMarks.of(viewport.sketch())))
                .doesNotContainNull();
    }

    private static <T> T any(List<T> things, Random random) {
        return things.get(random.nextInt(things.size()));
    }
}
