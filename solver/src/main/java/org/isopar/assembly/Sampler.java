package org.isopar.assembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.isopar.element.Family;
import org.isopar.element.ModelKind;
import org.isopar.linalg.Vec3;
import org.isopar.mesh.Group;
import org.isopar.mesh.Mesh;
import org.isopar.shape.Jacobian;
import org.isopar.shape.Quadrature;
import org.isopar.shape.Shape;
import org.isopar.shape.ShapeValues;

/** Samples cells and their sides at the points where loads are integrated and supports find their normals. */
final class Sampler {
    /**
     * One point of a cell or of a side.
     *
     * @param ofLine whether it is a point of a line cell, and not of the side of another
     * @param nodes those that the shape functions belong to
     * @param measure the length, area or volume of the cell or side that this point stands for
     * @param depth what the model's idealisation multiplies that by: a thickness, a circumference, or a member's area
     * @param wall the thickness of a shell of revolution, which has that as well as a circumference; otherwise one
     * @param normal of a side, out of its cell; of a shell cell, towards its top; of a wall, to its right
     */
    record Sample(
            int cell,
            boolean ofLine,
            int[] nodes,
            ShapeValues at,
            Vec3 position,
            double measure,
            double depth,
            double wall,
            Vec3 normal) {}

    private record Rule(ShapeValues[] points, double[] weights) {}

    private final Structure structure;
    private final Mesh mesh;
    private final Map<Shape, Rule> gaussRules = new EnumMap<>(Shape.class);
    private final Jacobian jacobian = new Jacobian();

    Sampler(Structure structure) {
        this.structure = structure;
        this.mesh = structure.mesh();
    }

    List<Sample> ofCell(int cell) {
        return sample(cell, IntStream.range(0, mesh.shape(cell).nodeCount()).toArray(), gauss(mesh.shape(cell)));
    }

    /** The points of the surface that lies off a shell cell's nodes by an arm at each. */
    List<Sample> ofCell(int cell, List<Vec3> arms) {
        return sample(cell, IntStream.range(0, arms.size()).toArray(), gauss(mesh.shape(cell)), arms);
    }

    /** The same for the points of another rule. */
    List<Sample> ofCell(int cell, List<Vec3> arms, Quadrature rule) {
        Rule points = new Rule(rule.tabulate(mesh.shape(cell)), rule.weights());
        return sample(cell, IntStream.range(0, arms.size()).toArray(), points, arms);
    }

    List<Sample> ofSide(int cell, int side) {
        return sample(cell, sideNodes(cell, side), gauss(mesh.shape(cell).sideShape(side)));
    }

    /** Gives the outward normal at each node of each side of a group, as long as the side is large. */
    void outwardNormals(Group group, ObjIntConsumer<Vec3> atNode) {
        for (int i = 0; i < group.sideCount(); i++) {
            int cell = group.sides()[2 * i];
            int side = group.sides()[2 * i + 1];
            Shape shape = mesh.shape(cell).sideShape(side);
            int[] locals = sideNodes(cell, side);
            Vec3 middle = normalAt(cell, locals, shape.at(shape.figure().centre()));
            for (int a = 0; a < locals.length && middle.length() > 0; a++) {
                Vec3 own = normalAt(cell, locals, shape.at(shape.node(a)));
                // A collapsed corner has no normal of its own.
                atNode.accept(own.dot(middle) > 1e-6 * middle.dot(middle) ? own : middle, mesh.node(cell, locals[a]));
            }
        }
    }

    private Vec3 normalAt(int cell, int[] locals, ShapeValues at) {
        return sample(cell, locals, new Rule(new ShapeValues[] {at}, new double[] {1})).stream()
                .map(sample -> sample.normal().times(sample.measure()))
                .findFirst()
                .orElse(Vec3.ZERO);
    }

