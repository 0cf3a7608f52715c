package org.isopar.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;
import org.isopar.assembly.Restraint;
import org.isopar.assembly.Structure;
import org.isopar.element.Dof;
import org.isopar.element.StrainMatrix;
import org.isopar.geometry.Bounds;
import org.isopar.linalg.Vec3;
import org.isopar.mesh.Mesh;
import org.isopar.problem.AnalysisException;

/** Finds from geometry alone, untroubled by round-off, whether the supports leave a part free to move as a rigid body. */
final class RigidMotions {
    private static final double FREE = 1e-8;

    private final Structure structure;
    private final List<Dof> motions;
    private final Vec3 centre;
    private final double size;

    /** How far each restraint is violated by each unit rigid motion. A rotation's unit moves the part by its size. */
    private final DMatrixRMaj violations;

    private RigidMotions(Structure structure, Bounds part, List<Restraint> restraints, Vec3 idleAxis) {
        this.structure = structure;
        motions = structure.kind().rigidMotions();
        centre = part.centre();
        size = part.diagonal();
        violations = new DMatrixRMaj(restraints.size() + motions.size(), motions.size());
        for (int k = 0; k < motions.size(); k++) {
            violations.set(
                    restraints.size(),
                    k,
                    motions.get(k).isRotation()
                            ? idleAxis.component(motions.get(k).axis())
                            : 0);
        }
        for (int row = 0; row < restraints.size(); row++) {
            Restraint restraint = restraints.get(row);
            // A condition on rotations alone weighs as much as one on displacements.
            double scale = Arrays.stream(restraint.freedoms())
                            .allMatch(freedom ->
                                    Dof.ALL.get(freedom % Dof.PER_NODE).isRotation())
                    ? size
                    : 1;
            for (int i = 0; i < restraint.freedoms().length; i++) {
                for (int k = 0; k < motions.size(); k++) {
                    violations.add(
                            row,
                            k,
                            scale
                                    * restraint.weights()[i]
                                    * movement(motions.get(k), restraint.freedoms()[i]));
                }
            }
        }
    }

    /** Throws, naming each motion of the first free part. */
    static void requireNone(Structure structure, List<Restraint> restraints) {
        Mesh mesh = structure.mesh();
        int[] part = parts(mesh, restraints);
        Map<Integer, RigidMotions> bodies = bodies(structure, restraints, part);
        bodies.forEach((root, body) -> {
            List<String> free = body.describe();
            if (!free.isEmpty()) {
                int cell = IntStream.range(0, mesh.cellCount())
                        .filter(each -> part[mesh.node(each, 0)] == root)
                        .findFirst()
                        .orElseThrow();
                String owner = structure.meshed().owner(cell);
                String subject = bodies.size() == 1
                        ? name(structure, owner)
                        : "The separate part with " + owner + ", around "
                                + structure.kind().describe(body.centre) + ",";
                String last = free.get(free.size() - 1);
                String all =
                        free.size() == 1 ? last : String.join(", ", free.subList(0, free.size() - 1)) + " and " + last;
                throw new AnalysisException(
                                subject + " can " + all + ". Add "
                                        + (free.size() == 1 ? "a support that stops this" : "supports that stop this")
                                        + (bodies.size() == 1 ? "." : ", or connect it."),
                                owner)
                        .moving(body.shape(node -> part[node] == root));
            }
        });
    }

    /** A model that is one face, solid or curve goes by that one's name. */
    private static String name(Structure structure, String owner) {
        boolean whole = structure.model().explicitMesh() == null
                && structure.meshed().group(owner).cells().length
                        == structure.mesh().cellCount();
        return whole ? "The part " + owner : "The model";
    }

    /** The first motion that is described, on the nodes of this part. */
    private double[] shape(IntPredicate inPart) {
        double[] motion = simplest().get(0);
        double[] shape = new double[Dof.PER_NODE * structure.mesh().nodeCount()];
        Arrays.setAll(
                shape,
                freedom -> inPart.test(freedom / Dof.PER_NODE)
                        ? motions.stream()
                                .mapToDouble(each -> motion[each.ordinal()] * movement(each, freedom))
                                .sum()
                        : 0);
        return shape;
    }

    /** How many independent rigid motions all the parts have. */
    static int count(Structure structure, List<Restraint> restraints) {
        return bodies(structure, restraints, parts(structure.mesh(), restraints)).values().stream()
                .mapToInt(body -> body.nullSpace().size())
                .sum();
    }

