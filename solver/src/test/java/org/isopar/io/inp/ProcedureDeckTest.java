package org.isopar.io.inp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.isopar.io.Opened;
import org.isopar.job.Job;
import org.isopar.linalg.Vec3;
import org.isopar.model.AnalysisStep;
import org.isopar.model.Model;
import org.isopar.model.Records;
import org.isopar.model.TimeHistory;
import org.isopar.problem.InputException;
import org.isopar.result.Frame;
import org.isopar.result.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Steps of decks against closed forms, and those that are refused. */
class ProcedureDeckTest {
    /** A mass of 2 on a spring of 50 along x: 5 radians a second. */
    private static final String OSCILLATOR =
            "*NODE, NSET=All;1, 0;2, 1;*ELEMENT, TYPE=T3D2, ELSET=Rod;1, 1, 2;*ELEMENT, TYPE=MASS, ELSET=Bob;2, 2;*MASS, ELSET=Bob;2;"
                    + "*ELSET, ELSET=Both;Rod, Bob;*SOLID SECTION, ELSET=Rod, MATERIAL=Soft;1;*BOUNDARY;1, 1;All, 2, 3;*MATERIAL, NAME=Soft;*ELASTIC;50, 0;*DENSITY;0;";

    private static final String THROWN = "*INITIAL CONDITIONS, TYPE=VELOCITY;2, 1, 5;";

    @TempDir
    Path folder;

