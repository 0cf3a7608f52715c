package org.isopar.io.inp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isopar.assembly.Numbering;
import org.isopar.assembly.Restraint;
import org.isopar.assembly.Restraints;
import org.isopar.assembly.Structure;
import org.isopar.element.Dof;
import org.isopar.linalg.Vec3;
import org.isopar.mesh.Mesh;
import org.isopar.problem.InputException;

/**
 * Puts the held rotations of a shell in the form that CalculiX solves correctly.
 *
 * <p>Its shell is a layer of bricks, and a rotation is that of the fibre through a node. So an *EQUATION on rotations
 * has no effect, and there is no rotation about the normal: holding two global rotations on a plane of symmetry of a
 * curved shell clamps the edge. Such a node gets its own axes by *TRANSFORM, and holds only the rotation about the edge.
 */
final class LocalAxes {
    /** Facets that turn by less than this stand for a smooth surface, in CalculiX as in Isopar. */
    private static final double SMOOTH = Math.toRadians(20);

    private static final double NEGLIGIBLE = 1e-6;

    /** Two unit vectors at right angles. */
    private record Triad(Vec3 first, Vec3 second) {
        Vec3 toLocal(Vec3 global) {
            return new Vec3(
                    first.dot(global), second.dot(global), first.cross(second).dot(global));
        }
    }

    private final Mesh mesh;
    private final Map<Integer, Triad> triads = new TreeMap<>();
    private final List<Restraint> restraints = new ArrayList<>();

