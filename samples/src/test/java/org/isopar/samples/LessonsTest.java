package org.isopar.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.isopar.element.Catalogue;
import org.isopar.job.Job;
import org.isopar.job.Trial;
import org.isopar.job.Trials;
import org.isopar.linalg.Vec3;
import org.isopar.model.Comparison;
import org.isopar.model.Model;
import org.isopar.model.ModelEdits;
import org.isopar.model.Records;
import org.isopar.progress.Progress;
import org.isopar.result.Results;
import org.junit.jupiter.api.Test;

/** What each lesson's text claims, from the numbers that its page shows. */
class LessonsTest {
    private static final Offset<Double> EXACTLY = within(1e-8);

    private static Trials swept(String name) {
        Model model = Lessons.named(name).model();
        return Trials.of(model, model.comparison(), Trial.stopsOf(model, model.comparison()), Progress.NONE);
    }

    /** The variants, with the first control at a value. */
    private static List<Trial> at(String name, String value) {
        Model model = Lessons.named(name).model();
        Model set = ModelEdits.setParameter(
                model, model.comparison().controls().get(0).parameter(), value);
        Comparison still = Records.with(model.comparison(), "controls", List.of());
        return Trial.all(set, still, List.of(), Progress.NONE);
    }

    private static double[] ratios(Trials trials, int variant) {
        return trials.column(variant, Trial::ratio);
    }

    private static double[] each(double[] settings, DoubleUnaryOperator formula) {
        return Arrays.stream(settings).map(formula).toArray();
    }

    private static void assertExact(Trials trials, int variant) {
        assertThat(ratios(trials, variant)).containsExactly(each(trials.settings(), any -> 1), EXACTLY);
    }

    private static double[] history(Trial trial) {
        return trial.results().step().histories().get(trial.model().probes().get(0));
    }

    private static double[] factors(Trial trial) {
        return trial.results().step().values();
    }

    /** How often a list turns from rising to falling or back. */
    private static long turns(double[] values) {
        return IntStream.range(2, values.length)
                .filter(i -> (values[i] - values[i - 1]) * (values[i - 1] - values[i - 2]) < 0)
                .count();
    }

