package org.isopar.assembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopar.element.Dof;
import org.isopar.element.ModelKind;
import org.isopar.geometry.Bounds;
import org.isopar.linalg.Vec3;
import org.isopar.mesh.Group;
import org.isopar.mesh.Mesh;
import org.isopar.model.Axis;
import org.isopar.model.Support;
import org.isopar.problem.InputException;
import org.isopar.units.Expression;
import org.isopar.units.Formula;
import org.isopar.units.Quantity;
import org.isopar.units.Variables;

/** Turns a model's supports into conditions on freedoms. */
public final class Restraints {

    private static final double FLAT = Math.cos(Math.toRadians(1));

    private final Structure structure;
    private final Sampler sampler;
    private final List<Restraint> restraints = new ArrayList<>();

    /** The normals of the planes of symmetry through each node. */
    private final Map<Integer, List<Vec3>> mirrors = new HashMap<>();

    private final List<Vec3> planes = new ArrayList<>();

    /** What is held along a normal, and about one, gathered over all supports. */
    private final Normals slides = new Normals(Normals.SMOOTH);

    private final Normals twists = new Normals(Normals.SMOOTH);

    private Restraints(Structure structure) {
        this.structure = structure;
        this.sampler = new Sampler(structure);
    }

    public static List<Restraint> of(Structure structure) {
        Restraints all = new Restraints(structure);
        for (Support support : structure.model().supports()) {
            try {
                all.add(support);
            } catch (InputException e) {
                throw e.in(support.title(), support.name());
            }
        }
        all.holdNormals(all.slides, false);
        all.holdNormals(all.twists, true);
        if (structure.kind() == ModelKind.AXISYMMETRIC) {
            all.holdAxis();
        }
        structure
                .lines()
                .idleRotations()
                .forEach((node, axes) ->
                        axes.forEach(axis -> all.restraints.add(Restraint.along(node, axis, true, Restraint.IDLE))));
        return all.restraints;
    }

    private void add(Support support) {
        int[] nodes = structure.meshed().group(support).nodes();
        if (support instanceof Support.Prescribed prescribed) {
            prescribe(prescribed, nodes);
        } else if (support instanceof Support.Roller roller) {
            roll(roller, nodes);
        } else if (support instanceof Support.Symmetry symmetry) {
            symmetry.on().forEach(id -> mirror(symmetry, id));
        } else if (support instanceof Support.SimplySupported simple) {
            rest(simple);
        } else if (support instanceof Support.Inclined inclined) {
            restraints.addAll(new SlantedSupports(structure).of(inclined));
        } else if (support instanceof Support.Cylindrical cylindrical) {
            restraints.addAll(new SlantedSupports(structure).of(cylindrical));
        } else if (support instanceof Support.Elastic elastic) {
            restraints.addAll(new GroundSprings(structure, sampler).of(elastic));
        } else if (support instanceof Support.Foundation foundation) {
            new GroundSprings(structure, sampler)
                    .of(foundation).stream()
                            .filter(spring -> spring.stiffness() > 0)
                            .forEach(restraints::add);
        } else if (support instanceof Support.Link link) {
            restraints.addAll(new Links(structure).of(link));
        } else if (!(support instanceof Support.Hinge)) {
            for (Dof dof : Dof.ALL) {
                if (support instanceof Support.Fixed || !dof.isRotation()) {
                    Arrays.stream(nodes)
                            .filter(node -> structure.has(node, dof))
                            .forEach(node -> restraints.add(Restraint.of(node, dof, 0, support.name())));
                }
            }
        }
    }

    private void prescribe(Support.Prescribed support, int[] nodes) {
        if (Dof.ALL.stream().allMatch(dof -> support.value(dof) == null)) {
            throw new InputException("it prescribes nothing. Give at least one value.");
        }
        for (Dof dof : Dof.ALL) {
            Expression expression = support.value(dof);
            if (expression == null) {
                continue;
            }
            Formula formula = structure
                    .scope()
                    .formula(expression, dof.isRotation() ? Quantity.ROTATION : Quantity.LENGTH, Variables.POSITION);
            for (int node : nodes) {
                Vec3 at = structure.mesh().position(node);
                double value = formula.at(at.x(), at.y(), at.z());
                if (structure.has(node, dof)) {
                    restraints.add(Restraint.of(node, dof, value, support.name()));
                } else if (value != 0) {
                    throw new InputException(
                            structure.meshed().describeNode(node) + " has no freedom " + dof.key() + ".");
                }
            }
        }
    }

    private void roll(Support.Roller roller, int[] nodes) {
        Axis axis = roller.holds();
        if (axis != null) {
            Vec3 direction = inModel(axis);
            if (axis != Axis.Z && structure.kind() == ModelKind.PLATE) {
                throw new InputException("a plate moves only along z. Choose that.");
            }
            Arrays.stream(nodes).forEach(node -> hold(node, direction, false, roller.name()));
            return;
        }
        gather(
                roller,
                structure.kind().hasDirectors() ? sampler::shellNormals : sampler::outwardNormals,
                slides,
                " has no normal to hold. Say which axis the roller holds.");
    }

