package org.isopar.assembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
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
     * @param nodes those that the shape functions belong to
     * @param measure the length, area or volume of the cell or side that this point stands for
     * @param depth what the model's idealisation multiplies that by: a thickness or a circumference
     * @param normal of a side, out of its cell; of a shell cell, towards its top
     */
    record Sample(int[] nodes, ShapeValues at, Vec3 position, double measure, double depth, Vec3 normal) {}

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

    List<Sample> ofSide(int cell, int side) {
        return sample(cell, sideNodes(cell, side), gauss(mesh.shape(cell).sideShape(side)));
    }

    /** Gives the outward normal at each node of each side of a group, as long as the side is large. */
    void outwardNormals(Group group, ObjIntConsumer<Vec3> atNode) {
        for (int i = 0; i < group.sideCount(); i++) {
            int cell = group.sides()[2 * i];
            int side = group.sides()[2 * i + 1];
            Shape shape = mesh.shape(cell).sideShape(side);
            ShapeValues[] nodes = IntStream.range(0, shape.nodeCount())
                    .mapToObj(a -> shape.at(shape.node(a)))
                    .toArray(ShapeValues[]::new);
            List<Sample> samples = sample(
                    cell,
                    sideNodes(cell, side),
                    new Rule(
                            nodes,
                            DoubleStream.generate(() -> 1).limit(nodes.length).toArray()));
            for (int a = 0; a < nodes.length; a++) {
                atNode.accept(
                        samples.get(a).normal().times(samples.get(a).measure()),
                        samples.get(a).nodes()[a]);
            }
        }
    }

    /** Gives the shell's director at each node of each cell and side of a group. */
    void shellNormals(Group group, ObjIntConsumer<Vec3> atNode) {
        for (int cell : group.cells()) {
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
        int[] nodes = new int[locals.length];
        double[] coordinates = new double[3 * locals.length];
        double[] directors = new double[3 * locals.length];
        double[] thickness = new double[locals.length];
        for (int a = 0; a < locals.length; a++) {
            nodes[a] = mesh.node(cell, locals[a]);
            mesh.position(nodes[a]).store(coordinates, a);
            structure.directors().at(mesh.slot(cell, locals[a])).store(directors, a);
            thickness[a] = structure.thickness(mesh.slot(cell, locals[a]));
        }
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
                samples.add(new Sample(nodes, at, position, rule.weights()[p] * jacobian.determinant(), depth, normal));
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
