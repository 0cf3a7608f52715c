package org.isopar.io.inp;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.isopar.element.Family;
import org.isopar.element.ModelKind;
import org.isopar.linalg.Vec3;
import org.isopar.model.ExplicitMesh;
import org.isopar.model.Load;
import org.isopar.problem.InputException;

/**
 * Turns *INITIAL CONDITIONS, TYPE=STRESS into loads. A line of eight fields is CalculiX's, for one integration point in
 * global axes. A shorter one is Abaqus's, for whole elements.
 */
final class InitialStresses {
    private static final double NOISE = 1e-6;
    private static final int AXIAL = 6;

    private record Given(Stress stress, Set<Integer> points, Line line) {}

    /** A symmetric tensor, by its rows. */
    record Stress(Vec3 x, Vec3 y, Vec3 z) {
        /** From the components in a deck's order. */
        static Stress of(double... parts) {
            return new Stress(
                    new Vec3(parts[0], parts[3], parts[4]),
                    new Vec3(parts[3], parts[1], parts[5]),
                    new Vec3(parts[4], parts[5], parts[2]));
        }

        static Stress along(Vec3 unit, double axial) {
            return new Stress(unit.times(axial * unit.x()), unit.times(axial * unit.y()), unit.times(axial * unit.z()));
        }

        /** In a deck's order: xx, yy, zz, xy, xz, yz. */
        double[] parts() {
            return new double[] {x.x(), y.y(), z.z(), x.y(), x.z(), y.z()};
        }

        Vec3 on(Vec3 normal) {
            return new Vec3(x.dot(normal), y.dot(normal), z.dot(normal));
        }

        Stress inSurface(Patch patch) {
            UnaryOperator<Vec3> row = axis -> patch.project(on(patch.project(axis)));
            return new Stress(row.apply(Vec3.X), row.apply(Vec3.Y), row.apply(Vec3.Z));
        }

        boolean isNear(Stress other) {
            return x.distance(other.x) + y.distance(other.y) + z.distance(other.z)
                    <= NOISE * (x.length() + y.length() + z.length());
        }
    }

    private final DeckMesh mesh;
    private final Properties properties;
    private final Map<Integer, Given> ofElement = new LinkedHashMap<>();

    InitialStresses(DeckMesh mesh, Properties properties) {
        this.mesh = mesh;
        this.properties = properties;
    }

    void read(Card card) {
        for (Line line : card.lines()) {
            line.requireAtMost(8, "element, integration point, six stresses");
            Set<Integer> elements =
                    mesh.elements().select("", line.field(0), line).members();
            if (elements.isEmpty()) {
                throw line.error(
                        line.field(0) + " has no element that could hold a stress. Fill it, or remove this line.");
            }
            for (int element : elements) {
                if (mesh.element(element).type().family() == Family.SPRING) {
                    throw line.error("an initial stress is not supported in a spring. Take it out of the set.");
                }
                if (line.size() == 8) {
                    atPoint(element, line);
                } else {
                    ofElement.put(element, new Given(ofAbaqus(element, line), new HashSet<>(), line));
                }
            }
        }
    }

    List<Load> loads() {
        Tally tally = Tally.adding();
        ofElement.forEach((element, given) -> {
            DeckElement type = mesh.element(element).type();
            if (!given.points().isEmpty() && given.points().size() != type.pointsInCalculix()) {
                throw uneven(element, given.line());
            }
            Stress stress = given.stress();
            String id = ExplicitMesh.elementId(element);
            Stress kept = stress;
            if (type.shape().dimension() == 1) {
                Vec3 tangent = mesh.chord(element).unit();
                double axial = stress.on(tangent).dot(tangent);
                tally.put(AXIAL, id, axial, given.line());
                kept = Stress.along(tangent, axial);
            } else {
                double[] parts = stress.parts();
                IntStream.range(0, AXIAL).forEach(i -> tally.put(i, id, parts[i], given.line()));
                if (type.isShell() || mesh.kind() == ModelKind.PLANE_STRESS) {
                    kept = stress.inSurface(mesh.patch(element));
                } else if (mesh.kind().isPlanar()) {
                    kept = Stress.of(parts[0], parts[1], parts[2], parts[3], 0, 0);
                }
            }
            if (!stress.isNear(kept)) {
                throw given.line()
                        .error("the initial stress has a part that a " + type.name()
                                + " cannot hold. Keep the part along it or in its surface.");
            }
        });
        return tally.batches().stream()
                .<Load>map(batch -> new Load.InitialStress(
                        batch.name("Initial stress"),
                        batch.on(),
                        batch.expression(0),
                        batch.expression(1),
                        batch.expression(2),
                        batch.expression(3),
                        batch.expression(5),
                        batch.expression(4),
                        batch.expression(AXIAL)))
                .toList();
    }

    private void atPoint(int element, Line line) {
        int point = line.integer(1, "the integration point");
        DeckElement type = mesh.element(element).type();
        if (point > type.pointsInCalculix()) {
            throw line.error("a " + type.name() + " has only " + type.pointsInCalculix()
                    + " integration points. Correct the number.");
        }
        Stress stress = Stress.of(components(line, 2));
        Given given = ofElement.computeIfAbsent(element, key -> new Given(stress, new HashSet<>(), line));
        if (!given.stress().isNear(stress)) {
            throw uneven(element, line);
        }
        given.points().add(point);
    }

    private Stress ofAbaqus(int element, Line line) {
        DeckElement type = mesh.element(element).type();
        double[] given = components(line, 1);
        if (type.shape().dimension() == 1) {
            line.requireAtMost(2, "elements, axial stress");
            return Stress.along(mesh.chord(element).unit(), given[0]);
        }
        if (type.isShell() || properties.isOriented(element)) {
            throw line.error("an initial stress in the local axes of a shell or an *ORIENTATION is not supported."
                    + " Give element, integration point and six global components, as CalculiX does.");
        }
        if (mesh.kind() == ModelKind.PLANE_STRESS) {
            line.requireAtMost(4, "elements, S11, S22, S12");
            return Stress.of(given[0], given[1], 0, given[2], 0, 0);
        }
        return Stress.of(given);
    }

    private static double[] components(Line line, int first) {
        return IntStream.range(first, first + 6)
                .mapToDouble(field -> line.number(field, "a stress", 0))
                .toArray();
    }

    private static InputException uneven(int element, Line line) {
        return line.error("*INITIAL CONDITIONS with a stress that differs between the integration points of element "
                + element + " is not supported. Give all of them the same.");
    }
}
