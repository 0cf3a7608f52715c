package org.isopar.display;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopar.assembly.Structure;
import org.isopar.geometry.Vec2;
import org.isopar.linalg.Rotations;
import org.isopar.linalg.Vec3;
import org.isopar.material.CrossSection;
import org.isopar.mesh.Mesh;
import org.isopar.model.Profile;
import org.isopar.model.Section;
import org.isopar.result.Frame;
import org.isopar.units.Expression;
import org.isopar.units.Quantity;
import org.isopar.units.Scope;

/** Sweeps each member's section along it. A bar is drawn round, and a spring stays a line. */
final class MemberBodies {
    private static final int ROUND = 16;

    private final Contours thin;
    private final SkinBuilder builder;
    private final Structure structure;
    private final Map<Section, List<List<Vec2>>> outlines = new HashMap<>();

    MemberBodies(Contours thin, SkinBuilder builder) {
        this.thin = thin;
        this.builder = builder;
        structure = thin.results().frame().structure();
    }

    void add() {
        int[] bars = thin.bars();
        double[][] heights = new double[3][];
        Mesh mesh = structure.mesh();
        Frame frame = thin.results().frame();
        Arrays.setAll(
                heights,
                axis -> bars.length == 0
                        ? new double[0]
                        : thin.meshSkin()
                                .interpolate((cell, a) -> mesh.shape(cell).dimension() > 1
                                        ? 0
                                        : Rotations.turn(
                                                        frame.rotation(mesh.node(cell, a))
                                                                .times(thin.magnification()),
                                                        structure.lines().height(cell, a))
                                                .component(axis)));
        IntFunction<Vec3> height = v -> new Vec3(heights[0][v], heights[1][v], heights[2][v]);
        for (int i = 0; i < bars.length; i += 2) {
            int cell = thin.skin().parts()[bars[i]];
            List<List<Vec2>> loops =
                    outlines.computeIfAbsent(structure.section(cell).source(), this::outline);
            Vec3 along = thin.skin()
                    .position(bars[i + 1])
                    .minus(thin.skin().position(bars[i]))
                    .unit();
            if (loops.isEmpty()) {
                builder.bars
                        .add(vertex(bars[i], Vec2.ZERO, along, height))
                        .add(vertex(bars[i + 1], Vec2.ZERO, along, height));
            }
            for (List<Vec2> loop : loops) {
                for (int k = 0; k < loop.size(); k++) {
                    int a = vertex(bars[i], loop.get(k), along, height);
                    int b = vertex(bars[i + 1], loop.get(k), along, height);
                    Vec2 next = loop.get((k + 1) % loop.size());
                    builder.quad(a, vertex(bars[i], next, along, height), vertex(bars[i + 1], next, along, height), b);
                    if (loop.size() < ROUND) {
                        builder.lines.add(a).add(b);
                    }
                }
            }
        }
    }

    /** A point of a section has its height for x and its width for y. */
    private int vertex(int v, Vec2 inSection, Vec3 along, IntFunction<Vec3> height) {
        Vec3 width = along.cross(height.apply(v)).unit();
        Vec3 position = thin.skin()
                .position(v)
                .plus(width.cross(along).times(inSection.x()))
                .plus(width.times(inSection.y()));
        return builder.vertex(position, thin.values()[v], thin.skin().parts()[v]);
    }

    private List<List<Vec2>> outline(Section section) {
        Scope scope = structure.scope();
        if (section instanceof Section.Bar bar) {
            return List.of(circle(Math.sqrt(scope.value(bar.area(), Quantity.AREA) / Math.PI)));
        }
        if (!(section instanceof Section.Beam beam)) {
            return List.of();
        }
        Vec2 offset = new Vec2(
                scope.valueOrZero(beam.offsetY(), Quantity.LENGTH), scope.valueOrZero(beam.offsetZ(), Quantity.LENGTH));
        return loops(beam.profile(), scope).stream()
                .map(loop -> loop.stream().map(offset::plus).toList())
                .toList();
    }

    /** A general profile is drawn as the rectangle of its area and its second moment. */
    private static List<List<Vec2>> loops(Profile profile, Scope scope) {
        CrossSection constants = profile.in(scope);
        double h = profile instanceof Profile.General
                ? Math.sqrt(3 * constants.secondMomentZ() / constants.area())
                : constants.height() / 2;
        double w = profile instanceof Profile.General ? constants.area() / (4 * h) : constants.width() / 2;
        ToDoubleFunction<Expression> length = given -> scope.value(given, Quantity.LENGTH);
        if (profile instanceof Profile.I shape) {
            double inner = h - length.applyAsDouble(shape.flange());
            double web = length.applyAsDouble(shape.web()) / 2;
            return List.of(twice(
                    new Vec2(h, -w),
                    new Vec2(h, w),
                    new Vec2(inner, w),
                    new Vec2(inner, web),
                    new Vec2(-inner, web),
                    new Vec2(-inner, w)));
        }
        if (profile instanceof Profile.Box box) {
            double wall = length.applyAsDouble(box.wall());
            return List.of(
                    twice(new Vec2(h, -w), new Vec2(h, w)),
                    twice(new Vec2(h - wall, wall - w), new Vec2(h - wall, w - wall)));
        }
        if (profile instanceof Profile.Tube tube) {
            return List.of(circle(h), circle(h - length.applyAsDouble(tube.wall())));
        }
        return List.of(profile instanceof Profile.Round ? circle(h) : twice(new Vec2(h, -w), new Vec2(h, w)));
    }

    /** Half of a loop, and that half turned about the centre. */
    private static List<Vec2> twice(Vec2... half) {
        return Stream.concat(Stream.of(half), Stream.of(half).map(point -> point.times(-1)))
                .toList();
    }

    private static List<Vec2> circle(double radius) {
        return IntStream.range(0, ROUND)
                .mapToObj(i -> Vec2.polar(radius, 2 * Math.PI * i / ROUND))
                .toList();
    }
}