    private static Map<Integer, RigidMotions> bodies(Structure structure, List<Restraint> restraints, int[] part) {
        Mesh mesh = structure.mesh();
        Map<Integer, List<Restraint>> held = restraints.stream()
                .filter(each -> !each.source().equals(Restraint.IDLE))
                .collect(Collectors.groupingBy(each -> part[each.freedoms()[0] / Dof.PER_NODE]));
        Map<Integer, Bounds> boxes = new TreeMap<>();
        for (int node = 0; node < mesh.nodeCount(); node++) {
            boxes.merge(part[node], new Bounds(mesh.position(node), mesh.position(node)), Bounds::union);
        }
        Map<Integer, RigidMotions> bodies = new TreeMap<>();
        boxes.forEach((root, box) -> bodies.put(
                root,
                new RigidMotions(structure, box, held.getOrDefault(root, List.of()), idleAxis(structure, part, root))));
        return bodies;
    }

    /** Bars in one straight line do not notice a turn about it. Gives that line's direction, or zero for any other part. */
    private static Vec3 idleAxis(Structure structure, int[] part, int root) {
        Mesh mesh = structure.mesh();
        Vec3 axis = Vec3.ZERO;
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            if (part[mesh.node(cell, 0)] == root) {
                if (mesh.shape(cell).dimension() > 1 || structure.dofs(cell).contains(Dof.RZ)) {
                    return Vec3.ZERO;
                }
                Vec3 own = structure.lines().tangent(cell, 0);
                if (own.cross(axis).length() > FREE) {
                    return Vec3.ZERO;
                }
                axis = own;
            }
        }
        return axis;
    }

    /** For each node, one node that stands for all that it is connected to. */
    static int[] parts(Mesh mesh, List<Restraint> restraints) {
        int[] parent = IntStream.range(0, mesh.nodeCount()).toArray();
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            for (int a = 1; a < mesh.shape(cell).nodeCount(); a++) {
                parent[root(parent, mesh.node(cell, a))] = root(parent, mesh.node(cell, 0));
            }
        }
        for (Restraint restraint : restraints) {
            for (int freedom : restraint.freedoms()) {
                parent[root(parent, freedom / Dof.PER_NODE)] =
                        root(parent, restraint.freedoms()[0] / Dof.PER_NODE);
            }
        }
        return IntStream.range(0, parent.length).map(node -> root(parent, node)).toArray();
    }

    private static int root(int[] parent, int node) {
        int at = node;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }

    private double movement(Dof motion, int freedom) {
        Dof moved = Dof.ALL.get(freedom % Dof.PER_NODE);
        return moved.under(
                        motion,
                        structure.mesh().position(freedom / Dof.PER_NODE).minus(centre))
                / (motion.isRotation() ? size : 1);
    }

    private List<String> describe() {
        return simplest().stream().map(this::words).toList();
    }

    /** Brings the free motions to echelon form, rotations first, so that each is as simple as it can be. */
    private List<double[]> simplest() {
        List<double[]> free = nullSpace();
        List<double[]> simple = new ArrayList<>();
        for (int column : new int[] {5, 4, 3, 2, 1, 0}) {
            Optional<double[]> pivot = free.stream()
                    .filter(row -> Math.abs(row[column]) > 1e-6)
                    .max(Comparator.comparingDouble(row -> Math.abs(row[column])));
            if (pivot.isPresent()) {
                double[] row = pivot.get();
                free.remove(row);
                Stream.concat(free.stream(), simple.stream())
                        .forEach(other -> StrainMatrix.addScaled(-other[column] / row[column], row, other, 0));
                simple.add(
                        0, Arrays.stream(row).map(value -> value / row[column]).toArray());
            }
        }
        return simple;
    }

    private List<double[]> nullSpace() {
        SingularValueDecomposition_F64<DMatrixRMaj> svd = DecompositionFactory_DDRM.svd(false, true, true);
        svd.decompose(violations);
        DMatrixRMaj directions = svd.getV(null, false);
        List<double[]> free = new ArrayList<>();
        for (int k = 0; k < motions.size(); k++) {
            if (svd.getSingularValues()[k] < FREE) {
                double[] motion = new double[Dof.PER_NODE];
                for (int i = 0; i < motions.size(); i++) {
                    motion[motions.get(i).ordinal()] = directions.get(i, k);
                }
                free.add(motion);
            }
        }
        return free;
    }

    private String words(double[] motion) {
        Vec3 slide = Vec3.at(motion, 0);
        Vec3 turn = Vec3.at(motion, 1);
        if (turn.length() < 1e-6) {
            return "slide along " + direction(slide);
        }
        Vec3 pivot = centre.plus(turn.cross(slide).times(size / turn.dot(turn)));
        double[] clean = IntStream.range(0, 3)
                .mapToDouble(pivot::component)
                .map(value -> Math.abs(value) < 1e-7 * size ? 0 : value)
                .toArray();
        return "rotate about " + direction(turn) + " around " + structure.kind().describe(Vec3.at(clean, 0));
    }

    private String direction(Vec3 vector) {
        return IntStream.range(0, 3)
                .filter(axis -> Math.abs(vector.unit().component(axis)) > 1 - 1e-9)
                .mapToObj(axis -> "xyz".substring(axis, axis + 1))
                .findFirst()
                .orElse("the direction " + structure.kind().describe(vector.unit()));
    }
}
