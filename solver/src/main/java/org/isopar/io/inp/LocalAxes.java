package org.isopar.io.inp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopar.assembly.Numbering;
import org.isopar.assembly.Restraint;
import org.isopar.assembly.Restraints;
import org.isopar.assembly.Structure;
import org.isopar.element.Dof;
import org.isopar.linalg.Vec3;
import org.isopar.mesh.Mesh;
import org.isopar.model.Support;
import org.isopar.problem.InputException;

/**
 * Gives nodes their own axes where a support needs them, and puts every restraint in the axes of its nodes.
 *
 * <p>CalculiX's shell is a layer of bricks, and a rotation is that of the fibre through a node. So an *EQUATION on rotations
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
    private final boolean hasCases;
    private final List<Restraint> springs;
    private final List<Support> bodies;
    private final Map<Integer, Triad> triads = new TreeMap<>();
    private final List<Restraint> restraints = new ArrayList<>();

    LocalAxes(Structure structure, Obstacles obstacles) {
        hasCases = !structure.model().cases().isEmpty();
        mesh = structure.mesh();
        List<Restraint> every = Restraints.of(structure);
        // Numbering refuses supports that contradict each other; in a deck the last one would win.
        new Numbering(structure, every);
        springs = every.stream().filter(each -> !each.isExact()).toList();
        bodies = structure.model().supports().stream()
                .filter(each -> each instanceof Support.RigidLink
                        && Arrays.stream(structure.meshed().group(each).nodes())
                                .anyMatch(node ->
                                        Dof.ALL.stream().anyMatch(dof -> dof.isRotation() && structure.has(node, dof))))
                .toList();
        Set<String> ofBodies = bodies.stream().map(Support::name).collect(Collectors.toSet());
        List<Restraint> all = every.stream()
                .filter(each -> each.isExact() && !(each.isLink() && ofBodies.contains(each.source())))
                .toList();
        List<Restraint> global = Stream.concat(
                        all.stream().filter(each -> !each.isLink()), PlaneHolds.of(structure, all).stream())
                .toList();
        Map<Integer, List<Restraint>> rotations = global.stream()
                .filter(LocalAxes::isRotation)
                .collect(Collectors.groupingBy(LocalAxes::node, TreeMap::new, Collectors.toList()));
        Map<Integer, List<Vec3>> normals = new HashMap<>();
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            for (int a = 0; a < mesh.shape(cell).nodeCount(); a++) {
                if (mesh.shape(cell).dimension() == 2 && rotations.containsKey(mesh.node(cell, a))) {
                    normals.computeIfAbsent(mesh.node(cell, a), node -> new ArrayList<>())
                            .add(structure.directors().at(mesh.slot(cell, a)));
                }
            }
        }
        // A beam twists about the normal of a shell that it meets, so its node keeps all that is held.
        for (int cell : structure.lines().cells()) {
            for (int a = 0;
                    structure.dofs(cell).contains(Dof.RZ)
                            && a < mesh.shape(cell).nodeCount();
                    a++) {
                normals.remove(mesh.node(cell, a));
            }
        }
        rotations.forEach((node, held) -> obstacles.attempt(
                held.get(0).source(), () -> holdRotations(node, held, normals.getOrDefault(node, List.of()))));
        Set<String> slanted = structure.model().supports().stream()
                .filter(each -> each instanceof Support.Inclined || each instanceof Support.Cylindrical)
                .map(Support::name)
                .collect(Collectors.toSet());
        global.stream()
                .filter(each -> !isRotation(each))
                .collect(Collectors.groupingBy(LocalAxes::node, TreeMap::new, Collectors.toList()))
                .forEach((node, held) -> obstacles.attempt(
                        held.get(0).source(),
                        () -> holdTranslations(node, held, rotations.getOrDefault(node, List.of()), slanted)));
        all.stream().filter(Restraint::isLink).forEach(link -> obstacles.attempt(link.source(), () -> link(link)));
    }

    /** The model's restraints, each in the axes of its node. */
    List<Restraint> restraints() {
        return restraints;
    }

    /** The restraints that yield, in global axes. */
    List<Restraint> springs() {
        return springs;
    }

    /** The rigid links that tie rotations, which no equation can. They have no part in {@link #restraints}. */
    List<Support> bodies() {
        return bodies;
    }

    /** The weights of a sum of displacements, by freedom in the axes of each node. */
    Map<Integer, Double> terms(Restraint link) {
        Map<Integer, Double> terms = new TreeMap<>();
        for (int i = 0; i < link.freedoms().length; i++) {
            int node = link.freedoms()[i] / Dof.PER_NODE;
            Vec3 global = Vec3.axis(link.freedoms()[i] % Dof.PER_NODE);
            Triad triad = triads.get(node);
            Vec3 local = triad == null ? global : triad.toLocal(global);
            for (int axis : significant(local)) {
                terms.merge(Dof.UX.of(node) + axis, link.weights()[i] * local.component(axis), Double::sum);
            }
        }
        terms.values().removeIf(weight -> weight == 0);
        return terms;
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

    /** The node's own axes are laid along what is held, unless its rotations need others. */
    private void holdTranslations(int node, List<Restraint> held, List<Restraint> rotations, Set<String> slanted) {
        List<Vec3> turning = basis(rotations);
        boolean anyAxes = !triads.containsKey(node)
                && rotations.stream().allMatch(each -> each.value() == 0)
                && turning.size() % 3 == 0;
        if (!anyAxes
                || held.stream().noneMatch(each -> each.freedoms().length > 1 && slanted.contains(each.source()))) {
            held.forEach(this::holdTranslation);
            return;
        }
        List<Vec3> basis = new ArrayList<>();
        Vec3 moved = Vec3.ZERO;
        List<Restraint> leading = new ArrayList<>();
        for (Restraint restraint : held) {
            leading.add(restraint);
            List<Vec3> grown = basis(leading);
            if (grown.size() > basis.size()) {
                Vec3 fresh = grown.get(basis.size());
                Vec3 along = direction(restraint);
                moved = moved.plus(fresh.times((restraint.value() - along.dot(moved)) / along.dot(fresh)));
                basis.add(fresh);
            }
        }
        List<Restraint> valued = held.stream().filter(each -> each.value() != 0).toList();
        if (hasCases && valued.stream().map(Restraint::source).distinct().count() > 1) {
            throw new InputException(
                    "Support " + valued.get(0).source()
                            + " cannot be written to a deck with load cases: another moves node "
                            + mesh.nodeNumber(node) + " too, in other axes. Keep the two apart.",
                    valued.get(0).source());
        }
        Vec3 first = basis.get(0);
        // The axes of a plane model must stay in its plane.
        Vec3 second = basis.size() > 1 ? basis.get(1) : first.z() == 0 ? Vec3.Z.cross(first) : first.perpendicular();
        Triad triad = new Triad(first, second);
        triads.put(node, triad);
        for (int axis = 0; axis < basis.size(); axis++) {
            restraints.add(new Restraint(
                    new int[] {Dof.UX.of(node) + axis},
                    new double[] {1},
                    triad.toLocal(moved).component(axis),
                    (valued.isEmpty() ? held : valued).get(0).source()));
        }
    }

    private void link(Restraint link) {
        if (link.value() != 0 || Arrays.stream(link.freedoms()).anyMatch(freedom -> freedom % Dof.PER_NODE >= 3)) {
            throw new InputException(
                    "Support " + link.source() + " cannot be written to a deck, where an equation has no value and"
                            + " CalculiX does not tie rotations. Tie displacements only, at a sum of zero.",
                    link.source());
        }
        Map<Integer, Double> terms = terms(link);
        restraints.add(new Restraint(
                terms.keySet().stream().mapToInt(freedom -> freedom).toArray(),
                terms.values().stream().mapToDouble(weight -> weight).toArray(),
                0,
                link.source(),
                link.stiffness(),
                true));
    }

    private void holdTranslation(Restraint restraint) {
        Triad triad = triads.get(node(restraint));
        if (triad == null) {
            if (restraint.freedoms().length > 1 && restraint.value() != 0) {
                throw inexpressible(restraint);
            }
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
                        + " has a prescribed movement and a held rotation in different axes, which Isopar"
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
