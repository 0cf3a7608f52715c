package org.isopar.io.bdf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopar.element.Dof;
import org.isopar.element.ModelKind;
import org.isopar.linalg.Vec3;
import org.isopar.model.ExplicitMesh;
import org.isopar.model.Support;
import org.isopar.units.Expression;

/** Reads RBE2. An independent grid that is on no element has no freedoms in the model, so those of its body stand for them. */
final class RigidElements {
    private final Grids grids;
    private final Cells cells;
    private final List<Support> supports = new ArrayList<>();
    private final Map<Integer, List<Integer>> bodies = new HashMap<>();

    RigidElements(Bulk bulk, Grids grids, Cells cells, Notes notes) {
        this.grids = grids;
        this.cells = cells;
        bulk.numbered("RBE2").forEach((id, entry) -> read("Rigid element " + id, entry, notes));
    }

    List<Support> supports() {
        return supports;
    }

    boolean carries(int grid) {
        return bodies.containsKey(grid);
    }

    /**
     * The forces and moments at nodes of the mesh that do the work of a force and a moment at a grid. Read the other way,
     * they are the weights of the nodes' motions in the grid's.
     */
    Map<Integer, List<Vec3>> spread(int grid, Vec3 force, Vec3 moment, Entry user) {
        List<Integer> body = bodies.get(grid);
        if (body == null) {
            if (!cells.isConnected(grid) || (cells.kind() == ModelKind.SOLID && moment.length() > 0)) {
                throw user.error("acts on a freedom of grid " + grid
                        + " that no element has. Move it, or tie the grid to others with RBE2.");
            }
            return Map.of(grid, List.of(force, moment));
        }
        if (cells.kind() != ModelKind.SOLID) {
            return Map.of(
                    body.get(0),
                    List.of(
                            force,
                            moment.plus(grids.position(grid)
                                    .minus(grids.position(body.get(0)))
                                    .cross(force))));
        }
        Vec3 centre =
                body.stream().map(grids::position).reduce(Vec3.ZERO, Vec3::plus).times(1.0 / body.size());
        List<Vec3> arms =
                body.stream().map(node -> grids.position(node).minus(centre)).toList();
        List<Vec3> inertia = IntStream.range(0, 3)
                .mapToObj(k -> arms.stream()
                        .map(arm -> arm.cross(Vec3.axis(k).cross(arm)))
                        .reduce(Vec3.ZERO, Vec3::plus))
                .toList();
        double determinant = inertia.get(0).dot(inertia.get(1).cross(inertia.get(2)));
        if (!(determinant
                > 1e-12 * Math.pow(inertia.stream().mapToDouble(Vec3::length).sum(), 3))) {
            throw user.error("acts on grid " + grid
                    + ", whose RBE2 ties only grids on one line and so can spin. Tie one off that line.");
        }
        Vec3 torque = moment.plus(grids.position(grid).minus(centre).cross(force));
        Vec3 turn = IntStream.range(0, 3)
                .mapToObj(k -> inertia.get((k + 1) % 3)
                        .cross(inertia.get((k + 2) % 3))
                        .times(torque.component(k) / determinant))
                .reduce(Vec3.ZERO, Vec3::plus);
        Map<Integer, List<Vec3>> shares = new LinkedHashMap<>();
        for (int i = 0; i < arms.size(); i++) {
            shares.put(body.get(i), List.of(force.times(1.0 / arms.size()).plus(turn.cross(arms.get(i))), Vec3.ZERO));
        }
        return shares;
    }

    /** One component of a grid's motion, in its own axes, as nodal weights. */
    Map<Integer, List<Vec3>> component(int grid, Dof dof, Entry user) {
        Vec3 along = grids.displacementAxes(grid).get(dof.axis());
        return spread(grid, dof.isRotation() ? Vec3.ZERO : along, dof.isRotation() ? along : Vec3.ZERO, user);
    }

    static Support equation(String name, Map<Integer, List<Vec3>> weights, double value) {
        List<Support.Equation.Term> terms = new ArrayList<>();
        weights.forEach((node, pair) -> Dof.ALL.forEach(dof -> {
            double weight = pair.get(dof.isRotation() ? 1 : 0).component(dof.axis());
            if (Math.abs(weight) > 1e-14) {
                terms.add(new Support.Equation.Term(ExplicitMesh.nodeId(node), dof, Expression.of(weight)));
            }
        }));
        return new Support.Equation(
                name,
                terms.stream().map(Support.Equation.Term::at).distinct().toList(),
                List.copyOf(terms),
                value == 0 ? null : Expression.of(value));
    }

    private void read(String name, Entry entry, Notes notes) {
        int independent = grids.at(entry, 1);
        List<Dof> tied = entry.components(2);
        Set<Integer> dependent = new LinkedHashSet<>();
        for (int field = 3; field < entry.size(); field++) {
            if (entry.text(field).contains(".")) {
                notes.idle(entry, field, field, "an expansion");
            } else if (entry.has(field)) {
                int grid = grids.at(entry, field);
                if (!cells.isConnected(grid) || grid == independent) {
                    throw entry.error(
                            field,
                            "ties grid " + grid
                                    + ", which is its independent one or is on no element. That is not supported: take it out.");
                }
                dependent.add(grid);
            }
        }
        boolean rigid = tied.containsAll(cells.kind().dofs());
        boolean free = !cells.isConnected(independent);
        if (dependent.isEmpty() || carries(independent) || (!rigid && (free || cells.kind() == ModelKind.SOLID))) {
            throw entry.error(
                    "is not supported in this form. Give it dependent grids and the components 123456, and an independent grid of its own.");
        }
        if (free) {
            bodies.put(independent, List.copyOf(dependent));
        }
        List<String> on = Stream.concat(free ? Stream.empty() : Stream.of(independent), dependent.stream())
                .map(ExplicitMesh::nodeId)
                .toList();
        if (rigid && on.size() > 1) {
            supports.add(new Support.RigidLink(name, on));
        }
        for (int grid : rigid ? Set.<Integer>of() : dependent) {
            for (Dof dof : tied) {
                List<Vec3> own =
                        Objects.requireNonNull(component(grid, dof, entry).get(grid));
                Vec3 arm = grids.position(grid).minus(grids.position(independent));
                Map<Integer, List<Vec3>> weights = new LinkedHashMap<>(Map.of(grid, own));
                weights.put(
                        independent,
                        List.of(
                                own.get(0).times(-1),
                                own.get(1).plus(arm.cross(own.get(0))).times(-1)));
                supports.add(equation(name + ", " + dof.key() + " of grid " + grid, weights, 0));
            }
        }
    }
}
