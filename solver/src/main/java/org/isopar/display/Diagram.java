package org.isopar.display;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopar.assembly.LineCells;
import org.isopar.element.Family;
import org.isopar.geometry.Bounds;
import org.isopar.linalg.Vec3;
import org.isopar.mesh.Mesh;
import org.isopar.result.Field;
import org.isopar.result.Results;
import org.isopar.units.Quantity;

/**
 * A force or a moment drawn across the members, as a textbook draws it: moments on the side that they stretch, and
 * forces on the side of the member's positive axis. A bar gets only its value, since the diagrams of a truss would cover one another.
 * So does a reaction, which exists only at its node.
 *
 * @param runs each follows a member for as long as the value is continuous
 */
public record Diagram(List<List<Ordinate>> runs) {
    public static final Diagram NONE = new Diagram(List.of());

    /** The greatest value is drawn this share of the model's size long. */
    private static final double REACH = 0.09;

    /** A value this small against the greatest is not worth a label. */
    private static final double NEGLIGIBLE = 2e-3;

    /** A value, drawn from a point of a member to a tip beside it. */
    public record Ordinate(Vec3 base, Vec3 tip, double value) {}

    /** Whether a field is drawn so. */
    public static boolean suits(Field field) {
        return field.kind() == Field.Kind.REACTION
                || (field.kind() == Field.Kind.MEMBER && field.quantity() != Quantity.STRESS);
    }

    static Diagram of(Results results, Field field, double[] atPoints) {
        double greatest = Arrays.stream(atPoints).map(Math::abs).max().orElse(0);
        if (!suits(field) || greatest == 0) {
            return NONE;
        }
        Mesh mesh = results.mesh();
        if (field.kind() == Field.Kind.REACTION) {
            return new Diagram(IntStream.range(0, mesh.nodeCount())
                    .filter(node -> atPoints[node] != 0)
                    .mapToObj(node -> List.of(new Ordinate(mesh.position(node), mesh.position(node), atPoints[node])))
                    .toList());
        }
        LineCells lines = results.frame().members().lines();
        boolean alongWidth = field.name().equals("shear_z") || field.name().equals("moment_y");
        double sign = field.name().contains("moment") && !alongWidth ? -1 : 1;
        double scale = sign * REACH * Bounds.of(mesh.coordinates()).diagonal() / greatest;
        List<List<Ordinate>> runs = new ArrayList<>();
        int before = -1;
        for (int cell : lines.cells()) {
            int count = mesh.shape(cell).nodeCount();
            boolean isBar = results.meshed().type(cell).family() == Family.BAR
                    || results.meshed().type(cell).family() == Family.SPRING;
            List<Ordinate> own = new ArrayList<>();
            for (int i = 0; i < count; i++) {
                // A line lists both of its ends before its inner nodes.
                int a = i == 0 ? 0 : i == count - 1 ? 1 : i + 1;
                Vec3 base = mesh.position(mesh.node(cell, a));
                Vec3 side = alongWidth ? lines.tangent(cell, a).cross(lines.height(cell, a)) : lines.height(cell, a);
                double value = atPoints[results.frame().points().ofSlot(mesh.slot(cell, a))];
                own.add(new Ordinate(base, base.plus(side.times(isBar ? 0 : scale * value)), value));
            }
            List<Ordinate> run = before < 0 ? List.of() : runs.get(runs.size() - 1);
            if (before >= 0
                    && mesh.node(before, 1) == mesh.node(cell, 0)
                    && !isBar
                    && lines.tangent(before, 1).dot(lines.tangent(cell, 0)) > 0.97
                    && Math.abs(run.get(run.size() - 1).value() - own.get(0).value()) < 0.15 * greatest) {
                run.addAll(own);
            } else {
                runs.add(own);
            }
            before = cell;
        }
        return new Diagram(runs);
    }

    public Stream<Vec3> tips() {
        return runs.stream().flatMap(List::stream).map(Ordinate::tip);
    }

    /** The values to write, greatest first: the ends and peaks of each run, or its middle if it is level. */
    public List<Ordinate> labelled() {
        double noise = NEGLIGIBLE
                * runs.stream()
                        .flatMap(List::stream)
                        .mapToDouble(each -> Math.abs(each.value()))
                        .max()
                        .orElse(0);
        return runs.stream()
                .flatMap(run -> notable(run, noise))
                .filter(each -> Math.abs(each.value()) > noise)
                .sorted(Comparator.comparingDouble(each -> -Math.abs(each.value())))
                .toList();
    }

    private static Stream<Ordinate> notable(List<Ordinate> run, double noise) {
        Ordinate low = Collections.min(run, Comparator.comparingDouble(Ordinate::value));
        Ordinate high = Collections.max(run, Comparator.comparingDouble(Ordinate::value));
        if (high.value() - low.value() <= noise) {
            Ordinate a = run.get((run.size() - 1) / 2);
            Ordinate b = run.get(run.size() / 2);
            return Stream.of(
                    new Ordinate(a.base().towards(b.base(), 0.5), a.tip().towards(b.tip(), 0.5), a.value()));
        }
        return Stream.of(run.get(0), run.get(run.size() - 1), low, high).distinct();
    }
}
