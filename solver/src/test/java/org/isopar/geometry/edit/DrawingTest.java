package org.isopar.geometry.edit;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.isopar.geometry.Bench.CLOSELY;
import static org.isopar.geometry.Bench.at;
import static org.isopar.geometry.Bench.n;
import static org.isopar.geometry.Bench.plate;
import static org.isopar.geometry.Bench.v;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.isopar.geometry.Bench;
import org.isopar.geometry.Curve;
import org.isopar.geometry.Vec2;
import org.isopar.model.Model;
import org.isopar.model.SketchEdits;
import org.isopar.problem.InputException;
import org.isopar.units.Parameter;
import org.junit.jupiter.api.Test;

class DrawingTest {
    @Test
    void rectangleIsOneRegionWithShortIds() {
        Bench b = plate();
        assertThat(b.created).containsExactly("c1", "c2", "c3", "c4");
        assertThat(b.regions()).containsExactly("r1");
        assertThat(b.area()).isCloseTo(5000, CLOSELY);
        assertThat(b.sketch().constraints()).hasSize(4);
    }

    @Test
    void typedExpressionsStayInThePoints() {
        Bench b = new Bench(new Parameter("width", "80 mm")).edit(e -> e.point(at(40, 0)));
        b.edit(e -> e.line(new Place(n("width/2"), n(0)), at(0, 9)));
        assertThat(b.sketch().point("p1").orElseThrow().x()).isEqualTo(n("width/2"));
    }

    @Test
    void placeIsRoundedToTwelveDigits() {
        assertThat(Place.of(v(0.1 + 0.2, 1e-17))).isEqualTo(new Place(n("0.3"), n("0")));
    }

    @Test
    void everyShapeHasItsArea() {
        assertThat(areaOf(e -> e.circle(at(1, 2), n(3)))).isCloseTo(9 * PI, CLOSELY);
        assertThat(areaOf(e -> e.ellipse(at(1, 2), n(5), n(2), 0.4))).isCloseTo(10 * PI, CLOSELY);
        assertThat(areaOf(e -> e.polygon(at(1, 2), v(3, 2), 6))).isCloseTo(6 * Math.sqrt(3), CLOSELY);
        assertThat(areaOf(e -> e.slot(at(0, 0), at(3, 4), n(2)))).isCloseTo(20 + 4 * PI, CLOSELY);
    }

    @Test
    void arcsRunThroughTheSideAskedFor() {
        Consumer<SketchEditor> chord = e -> e.line(at(5, 0), at(0, 5));
        double segment = 25 * (PI / 4 - 0.5);
        assertThat(areaOf(chord.andThen(e -> e.arc(v(0, 5), v(3, 4), v(5, 0))))).isCloseTo(segment, CLOSELY);
        assertThat(areaOf(chord.andThen(e -> e.arc(v(0, 5), v(-3, 4), v(5, 0)))))
                .isCloseTo(25 * PI - segment, CLOSELY);
        assertThat(areaOf(chord.andThen(e -> e.centredArc(at(0, 0), at(5, 0), v(0, 1)))))
                .isCloseTo(segment, CLOSELY);
        assertThat(areaOf(e -> {
                    e.line(at(6, 0), at(0, 2));
                    e.ellipticalArc(at(0, 0), n(6), n(2), 0, v(1, 0), v(0, 1));
                }))
                .isCloseTo(3 * PI - 6, CLOSELY);
    }

    @Test
    void cuttingAClosedSplineKeepsItsShape() {
        Bench b = new Bench()
                .edit(e -> e.spline(IntStream.rangeClosed(0, 24)
                        .mapToObj(i -> Place.of(Vec2.polar(10, i * PI / 12)))
                        .toList()));
        double whole = b.area();
        assertThat(whole).isCloseTo(100 * PI, within(0.01));
        b.edit(e -> e.line(at(-20, 1), at(20, 3)));
        assertThat(b.regions()).hasSize(2);
        assertThat(b.area()).isCloseTo(whole, CLOSELY);
    }

    @Test
    void loopsAlternateInWhateverOrderTheyAreDrawn() {
        for (List<Integer> radii : List.of(List.of(3, 2, 1), List.of(1, 2, 3))) {
            assertThat(areaOf(e -> radii.forEach(r -> e.circle(at(0, 0), n(r)))))
                    .isCloseTo(6 * PI, CLOSELY);
        }
    }

    @Test
    void loopDrawnLineByLineInsideARegionIsAHole() {
        Bench b = plate().edit(e -> e.line(at(10, 10), at(20, 10))).edit(e -> e.line(at(20, 10), at(10, 20)));
        assertThat(SketchQueries.looseEnds(b.layout())).containsExactlyInAnyOrder(b.pointAt(10, 10), b.pointAt(10, 20));
        b.edit(e -> e.line(at(10, 20), at(10, 10)));
        assertThat(b.regions()).containsExactly("r1");
        assertThat(b.area()).isCloseTo(4950, CLOSELY);
    }

