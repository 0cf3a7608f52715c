package org.isopar.model;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.isopar.geometry.Bench.at;
import static org.isopar.geometry.Bench.n;
import static org.isopar.geometry.Bench.plate;
import static org.isopar.geometry.Bench.v;

import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.isopar.geometry.Bench;
import org.isopar.geometry.Vec2;
import org.isopar.geometry.edit.Place;
import org.isopar.geometry.edit.SketchEditor;
import org.isopar.geometry.edit.SketchQueries;
import org.isopar.io.json.ModelFile;
import org.isopar.problem.InputException;
import org.isopar.units.Expression;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RandomEditsTest {
    static IntStream seeds() {
        return IntStream.range(0, 16);
    }

    /** Half of the seeds draw on a coarse grid, which is full of tangencies, overlaps and shared points. */
    private static final class Dice {
        final Random random;
        final boolean grid;

        Dice(int seed) {
            random = new Random(seed * 7919L);
            grid = seed % 2 == 0;
        }

        double number(int from, int to) {
            return grid ? 10 * (from + random.nextInt(to - from + 1)) : 10 * (from + random.nextDouble() * (to - from));
        }

        Vec2 spot() {
            return v(number(-1, 11), number(-1, 6));
        }

        Place place() {
            return Place.of(spot());
        }

        Expression size() {
            return n(number(1, 3));
        }

        double angle() {
            return number(0, 8) * PI / 40;
        }

        <T> T one(List<T> things) {
            return things.get(random.nextInt(things.size()));
        }

        List<String> some(List<String> ids) {
            return IntStream.range(0, 1 + random.nextInt(3))
                    .mapToObj(i -> one(ids))
                    .distinct()
                    .toList();
        }
    }

    private static void draw(SketchEditor e, Dice dice) {
        switch (dice.random.nextInt(10)) {
            case 0 -> e.rectangle(dice.place(), dice.place());
            case 1 -> e.circle(dice.place(), dice.size());
            case 2 -> e.arc(dice.spot(), dice.spot(), dice.spot());
            case 3 -> e.ellipse(dice.place(), dice.size(), dice.size(), dice.angle());
            case 4 -> e.spline(List.of(dice.place(), dice.place(), dice.place()));
            case 5 -> e.polygon(dice.place(), dice.spot(), 3 + dice.random.nextInt(4));
            case 6 -> e.slot(dice.place(), dice.place(), dice.size());
            case 7 -> e.point(dice.place());
            default -> e.line(dice.place(), dice.place());
        }
    }

    private static void modify(SketchEditor e, Dice dice, Bench b) {
        List<String> points = List.copyOf(b.layout().points().keySet());
        String curve = dice.one(b.curves());
        Vec2 by = v(dice.number(-2, 2), dice.number(-2, 2));
        switch (dice.random.nextInt(13)) {
            case 0 -> e.fillet(dice.one(points), n(3));
            case 1 -> e.chamfer(dice.one(points), n(2));
            case 2 -> e.trim(curve, dice.spot());
            case 3 -> e.split(curve, dice.spot());
            case 4 -> e.offset(SketchQueries.chain(b.layout(), curve), 5, dice.spot());
            case 5 -> e.move(dice.some(b.curves()), by);
            case 6 -> e.rotate(dice.some(b.curves()), dice.spot(), dice.angle());
            case 7 -> e.mirror(dice.some(b.curves()), dice.spot(), dice.spot());
            case 8 -> e.linearPattern(dice.some(b.curves()), by, 3);
            case 9 -> e.drag(List.of(dice.one(points)), by);
            case 10 -> e.setConstruction(List.of(curve), dice.random.nextBoolean());
            case 11 -> e.delete(List.of(curve));
            default ->
                e.constrain(dice.one(SketchQueries.applicable(
                        b.layout(), dice.some(dice.random.nextBoolean() ? points : b.curves()), "", b.model.units())));
        }
    }

    /** An edit may be refused, but one that is made must leave a geometry that can be built. */
    private static boolean attempt(Bench b, Consumer<SketchEditor> edit) {
        try {
            b.model = SketchEdits.apply(b.model, b.sketch().id(), edit).model();
        } catch (InputException refused) {
            assertThat(refused).hasMessageNotContaining("too close together");
            return false;
        }
        b.topology();
        return true;
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void anySequenceLeavesAValidSketchThatRoundTrips(int seed) {
        Dice dice = new Dice(seed);
        Bench b = plate().load("c1", "r1");
        int made = 0;
        for (int step = 0; step < 12; step++) {
            boolean drawing = b.curves().isEmpty() || dice.random.nextInt(3) == 0;
            made += attempt(b, e -> {
                        if (drawing) {
                            draw(e, dice);
                        } else {
                            modify(e, dice, b);
                        }
                    })
                    ? 1
                    : 0;
            assertThat(b.loaded()).isNotEmpty();
        }
        assertThat(made).isGreaterThan(2);
        assertThat(ModelFile.parse(ModelFile.format(b.model))).isEqualTo(b.model);
        assertThat(SketchEdits.apply(b.model, "sketch1", e -> e.setOffset(null)).model())
                .isEqualTo(b.model);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void drawingOverAPartKeepsItsLoadedAndSupportedLengths(int seed) {
        Dice dice = new Dice(seed);
        Bench b = plate().edit(e -> e.circle(at(30, 20), n(10))).load("c3", "c5");
        b.model = b.model.withSupports(List.of(new Support.Fixed("Wall", List.of("c4"))));
        for (int step = 0; step < 6; step++) {
            attempt(b, e -> draw(e, dice));
        }
        assertThat(b.length(b.loaded())).isCloseTo(100 + 20 * PI, within(1e-3));
        assertThat(b.length(b.model.supports().get(0).on())).isCloseTo(50, within(1e-3));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void cutsRightAcrossAPartKeepTheAreaOfEachMaterial(int seed) {
        Dice dice = new Dice(seed);
        Bench b = plate().edit(e -> {
            e.circle(at(30, 20), n(10));
            e.setHole(v(30, 20), false);
            e.ellipse(at(70, 30), n(20), n(10), 0);
        });
        b.model = b.model.withSections(List.of(
                new Section.Homogeneous("A", List.of("r1"), "Steel", n(1)),
                new Section.Homogeneous("B", List.of("r2"), "Brass", n(1))));
        for (int step = 0; step < 5; step++) {
            Vec2 through = dice.spot();
            Vec2 along = Vec2.polar(200, dice.angle());
            Vec2 bend = along.left().times(0.2);
            if (step == 2) {
                b.edit(e -> e.spline(List.of(
                        Place.of(through.minus(along).plus(bend)),
                        Place.of(through),
                        Place.of(through.plus(along).plus(bend)))));
            } else {
                b.edit(e -> e.line(Place.of(through.minus(along)), Place.of(through.plus(along))));
            }
            attempt(b, e -> e.split(dice.one(b.curves()), dice.spot()));
        }
        assertThat(b.area(b.model.sections().get(0).on())).isCloseTo(5000 - 300 * PI, within(1e-2));
        assertThat(b.area(b.model.sections().get(1).on())).isCloseTo(100 * PI, within(1e-2));
    }
}
