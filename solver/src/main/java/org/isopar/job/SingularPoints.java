package org.isopar.job;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.isopar.geometry.Topology;
import org.isopar.linalg.Vec3;
import org.isopar.mesh.Mesh;
import org.isopar.model.Load;
import org.isopar.model.MeshedModel;
import org.isopar.model.Model;
import org.isopar.result.Field;
import org.isopar.result.Fields;
import org.isopar.result.Reading;

/** Tells from the model whether a probe reads where the exact solution is infinite. */
final class SingularPoints {
    /** Straight-sided cells round a hole also make a little more than a half turn. */
    private static final double RE_ENTRANT = Math.toRadians(200);

    private SingularPoints() {}

    /** What makes the place of a reading singular, such as "the re-entrant corner (1, 2)". */
    static Optional<String> under(Reading reading, MeshedModel meshed) {
        Vec3 position = reading.position();
        if (position == null) {
            return Optional.empty();
        }
        Model model = meshed.model();
        Field field = Fields.named(reading.probe().field(), model);
        boolean stress = Set.of(Field.Kind.STRESS, Field.Kind.STRAIN, Field.Kind.SHELL, Field.Kind.PLY)
                .contains(field.kind());
        // A thin plate has a finite deflection under a point load, but a continuum has none.
        boolean sinks = field.kind() == Field.Kind.DISPLACEMENT && !model.kind().hasDirectors();
        Mesh mesh = meshed.mesh();
        for (Topology.Vertex vertex : meshed.topology().vertices()) {
            int node = meshed.find(vertex.id())
                    .filter(group -> group.nodes().length > 0)
                    .map(group -> group.nodes()[0])
                    .orElse(-1);
            int[] cells = IntStream.range(0, mesh.cellCount())
                    .filter(cell -> mesh.shape(cell).dimension() > 1 && corner(mesh, cell, node) >= 0)
                    .toArray();
            // A peak may lie a node away from the point that causes it.
            double reach = reading.probe().at() != null
                    ? 1e-6 * meshed.topology().extent()
                    : Arrays.stream(cells)
                            .mapToDouble(cell -> 2 * mesh.centre(cell).distance(vertex.position()))
                            .max()
                            .orElse(0);
            if (cells.length == 0 || position.distance(vertex.position()) > reach) {
                continue;
            }
            String where = " " + model.kind().describe(vertex.position());
            Optional<Load> load = model.loads().stream()
                    .filter(each -> each instanceof Load.PointLoad
                            && each.on().stream()
                                    .anyMatch(
                                            id -> Arrays.stream(meshed.group(id).nodes())
                                                    .anyMatch(own -> own == node)))
                    .findFirst();
            if (load.isPresent() && (stress || sinks)) {
                return Optional.of("the point load " + load.get().name() + "," + where);
            }
            if (stress && isReEntrant(mesh, node, cells)) {
                return Optional.of("the re-entrant corner" + where);
            }
        }
        return Optional.empty();
    }

    private static boolean isReEntrant(Mesh mesh, int node, int[] cells) {
        double angle = 0;
        Set<Integer> neighbours = new HashSet<>();
        for (int cell : cells) {
            if (mesh.shape(cell).dimension() != 2) {
                return false;
            }
            int count = mesh.shape(cell).cornerCount();
            int next = mesh.node(cell, (corner(mesh, cell, node) + 1) % count);
            int previous = mesh.node(cell, (corner(mesh, cell, node) + count - 1) % count);
            Vec3 out = mesh.position(next).minus(mesh.position(node));
            Vec3 back = mesh.position(previous).minus(mesh.position(node));
            angle += Math.atan2(out.cross(back).length(), out.dot(back));
            neighbours.addAll(List.of(next, previous));
        }
        // A fan of cells that is open has one more spoke than cells.
        return neighbours.size() > cells.length && angle > RE_ENTRANT;
    }

    private static int corner(Mesh mesh, int cell, int node) {
        for (int a = 0; a < mesh.shape(cell).cornerCount(); a++) {
            if (mesh.node(cell, a) == node) {
                return a;
            }
        }
        return -1;
    }
}
