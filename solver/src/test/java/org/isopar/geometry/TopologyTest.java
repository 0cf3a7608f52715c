package org.isopar.geometry;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.isopar.geometry.Bench.CLOSELY;
import static org.isopar.geometry.Bench.at;
import static org.isopar.geometry.Bench.n;
import static org.isopar.geometry.Bench.plate;
import static org.isopar.geometry.Bench.v;

import java.util.List;
import org.isopar.linalg.Vec3;
import org.isopar.model.SketchEdits;
import org.isopar.units.Scope;
import org.isopar.units.UnitSystem;
import org.junit.jupiter.api.Test;

class TopologyTest {
    private static Topology.Face face(Topology topology, String id) {
        return (Topology.Face) topology.find(id).get(0);
    }

    private static Vec3 normal(Topology topology, String id) {
        return face(topology, id).normal(v(0.5, 0.5));
    }

    private static Feature extrusion(String id, double length, String... of) {
        return new Feature.Extrusion(id, List.of(of), n(length), null);
    }

    /** Each trim must lie on its edge, and each loop must run on without a break. */
    private static Topology checked(Bench b) {
        Topology topology = b.topology();
        for (Topology.Face face : topology.faces()) {
            for (List<Topology.Trim> loop : face.loops()) {
                for (int i = 0; i < loop.size(); i++) {
                    Topology.Trim trim = loop.get(i);
                    Topology.Trim next = loop.get((i + 1) % loop.size());
                    assertThat(
                                    trim.reversed()
                                            ? trim.edge().start()
                                            : trim.edge().end())
                            .isEqualTo(
                                    next.reversed()
                                            ? next.edge().end()
                                            : next.edge().start());
                    assertThat(face.patch()
                                    .at(trim.uv().apply(0.3))
                                    .distance(trim.edge().curve().at(0.3)))
                            .isLessThan(1e-4 * topology.extent());
                }
            }
        }
        return topology;
    }

    private static Topology raw(List<Point> points, Curve... curves) {
        return Topology.of(
                Geometry.EMPTY.with(new Sketch("s", Plane.XY, null, points, List.of(curves), List.of())),
                new Scope(UnitSystem.NONE, List.of()));
    }

    @Test
    void regionHasItsHolesInnerEdgesAndAnchors() {
        Bench b = plate().edit(e -> {
            e.circle(at(20, 20), n(5));
            e.line(at(50, 0), at(50, 20));
            e.point(at(80, 30));
        });
        Topology.Face face = face(checked(b), "r1");
        assertThat(face.loops()).extracting(List::size).containsExactly(5, 1);
        assertThat(face.inner()).hasSize(1);
        assertThat(face.anchors()).extracting(Topology.Anchor::uv).containsExactly(v(80, 30));
    }

    @Test
    void neighbouringRegionsShareTheirEdge() {
        Topology topology = checked(plate().edit(e -> e.rectangle(at(100, 0), at(150, 50))));
        assertThat(topology.edges()).hasSize(7);
        assertThat(face(topology, "r2").boundary())
                .contains((Topology.Edge) topology.find("c2").get(0));
        assertThat(normal(topology, "r2")).isEqualTo(normal(topology, "r1"));
    }

    @Test
    void crossingsTouchesAndOverlapsAreNamed() {
        List<Point> points = List.of(
                new Point("a", n(0), n(0)),
                new Point("b", n(4), n(0)),
                new Point("c", n(1), n(-1)),
                new Point("d", n(1), n(1)),
                new Point("e", n(1), n(0)));
        Curve base = new Curve.Line("ab", "a", "b", false);
        assertThatThrownBy(() -> raw(points, base, new Curve.Line("cd", "c", "d", false)))
                .hasMessageContaining("ab and cd cross at (1, 0)");
        assertThatThrownBy(() -> raw(points, base, new Curve.Line("de", "d", "e", false)))
                .hasMessageContaining("touch at (1, 0)");
        assertThatThrownBy(() -> raw(points, base, new Curve.Line("ba", "b", "a", false)))
                .hasMessageContaining("overlap");
        assertThatThrownBy(() -> raw(points, base, new Curve.Circle("o", "d", n(1), false)))
                .hasMessageContaining("at (1, 0)");
        assertThatThrownBy(() -> raw(points, new Curve.Arc("o", "a", "b", "z", false)))
                .hasMessageContaining("no point z");
    }

    @Test
    void smallPartFarFromTheOriginKeepsItsDetail() {
        Bench b = new Bench().edit(e -> {
            e.rectangle(at(5e6, 5e6), at(5e6 + 10, 5e6 + 10));
            e.chamfer("p1", n(0.1));
        });
        assertThat(checked(b).edges()).hasSize(5);
    }

    @Test
    void extrudedOutlineIsATubeWithAllNormalsOneWay() {
        Bench b = new Bench().edit(e -> {
            e.line(at(-1, -1), at(1, -1));
            e.line(at(1, 1), at(1, -1));
            e.line(at(1, 1), at(-1, 1));
            e.line(at(-1, -1), at(-1, 1));
            e.delete(List.of("r1"));
        });
        Topology tube = checked(b.features(extrusion("s", 5, "c1", "c2", "c3", "c4")));
        assertThat(List.of(
                        tube.vertices().size(),
                        tube.edges().size(),
                        tube.faces().size()))
                .containsExactly(8, 12, 4);
        tube.faces()
                .forEach(face -> assertThat(
                                face.normal(v(0.5, 0.5)).dot(face.patch().at(0.5, 0.5)))
                        .isCloseTo(1, CLOSELY));
        b.model = b.model.withGeometry(
                new Geometry(b.model.geometry().sketches(), b.model.geometry().features(), List.of("s.c3")));
        b.topology()
                .faces()
                .forEach(face -> assertThat(
                                face.normal(v(0.5, 0.5)).dot(face.patch().at(0.5, 0.5)))
                        .isCloseTo(-1, CLOSELY));
    }

