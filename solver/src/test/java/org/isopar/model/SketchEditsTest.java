package org.isopar.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.isopar.geometry.Bench.at;
import static org.isopar.geometry.Bench.n;
import static org.isopar.geometry.Bench.plate;
import static org.isopar.geometry.Bench.v;

import java.util.List;
import org.isopar.geometry.Bench;
import org.isopar.geometry.Constraint;
import org.isopar.geometry.Feature;
import org.isopar.geometry.Geometry;
import org.isopar.problem.Problem;
import org.isopar.units.Expression;
import org.isopar.units.Parameter;
import org.isopar.units.Quantity;
import org.isopar.units.Scope;
import org.isopar.units.UnitSystem;
import org.junit.jupiter.api.Test;

class SketchEditsTest {
    @Test
    void partsOfACurveAndARegionInheritTheirAssignments() {
        Bench b = plate().load("c1", "r1").edit(e -> e.line(at(30, 0), at(30, 50)));
        assertThat(b.loaded()).containsExactly("c1", b.curveAt(60, 0), "r1", "r2");
    }

    @Test
    void splitReachesFeaturesFlippedFacesAndDerivedIds() {
        Bench b = new Bench().edit(e -> e.line(at(0, 0), at(10, 0))).load("s1.c1.end", "s1.p2");
        b.model = b.model.withGeometry(new Geometry(
                b.model.geometry().sketches(),
                List.of(new Feature.Extrusion("s1", List.of("c1"), n(5), null)),
                List.of("s1.c1")));
        b.edit(e -> e.split("c1", v(4, 0)));
        assertThat(b.loaded()).containsExactly("s1.c1.end", "s1.c2.end", "s1.p2");
        assertThat(b.model.geometry().flipped()).containsExactly("s1.c1", "s1.c2");
        assertThat(b.topology().ids()).containsAll(b.loaded());
        assertThat(b.edit(e -> e.delete(List.of("c1"))).topology().faces()).hasSize(1);
        assertThat(b.edit(e -> e.delete(List.of("c2"))).model.geometry().features())
                .isEmpty();
        assertThat(SketchEdits.freshId(b.model, "s")).isEqualTo("s2");
    }

    @Test
    void axisOfARevolutionCannotBeDeleted() {
        Bench b = plate().features(new Feature.Revolution("s1", List.of("c2"), "c4", n(90)));
        assertThatThrownBy(() -> b.edit(e -> e.delete(List.of("c4")))).hasMessageContaining("c4 is the axis of s1");
    }

    @Test
    void deletedIdStaysAsAProblemAndIsNotGivenOutAgain() {
        Bench b = plate().load("c4", "r1").edit(e -> e.delete(List.of("c4"))).edit(e -> e.line(at(0, 0), at(0, 50)));
        assertThat(b.created).containsExactly("c5");
        assertThat(b.regions()).containsExactly("r2");
        assertThat(ModelCheck.of(b.model, b.topology()))
                .extracting(Problem::message)
                .anyMatch(text -> text.contains("on c4, which does not exist"));
    }

    @Test
    void loadOnAFilletedCornerBecomesAProblem() {
        Bench b = plate().load("p3")
                .constrain(new Constraint.Length("", List.of("c2"), n(50)))
                .edit(e -> e.fillet("p3", n(5)));
        assertThat(b.topology().find(b.loaded().get(0))).isEmpty();
    }

    @Test
    void vertexOfACircleOutlastsACut() {
        Bench b =
                new Bench().edit(e -> e.circle(at(0, 0), n(5))).load("c1.start").edit(e -> e.line(at(0, -9), at(0, 9)));
        assertThat(b.loaded()).containsExactly(b.pointAt(5, 0));
    }

    @Test
    void mergedPointsKeepTheSumOfTheirLoads() {
        Bench b = new Bench().edit(e -> {
            e.line(at(0, 0), at(5, 1));
            e.line(at(9, 9), at(6, 1));
        });
        b.model = b.model.withLoads(
                List.of(new Load.PointLoad("F", List.of("p2", "p4"), n(1), null, null, null, null, null)));
        b.edit(e -> e.setPoint("p4", at(5, 1)));
        assertThat(b.model.loads()).extracting(Load::on).containsExactly(List.of("p2"), List.of("p2"));
    }

    @Test
    void partsOfACurveShareItsDivisions() {
        assertThat(divided(n(10), null, 30))
                .containsExactly(
                        new MeshControl.Divisions("D", List.of("c3"), n(10), null),
                        new MeshControl.Divisions("D c1", List.of("c1"), n(3), null),
                        new MeshControl.Divisions("D c5", List.of("c5"), n(7), null));
        // Cells of 1, 2, 4, 8 and 16, cut after the second.
        assertThat(divided(n(5), n(16), 300.0 / 31).subList(1, 3))
                .containsExactly(
                        new MeshControl.Divisions("D c1", List.of("c1"), n(2), n(2)),
                        new MeshControl.Divisions("D c5", List.of("c5"), n(3), n(4)));
        MeshControl.Divisions share =
                (MeshControl.Divisions) divided(n("cells"), null, 30).get(1);
        assertThat(new Scope(UnitSystem.MM_N_MPA, List.of(new Parameter("cells", "20")))
                        .value(share.count(), Quantity.NUMBER))
                .isEqualTo(6);
    }

    private static List<MeshControl> divided(Expression count, Expression bias, double cut) {
        Bench b = plate(new Parameter("cells", "10"));
        b.model = b.model.withMesh(
                b.model.mesh().withControls(List.of(new MeshControl.Divisions("D", List.of("c1", "c3"), count, bias))));
        return b.edit(e -> e.split("c1", v(cut, 0))).model.mesh().controls();
    }
}