    /** An edge twists when it turns about its outward normal. */
    private void rest(Support.SimplySupported support) {
        if (!structure.kind().hasDirectors()) {
            throw new InputException("it is for the edges of plates and shells. Use a pin or a roller.");
        }
        String noEdge = " is no edge of a surface. Put it on one, or use a roller.";
        gather(support, sampler::shellNormals, slides, noEdge);
        if (!support.soft()) {
            gather(support, sampler::outwardNormals, twists, noEdge);
        }
    }

    private void gather(
            Support support, BiConsumer<Group, ObjIntConsumer<Vec3>> normalsOf, Normals into, String ifNone) {
        for (String id : support.on()) {
            // An edge of the geometry is smooth throughout, however coarsely it is divided.
            Normals own = new Normals(structure.model().explicitMesh() == null ? -1 : Normals.SMOOTH);
            normalsOf.accept(
                    structure.meshed().group(id),
                    (normal, node) -> own.add(new Normals.Normal(node, normal, support.name())));
            if (own.all().isEmpty()) {
                throw new InputException(id + ifNone);
            }
            own.all().forEach(into::add);
        }
    }

    private void holdNormals(Normals normals, boolean rotation) {
        for (Normals.Normal normal : normals.all()) {
            hold(
                    normal.node(),
                    normal.withMirrorImages(mirrors.getOrDefault(normal.node(), List.of())),
                    rotation,
                    normal.source());
        }
    }

    /** Holds as much of a direction as the node has freedoms for. */
    private void hold(int node, Vec3 direction, boolean rotation, String source) {
        Vec3 possible = Vec3.ZERO;
        for (Dof dof : Dof.ALL) {
            if (dof.isRotation() == rotation && structure.has(node, dof)) {
                possible = possible.plus(Vec3.axis(dof.axis()).times(direction.component(dof.axis())));
            }
        }
        if (possible.length() > 1e-6) {
            restraints.add(Restraint.along(node, possible.unit(), rotation, source));
        }
    }

    private void mirror(Support.Symmetry symmetry, String id) {
        Group group = structure.meshed().group(id);
        Axis axis = symmetry.normal();
        Vec3 normal = axis == null ? sameAsEarlier(planeNormal(group, id)) : inModel(axis);
        Vec3 inPlane = normal.perpendicular();
        for (int node : group.nodes()) {
            mirrors.computeIfAbsent(node, key -> new ArrayList<>()).add(normal);
            hold(node, normal, false, symmetry.name());
            hold(node, inPlane, true, symmetry.name());
            hold(node, normal.cross(inPlane), true, symmetry.name());
        }
    }

    /** Two edges in one plane give it normals that differ by rounding, and holding both would clamp their joint. */
    private Vec3 sameAsEarlier(Vec3 normal) {
        planes.add(normal);
        return planes.stream()
                .filter(earlier -> earlier.cross(normal).length() < 1e-4)
                .findFirst()
                .orElse(normal);
    }

    private Vec3 planeNormal(Group group, String id) {
        List<Vec3> normals = new ArrayList<>();
        sampler.outwardNormals(group, (normal, node) -> normals.add(normal.unit()));
        if (normals.isEmpty() || normals.stream().anyMatch(normal -> Math.abs(normal.dot(normals.get(0))) < FLAT)) {
            throw new InputException(
                    id + " does not mark out one plane. Use a straight boundary, or give the plane's normal.");
        }
        Vec3 mean = normals.stream()
                .map(normal -> normal.times(Math.signum(normal.dot(normals.get(0)))))
                .reduce(Vec3.ZERO, Vec3::plus)
                .unit();
        // A surface's normal at its very edge is known to about a millionth, which must not tilt a principal plane.
        return IntStream.range(0, 3)
                .mapToObj(Vec3::axis)
                .filter(axis -> axis.cross(mean).length() < 1e-5)
                .findFirst()
                .orElse(mean);
    }

    private Vec3 inModel(Axis axis) {
        if (axis == Axis.Z && structure.kind().movesInPlane()) {
            throw new InputException("a plane model does not move along z. Choose x or y.");
        }
        return axis.direction();
    }

    /** A point on the axis cannot leave it or turn without tearing the body. */
    private void holdAxis() {
        Mesh mesh = structure.mesh();
        double noise = 1e-9 * Bounds.of(mesh.coordinates()).diagonal();
        IntStream.range(0, mesh.nodeCount())
                .filter(node -> mesh.position(node).x() < noise)
                .forEach(node -> Stream.of(Dof.UX, Dof.RZ)
                        .filter(dof -> structure.has(node, dof))
                        .forEach(dof -> restraints.add(Restraint.of(node, dof, 0, "the axis"))));
    }
}
