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
import org.isopar.geometry.Bench;
import org.isopar.geometry.Constraint;
import org.isopar.geometry.Curve;
import org.isopar.geometry.Sketch;
import org.isopar.geometry.Vec2;
import org.isopar.problem.InputException;
import org.isopar.units.Parameter;
import org.junit.jupiter.api.Test;

class ModifyingTest {
    private static final List<String> SIDES = List.of("c1", "c2", "c3", "c4");

    @Test
    void filletAndChamferTakeTheirAreaOffACorner() {
        Bench b = plate().edit(e -> e.fillet("p3", n(10))).edit(e -> e.chamfer("p1", n(4)));
        assertThat(b.area(List.of("r1"))).isCloseTo(5000 - 100 * (1 - PI / 4) - 8, CLOSELY);
        assertThat(b.point(b.pointAt(90, 50))).isEqualTo(v(90, 50));
    }

    @Test
    void filletsMayUseUpASide() {
        Bench b = plate().edit(e -> {
            e.fillet("p2", n(25));
            e.fillet("p3", n(25));
        });
        assertThat(b.area(List.of("r1"))).isCloseTo(3750 + 625 * PI / 2, CLOSELY);
    }

    @Test
    void filletTouchesALineAndAnArc() {
        Bench b = new Bench()
                .edit(e -> {
                    e.line(at(-8, 0), at(8, 0));
                    e.arc(v(8, 0), v(0, 8), v(-8, 0));
                })
                .edit(e -> e.fillet("p2", n(3)));
        assertThat(List.of(b.pointAt(4, 3), b.pointAt(4, 0), b.pointAt(6.4, 4.8)))
                .containsExactlyInAnyOrderElementsOf(
                        b.sketch().curve(b.created.get(0)).orElseThrow().points());
    }

    @Test
    void filletTouchesTwoArcs() {
        Bench b = new Bench().edit(e -> {
            e.arc(v(0, -Math.sqrt(27)), v(3, 0), v(0, Math.sqrt(27)));
            e.arc(v(0, -Math.sqrt(27)), v(-3, 0), v(0, Math.sqrt(27)));
        });
        b.edit(e -> e.fillet(b.pointAt(0, Math.sqrt(27)), n(1)));
        assertThat(List.of(b.pointAt(0, 4), b.pointAt(0.6, 4.8), b.pointAt(-0.6, 4.8)))
                .doesNotHaveDuplicates();
        assertThat(b.regions()).containsExactly("r1");
    }