    @Test
    void overlappingHolesAreOneHole() {
        Bench b = plate().edit(e -> e.rectangle(at(10, 10), at(30, 30))).edit(e -> e.rectangle(at(20, 20), at(40, 40)));
        assertThat(b.area()).isCloseTo(5000 - 700, CLOSELY);
    }

    @Test
    void outlineAroundAnAssignedRegionLeavesItMaterial() {
        Bench b = plate().load("r1").edit(e -> e.circle(at(50, 25), n(100)));
        assertThat(b.regions()).containsExactly("r1", "r2");
    }

    @Test
    void lineAcrossAHoleLeavesBothHalvesEmpty() {
        Bench b = plate().edit(e -> e.circle(at(50, 25), n(10))).edit(e -> e.line(at(50, -5), at(50, 55)));
        assertThat(b.regions()).hasSize(2);
        assertThat(b.area()).isCloseTo(5000 - 100 * PI, CLOSELY);
        assertThat(b.point(b.pointAt(50, 35))).isEqualTo(v(50, 35));
    }

    @Test
    void tangentCurvesShareOnePoint() {
        Bench b = plate().edit(e -> e.circle(at(30, 10), n(10)));
        assertThat(b.curves()).hasSize(6);
        assertThat(b.point(b.pointAt(30, 0))).isEqualTo(v(30, 0));
        assertThat(b.area()).isCloseTo(5000 - 100 * PI, CLOSELY);
        Bench circles = new Bench().edit(e -> e.circle(at(0, 0), n(2))).edit(e -> e.circle(at(3, 4), n(3)));
        assertThat(circles.sketch().curves()).allMatch(curve -> curve.ends().contains(circles.pointAt(1.2, 1.6)));
        assertThat(circles.area()).isCloseTo(13 * PI, CLOSELY);
    }

    @Test
    void curvesThatNearlyTouchAreLeftWhole() {
        Bench b = new Bench()
                .edit(e -> e.circle(at(0, 0), n(10)))
                .edit(e -> e.circle(Place.of(Vec2.polar(0.999, 0.02)), n(9)));
        assertThat(b.sketch().curves()).allMatch(Curve.Circle.class::isInstance);
        assertThat(b.area()).isCloseTo(19 * PI, CLOSELY);
    }

    @Test
    void crossedEllipsesMeetInFourPoints() {
        Bench b = new Bench()
                .edit(e -> e.ellipse(at(0, 0), n(4), n(3), 0))
                .edit(e -> e.ellipse(at(0, 0), n(4), n(3), PI / 2));
        assertThat(b.curves()).hasSize(8);
        assertThat(b.pointAt(2.4, -2.4)).isNotNull();
        assertThat(b.area()).isCloseTo(24 * PI - 48 * Math.atan(0.75), CLOSELY);
    }

    @Test
    void duplicatesChangeNothing() {
        Consumer<SketchEditor> shapes = e -> {
            e.rectangle(at(0, 0), at(100, 50));
            e.circle(at(20, 20), n(5));
            e.ellipse(at(60, 20), n(9), n(4), 1);
            e.spline(List.of(at(0, 60), at(9, 70), at(30, 60)));
        };
        Bench b = new Bench().edit(shapes);
        Model once = b.model;
        assertThat(b.edit(shapes).model).isEqualTo(once);
    }

    @Test
    void overlapsMergeIntoSharedEdges() {
        Bench b = plate().edit(e -> e.rectangle(at(100, 20), at(120, 70)));
        assertThat(b.length(b.curves())).isCloseTo(300 + 140 - 30, CLOSELY);
        assertThat(b.area(List.of("r1"))).isCloseTo(5000, CLOSELY);
        Bench round = new Bench().edit(e -> e.circle(at(0, 0), n(5))).edit(e -> e.arc(v(5, 0), v(3, 4), v(0, 5)));
        assertThat(round.length(round.curves())).isCloseTo(10 * PI, CLOSELY);
    }

    @Test
    void constructionCurvesNeitherSplitNorAreSplit() {
        Bench b = plate().edit(e -> {
            e.construction(true);
            e.line(at(50, 0), at(50, 60));
        });
        assertThat(b.curves()).hasSize(5);
        b.edit(e -> e.setConstruction(List.of("c5"), false));
        assertThat(b.regions()).hasSize(2);
    }

