package org.isopar.element;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

    /** E = 1e6, nu = 0.25 and thickness 0.001, with the group "boundary" held as given. An axisymmetric one starts at x = 1. */
    public static Model of(ElementType type, ModelKind kind, Support.Prescribed boundary) {
        double shift = kind == ModelKind.AXISYMMETRIC ? 1 : 0;
        Shape shape = type.shape();
        Map<List<Long>, ExplicitMesh.Node> nodes = new LinkedHashMap<>();
        List<Integer> outer = new ArrayList<>();
        List<ExplicitMesh.Cell> cells = new ArrayList<>();
        for (int[] quad : QUADS) {
            for (int[] corners : shape.cornerCount() == 4
                    ? List.of(quad)
                    : List.of(new int[] {quad[0], quad[1], quad[2]}, new int[] {quad[0], quad[2], quad[3]})) {
                List<Integer> numbers = new ArrayList<>();
                for (int a = 0; a < shape.nodeCount(); a++) {
                    ShapeValues at = shape.linear().at(shape.node(a));
                    double x = at.interpolate(Arrays.stream(corners)
                            .mapToDouble(corner -> CORNERS[corner][0])
                            .toArray());
                    double y = at.interpolate(Arrays.stream(corners)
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
                cells.add(new ExplicitMesh.Cell(cells.size() + 1, numbers));
            }
        }
        return Model.empty(kind, UnitSystem.NONE)
                .withExplicitMesh(new ExplicitMesh(
                        List.copyOf(nodes.values()),
                        List.of(new ExplicitMesh.Block(type.name(), cells)),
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

    /** Asserts that a field has one value at every point. */
    public static void assertUniform(Results results, String field, double expected) {
        assertThat(Arrays.stream(Models.values(results, field)).boxed())
                .as(field)
                .allSatisfy(value -> assertThat(value).isCloseTo(expected, withinPercentage(1e-5)));
    }
}