    @Test
    void filletThatDoesNotFitIsRefused() {
        assertThatThrownBy(() -> plate().edit(e -> e.fillet("p1", n(60))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("radius of 60 does not fit");
    }

    @Test
    void trimmingAnEdgeInsideACircleLeavesItsNeighboursInLine() {
        Bench b = plate().edit(e -> e.circle(at(50, 50), n(10)));
        b.edit(e -> e.trim(b.curveAt(50, 60), v(50, 60))).edit(e -> e.trim(b.curveAt(50, 50), v(50, 50)));
        assertThat(b.area(List.of("r1"))).isCloseTo(5000 - 50 * PI, CLOSELY);
        b.edit(e -> e.setPoint("p3", at(100, 55)));
        assertThat(b.point("p4").y()).isEqualTo(55);
    }

    @Test
    void trimStopsAtConstructionCurves() {
        Bench b = new Bench().edit(e -> {
            e.circle(at(0, 0), n(2));
            e.construction(true);
            e.line(at(1, -5), at(1, 5));
        });
        b.edit(e -> e.trim("c1", v(2, 0.1)));
        assertThat(b.length(b.created)).isCloseTo(8 * PI / 3, CLOSELY);
        assertThat(b.edit(e -> e.trim("c2", v(1, 4))).length(b.created)).isCloseTo(5 + Math.sqrt(3), CLOSELY);
    }

    @Test
    void splitKeepsTheIdOnTheFirstPart() {
        Bench b = plate().edit(e -> e.split("c1", v(30, 2)));
        assertThat(b.created).containsExactly("c1", "c5");
        assertThat(b.length(List.of("c1"))).isCloseTo(30, CLOSELY);
    }

    @Test
    void offsetMitresCornersOnEitherSide() {
        assertThat(plate().edit(e -> e.offset(SIDES, 5, v(50, 20))).area()).isCloseTo(5000 - 90 * 40, CLOSELY);
        assertThat(plate().edit(e -> e.offset(SIDES, 5, v(110, 60))).area()).isCloseTo(110 * 60 - 5000, CLOSELY);
        Bench open = plate().edit(e -> e.offset(List.of("c2", "c1"), 5, v(50, -9)));
        assertThat(open.length(open.created)).isCloseTo(160, CLOSELY);
    }

    @Test
    void offsetFollowsArcsAndDropsThoseThatVanish() {
        Bench slot = new Bench().edit(e -> e.slot(at(0, 0), at(10, 0), n(3)));
        assertThat(slot.edit(e -> e.offset(slot.curves(), 1, v(5, 0))).area()).isCloseTo(20 + 5 * PI, CLOSELY);
        Bench b = plate().edit(e -> {
            e.fillet("p3", n(2));
            e.chamfer("p1", n(1));
        });
        b.edit(e -> e.offset(b.curves(), 5, v(50, 20)));
        assertThat(b.length(b.created)).isCloseTo(260, CLOSELY);
    }

    @Test
    void offsetOfAnEllipseIsLongerByOneCircle() {
        Bench b = new Bench()
                .edit(e -> e.ellipse(at(0, 0), n(10), n(6), 0))
                .edit(e -> e.offset(List.of("c1"), 2, v(20, 0)));
        assertThat(b.length(b.created) - b.length(List.of("c1"))).isCloseTo(4 * PI, within(1e-3));
    }

    @Test
    void offsetWithoutRoomIsRefused() {
        assertThatThrownBy(() -> plate().edit(e -> e.offset(SIDES, 30, v(50, 20))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no room");
    }

    @Test
    void movedSideStretchesItsNeighbours() {
        assertThat(plate().edit(e -> e.move(List.of("c2"), v(20, 0))).area()).isCloseTo(6000, CLOSELY);
    }

    @Test
    void movedRegionTakesItsHolesAndFormulasAlong() {
        Bench b = new Bench(new Parameter("w", "40 mm")).edit(e -> {
            e.rectangle(at(0, 0), new Place(n("w"), n(10)));
            e.circle(at(5, 5), n(1));
        });
        b.edit(e -> e.move(List.of("r1"), v(500, 0))).set("w", 60);
        assertThat(b.point("p3")).isEqualTo(v(560, 10));
        assertThat(b.area(List.of("r1"))).isCloseTo(600 - PI, CLOSELY);
    }

    @Test
    void holeMovedOntoAnEdgeIsANotch() {
        Bench b = plate().edit(e -> e.circle(at(50, 25), n(10))).edit(e -> e.move(List.of("c5"), v(0, 25)));
        assertThat(b.area()).isCloseTo(5000 - 50 * PI, CLOSELY);
    }

    @Test
    void rotatedRectangleStaysARectangle() {
        assertThat(plate().edit(e -> e.rotate(SIDES, Vec2.ZERO, PI / 2)).point("p3"))
                .isEqualTo(v(-50, 100));
        Bench b = plate().edit(e -> e.rotate(SIDES, Vec2.ZERO, 0.5));
        assertThat(b.point("p2").distance(Vec2.polar(100, 0.5))).isCloseTo(0, CLOSELY);
        b.edit(e -> e.drag(List.of("p3"), v(10, 10)));
        assertThat(b.point("p1").distance(b.point("p3")))
                .isCloseTo(b.point("p2").distance(b.point("p4")), CLOSELY);
    }

    @Test
    void mirrorCopiesHolesAndArcs() {
        Bench b = plate().edit(e -> {
            e.fillet("p3", n(10));
            e.ellipse(at(30, 20), n(8), n(3), 0.5);
            e.line(at(90, 0), at(100, 10));
            e.setHole(v(99, 1), true);
        });
        double half = b.area();
        b.edit(e -> e.mirror(b.curves(), v(0, 0), v(0, 1)));
        assertThat(b.area()).isCloseTo(2 * half, CLOSELY);
        assertThat(b.sketch().curves())
                .filteredOn(Curve.Ellipse.class::isInstance)
                .extracting(c -> b.layout().curve(c.id()).at(0).y() > 20)
                .containsExactly(true, true);
    }

    @Test
    void patternsCountTheOriginal() {
        Bench b = plate().edit(e -> e.circle(at(10, 25), n(2))).edit(e -> e.linearPattern(List.of("c5"), v(20, 0), 5));
        assertThat(b.area()).isCloseTo(5000 - 20 * PI, CLOSELY);
        Bench disc = new Bench().edit(e -> {
            e.circle(at(0, 0), n(20));
            e.rectangle(at(10, -1), at(12, 1));
        });
        disc.edit(e -> e.circularPattern(disc.curves().subList(1, 5), Vec2.ZERO, 2 * PI, 7));
        assertThat(disc.area()).isCloseTo(400 * PI - 28, CLOSELY);
        Bench fan =
                new Bench().edit(e -> e.point(at(1, 0))).edit(e -> e.circularPattern(List.of("p1"), Vec2.ZERO, PI, 3));
        assertThat(fan.layout().points().values()).containsExactly(v(1, 0), v(0, 1), v(-1, 0));
    }

    @Test
    void pastedCopyKeepsItsDimensions() {
        Bench b = plate(new Parameter("w", "100 mm"))
                .constrain(new Constraint.Length("", List.of("c1"), n("w")))
                .edit(e -> e.chamfer("p2", n(2)));
        Sketch clip = SketchQueries.copy(b.layout(), List.of("r1"));
        b.edit(e -> e.paste(clip, v(0, 100))).set("w", 60);
        assertThat(b.area()).isCloseTo(2 * (3000 - 2), CLOSELY);
    }
}