    @Test
    void holesCanBeFilledAndEmptied() {
        Bench b = plate().edit(e -> e.rectangle(at(10, 10), at(20, 20))).edit(e -> e.setHole(v(15, 15), false));
        assertThat(b.area()).isCloseTo(5000, CLOSELY);
        assertThat(b.edit(e -> e.setHole(v(5, 5), true)).area()).isCloseTo(100, CLOSELY);
        assertThat(b.edit(e -> e.point(at(200, 0))).area()).isCloseTo(100, CLOSELY);
    }

    @Test
    void deletingRemovesOrphansAndMergesRegions() {
        Bench b = plate().edit(e -> e.line(at(30, 0), at(30, 50))).edit(e -> e.circle(at(60, 20), n(5)));
        b.edit(e -> e.delete(List.of(b.curveAt(30, 25), b.curveAt(65, 20))));
        assertThat(b.regions()).containsExactly("r1");
        assertThat(b.sketch().points()).hasSize(6);
        assertThat(b.edit(e -> e.delete(List.of("p1"))).regions()).isEmpty();
    }

    @Test
    void editedPointsAndRadiiKeepTheRegion() {
        Bench b = plate().edit(e -> e.circle(at(20, 20), n(5))).edit(e -> e.setPoint("p3", at(120, 60)));
        b.edit(e -> e.replace(new Curve.Circle("c5", "p5", n(10), false))).edit(e -> e.setOffset(n(7)));
        assertThat(b.area(List.of("r1"))).isCloseTo(7200 - 100 * PI, CLOSELY);
        assertThat(b.layout().offset()).isEqualTo(7);
    }

    @Test
    void impossibleEditsAreRefused() {
        List<Consumer<SketchEditor>> edits = List.of(
                e -> e.line(at(1, 1), at(1, 1)),
                e -> e.rectangle(at(0, 0), at(5, 0)),
                e -> e.circle(at(0, 0), n(-1)),
                e -> e.circle(at(0, 0), n("nothing")),
                e -> e.circle(at(9, 9), n("1e-9")),
                e -> e.arc(v(0, 0), v(1, 1), v(2, 2)),
                e -> e.polygon(at(0, 0), v(1, 0), 2),
                e -> e.spline(List.of(at(0, 0))),
                e -> e.spline(List.of(at(0, 0), at(10, 10), at(10, 0), at(0, 10))),
                e -> e.delete(List.of("c9")),
                e -> e.setHole(v(-5, 0), true),
                e -> e.move(List.of("p1"), v(Double.NaN, 0)),
                e -> e.setOffset(n("5 kg")));
        edits.forEach(edit -> assertThatThrownBy(() -> SketchEdits.apply(plate().model, "sketch1", edit))
                .isInstanceOf(InputException.class));
    }

    @Test
    void chainStopsAtABranch() {
        Bench b = plate();
        assertThat(SketchQueries.chain(b.layout(), "c2")).containsExactly("c2", "c3", "c4", "c1");
        b.edit(e -> e.line(at(0, 0), at(100, 50)));
        assertThat(SketchQueries.chain(b.layout(), "c2")).containsExactly("c1", "c2");
    }

    @Test
    void snapperPrefersPointsToCurvesAndCurvesToTheGrid() {
        Bench b = plate().edit(e -> {
            e.circle(at(20, 20), n(5));
            e.construction(true);
            e.line(at(70, -9), at(70, 90));
        });
        Snapper snapper = new Snapper(b.layout());
        assertThat(snapper.snap(v(99.5, 0.2), 1, 10)).isEqualTo(new Snapper.Snap(v(100, 0), Snapper.Kind.END, "p2"));
        assertThat(snapper.snap(v(50.3, 0.2), 1, 0)).isEqualTo(new Snapper.Snap(v(50, 0), Snapper.Kind.MIDPOINT, "c1"));
        assertThat(snapper.snap(v(20.3, 20), 1, 0)).isEqualTo(new Snapper.Snap(v(20, 20), Snapper.Kind.CENTRE, "p5"));
        assertThat(snapper.snap(v(70.4, 0.2), 1, 0))
                .isEqualTo(new Snapper.Snap(v(70, 0), Snapper.Kind.INTERSECTION, "c1"));
        assertThat(snapper.snap(v(25, 0.2), 1, 10)).isEqualTo(new Snapper.Snap(v(25, 0), Snapper.Kind.CURVE, "c1"));
        assertThat(snapper.snap(v(40.31, 29.98), 1, 0.1))
                .isEqualTo(new Snapper.Snap(v(40.3, 30), Snapper.Kind.GRID, null));
        assertThat(snapper.snap(v(43, 28), 1, 0)).isEqualTo(new Snapper.Snap(v(43, 28), Snapper.Kind.FREE, null));
    }

    private static double areaOf(Consumer<SketchEditor> edit) {
        return new Bench().edit(edit).area();
    }
}