    /** The displacement of node 2 at the end, which must be the same once the model is written and read again. */
    private Vec3 end(String deck) {
        Exchange exchange = new Exchange(folder);
        Model model = exchange.read(deck);
        Vec3 moved = Decks.displacement(Job.solve(model), 2);
        assertThat(Decks.displacement(
                                Job.solve(InpReader.read(exchange.write(model)).model()), 2)
                        .distance(moved))
                .isLessThan(1e-8);
        return moved;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "*STEP;*DYNAMIC, DIRECT;0.001, 1",
                "*STEP;*DYNAMIC, EXPLICIT;, 1",
                "*STEP;*FREQUENCY;1;*END STEP;*STEP;*MODAL DYNAMIC;0.1, 1"
            })
    void thrownMassSwings(String steps) {
        assertThat(end(OSCILLATOR + THROWN + steps + ";*END STEP").x()).isCloseTo(Math.sin(5), within(1e-4));
    }

    /** Each gives a tenth of critical damping. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        *DAMPING, ALPHA=0.5, BETA=0.02; | *STEP;*DYNAMIC, DIRECT, ALPHA=0;0.001, 1
        ''                              | *STEP;*FREQUENCY;1;*END STEP;*STEP;*MODAL DYNAMIC;0.1, 1;*MODAL DAMPING;1, 1, 0.1
        ''                              | *STEP;*FREQUENCY;1;*END STEP;*STEP;*MODAL DYNAMIC;0.1, 1;*MODAL DAMPING, RAYLEIGH;,, 0.5, 0.02
        """)
    void dampedMassDecays(String material, String steps) {
        double root = Math.sqrt(0.99);
        assertThat(end(OSCILLATOR + material + THROWN + steps + ";*END STEP").x())
                .isCloseTo(Math.exp(-0.5) * Math.sin(5 * root) / root, within(1e-4));
    }

    /** Pulled to 3 it has yielded by 1 / 10. Its elastic range is then from −1 to 3, so a push of 2 takes all that back. */
    @Test
    void kinematicHardeningYieldsEarlyInReverse() {
        String deck = OSCILLATOR + "*PLASTIC, HARDENING=KINEMATIC;2, 0;12, 1;" + Decks.step("*CLOAD;2, 1, 3");
        assertThat(end(deck).x()).isCloseTo(3.0 / 50 + 0.1, within(1e-7));
        assertThat(end(deck + Decks.step("*CLOAD;2, 1, -2")).x()).isCloseTo(-2.0 / 50, within(1e-7));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1e-308", "1e308"})
    void modesOfAnAbsurdStiffnessAreRefused(String modulus) {
        Model model = new Exchange(folder)
                .read(OSCILLATOR.replace("50, 0", modulus + ", 0") + "*STEP;*FREQUENCY;1;*END STEP");
        assertThatThrownBy(() -> Job.solve(model))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("too far apart");
    }

    @Test
    void gravityPullsOnAMass() {
        assertThat(end(OSCILLATOR + Decks.step("*DLOAD;Both, GRAV, 10, 1, 0, 0"))
                        .x())
                .isCloseTo(0.4, within(1e-12));
    }

    @Test
    void amplitudeInTotalTimeGoesOnInTheNextStep() {
        Results results = Job.solve(new Exchange(folder)
                .read(OSCILLATOR + "*AMPLITUDE, NAME=Up, TIME=TOTAL TIME;0, 0, 4, 4;"
                        + Decks.step("*CLOAD, AMPLITUDE=Up;2, 1, 50") + Decks.step("")));
        assertThat(results.frames().get(0).translation(1).x()).isCloseTo(1, within(1e-12));
        assertThat(results.frames().get(1).translation(1).x()).isCloseTo(2, within(1e-12));
    }

    @Test
    void frequencyWithoutPerturbationIgnoresThePreload() {
        Opened opened = Decks.read(
                folder,
                (OSCILLATOR + "*STEP, NLGEOM;*STATIC;*CLOAD;2, 1, 20;*END STEP;*STEP;*FREQUENCY;1;*END STEP")
                        .replace(';', '\n'));
        assertThat(Job.solve(opened.model()).frames().get(0).value()).isCloseTo(5 / (2 * Math.PI), within(1e-9));
        assertThat(opened.warnings()).anyMatch(each -> each.message().contains("ahead of them"));
    }

    /** A shallow bar of rise h carries EA (h² − y²) y / 2L³ at the height y, which is nothing when it has snapped to −h. */
    @Test
    void riksPassesASnap() {
        String deck = OSCILLATOR.replace("2, 1;*EL", "2, 1, 0.1;*EL").replace("1, 1;All, 2, 3", "1, 2;All, 1;All, 3")
                + "*STEP, NLGEOM;*STATIC, RIKS;0.05, 1,, 0.05,, 2, 2, -0.22;*CLOAD;2, 2, -0.01;*END STEP";
        assertThat(end(deck).y()).isLessThanOrEqualTo(-0.22);
        List<Frame> frames = Job.solve(new Exchange(folder).read(deck)).frames();
        assertThat(frames).anyMatch(frame -> frame.value() < 0);
        for (Frame frame : frames) {
            double y = 0.1 + frame.translation(1).y();
            assertThat(0.01 * frame.value())
                    .isCloseTo(50 * (0.01 - y * y) * y / (2 * Math.pow(1.01, 1.5)), within(1e-6));
        }
    }

    /** The line of each is counted from the end of the oscillator. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        *PLASTIC;1, 0.1                                                          | 1 | plastic strain of 0
        *PLASTIC;1, 0, 20;1, 0, 100                                              | 3 | several temperatures
        *PLASTIC, HARDENING=COMBINED;1, 0                                        | 1 | HARDENING=COMBINED
        *MATERIAL, NAME=R;*HYPERELASTIC, POLYNOMIAL, N=2;1                       | 2 | N=2
        *MATERIAL, NAME=R;*HYPERELASTIC, OGDEN, N=2;1, 2, 1, 3, 0.1, 0.1         | 2 | D2
        *AMPLITUDE, NAME=A;0, 0, 0, 1                                            | 2 | must rise
        *STEP;*STEADY STATE DYNAMICS;1, 2;*END STEP                              | 2 | *STEADY STATE DYNAMICS
        *STEP;*MODAL DYNAMIC;0.1, 1;*END STEP                                    | 2 | needs modes
        *STEP;*DYNAMIC, ALPHA=0.2;0.1, 1;*END STEP                               | 2 | alpha is 0.2
        *STEP;*DYNAMIC;0.1, -1;*END STEP                                         | 3 | must be positive
        *STEP;*STATIC;*BUCKLE;1;*END STEP                                        | 3 | in one step
        *STEP;*STATIC, RIKS;0.1, 1;*END STEP                                     | 3 | largest load factor
        *STEP;*DYNAMIC;0.1, 1;*END STEP;*STEP;*STATIC;*END STEP                  | 5 | motion of *DYNAMIC
        *STEP;*BUCKLE;1;*CLOAD;2, 1, -1;*END STEP;*STEP;*STATIC;*END STEP        | 7 | *CLOAD OP=NEW
        *STEP, NLGEOM;*STATIC;*END STEP;*STEP, NLGEOM=NO;*STATIC;*END STEP       | 4 | NLGEOM=NO
        *STEP;*STATIC;*DLOAD;Rod, GRAV, 1, 1;*END STEP                           | 4 | MASS
        """)
    void whatCannotBeHonouredIsRefusedByLine(String rest, int line, String cause) {
        assertThatThrownBy(() -> new Exchange(folder).read(OSCILLATOR + rest))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(
                        "line " + (OSCILLATOR.chars().filter(c -> c == ';').count() + line) + ":")
                .hasMessageContaining(cause);
    }

    @Test
    void stepThatWouldMeanSomethingElseIsNotWritten() {
        Exchange exchange = new Exchange(folder);
        Model model = exchange.read(OSCILLATOR + THROWN + "*STEP;*DYNAMIC;0.1, 1;*END STEP");
        AnalysisStep motion = model.steps().get(0);
        assertThatThrownBy(
                        () -> exchange.write(model.withSteps(List.of(motion, new AnalysisStep.Linear("After", null)))))
                .hasMessageContaining("go on from the motion");
        assertThatThrownBy(() -> exchange.write(
                        model.withSteps(List.of(Records.with(motion, "integrator", TimeHistory.Integrator.WILSON)))))
                .hasMessageContaining("no wilson integrator");
    }
}
