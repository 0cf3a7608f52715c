package org.isopar.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.stream.IntStream;
import org.isopar.Sketches;
import org.isopar.analysis.Chart;
import org.isopar.display.Contours;
import org.isopar.display.MeshSkin;
import org.isopar.geometry.Bounds;
import org.isopar.job.Job;
import org.isopar.linalg.Vec3;
import org.isopar.linalg.Vectors;
import org.isopar.model.Axes;
import org.isopar.model.View;
import org.isopar.picture.Scenes;
import org.junit.jupiter.api.Test;

class ReadingTest {
    private static final String ELASTIC =
            "'materials': [{'type': 'isotropic', 'name': 'm', 'youngsModulus': 1000, 'poissonsRatio': 0, 'plasticity': {'yieldStress': 900}}], ";

    /** A cantilever 10 long, 1 deep or wide and 0.5 thick, with a force on its end. */
    private static Results cantilever(String kind, String element, String force, String cuts) {
        return Job.solve(Sketches.parse(
                kind,
                Sketches.polygon(0, 0, 10, 0, 10, 1, 0, 1),
                Sketches.grid(element, 20, 6) + ELASTIC + """
                'sections': [{'type': 'homogeneous', 'name': 's', 'material': 'm', 'thickness': 0.5, 'orientation': {'angle': 30}}],
                'supports': [{'type': 'fixed', 'name': 'root', 'on': ['c3']}],
                'loads': [{'type': 'total-force', 'name': 'f', 'on': ['c1'], %s}],
                'cuts': [%s]""".formatted(force, cuts)));
    }

    /** A quarter of a disc of radii 1 and 2, with a pressure of 3 inside: σr = 1 − 4/r² and σθ = 1 + 4/r². */
    private static Results disc(String element) {
        String quarter = """
                {'sketches': [{'id': 's', 'plane': 'xy',
                  'points': [{'id': 'o', 'x': 0, 'y': 0}, {'id': 'a', 'x': 1, 'y': 0}, {'id': 'b', 'x': 2, 'y': 0}, {'id': 'c', 'x': 0, 'y': 2}, {'id': 'd', 'x': 0, 'y': 1}],
                  'curves': [{'type': 'line', 'id': 'c0', 'from': 'a', 'to': 'b'}, {'type': 'arc', 'id': 'c1', 'from': 'b', 'to': 'c', 'centre': 'o'},
                      {'type': 'line', 'id': 'c2', 'from': 'c', 'to': 'd'}, {'type': 'arc', 'id': 'c3', 'from': 'a', 'to': 'd', 'centre': 'o'}],
                  'regions': [{'id': 'face', 'boundary': ['c0', 'c1', 'c2', 'c3']}]}]}""";
        return Job.solve(Sketches.parse("plane-stress", quarter, Sketches.grid(element, 12, 12) + ELASTIC + """
                'sections': [{'type': 'homogeneous', 'name': 's', 'material': 'm', 'thickness': 1}],
                'supports': [{'type': 'symmetry', 'name': 'cuts', 'on': ['c0', 'c2']}],
                'loads': [{'type': 'pressure', 'name': 'p', 'on': ['c3'], 'pressure': 3}],
                'probes': [{'name': 'hoop', 'field': 'syy', 'axes': 'cylindrical-z', 'at': {'x': 1, 'y': 1}}],
                'cuts': [{'name': 'wall', 'on': ['c0'], 'field': 'syy'}]"""));
    }

    private static CutReading.Resultant through(Results results, int cut) {
        return CutReading.of(results.model().cuts().get(cut), results)
                .resultant()
                .orElseThrow();
    }

    @Test
    void cylindricalComponentsAreLamesAtNodesAndCloserStillAtGaussPoints() {
        Results results = disc("Q8R");
        assertThat(results.reading("hoop").value()).isCloseTo(3, withinPercentage(0.3));
        Field hoop = TurnedFields.named("syy", Axes.CYLINDRICAL_Z, results.model());
        assertThat(hoop.label()).isEqualTo("Stress θθ");
        Frame atGaussPoints = GaussPoints.of(results.frame()).frame();
        assertThat(atGaussPoints.points().count()).isEqualTo(4 * 144);
        // A line through two Gauss points misses a curve f by f'' h² / 12 at the ends. At the bore f'' is 24
        // along the radius, and 16 along the angle, since Cartesian components are what is extrapolated.
        double extrapolation = (24 * Math.pow(1.0 / 12, 2) + 16 * Math.pow(Math.PI / 24, 2)) / 12;
        Map.of(results.frame(), extrapolation, atGaussPoints, 2e-4).forEach((frame, error) -> {
            double[] exact = IntStream.range(0, frame.points().count())
                    .mapToDouble(point ->
                            1 + 4 / Math.pow(frame.points().position(point).length(), 2))
                    .toArray();
            assertThat(hoop.values(frame)).containsExactly(exact, within(error));
        });
        // A node between the two cuts has a mirror image of its elements on either side, whose errors in shear cancel.
        double[] shear =
                TurnedFields.named("gxy", Axes.CYLINDRICAL_Z, results.model()).values(results.frame());
        assertThat(IntStream.range(0, shear.length).filter(point -> {
                    Vec3 at = results.frame().points().position(point);
                    return Math.min(at.x(), at.y()) > 1e-9;
                }))
                .isNotEmpty()
                .allMatch(point -> Math.abs(shear[point]) < 1e-8);
        assertThat(Vectors.largest(TurnedFields.named("uy", Axes.CYLINDRICAL_Z, results.model())
                        .values(results.frame())))
                .isLessThan(1e-9);
    }

