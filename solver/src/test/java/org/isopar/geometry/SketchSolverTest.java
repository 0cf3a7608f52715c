package org.isopar.geometry;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.isopar.geometry.Bench.CLOSELY;
import static org.isopar.geometry.Bench.at;
import static org.isopar.geometry.Bench.n;
import static org.isopar.geometry.Bench.plate;
import static org.isopar.geometry.Bench.v;

import java.util.List;
import org.isopar.geometry.edit.Place;
import org.isopar.geometry.edit.SketchQueries;
import org.isopar.problem.InputException;
import org.isopar.units.Parameter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SketchSolverTest {
    private static Bench dimensioned() {
        return plate(new Parameter("w", "100 mm")).constrain(new Constraint.Length("width", List.of("c1"), n("w")));
    }

    private static Bench twoLines() {
        return new Bench(new Parameter("a", "30 deg")).edit(e -> {
            e.line(at(1, 1), at(11, 2));
            e.line(at(2, 5), at(9, 9));
        });
    }

    private static Vec2 direction(Bench b, String line) {
        return b.layout().curve(line).derivative(0).unit();
    }

    private static PlaneCurve.Conic conic(Bench b, String id) {
        return (PlaneCurve.Conic) b.layout().curve(id);
    }

    @Test
    void parameterMovesTheSketchToExactCoordinates() {
        assertThat(dimensioned().set("w", 137.3).layout().points().values())
                .containsExactly(v(0, 0), v(137.3, 0), v(137.3, 50), v(0, 50));
    }

    @Test
    void sketchOffTheAxesGrowsEvenly() {
        Bench b = dimensioned().edit(e -> e.move(List.of("r1"), v(-50, 5))).set("w", 120);
        assertThat(b.layout().points().values()).containsExactly(v(-60, 5), v(60, 5), v(60, 55), v(-60, 55));
    }

    @Test
    void satisfiedSketchIsLeftAlone() {
        Bench b = dimensioned().edit(e -> {
            e.slot(at(20, 20), at(41, 27), n(3));
            e.polygon(at(70, 25), v(75, 28), 7);
        });
        Sketch sketch = b.sketch();
        assertThat(SketchSolver.solve(sketch, b.model.scope())).isSameAs(sketch);
    }

    @Test
    void numberWithAUnitIsFreeAndAFormulaIsHeld() {
        Bench b = new Bench(new Parameter("h", "10 mm"))
                .edit(e -> e.line(new Place(n(1), n("h/3")), new Place(n(9), n("2 cm"))));
        b.constrain(new Constraint.Horizontal("", List.of("c1")));
        assertThat(b.point("p2").y()).isEqualTo(10.0 / 3);
        assertThat(b.sketch().point("p1").orElseThrow().y()).isEqualTo(n("h/3"));
    }

    @ParameterizedTest
    @ValueSource(doubles = {22, 60, 5000})
    void lengthOnAFilletedSideDrivesTheOverallSize(double width) {
        Bench b = dimensioned().edit(e -> {
            List.of("p2", "p3", "p4").forEach(p -> e.fillet(p, n(10)));
            e.chamfer("p1", n(4));
        });
        b.constrain(new Constraint.Distance("", List.of("c1", "c3"), n(50))).set("w", width);
        assertThat(b.area()).isCloseTo(50 * width - 300 * (1 - PI / 4) - 8, within(1e-4));
    }

    @ParameterizedTest
    @ValueSource(doubles = {4, 50, 300})
    void lengthOnASplitSideDrivesTheOverallSize(double width) {
        Bench b = dimensioned().edit(e -> e.line(at(80, 0), at(80, 50))).set("w", width);
        assertThat(b.area()).isCloseTo(50 * width, CLOSELY);
        assertThat(b.point("p3")).isEqualTo(v(width, 50));
    }

    @ParameterizedTest
    @ValueSource(doubles = {30, 300})
    void cornerGivenByAFormulaCarriesSplitsAndFilletsAlong(double width) {
        Bench b = new Bench(new Parameter("w", "100 mm")).edit(e -> e.rectangle(at(0, 0), new Place(n("w"), n(50))));
        Bench split =
                new Bench(b.model).edit(e -> e.line(at(80, 0), at(80, 50))).set("w", width);
        assertThat(split.area()).isCloseTo(50 * width, CLOSELY);
        b.edit(e -> e.fillet("p2", n(10)))
                .constrain(new Constraint.Length("", List.of("c4"), n(50)))
                .set("w", width);
        assertThat(b.area()).isCloseTo(50 * width - 100 * (1 - PI / 4), CLOSELY);
    }

    @Test
    void pointSetFarAwayTakesItsFilletAlong() {
        Bench b = plate().edit(e -> e.fillet("p2", n(10))).edit(e -> e.setPoint("p3", at(900, 50)));
        assertThat(b.area()).isCloseTo(45_000 - 100 * (1 - PI / 4), within(1e-4));
    }

    @Test
    void levelLineTurnsUprightWhenAsked() {
        Bench b = new Bench().edit(e -> {
            e.line(at(1, 1), at(9, 1));
            e.constrain(new Constraint.Vertical("k1", List.of("c1")));
        });
        assertThat(b.point("p1").x()).isEqualTo(b.point("p2").x());
        assertThat(b.length(List.of("c1"))).isGreaterThan(4);
    }

    @Test
    void splitSlantingLineStaysStraight() {
        Bench b = twoLines().edit(e -> e.split("c1", v(4, 1.3)));
        List<String> halves = b.created;
        b.edit(e -> e.drag(List.of("p2"), v(0, -6)));
        assertThat(b.point("p2")).isEqualTo(v(11, -4));
        assertThat(direction(b, halves.get(0)).cross(direction(b, halves.get(1))))
                .isCloseTo(0, CLOSELY);
    }

    @Test
    void cutCircleKeepsItsFormula() {
        Bench b = new Bench(new Parameter("r", "5 mm")).edit(e -> {
            e.circle(at(0, 0), n("r"));
            e.line(at(-20, 0), at(20, 0));
        });
        assertThat(b.set("r", 8).area()).isCloseTo(64 * PI, CLOSELY);
    }

    @Test
    void linesTakeTheDirectionsAskedFor() {
        List<String> both = List.of("c1", "c2");
        Bench b = twoLines().constrain(new Constraint.Parallel("", both));
        assertThat(direction(b, "c1").dot(direction(b, "c2"))).isCloseTo(1, CLOSELY);
        b = twoLines()
                .constrain(new Constraint.Perpendicular("", both))
                .constrain(new Constraint.Vertical("", List.of("p3", "p4")));
        assertThat(direction(b, "c1").y()).isCloseTo(0, CLOSELY);
        b = twoLines().constrain(new Constraint.Equal("", both));
        assertThat(b.length(List.of("c1"))).isCloseTo(b.length(List.of("c2")), CLOSELY);
    }

    @Test
    void angleOpensWithoutFlipping() {
        Bench b = new Bench(new Parameter("a", "30 deg")).edit(e -> {
            e.line(at(0, 0), at(10, 0));
            e.line(at(0, 0), at(8, 5));
        });
        b.constrain(new Constraint.Angle("", List.of("c1", "c2"), n("a"))).set("a", 160);
        assertThat(direction(b, "c2").angle()).isCloseTo(Math.toRadians(160), CLOSELY);
    }

    @Test
    void triangleDoesNotFlipOnALargeChange() {
        Bench b = new Bench(new Parameter("s", "1")).edit(e -> {
            e.line(at(1, 1), at(5, 1));
            e.line(at(5, 1), at(5, 4));
            e.line(at(5, 4), at(1, 1));
        });
        b.constrain(new Constraint.Length("", List.of("c1"), n("4 mm * s")))
                .constrain(new Constraint.Length("", List.of("c2"), n("3 mm * s")))
                .constrain(new Constraint.Length("", List.of("c3"), n("5 mm * s")));
        for (double scale : new double[] {0.01, 400}) {
            b.set("s", scale);
            assertThat(b.point("p2")
                            .minus(b.point("p1"))
                            .cross(b.layout().curve("c2").derivative(0)))
                    .isCloseTo(12 * scale * scale, withinPercentage(1e-4));
        }
    }

    @Test
    void distancesKeepTheirSide() {
        Bench b = plate().edit(e -> e.circle(at(20, 20), n(2)));
        b.constrain(new Constraint.Distance("", List.of("p5", "c4"), n(70)))
                .constrain(new Constraint.DistanceY("", List.of("p5", "p1"), n(8)));
        b.constrain(new Constraint.DistanceX("", List.of("c3"), n(90)))
                .constrain(new Constraint.Radius("", List.of("c5"), n(3)));
        assertThat(b.point("p5")).isEqualTo(v(70, 8));
        assertThat(b.area()).isCloseTo(4500 - 9 * PI, CLOSELY);
    }

    @Test
    void tangentCurvesTouchAndStayTangent() {
        Bench b = plate().edit(e -> e.circle(at(20, 12), n(10)))
                .constrain(new Constraint.Tangent("", List.of("c1", "c5")));
        assertThat(conic(b, "c5").centre().y()).isCloseTo(conic(b, "c5").radiusX(), CLOSELY);
        b.edit(e -> e.resize("c5", 5));
        assertThat(conic(b, "c5").centre().y() - b.point("p1").y()).isCloseTo(5, CLOSELY);
        Bench two = new Bench()
                .edit(e -> {
                    e.circle(at(1, 1), n(2));
                    e.circle(at(9, 2), n(3));
                })
                .constrain(new Constraint.Tangent("", List.of("c1", "c2")));
        assertThat(two.point("p1").distance(two.point("p2")))
                .isCloseTo(conic(two, "c1").radiusX() + conic(two, "c2").radiusX(), CLOSELY);
    }

    @Test
    void coincidentPointsMergeAndAPointOnACurveSplitsIt() {
        assertThat(twoLines()
                        .constrain(new Constraint.Coincident("", List.of("p2", "p4")))
                        .sketch()
                        .points())
                .hasSize(3);
        assertThat(twoLines()
                        .constrain(new Constraint.Coincident("", List.of("p3", "c1")))
                        .curves())
                .hasSize(3);
    }

    @Test
    void conflictNamesOnlyTheConstraintsInIt() {
        Bench b = dimensioned().constrain(new Constraint.Length("height", List.of("c2"), n(50)));
        InputException conflict = catchThrowableOfType(
                InputException.class, () -> b.constrain(new Constraint.DistanceX("other", List.of("c1"), n(120))));
        assertThat(conflict.problems().get(0).places()).containsExactly("width", "other");
        assertThat(conflict).hasMessageContaining("Length width (w) and DistanceX other (120) conflict");
        conflict = catchThrowableOfType(
                InputException.class, () -> plate().constrain(new Constraint.Vertical("k9", List.of("c1"))));
        assertThat(conflict.problems().get(0).places()).contains("k9").hasSize(2);
    }

    @Test
    void sketchInConflictCanBeMended() {
        Bench b = dimensioned().constrain(new Constraint.Length("top", List.of("c3"), n(100)));
        assertThatThrownBy(() -> b.set("w", 120)).isInstanceOf(InputException.class);
        assertThat(b.edit(e -> e.delete(List.of("top"))).area(List.of("r1"))).isCloseTo(6000, CLOSELY);
    }

    @Test
    void constraintOnTheWrongThingsSaysWhatItNeeds() {
        assertThatThrownBy(() -> plate().constrain(new Constraint.Radius("k9", List.of("c1"), n(1))))
                .hasMessage("Radius k9: it is on [c1], but must be on a circle or an arc.");
    }

    @Test
    void dragGoesAsFarAsTheConstraintsAllow() {
        assertThat(plate().edit(e -> e.drag(List.of("p3"), v(10, 5)))
                        .layout()
                        .points()
                        .values())
                .containsExactly(v(0, 0), v(110, 0), v(110, 55), v(0, 55));
        Bench b = dimensioned()
                .constrain(new Constraint.Fixed("", List.of("p1")))
                .edit(e -> e.drag(List.of("p3"), v(10, 5)));
        assertThat(b.layout().points().values()).containsExactly(v(0, 0), v(100, 0), v(100, 55), v(0, 55));
    }

    @Test
    void draggedEndOfACrankSwingsTowardsTheCursor() {
        Bench b = new Bench()
                .edit(e -> e.line(at(0, 0), at(3, 4)))
                .constrain(new Constraint.Fixed("", List.of("p1")))
                .constrain(new Constraint.Length("", List.of("c1"), n(5)));
        b.edit(e -> e.drag(List.of("p2"), v(-19, 8)));
        assertThat(b.point("p2").distance(v(-4, 3))).isCloseTo(0, within(1e-3));
    }

    @Test
    void slotAndPolygonKeepTheirShapeWhenDragged() {
        Bench slot = new Bench().edit(e -> e.slot(at(0, 0), at(10, 0), n(2)));
        slot.edit(e -> e.drag(List.of(slot.pointAt(10, 0)), v(5, 9)));
        double radius = conic(slot, "c2").radiusX();
        assertThat(slot.area()).isCloseTo(2 * radius * slot.length(List.of("c1")) + PI * radius * radius, CLOSELY);
        Bench hexagon =
                new Bench().edit(e -> e.polygon(at(0, 0), v(5, 0), 6)).edit(e -> e.drag(List.of("p1"), v(4, 3)));
        assertThat(hexagon.point("p1")).isEqualTo(v(9, 3));
        assertThat(hexagon.area()).isCloseTo(1.5 * Math.sqrt(3) * Math.pow(hexagon.length(List.of("c1")), 2), CLOSELY);
    }

    @Test
    void resizeYieldsToADimension() {
        Bench b = new Bench().edit(e -> e.circle(at(1, 1), n(2))).edit(e -> e.resize("c1", 3));
        assertThat(b.area()).isCloseTo(9 * PI, CLOSELY);
        b.constrain(new Constraint.Radius("k1", List.of("c1"), n(3)));
        assertThatThrownBy(() -> b.edit(e -> e.resize("c1", 4))).hasMessageContaining("decided by k1");
        Bench rounded = plate().edit(e -> e.fillet("p3", n(5)));
        InputException refusal = catchThrowableOfType(InputException.class, () -> rounded.edit(e -> e.resize("c5", 4)));
        assertThat(refusal.problems().get(0).places()).containsExactly("k7");
    }

    @Test
    void freedomsCountEachConstraintOnce() {
        assertThat(freedoms(plate())).isEqualTo(4);
        assertThat(freedoms(plate().constrain(new Constraint.Parallel("", List.of("c1", "c3")))))
                .isEqualTo(4);
        assertThat(freedoms(dimensioned()
                        .constrain(new Constraint.Fixed("", List.of("c4")))
                        .edit(e -> e.fillet("p3", n(5)))))
                .isZero();
        assertThat(freedoms(new Bench().edit(e -> e.slot(at(0, 0), at(7, 3), n(2)))))
                .isEqualTo(5);
        assertThat(freedoms(new Bench().edit(e -> e.polygon(at(0, 0), v(7, 3), 9))))
                .isEqualTo(4);
    }

    @Test
    void suggestedDimensionsHoldThePresentValues() {
        Bench b = twoLines().edit(e -> {
            e.circle(at(20, 20), n(2));
            e.line(at(2, 5), at(-3, 9));
            e.line(at(1, -1), at(11, 0));
        });
        for (String selection : List.of("c1", "c3", "p1 p4", "c1 p3", "c1 c2", "c4 c2", "c1 c5")) {
            List<Constraint> found =
                    SketchQueries.applicable(b.layout(), List.of(selection.split(" ")), "k9", b.model.units());
            assertThat(found.get(0)).isInstanceOf(Constraint.Driving.class);
            found.stream()
                    .filter(Constraint.Driving.class::isInstance)
                    .forEach(each -> assertThat(
                                    new Bench(b.model).constrain(each).sketch().points())
                            .isEqualTo(b.sketch().points()));
        }
        assertThat(SketchQueries.applicable(b.layout(), List.of("c3", "c1"), "k9", b.model.units()))
                .hasExactlyElementsOfTypes(Constraint.Tangent.class, Constraint.Fixed.class);
    }

    private static int freedoms(Bench b) {
        return SketchQueries.freedoms(b.sketch(), b.model.scope());
    }
}
