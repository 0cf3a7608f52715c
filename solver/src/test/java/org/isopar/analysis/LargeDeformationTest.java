package org.isopar.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.Stream;
import org.isopar.Sketches;
import org.isopar.job.Job;
import org.isopar.linalg.Vec3;
import org.isopar.model.Model;
import org.isopar.result.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LargeDeformationTest {
    /** A beam of length 1 along x, with EI = GJ = 1. */
    private static Model rod(String kind, String element, int divisions, String rest) {
        return Sketches.parse(kind, Sketches.chain(0, 0, 1, 0), """
                'mesh': {'element': '%s', 'controls': [{'type': 'divisions', 'name': 'n', 'on': ['c0'], 'count': %d}]},
                'materials': [{'type': 'isotropic', 'name': 'm', 'youngsModulus': 1, 'poissonsRatio': 0, 'density': 1e-6, 'thermalExpansion': 1e-6}],
                'sections': [{'type': 'beam', 'name': 's', 'material': 'm',
                    'profile': {'type': 'general', 'area': 1e6, 'secondMomentZ': 1, 'secondMomentY': 1, 'torsionConstant': 2, 'shearArea': 1e6}}],
                """.formatted(element, divisions) + rest);
    }

    private static Model column(String steps) {
        return rod("plane-frame", "BEAM2", 10, """
                'supports': [{'type': 'pinned', 'name': 'foot', 'on': ['p0']}, {'type': 'roller', 'name': 'head', 'on': ['p1'], 'holds': 'y'}],
                'loads': [{'type': 'point-load', 'name': 'thrust', 'on': ['p1'], 'fx': '-pi^2'}],
                'cases': [{'name': 'half', 'shares': [{'of': 'thrust', 'factor': 0.5}]}, {'name': 'over', 'shares': [{'of': 'thrust', 'factor': 1.1517196}]}],
                'probes': [{'name': 'value', 'field': 'value'}, {'name': 'bow', 'field': 'uy'}, {'name': 'turn', 'on': ['p0'], 'field': 'rz'}],
                'steps': [""" + steps + "]");
    }

    /** Each section turns about the moment's own axis, evenly along the rod. */
    @ParameterizedTest
    @CsvSource({"BEAM2, 16", "BEAM2S, 16", "TIM2, 60", "TIM3, 16", "TIM4, 12"})
    void anObliqueEndMomentWindsARodIntoAHelix(String element, int divisions) {
        Results results = Job.solve(rod("space-frame", element, divisions, """
                'supports': [{'type': 'fixed', 'name': 'root', 'on': ['p0']}],
                'loads': [{'type': 'point-load', 'name': 'moment', 'on': ['p1'], 'mx': 3, 'mz': 4}],
                'probes': [{'name': 'x', 'on': ['p1'], 'field': 'ux'}, {'name': 'y', 'on': ['p1'], 'field': 'uy'}, {'name': 'z', 'on': ['p1'], 'field': 'uz'}],
                'steps': [{'type': 'nonlinear', 'name': 'Wind'}]"""));
        Vec3 axis = new Vec3(0.6, 0, 0.8);
        Vec3 along = axis.times(0.6);
        Vec3 tip = along.plus(Vec3.X.minus(along).times(Math.sin(5) / 5))
                .plus(axis.cross(Vec3.X).times((1 - Math.cos(5)) / 5));
        assertThat(Stream.of("x", "y", "z")
                        .mapToDouble(name -> results.reading(name).value())
                        .toArray())
                .containsExactly(new double[] {tip.x() - 1, tip.y(), tip.z()}, within(2e-3));
        assertThat(results.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"linear", "nonlinear"})
    void aPreloadTakesItsShareOfTheBucklingLoadAndOfTheFrequency(String preload) {
        String first = "{'type': '" + preload + "', 'name': 'Preload', 'loadCase': 'half'}, ";
        assertThat(Sketches.read(column(first + "{'type': 'buckling', 'name': 'Rest'}"), "value"))
                .isCloseTo(0.5, withinPercentage(0.02));
        assertThat(Sketches.read(column(first + "{'type': 'frequency', 'name': 'Ring'}"), "value"))
                .isCloseTo(Math.PI / 2 * Math.sqrt(0.5), withinPercentage(0.02));
    }

    @Test
    void aPerfectColumnPassesAMarkedBifurcation() {
        Results results = Job.solve(column("{'type': 'nonlinear', 'name': 'Press', 'loadCase': 'over'}"));
        assertThat(results.frames())
                .filteredOn(frame -> !frame.name().isEmpty())
                .singleElement()
                .satisfies(frame -> {
                    assertThat(frame.name()).isEqualTo("bifurcation");
                    assertThat(frame.value()).isEqualTo(0.9);
                });
        assertThat(results.warnings())
                .singleElement()
                .asString()
                .contains("between the load factors 0.85 and 0.9", "imperfection");
    }

    /** At 1.1517 of Euler's load, the ends of the elastica have turned by 60°. */
    @ParameterizedTest
    @ValueSource(strings = {"'size': 1e-4", "'y': '1e-4 * sin(pi * x)'"})
    void anImperfectColumnFollowsTheElastica(String imperfection) {
        String steps =
                "{'type': 'buckling', 'name': 'Modes'}, {'type': 'nonlinear', 'name': 'Press', 'loadCase': '%s', 'imperfection': {"
                        + imperfection + "}}";
        assertThat(Sketches.read(column(steps.formatted("half")), "bow")).isCloseTo(1e-4, withinPercentage(1));
        Results far = Job.solve(column(steps.formatted("over")));
        assertThat(far.reading("turn").value()).isCloseTo(Math.PI / 3, withinPercentage(0.3));
        assertThat(far.warnings()).isEmpty();
    }

    @Test
    void aBeamUnderAnEvenMomentTipsOverSideways() {
        assertThat(Sketches.read(rod("space-frame", "BEAM2", 20, """
                'supports': [{'type': 'prescribed', 'name': 'forks', 'on': ['p0', 'p1'], 'uy': 0, 'uz': 0, 'rx': 0}, {'type': 'roller', 'name': 'x', 'on': ['p0'], 'holds': 'x'}],
                'loads': [{'type': 'point-load', 'name': 'left', 'on': ['p0'], 'mz': 1}, {'type': 'point-load', 'name': 'right', 'on': ['p1'], 'mz': -1}],
                'probes': [{'name': 'value', 'field': 'value'}],
                'steps': [{'type': 'buckling', 'name': 'Tip'}]"""), "value"))
                .isCloseTo(Math.PI, withinPercentage(0.5));
    }

    @Test
    void heatBucklesAClampedRodAndAPullNeverDoes() {
        String rest = """
                'supports': [{'type': 'fixed', 'name': 'ends', 'on': ['p0', 'p1']}],
                'loads': [{'type': 'temperature', 'name': 'heat', 'change': %d}],
                'probes': [{'name': 'value', 'field': 'value'}],
                'steps': [{'type': 'buckling', 'name': 'Heat'}]""";
        assertThat(Sketches.read(rod("plane-frame", "TIM3", 16, rest.formatted(1)), "value"))
                .isCloseTo(4 * Math.PI * Math.PI, withinPercentage(0.1));
        assertThatThrownBy(() -> Job.solve(rod("plane-frame", "BEAM2", 16, rest.formatted(-1))))
                .hasMessageContaining("Step Heat finds no buckling");
    }

    /** A strip of length 100 and depth 1 has EI = 1, so the factor is Euler's load times L². */
    @ParameterizedTest
    @ValueSource(strings = {"Q9", "Q8R", "QM6", "Q9P", "Q4PS", "QMITC", "Q4H"})
    void aPlaneStripBucklesAtEulersLoad(String element) {
        assertThat(Sketches.read(
                        Sketches.parse(
                                "plane-stress",
                                Sketches.polygon(0, 0, 100, 0, 100, 1, 0, 1),
                                Sketches.grid(element, 40, 1) + """
                'materials': [{'type': 'isotropic', 'name': 'm', 'youngsModulus': 12, 'poissonsRatio': 0}],
                'sections': [{'type': 'homogeneous', 'name': 's', 'material': 'm', 'thickness': 1}],
                'supports': [{'type': 'fixed', 'name': 'root', 'on': ['c3']}],
                'loads': [{'type': 'total-force', 'name': 'thrust', 'on': ['c1'], 'fx': -1e-4}],
                'probes': [{'name': 'value', 'field': 'value'}],
                'steps': [{'type': 'buckling', 'name': 'Modes', 'modes': 1}]"""),
                        "value"))
                .isCloseTo(Math.PI * Math.PI / 4, withinPercentage(0.2));
    }

    /** A pressure that kept its direction would give 4 D/R³. */
    @Test
    void aTubeBucklesUnderAPressureThatFollowsIt() {
        String ring = """
                {'sketches': [{'id': 's', 'plane': 'xz',
                    'points': [{'id': 'o', 'x': 0, 'y': 0}, {'id': 'a', 'x': 1, 'y': 0}, {'id': 'b', 'x': 0, 'y': 1}],
                    'curves': [{'type': 'arc', 'id': 'arc', 'from': 'a', 'to': 'b', 'centre': 'o'}]}],
                 'features': [{'type': 'extrusion', 'id': 'tube', 'of': ['arc'], 'length': 0.2}], 'flipped': ['tube']}""";
        assertThat(Sketches.read(Sketches.parse("shell", ring, """
                'mesh': {'element': 'MITC9', 'method': 'mapped', 'size': 0.2},
                'materials': [{'type': 'isotropic', 'name': 'm', 'youngsModulus': 12e6, 'poissonsRatio': 0}],
                'sections': [{'type': 'homogeneous', 'name': 's', 'material': 'm', 'thickness': 0.01}],
                'supports': [{'type': 'symmetry', 'name': 'cuts', 'on': ['arc', 'tube.arc.end', 'tube.a', 'tube.b']}],
                'loads': [{'type': 'pressure', 'name': 'p', 'on': ['tube'], 'pressure': 1}],
                'probes': [{'name': 'value', 'field': 'value'}],
                'steps': [{'type': 'buckling', 'name': 'Modes', 'modes': 1}]"""), "value")).isCloseTo(3, withinPercentage(0.1));
    }

    /** Rivlin's solution for a tube of radii 1 and 2 whose bore doubles; with C10 + C01 = 1/2 it is the same for both laws. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Q4B | 'mooney-rivlin', 'c10': 0.4, 'c01': 0.1
            Q9P | 'mooney-rivlin', 'c10': 0.4, 'c01': 0.1
            Q9P | 'ogden', 'mu1': 1, 'alpha1': 2
            """)
    void aRubberTubeInflatesWithoutLocking(String element, String material) {
        Results results = Job.solve(Sketches.parse(
                "axisymmetric",
                Sketches.polygon(1, 0, 2, 0, 2, 0.2, 1, 0.2),
                Sketches.grid(element, 12, 1) + """
                'materials': [{'type': %s, 'name': 'm', 'bulkModulus': 1e5}],
                'sections': [{'type': 'homogeneous', 'name': 's', 'material': 'm'}],
                'supports': [{'type': 'roller', 'name': 'ends', 'on': ['c0', 'c2']}],
                'loads': [{'type': 'pressure', 'name': 'p', 'on': ['c3'], 'pressure': 1}],
                'probes': [{'name': 'bore', 'on': ['p0'], 'field': 'ux'}],
                'steps': [{'type': 'nonlinear', 'name': 'Inflate', 'control': 'displacement', 'until': 'bore', 'reaches': 1}]""".formatted(material)));
        double outer = Math.sqrt(7) / 2;
        assertThat(results.frame().value())
                .isCloseTo(Math.log(2 / outer) + (1 / (outer * outer) - 0.25) / 2, withinPercentage(0.2));
    }
}