    @Test
    void everyFileIsListedAndComplete() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("lessons"))) {
            assertThat(files.map(file -> file.getFileName().toString()).filter(name -> name.endsWith(".isopar")))
                    .containsExactlyInAnyOrderElementsOf(Lessons.names().stream()
                            .map(name -> name + ".isopar")
                            .toList());
        }
        assertThat(Lessons.names()).hasSize(16).allSatisfy(name -> {
            Model model = Lessons.named(name).model();
            assertThat(model.comparison().controls()).hasSizeBetween(1, 3);
            assertThat(model.lesson().question()).endsWith("?");
            Optional.ofNullable(model.lesson().lab()).ifPresent(element -> Catalogue.named(element, model.kind()));
        });
    }

    @Test
    void theMapFoldsAtTheQuarterPointAndAtTheNextCorner() {
        Trials trials = swept("jacobian");
        assertThat(trials.column(0, Trial::reading))
                .containsExactly(each(trials.settings(), shift -> -shift / 2), EXACTLY);
        assertThat(trials.column(1, Trial::reading))
                .containsExactly(each(trials.settings(), shift -> -2 * shift), EXACTLY);
    }

    @Test
    void aRuleIsExactUpToTwiceItsPointsLessOne() {
        Trials trials = swept("gauss-quadrature");
        for (int variant = 0; variant < 3; variant++) {
            double[] ratios = ratios(trials, variant);
            int points = variant + 2;
            assertThat(IntStream.range(0, ratios.length).filter(degree -> Math.abs(ratios[degree] - 1) < 1e-10))
                    .containsExactlyElementsOf(
                            IntStream.range(0, 2 * points).boxed().toList());
        }
    }

    @Test
    void onlyWilsonsElementFailsThePatchTestAndOnlyWhenDistorted() {
        Trials trials = swept("patch-test");
        assertExact(trials, 0);
        assertExact(trials, 2);
        assertThat(ratios(trials, 1)[0]).isCloseTo(1, EXACTLY);
        assertThat(Arrays.stream(ratios(trials, 1)).skip(1)).allMatch(ratio -> ratio > 1.01);
    }

    @Test
    void parasiticShearFollowsCooksFormula() {
        Trials trials = swept("parasitic-shear");
        assertThat(ratios(trials, 1))
                .containsExactly(
                        each(trials.settings(), count -> 1.3 / (1 / 0.7 + Math.pow(8 / count, 2) / 2)), EXACTLY);
        assertThat(Arrays.stream(ratios(trials, 0))).allMatch(ratio -> ratio < 0.5);
        assertExact(trials, 2);
        assertExact(trials, 3);
    }

    @Test
    void onePointZigzagsAndControlSmoothsIt() {
        List<Long> turns = at("hourglass", "8").stream()
                .map(trial -> {
                    Results results = trial.results();
                    // A zigzag turns the slope of the top at every node.
                    double[] top = IntStream.range(0, results.mesh().nodeCount())
                            .boxed()
                            .filter(node ->
                                    Vec3.at(results.mesh().coordinates(), node).y() > 0.999)
                            .sorted(Comparator.comparingDouble(node ->
                                    Vec3.at(results.mesh().coordinates(), node).x()))
                            .mapToDouble(
                                    node -> results.frame().translation(node).y())
                            .toArray();
                    return turns(IntStream.range(1, top.length)
                            .mapToDouble(i -> top[i] - top[i - 1])
                            .toArray());
                })
                .toList();
        assertThat(turns.get(1)).isEqualTo(6);
        assertThat(List.of(turns.get(0), turns.get(2))).allMatch(count -> count <= 2);
    }

    @Test
    void onlyThePlainElementLocksInVolume() {
        Trials trials = swept("volumetric-locking");
        assertThat(ratios(trials, 0))
                .satisfies(ratios -> assertThat(ratios[ratios.length - 1]).isLessThan(0.01));
        assertThat(ratios(trials, 0)[0]).isCloseTo(1, within(0.02));
        List.of(1, 2)
                .forEach(variant -> assertThat(ratios(trials, variant))
                        .containsExactly(each(trials.settings(), any -> 1), within(0.02)));
    }

    @Test
    void falseShearGrowsWithTheSquareOfSlendernessUnlessItIsTied() {
        List<Trial> thin = at("shear-locking", "1000");
        List<Trial> thinner = at("shear-locking", "10000");
        assertThat(thin.get(0).ratio() / thinner.get(0).ratio()).isCloseTo(100, withinPercentage(1));
        assertThat(thinner.get(2).ratio()).isCloseTo(1, within(0.02));
        assertThat(at("shear-locking", "10").get(2).ratio()).isCloseTo(1.2, within(0.05));
    }

    @Test
    void aWarpedMitc4LocksAndAFlatOneDoesNot() {
        List<Trial> thin = at("membrane-locking", "10000");
        assertThat(thin.get(0).ratio()).isLessThan(0.7);
        assertThat(thin.get(1).ratio()).isCloseTo(1, within(0.05));
        List<Double> regular = thin.stream()
                .map(Trial::model)
                .map(model -> Job.solve(model.withMesh(model.mesh()
                                .withControls(model.mesh().controls().subList(0, 1))))
                        .reading("sag")
                        .value())
                .toList();
        assertThat(regular.get(0))
                .isCloseTo(regular.get(1), withinPercentage(0.01))
                .isCloseTo(thin.get(0).reference(), withinPercentage(1));
    }

    @Test
    void aTaperStiffensQ8AndNotQ9() {
        Model model = Lessons.named("distortion").model();
        Trials trials = swept("distortion");
        assertThat(ratios(trials, 0)[0]).isCloseTo(1, EXACTLY);
        assertThat(each(ratios(trials, 0), ratio -> -ratio)).isSorted();
        assertThat(ratios(trials, 0)[
                        model.comparison().controls().get(0).values().size() - 1])
                .isLessThan(0.5);
        assertExact(trials, 1);
        assertExact(trials, 2);
    }

    @Test
    void theCornerGrowsAsWilliamsSaysAndTheFilletSettles() {
        Trials trials = swept("convergence");
        double[] corner = trials.column(0, Trial::reading);
        double[] fillet = trials.column(1, Trial::reading);
        int last = corner.length - 1;
        assertThat(corner[last] / corner[last - 1]).isCloseTo(Math.pow(2, 1 - 0.5445), withinPercentage(3));
        assertThat(fillet[last] / fillet[last - 1]).isCloseTo(1, within(0.03));
    }

    @Test
    void onlyTwoThirdsInTheMiddleGiveAnEvenStress() {
        Trials trials = swept("consistent-loads");
        double[] ratios = ratios(trials, 1);
        assertThat(IntStream.range(0, ratios.length)
                        .filter(i -> ratios[i] < 1 + 1e-8)
                        .mapToDouble(i -> trials.settings()[i])
                        .toArray())
                .containsExactly(new double[] {2.0 / 3}, within(1e-5));
        assertExact(trials, 0);
    }

    /** Hughes (1987), 7.3: with a share r of an element's mass off its diagonal, ω h = 2 s / √(1 − 4 r s²), s = sin(k h / 2). */
    @Test
    void theSpectraAreThoseOfTheDiscreteRod() {
        Trials trials = swept("mass-matrices");
        double[] shares = {1.0 / 6, 0, 1.0 / 12};
        for (int variant = 0; variant < 3; variant++) {
            double r = shares[variant];
            assertThat(trials.column(variant, Trial::reading))
                    .containsExactly(
                            each(trials.settings(), mode -> {
                                double s = Math.sin((2 * mode - 1) * Math.PI / 40);
                                return s / Math.sqrt(1 - 4 * r * s * s) / Math.PI;
                            }),
                            within(1e-7));
        }
    }

    @Test
    void theCriticalStepIsExactALongerOneRefusedAndHhtRingsLeast() {
        assertThat(Arrays.stream(history(at("time-step", "1").get(0))).skip(12))
                .allMatch(stress -> Math.abs(stress - 1) < 1e-9);
        List<Trial> beyond = at("time-step", "1.5");
        assertThat(beyond.get(0).failure()).contains("unstable");
        double[] ringing = beyond.stream()
                .skip(1)
                .mapToDouble(trial -> Arrays.stream(history(trial))
                        .skip(14)
                        .map(stress -> Math.pow(stress - 1, 2))
                        .sum())
                .toArray();
        assertThat(ringing[1]).isLessThan(ringing[0] / 2);
    }

    @Test
    void aBowGrowsAsSouthwellSaysAndTheLoadCreepsPastEulers() {
        List<Trial> trials = at("buckling", "0.1");
        double[] bow = history(trials.get(1));
        double[] load = factors(trials.get(1));
        assertThat(IntStream.range(0, bow.length).filter(i -> bow[i] < 0.31))
                .hasSizeGreaterThan(3)
                .allSatisfy(i -> assertThat(load[i]).isCloseTo(bow[i] / (bow[i] + 0.1), withinPercentage(1)));
        assertThat(factors(trials.get(0)))
                .isSorted()
                .satisfies(path -> assertThat(path[path.length - 1]).isGreaterThan(1));
    }

    @Test
    void eachControlGoesAsFarAsItCan() {
        List<Trial> stiff = at("snap-through", "0.5");
        List<Trial> soft = at("snap-through", "0.2");
        assertThat(stiff.get(0).failure()).contains("snaps");
        // The peak of two shallow bars is 2 E A (h / L)³ / √27.
        assertThat(0.6 * Arrays.stream(factors(stiff.get(0))).max().orElseThrow())
                .isCloseTo(200 * Math.pow(2 / Math.sqrt(104), 3) / Math.sqrt(27), withinPercentage(1));
        assertThat(turns(factors(stiff.get(1)))).isEqualTo(2);
        assertThat(turns(history(stiff.get(2)))).isZero();
        assertThat(turns(history(soft.get(2)))).isEqualTo(2);
        assertThat(turns(history(soft.get(1)))).isZero();
    }

    /** A thin balloon of Ogden's rubber holds p = 2 (t / R) Σ μ (λ^(α − 3) − λ^(−2α − 3)); the other two are special cases. */
    @Test
    void eachBalloonFollowsItsLaw() {
        double[][] terms = {{422.5, 2}, {2 * 184.84, 2, -2 * 26.41, -2}, {630, 1.3, 1.2, 5, -10, -2}};
        List<Trial> trials = at("balloon", "5");
        for (int k = 0; k < 3; k++) {
            double[] law = terms[k];
            double[] growth = history(trials.get(k));
            double[] pressure = factors(trials.get(k));
            // The rubber is a little compressible, which tells as its stress nears its bulk modulus.
            assertThat(IntStream.range(0, growth.length).filter(i -> growth[i] < 10))
                    .hasSizeGreaterThan(4)
                    .allSatisfy(i -> {
                        double stretch = Math.cbrt(Math.pow(9.95 + growth[i], 3) + 1000 - Math.pow(9.95, 3)) / 10;
                        assertThat(pressure[i])
                                .isCloseTo(
                                        0.02
                                                * IntStream.range(0, law.length / 2)
                                                        .mapToDouble(n -> law[2 * n]
                                                                * (Math.pow(stretch, law[2 * n + 1] - 3)
                                                                        - Math.pow(stretch, -2 * law[2 * n + 1] - 3)))
                                                        .sum(),
                                        withinPercentage(1));
                    });
        }
        assertThat(trials.stream().map(trial -> turns(factors(trial)))).containsExactly(1L, 2L, 2L);
    }
}