    @Test
    void anEvenPullHasMohrsComponentsInTheMaterialsAxesAndItsSafetyFactor() {
        Results results = cantilever("plane-stress", "Q4", "'fx': 150", "");
        Map.of("sxx", 225.0, "syy", 75.0, "sxy", -75 * Math.sqrt(3), "gxy", -0.15 * Math.sqrt(3), "safety", 3.0)
                .forEach((name, value) -> assertThat(TurnedFields.named(name, Axes.MATERIAL, results.model())
                                .values(results.frame())[40])
                        .as(name)
                        .isCloseTo(value, withinPercentage(1e-6)));
    }

    @Test
    void eachElementsOwnValuesAverageToThoseOfTheNodes() {
        Results results = disc("Q4");
        Field field = Fields.named("sxx", results.model());
        Frame apart = results.frame().perElement();
        double[] own = field.values(apart);
        assertThat(own).hasSize(4 * 144);
        int node = results.mesh().node(40, 2);
        DoubleSummaryStatistics sides = IntStream.range(0, own.length)
                .filter(point -> apart.points().node(point) == node)
                .mapToDouble(point -> own[point])
                .summaryStatistics();
        assertThat(sides.getAverage()).isCloseTo(field.values(results.frame())[node], within(1e-12));
        assertThat(sides.getMax() - sides.getMin()).isGreaterThan(0.01);
    }

    @Test
    void aCutCarriesWhatStaticsSays() {
        String across = "{'name': 'a', 'field': 'sxx', 'from': {'x': 3.9, 'y': -0.5}, 'to': {'x': 3.9, 'y': 1.5}}";
        CutReading.Resultant inPlane = through(cantilever("plane-stress", "Q16", "'fx': 2, 'fy': 1", across), 0);
        assertThat(inPlane.force().distance(new Vec3(2, 1, 0))).isLessThan(0.02);
        assertThat(inPlane.moment().z()).isCloseTo(6.1, withinPercentage(2));
        Results shell = cantilever(
                "shell", "MITC9", "'fx': 2, 'fz': 1", across + ", {'name': 'b', 'field': 'sxx', 'on': ['c3']}");
        assertThat(through(shell, 0).force().distance(new Vec3(2, 0, 1))).isLessThan(0.02);
        assertThat(through(shell, 0).moment().distance(new Vec3(0, -6.1, 0))).isLessThan(0.06);
        assertThat(through(shell, 1).force().distance(new Vec3(-2, 0, -1))).isLessThan(1e-3);
        assertThat(through(shell, 1).moment().distance(new Vec3(0, 10, 0))).isLessThan(1e-3);

        Chart profile = PointStudy.of(shell, new Vec3(4, 0.5, 0))
                .orElseThrow()
                .throughThickness()
                .orElseThrow();
        assertThat(profile.columns().get(0).values()).containsExactly(new double[] {-0.25, 0, 0.25}, within(1e-12));
        assertThat(profile.columns().get(1).values())
                .containsExactly(new double[] {0.75 * 148, 3, -0.75 * 140}, within(1e-4));
    }

    @Test
    void aPlotAlongAnEdgeRunsInOrder() {
        Results results = disc("Q9");
        Chart chart = CutReading.of(results.model().cuts().get(0), results).chart();
        assertThat(chart.columns().get(1).values())
                .containsExactly(
                        Arrays.stream(chart.columns().get(0).values())
                                .map(s -> 1 + 4 / ((1 + s) * (1 + s)))
                                .toArray(),
                        within(0.02));
        assertThat(through(results, 0).force().y()).isCloseTo(-3, withinPercentage(0.2));
    }

    @Test
    void aCutThatMissesIsRefusedBeforeTheRun() {
        assertThatThrownBy(() -> cantilever(
                        "plane-stress",
                        "Q4",
                        "'fx': 1",
                        "{'name': 'Far', 'field': 'sxx', 'from': {'x': 20, 'y': 0}, 'to': {'x': 20, 'y': 1}}"))
                .hasMessageContaining("Cut Far")
                .hasMessageContaining("misses the model");
    }

    @Test
    void aMirroredQuarterIsAWholeDiscWithItsSignsRight() {
        Results results = disc("Q9");
        Contours whole = Scenes.of(
                        results,
                        new MeshSkin(results.mesh()),
                        View.DEFAULT.with("field", "sxy").with("mirrored", true),
                        0)
                .contours();
        assertThat(Bounds.of(whole.skin().positions()).low().distance(new Vec3(-2, -2, 0)))
                .isLessThan(1e-9);
        double[] exact = whole.skin()
                .points()
                .mapToDouble(at -> -8 * at.x() * at.y() / Math.pow(at.length(), 4))
                .toArray();
        assertThat(whole.values()).containsExactly(exact, within(0.06));
        assertThat(whole.range().high()).isCloseTo(4, withinPercentage(1));
    }
}