    /** The points of those edges of solid cells that join a group's nodes; none unless they form a simple chain. */
    List<Sample> ofSolidEdges(Group group) {
        BitSet members = new BitSet();
        Arrays.stream(group.nodes()).forEach(members::set);
        Set<List<Integer>> seen = new HashSet<>();
        Map<Integer, Integer> edgesAtNode = new HashMap<>();
        List<Sample> samples = new ArrayList<>();
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            for (int side = 0; side < mesh.shape(cell).sideCount(); side++) {
                Shape facet = mesh.shape(cell).sideShape(side);
                int[] ofFacet = sideNodes(cell, side);
                for (int edge = 0; edge < facet.sideCount(); edge++) {
                    int[] locals = new int[facet.sideShape(edge).nodeCount()];
                    boolean inGroup = true;
                    for (int a = 0; a < locals.length; a++) {
                        locals[a] = ofFacet[facet.sideNode(edge, a)];
                        inGroup &= members.get(mesh.node(cell, locals[a]));
                    }
                    int from = mesh.node(cell, locals[0]);
                    int to = mesh.node(cell, locals[1]);
                    if (inGroup && from != to && seen.add(List.of(Math.min(from, to), Math.max(from, to)))) {
                        edgesAtNode.merge(from, 1, Integer::sum);
                        edgesAtNode.merge(to, 1, Integer::sum);
                        samples.addAll(sample(cell, locals, gauss(facet.sideShape(edge))));
                    }
                }
            }
        }
        return edgesAtNode.values().stream().allMatch(count -> count <= 2) ? samples : List.of();
    }

    /** The unit tangent at a point of a line or an edge. An edge runs counterclockwise around its cell's top side. */
    Vec3 tangent(Sample sample) {
        return IntStream.range(0, sample.nodes().length)
                .mapToObj(
                        a -> mesh.position(sample.nodes()[a]).times(sample.at().gradients()[3 * a]))
                .reduce(Vec3.ZERO, Vec3::plus)
                .unit();
    }

    /** Those of a group's cells that have a dimension. */
    int[] cells(Group group, int dimension) {
        return Arrays.stream(group.cells())
                .filter(cell -> mesh.shape(cell).dimension() == dimension)
                .toArray();
    }

    /** Gives the shell's director at each node of each cell and side of a group. */
    void shellNormals(Group group, ObjIntConsumer<Vec3> atNode) {
        for (int cell : cells(group, 2)) {
            IntStream.range(0, mesh.shape(cell).nodeCount())
                    .forEach(a -> atNode.accept(structure.directors().at(mesh.slot(cell, a)), mesh.node(cell, a)));
        }
        for (int i = 0; i < group.sideCount(); i++) {
            int cell = group.sides()[2 * i];
            Arrays.stream(sideNodes(cell, group.sides()[2 * i + 1]))
                    .forEach(a -> atNode.accept(structure.directors().at(mesh.slot(cell, a)), mesh.node(cell, a)));
        }
    }

    private int[] sideNodes(int cell, int side) {
        Shape shape = mesh.shape(cell);
        return IntStream.range(0, shape.sideShape(side).nodeCount())
                .map(a -> shape.sideNode(side, a))
                .toArray();
    }

    /** Exact on a curved side for a load that varies linearly, even around an axis. */
    private Rule gauss(Shape shape) {
        return gaussRules.computeIfAbsent(shape, key -> {
            Quadrature rule = Quadrature.ofDegree(shape.figure(), (shape.dimension() == 1 ? 4 : 2) * shape.order() + 1);
            return new Rule(rule.tabulate(shape), rule.weights());
        });
    }

    private List<Sample> sample(int cell, int[] locals, Rule rule) {
        return sample(cell, locals, rule, Collections.nCopies(locals.length, Vec3.ZERO));
    }

    private List<Sample> sample(int cell, int[] locals, Rule rule, List<Vec3> arms) {
        int[] nodes = new int[locals.length];
        double[] coordinates = new double[3 * locals.length];
        double[] directors = new double[3 * locals.length];
        double[] thickness = new double[locals.length];
        for (int a = 0; a < locals.length; a++) {
            nodes[a] = mesh.node(cell, locals[a]);
            mesh.position(nodes[a]).plus(arms.get(a)).store(coordinates, a);
            structure.directors().at(mesh.slot(cell, locals[a])).store(directors, a);
            thickness[a] = structure.thickness(mesh.slot(cell, locals[a]));
        }
        boolean isWall = structure.meshed().type(cell).family() == Family.WALL;
        List<Sample> samples = new ArrayList<>(rule.points().length);
        for (int p = 0; p < rule.points().length; p++) {
            ShapeValues at = rule.points()[p];
            jacobian.mapInSpace(at, coordinates);
            Vec3 position = interpolate(at, coordinates);
            Vec3 normal = at.dimension() == 1
                    ? tangent(0).cross(interpolate(at, directors)).unit()
                    : tangent(2);
            double depth =
                    structure.kind() == ModelKind.AXISYMMETRIC ? 2 * Math.PI * position.x() : at.interpolate(thickness);
            // A collapsed side has no size, and no normal either.
            if (jacobian.determinant() > 0 || at.dimension() == 1) {
                samples.add(new Sample(
                        cell,
                        mesh.shape(cell).dimension() == 1,
                        nodes,
                        at,
                        position,
                        rule.weights()[p] * jacobian.determinant(),
                        depth,
                        isWall ? at.interpolate(thickness) : 1,
                        normal));
            }
        }
        return samples;
    }

    private Vec3 tangent(int axis) {
        return new Vec3(jacobian.tangent(axis, 0), jacobian.tangent(axis, 1), jacobian.tangent(axis, 2));
    }

    private static Vec3 interpolate(ShapeValues at, double[] triples) {
        return new Vec3(at.interpolate(triples, 0), at.interpolate(triples, 1), at.interpolate(triples, 2));
    }
}