    LocalAxes(Structure structure) {
        mesh = structure.mesh();
        List<Restraint> global = Restraints.of(structure);
        // Numbering refuses supports that contradict each other; in a deck the last one would win.
        new Numbering(structure, global);
        Map<Integer, List<Restraint>> rotations = global.stream()
                .filter(LocalAxes::isRotation)
                .collect(Collectors.groupingBy(LocalAxes::node, TreeMap::new, Collectors.toList()));
        Map<Integer, List<Vec3>> normals = new HashMap<>();
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            for (int a = 0; a < mesh.shape(cell).nodeCount(); a++) {
                if (rotations.containsKey(mesh.node(cell, a))) {
                    normals.computeIfAbsent(mesh.node(cell, a), node -> new ArrayList<>())
                            .add(structure.directors().at(mesh.slot(cell, a)));
                }
            }
        }
        rotations.forEach((node, held) -> holdRotations(node, held, normals.getOrDefault(node, List.of())));
        global.stream().filter(each -> !isRotation(each)).forEach(this::holdTranslation);
    }

    /** The model's restraints, each in the axes of its node. */
    List<Restraint> restraints() {
        return restraints;
    }

    /** Turns the force and the moment on each node into its axes. */
    void turn(double[] forces) {
        triads.forEach((node, triad) -> {
            for (int triple = 2 * node; triple <= 2 * node + 1; triple++) {
                triad.toLocal(Vec3.at(forces, triple)).store(forces, triple);
            }
        });
    }

    void write(MeshCards sets, DeckText deck) {
        Map<Triad, List<Integer>> nodes = new LinkedHashMap<>();
        triads.forEach((node, triad) ->
                nodes.computeIfAbsent(triad, key -> new ArrayList<>()).add(node));
        nodes.forEach((triad, sharing) -> {
            int[] members = sharing.stream().mapToInt(node -> node).toArray();
            deck.keyword("*TRANSFORM, NSET=" + sets.nodeSet(List.of(), "Axes " + mesh.nodeNumber(members[0]), members));
            Vec3 x = triad.first();
            Vec3 y = triad.second();
            deck.data(x.x(), x.y(), x.z(), y.x(), y.y(), y.z());
        });
    }

    private void holdRotations(int node, List<Restraint> held, List<Vec3> normals) {
        String source = held.get(0).source();
        boolean alongAxes = held.stream().allMatch(each -> each.freedoms().length == 1);
        if (held.stream().anyMatch(each -> each.value() != 0)) {
            if (!alongAxes) {
                throw inexpressible(held.get(0));
            }
            restraints.addAll(held);
            return;
        }
        List<Vec3> basis = basis(held);
        Vec3 first = basis.get(0);
        if (basis.size() == 1) {
            holdOne(node, new Triad(first, first.perpendicular()), source);
            return;
        }
        Vec3 free = first.cross(basis.get(1));
        if (basis.size() == 2 && isSmoothAcross(normals, free)) {
            holdOne(node, new Triad(normals.get(0).cross(free).unit(), free), source);
        } else if (alongAxes) {
            restraints.addAll(held);
        } else {
            triads.put(node, new Triad(first, basis.get(1)));
            IntStream.range(0, basis.size()).forEach(axis -> holdRotation(node, axis, source));
        }
    }

    /** Whether a node has one normal, and the axis that it may still turn about lies in the surface. */
    private static boolean isSmoothAcross(List<Vec3> normals, Vec3 free) {
        return !normals.isEmpty()
                && normals.stream()
                        .allMatch(normal -> Math.abs(normal.dot(normals.get(0))) > Math.cos(SMOOTH)
                                && Math.abs(normal.dot(free)) < Math.sin(SMOOTH));
    }

    private void holdOne(int node, Triad triad, String source) {
        int[] axes = significant(triad.first());
        if (axes.length > 1) {
            triads.put(node, triad);
        }
        holdRotation(node, axes.length > 1 ? 0 : axes[0], source);
    }

    private void holdRotation(int node, int axis, String source) {
        restraints.add(new Restraint(new int[] {Dof.RX.of(node) + axis}, new double[] {1}, 0, source));
    }

    private void holdTranslation(Restraint restraint) {
        Triad triad = triads.get(node(restraint));
        if (triad == null) {
            restraints.add(restraint);
            return;
        }
        Vec3 local = triad.toLocal(direction(restraint));
        int[] axes = significant(local);
        if (axes.length > 1 && restraint.value() != 0) {
            throw inexpressible(restraint);
        }
        restraints.add(new Restraint(
                Arrays.stream(axes)
                        .map(axis -> Dof.UX.of(node(restraint)) + axis)
                        .toArray(),
                Arrays.stream(axes).mapToDouble(local::component).toArray(),
                restraint.value(),
                restraint.source()));
    }

    private InputException inexpressible(Restraint restraint) {
        return new InputException(
                "Support " + restraint.source() + ": node " + mesh.nodeNumber(node(restraint))
                        + " has both a prescribed movement and a rotation held about an inclined axis, which Isopar"
                        + " cannot write to a deck. Keep the two supports apart.",
                restraint.source());
    }

    /** Gram-Schmidt on the axes that are held. */
    private static List<Vec3> basis(List<Restraint> held) {
        List<Vec3> basis = new ArrayList<>();
        for (Restraint restraint : held) {
            Vec3 rest = direction(restraint);
            for (Vec3 known : basis) {
                rest = rest.minus(known.times(known.dot(rest)));
            }
            if (rest.length() > NEGLIGIBLE) {
                basis.add(rest.unit());
            }
        }
        return basis;
    }

    private static int[] significant(Vec3 direction) {
        return IntStream.range(0, 3)
                .filter(axis -> Math.abs(direction.component(axis)) > NEGLIGIBLE)
                .toArray();
    }

    private static Vec3 direction(Restraint restraint) {
        Vec3 sum = Vec3.ZERO;
        for (int i = 0; i < restraint.freedoms().length; i++) {
            sum = sum.plus(
                    Vec3.axis(restraint.freedoms()[i] % 3).times(restraint.weights()[i]));
        }
        return sum;
    }

    private static boolean isRotation(Restraint restraint) {
        return Dof.ALL.get(restraint.freedoms()[0] % Dof.PER_NODE).isRotation();
    }

    private static int node(Restraint restraint) {
        return restraint.freedoms()[0] / Dof.PER_NODE;
    }
}
