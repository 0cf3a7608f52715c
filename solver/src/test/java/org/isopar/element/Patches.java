package org.isopar.element;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.isopar.Models;
import org.isopar.model.ExplicitMesh;
import org.isopar.model.Material;
import org.isopar.model.Model;
import org.isopar.model.Section;
import org.isopar.model.Support;
import org.isopar.result.Results;
import org.isopar.shape.Shape;
import org.isopar.shape.ShapeValues;
import org.isopar.units.Expression;
import org.isopar.units.UnitSystem;

/** The distorted patch of MacNeal and Harder (1985), filled with any surface element. */
public final class Patches {
    private static final double[][] CORNERS = {
        {0, 0}, {0.24, 0}, {0.24, 0.12}, {0, 0.12}, {0.04, 0.02}, {0.18, 0.03}, {0.16, 0.08}, {0.08, 0.08}
    };
    private static final int[][] QUADS = {{0, 1, 5, 4}, {1, 2, 6, 5}, {2, 3, 7, 6}, {3, 0, 4, 7}, {4, 5, 6, 7}};

    private Patches() {}

    private record Piece(ElementType type, int... corners) {}

    /** E = 1e6, nu = 0.25 and thickness 0.001, with the group "boundary" held as given. An axisymmetric one starts at x = 1. */
    public static Model of(ElementType type, ModelKind kind, Support.Prescribed boundary) {
        return of(
                type.shape().isTransition()
                        ? aroundTransition(type, kind)
                        : type.shape().cornerCount() == 4
                                ? Arrays.stream(QUADS)
                                        .map(quad -> new Piece(type, quad))
                                        .toList()
                                : halves(type),
                kind,
                boundary);
    }

    /** The same patch in triangles, each a quadrilateral whose last side is collapsed. */
    public static Model collapsed(ElementType type, ModelKind kind, Support.Prescribed boundary) {
        return of(halves(type), kind, boundary);
    }

    private static List<Piece> halves(ElementType type) {
        return Arrays.stream(QUADS)
                .flatMap(quad -> Stream.of(
                        new int[] {quad[0], quad[1], quad[2], quad[0]}, new int[] {quad[0], quad[2], quad[3], quad[0]}))
                .map(corners ->
                        new Piece(type, Arrays.copyOf(corners, type.shape().cornerCount())))
                .toList();
    }

    /** The transition cell lies in the middle, and each neighbour has a mid-side node where it has one. */
    private static List<Piece> aroundTransition(ElementType type, ModelKind kind) {
        List<Piece> pieces = new ArrayList<>(List.of(new Piece(type, QUADS[4])));
        for (int side = 0; side < 4; side++) {
            int[] quad = QUADS[side];
            pieces.add(new Piece(
                    Catalogue.named(type.shape().sideShape(side).order() == 2 ? "Q5T" : "Q4", kind),
                    quad[2],
                    quad[3],
                    quad[0],
                    quad[1]));
        }
        return pieces;
    }

    private static Model of(List<Piece> pieces, ModelKind kind, Support.Prescribed boundary) {
        double shift = kind == ModelKind.AXISYMMETRIC ? 1 : 0;
        Map<List<Long>, ExplicitMesh.Node> nodes = new LinkedHashMap<>();
        List<Integer> outer = new ArrayList<>();
        List<ExplicitMesh.Block> blocks = new ArrayList<>();
        for (Piece piece : pieces) {
            Shape shape = piece.type().shape();
            List<Integer> numbers = new ArrayList<>();
            for (int a = 0; a < shape.nodeCount(); a++) {
                ShapeValues at = shape.linear().at(shape.node(a));
                double x = at.interpolate(Arrays.stream(piece.corners())
                        .mapToDouble(corner -> CORNERS[corner][0])
                        .toArray());
                double y = at.interpolate(Arrays.stream(piece.corners())
                        .mapToDouble(corner -> CORNERS[corner][1])
                        .toArray());
                int number = nodes.computeIfAbsent(
                                List.of(Math.round(1e7 * x), Math.round(1e7 * y)),
                                key -> new ExplicitMesh.Node(nodes.size() + 1, x + shift, y, 0))
                        .number();
                numbers.add(number);
                if (Math.min(Math.min(x, y), Math.min(0.24 - x, 0.12 - y)) < 1e-9) {
                    outer.add(number);
                }
            }
            blocks.add(new ExplicitMesh.Block(
                    piece.type().name(), List.of(new ExplicitMesh.Cell(blocks.size() + 1, numbers))));
        }
        return Model.empty(kind, UnitSystem.NONE)
                .withExplicitMesh(new ExplicitMesh(
                        List.copyOf(nodes.values()),
                        blocks,
                        List.of(new ExplicitMesh.NamedGroup("boundary", outer, List.of(), List.of()))))
                .withMaterials(List.of(new Material.Isotropic("m", Expression.of(1e6), Expression.of(0.25), null)))
                .withSections(List.of(new Section.Homogeneous(
                        "s", List.of(), "m", kind == ModelKind.AXISYMMETRIC ? null : Expression.of(0.001))))
                .withSupports(List.of(boundary));
    }

    /** Prescribes ux, uy, uz, rx, ry and rz in turn; null or a missing one stays free. */
    public static Support.Prescribed held(String... values) {
        Expression[] all = Arrays.stream(Arrays.copyOf(values, 6))
                .map(text -> text == null ? null : Expression.of(text))
                .toArray(Expression[]::new);
        return new Support.Prescribed("b", List.of("boundary"), all[0], all[1], all[2], all[3], all[4], all[5]);
    }

    /** The largest departure of a field from one value, as a share of it. */
    public static double error(Results results, String field, double expected) {
        return Arrays.stream(Models.values(results, field))
                .map(value -> Math.abs(value / expected - 1))
                .max()
                .orElseThrow();
    }

    /** Asserts that a field has one value at every point. */
    public static void assertUniform(Results results, String field, double expected) {
        assertThat(Arrays.stream(Models.values(results, field)).boxed())
                .as(field)
                .allSatisfy(value -> assertThat(value).isCloseTo(expected, withinPercentage(1e-5)));
    }
}