    @Test
    void stiffenerSharesItsEdgeWithBothHalvesOfAPlate() {
        Bench b = plate().edit(e -> e.line(at(40, 0), at(40, 50)));
        String rib = b.curveAt(40, 25);
        Topology topology = checked(b.features(extrusion("s", 5, rib)));
        assertThat(topology.faces())
                .hasSize(3)
                .allMatch(face -> face.boundary()
                        .contains((Topology.Edge) topology.find(rib).get(0)));
        assertThat(normal(topology, "r1")).isEqualTo(normal(topology, "r2"));
    }

    @Test
    void extrusionJoinsTheSketchThatItLandsOn() {
        Bench b = plate();
        b.model = SketchEdits.apply(
                        b.model.withGeometry(b.model.geometry().with(Sketch.empty("lid", Plane.XY))), "lid", e -> {
                            e.setOffset(n(5));
                            e.rectangle(at(100, 0), at(0, 50));
                        })
                .model();
        Topology box = checked(b.features(extrusion("s", 5, "c1", "c2", "c3", "c4")));
        assertThat(List.of(
                        box.vertices().size(), box.edges().size(), box.faces().size()))
                .containsExactly(8, 12, 6);
        assertThat(normal(box, "r1").dot(normal(box, "r2"))).isCloseTo(-1, CLOSELY);
    }

    @Test
    void twistTurnsTheFarEnd() {
        Bench b = new Bench()
                .edit(e -> e.line(at(-1, 0), at(1, 0)))
                .features(new Feature.Extrusion("s", List.of("c1"), n(12), n(90)));
        assertThat(((Topology.Vertex) checked(b).find("s.p2.end").get(0))
                        .position()
                        .distance(new Vec3(0, 1, 12)))
                .isCloseTo(0, CLOSELY);
    }

    @Test
    void wholeRevolutionHasASeamAndAPole() {
        Bench b = new Bench()
                .edit(e -> e.centredArc(at(0, 0), at(10, 0), v(0, 1)))
                .features(new Feature.Revolution("s", List.of("c1"), "y", n(360)));
        Topology dome = checked(b);
        assertThat(dome.edges()).hasSize(2);
        assertThat(face(dome, "s.c1").sides()).extracting(List::size).containsExactly(1, 0, 1, 1);
        assertThat(((Topology.Edge) dome.find("s.p1").get(0)).curve().length())
                .isCloseTo(20 * PI, withinPercentage(0.02));
    }

    @Test
    void circleRevolvesIntoATorus() {
        Bench b = new Bench()
                .edit(e -> {
                    e.circle(at(10, 0), n(2));
                    e.delete(List.of("r1"));
                })
                .features(new Feature.Revolution("s", List.of("c1"), "y", n(360)));
        assertThat(checked(b).edges()).hasSize(2);
        b.features(new Feature.Revolution("s", List.of("c1"), "x", n(90)));
        assertThatThrownBy(b::topology).hasMessageContaining("crosses the axis");
    }

    @Test
    void regionsSweepIntoSolids() {
        Bench b = plate().edit(e -> e.circle(at(20, 20), n(5)));
        Topology.Solid block =
                checked(b.features(extrusion("s", 5, "r1"))).solids().get(0);
        assertThat(block.walls()).hasSize(5);
        assertThat(block.end().patch().at(3, 4)).isEqualTo(new Vec3(3, 4, 5));
        Topology.Solid drum = checked(b.features(new Feature.Revolution("s", List.of("r1"), "c4", n(360))))
                .solids()
                .get(0);
        assertThat(drum.walls()).hasSize(4);
        assertThat(drum.end()).isEqualTo(drum.base());
    }

    @Test
    void ruledAndCoonsSurfacesFollowTheirChains() {
        Bench b = plate().edit(e -> {
            e.split("c1", v(30, 0));
            e.delete(List.of("r1"));
        });
        Topology ruled = checked(b.features(new Feature.Ruled("s", List.of("c5", "c1"), List.of("c3"))));
        assertThat(ruled.edges()).hasSize(5);
        assertThat(face(ruled, "s").patch().at(0.25, 0.5).distance(new Vec3(25, 25, 0)))
                .isCloseTo(0, CLOSELY);
        Topology coons = checked(
                b.features(new Feature.Coons("s", List.of("c1", "c5"), List.of("c4"), List.of("c3"), List.of("c2"))));
        assertThat(face(coons, "s").patch().at(0.25, 0.2).distance(new Vec3(75, 10, 0)))
                .isCloseTo(0, CLOSELY);
    }

    @Test
    void formulaSurfaceClosesOnItself() {
        Topology tube = checked(new Bench()
                .features(new Feature.Parametric("s", n("5*cos(360 deg*u)"), n("5*sin(360 deg*u)"), n("9*v"))));
        assertThat(tube.find("s.u0")).isEqualTo(tube.find("s.u1"));
        assertThat(tube.vertices()).hasSize(2);
    }
}
