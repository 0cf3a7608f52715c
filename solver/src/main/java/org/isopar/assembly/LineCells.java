package org.isopar.assembly;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.isopar.element.CellState;
import org.isopar.element.Dof;
import org.isopar.element.ElementType;
import org.isopar.element.Family;
import org.isopar.element.Member;
import org.isopar.linalg.Vec3;
import org.isopar.mesh.Group;
import org.isopar.mesh.Mesh;
import org.isopar.model.Axis;
import org.isopar.model.Members;
import org.isopar.model.Section;
import org.isopar.model.Support;
import org.isopar.problem.InputException;
import org.isopar.shape.Shape;
import org.isopar.units.Quantity;

/** What the line cells of a structure have besides their sections: the way that each is turned, and its hinges. */
public final class LineCells {
    /** A beam within about a twentieth of a degree of a direction cannot take its height from it. */
    private static final double PARALLEL = 1e-3;

    private final Structure structure;
    private final Mesh mesh;
    private final Map<Integer, Member> members = new TreeMap<>();

    /** For each cell, the direction of the section's height at each node. */
    private final Map<Integer, double[]> heights = new HashMap<>();

    private final Map<Integer, List<Vec3>> idleRotations = new TreeMap<>();

    /** The structure must know its sections and directors by now. */
    LineCells(Structure structure) {
        this.structure = structure;
        mesh = structure.mesh();
        IdentityHashMap<Section, Member> ofSection = new IdentityHashMap<>();
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            Section section = structure.section(cell).source();
            requireSuited(cell, section);
            if (section instanceof Section.OnLines lines) {
                members.put(
                        cell,
                        ofSection.computeIfAbsent(
                                lines, key -> Members.of(lines, structure.kind(), structure.scope())));
            }
        }
        Map<Integer, Vec3> normals = members.isEmpty() ? Map.of() : shellNormals();
        members.keySet().forEach(cell -> heights.put(cell, orient(cell, normals)));
        for (Support support : structure.model().supports()) {
            try {
                if (support instanceof Support.Hinge) {
                    hinge(support);
                }
            } catch (InputException e) {
                throw e.in(support.title(), support.name());
            }
        }
        findIdleRotations();
    }

    /** In ascending order. */
    public int[] cells() {
        return members.keySet().stream().mapToInt(cell -> cell).toArray();
    }

    /** The unit direction of a cell's section's height at one of its nodes. */
    public Vec3 height(int cell, int local) {
        return Vec3.at(Objects.requireNonNull(heights.get(cell)), local);
    }

    /** The unit direction of a cell at one of its nodes. */
    public Vec3 tangent(int cell, int local) {
        Shape shape = mesh.shape(cell);
        double[] slopes = shape.at(shape.node(local)).gradients();
        return IntStream.range(0, shape.nodeCount())
                .mapToObj(a -> mesh.position(mesh.node(cell, a)).times(slopes[3 * a]))
                .reduce(Vec3.ZERO, Vec3::plus)
                .unit();
    }

    /** For each node at which every beam is hinged, the axes about which it turns with nothing attached. */
    Map<Integer, List<Vec3>> idleRotations() {
        return idleRotations;
    }

    void gather(int cell, CellState state) {
        double[] own = Objects.requireNonNull(heights.get(cell));
        System.arraycopy(own, 0, state.directors, 0, own.length);
        state.member = member(cell);
    }

    private Member member(int cell) {
        return Objects.requireNonNull(members.get(cell));
    }

    private void requireSuited(int cell, Section section) {
        ElementType type = structure.meshed().type(cell);
        boolean suited = section instanceof Section.OnLines lines
                ? type.family() == Members.family(lines)
                : type.shape().dimension() > 1;
        if (!suited) {
            String needed = type.shape().dimension() > 1
                    ? "a section for surfaces or solids"
                    : "the section of a " + type.family().name().toLowerCase(Locale.ROOT);
            throw new InputException(structure.meshed().describeCell(cell) + " is a " + type.name() + ", which needs "
                            + needed + ".")
                    .in(section.title(), section.name());
        }
    }

    /** Where surfaces meet at a fold, that of the first. */
    private Map<Integer, Vec3> shellNormals() {
        Map<Integer, Vec3> normals = new HashMap<>();
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            for (int a = 0;
                    mesh.shape(cell).dimension() == 2 && a < mesh.shape(cell).nodeCount();
                    a++) {
                normals.putIfAbsent(mesh.node(cell, a), structure.directors().at(mesh.slot(cell, a)));
            }
        }
        return normals;
    }

    /** The width is found once for the chord, so that a curved cell cannot turn over between its nodes. */
    private double[] orient(int cell, Map<Integer, Vec3> normals) {
        int count = mesh.shape(cell).nodeCount();
        Vec3 chord = mesh.position(mesh.node(cell, 1))
                .minus(mesh.position(mesh.node(cell, 0)))
                .unit();
        Section.Beam beam = structure.section(cell).source() instanceof Section.Beam each ? each : null;
        Axis given = beam == null ? null : beam.up();
        double roll = beam == null ? 0 : structure.scope().valueOrZero(beam.roll(), Quantity.ANGLE);
        Vec3 up = given != null ? given.direction() : chord.cross(Vec3.Z).length() < PARALLEL ? Vec3.X : Vec3.Z;
        if (beam != null && chord.length() > 0 && chord.cross(up).length() < PARALLEL) {
            throw new InputException(structure.meshed().owner(cell)
                            + " runs along the direction given for its height. Choose another.")
                    .in(beam.title(), beam.name());
        }
        Vec3 width = structure.kind().movesInPlane() ? Vec3.Z : chord.cross(up);
        List<Vec3> onShell = IntStream.range(0, count)
                .mapToObj(a -> normals.getOrDefault(mesh.node(cell, a), Vec3.ZERO))
                .filter(normal -> normal.cross(chord).length() > 0.5)
                .toList();
        boolean followsShell = given == null && !structure.kind().movesInPlane() && onShell.size() == count;
        double[] directions = new double[3 * count];
        for (int a = 0; a < count; a++) {
            Vec3 tangent = tangent(cell, a);
            (followsShell ? tangent.cross(onShell.get(a)) : width)
                    .cross(tangent)
                    .unit()
                    .rotated(tangent, roll)
                    .store(directions, a);
        }
        return directions;
    }

    private void hinge(Support hinge) {
        Set<Integer> nodes = new HashSet<>();
        Set<Integer> chosen = new HashSet<>();
        for (String id : hinge.on()) {
            Group group = structure.meshed().group(id);
            boolean isPoint = group.cells().length == 0;
            Arrays.stream(isPoint ? group.nodes() : group.cells()).forEach((isPoint ? nodes : chosen)::add);
        }
        Set<Integer> missed = new HashSet<>(nodes);
        for (int cell : cells()) {
            for (int end = 0; end < 2; end++) {
                if (nodes.contains(mesh.node(cell, end))
                        && (chosen.isEmpty() || chosen.contains(cell))
                        && structure.meshed().type(cell).family() == Family.BEAM) {
                    members.put(cell, member(cell).hingedAt(end));
                    missed.remove(mesh.node(cell, end));
                }
            }
        }
        if (nodes.isEmpty() || !missed.isEmpty()) {
            throw new InputException(
                    "it must be on points at which beams end. To free only some beams there, add their curves.");
        }
    }

    /** A hinged beam still twists with its node, so only the axes square to all such beams are idle. */
    private void findIdleRotations() {
        members.forEach((cell, member) -> IntStream.range(0, 2)
                .filter(member::isHinged)
                .forEach(end -> idleRotations.put(
                        mesh.node(cell, end),
                        structure.kind().movesInPlane() ? List.of(Vec3.Z) : List.of(Vec3.X, Vec3.Y, Vec3.Z))));
        for (int cell = 0; !idleRotations.isEmpty() && cell < mesh.cellCount(); cell++) {
            for (int a = 0;
                    structure.dofs(cell).contains(Dof.RZ)
                            && a < mesh.shape(cell).nodeCount();
                    a++) {
                if (a < 2 && members.containsKey(cell) && member(cell).isHinged(a)) {
                    Vec3 twist = tangent(cell, a);
                    idleRotations.computeIfPresent(mesh.node(cell, a), (node, axes) -> squareTo(twist, axes));
                } else {
                    idleRotations.remove(mesh.node(cell, a));
                }
            }
        }
    }

    /** Of the space that some orthonormal axes span, the part at right angles to a direction. */
    private static List<Vec3> squareTo(Vec3 direction, List<Vec3> axes) {
        Vec3 within = axes.stream().map(axis -> axis.times(axis.dot(direction))).reduce(Vec3.ZERO, Vec3::plus);
        if (within.length() < 1e-6) {
            return axes;
        }
        Vec3 first = axes.size() == 3 ? within.perpendicular() : axes.get(0).cross(axes.get(axes.size() - 1));
        Vec3 second = first.cross(within).unit();
        return axes.size() == 3 ? List.of(first, second) : axes.size() == 2 ? List.of(second) : List.of();
    }
}
