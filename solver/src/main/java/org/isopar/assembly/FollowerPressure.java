package org.isopar.assembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.isopar.element.ModelKind;
import org.isopar.linalg.Vec3;
import org.isopar.mesh.Mesh;
import org.isopar.shape.ShapeValues;

/**
 * A pressure on the deformed surface. Each node gets −∫ p N x,r × x,s dr ds, or along an edge −∫ p N x,r × z dr times
 * the depth. Its stiffness is symmetric wherever the surface is closed or held at its rim; elsewhere only the symmetric part
 * is factored, and {@link #skew} gives the rest.
 */
public final class FollowerPressure {
    /** Takes the forces of one face, and their stiffness if it was asked for. */
    interface Sink {
        void add(int[] nodes, int axes, double[] forces, double[] stiffness);
    }

    /** The pressure at a point, times all of the area there that does not change. */
    private record Point(ShapeValues at, double weight) {}

    private record Face(int[] nodes, List<Point> points) {}

    private final Mesh mesh;
    private final boolean ring;
    private final List<Face> faces = new ArrayList<>();

    FollowerPressure(Structure structure) {
        mesh = structure.mesh();
        ring = structure.kind() == ModelKind.AXISYMMETRIC;
    }

    void add(Sampler.Sample sample, double pressure) {
        if (faces.isEmpty() || !Arrays.equals(faces.get(faces.size() - 1).nodes(), sample.nodes())) {
            faces.add(new Face(sample.nodes(), new ArrayList<>()));
        }
        List<Vec3> places =
                Arrays.stream(sample.nodes()).mapToObj(mesh::position).toList();
        double parent = sample.measure()
                / tangent(sample.at(), places, 0)
                        .cross(tangent(sample.at(), places, 1))
                        .length();
        double depth = sample.at().dimension() == 2 ? 1 : ring ? 2 * Math.PI : sample.depth();
        if (sample.measure() > 0) {
            faces.get(faces.size() - 1).points().add(new Point(sample.at(), pressure * parent * depth));
        }
    }

    /** Gives what a multiple of this pressure gains as the nodes move, and the stiffness that goes with it. */
    void follow(double factor, IntFunction<Vec3> moved, boolean stiffens, Sink sink) {
        follow(factor, moved, stiffens ? 1 : 0, sink);
    }

    /** The same with the skew part of the stiffness in place of the symmetric one. */
    void skew(double factor, IntFunction<Vec3> moved, Sink sink) {
        follow(factor, moved, -1, sink);
    }

    /** @param mirror the sign with which the transpose joins the stiffness; 0 for no stiffness */
    private void follow(double factor, IntFunction<Vec3> moved, int mirror, Sink sink) {
        boolean stiffens = mirror != 0;
        for (Face face : faces) {
            int count = face.nodes().length;
            List<Vec3> before =
                    Arrays.stream(face.nodes()).mapToObj(mesh::position).toList();
            List<Vec3> now = Arrays.stream(face.nodes())
                    .mapToObj(node -> mesh.position(node).plus(moved.apply(node)))
                    .toList();
            double[] forces = new double[3 * count];
            int axes = face.points().isEmpty() ? 2 : face.points().get(0).at().dimension() + 1;
            double[] stiffness = new double[stiffens ? axes * count * axes * count : 0];
            for (Point point : face.points()) {
                Vec3 gain =
                        area(point.at(), now).minus(area(point.at(), before)).times(-factor * point.weight());
                for (int i = 0; i < axes * count; i++) {
                    forces[i] += point.at().values()[i / axes] * gain.component(i % axes);
                }
                if (stiffens) {
                    addStiffness(point.at(), now, factor * point.weight(), mirror, stiffness);
                }
            }
            sink.add(face.nodes(), axes, forces, stiffness);
        }
    }

    private void addStiffness(ShapeValues at, List<Vec3> places, double weight, int mirror, double[] stiffness) {
        int axes = at.dimension() + 1;
        int size = axes * places.size();
        Vec3 alongR = tangent(at, places, 0);
        Vec3 alongS = tangent(at, places, 1);
        double radius = radius(at, places);
        for (int j = 0; j < size; j++) {
            int b = j / axes;
            Vec3 rate = alongR.times(axes == 3 ? at.gradients()[3 * b + 1] : 0)
                    .minus(alongS.times(at.gradients()[3 * b]))
                    .cross(Vec3.axis(j % axes))
                    .times(radius)
                    .plus(alongR.cross(alongS).times(ring && j % axes == 0 ? at.values()[b] : 0));
            for (int i = 0; i < size; i++) {
                double half = weight * at.values()[i / axes] * rate.component(i % axes) / 2;
                stiffness[i * size + j] += half;
                stiffness[j * size + i] += mirror * half;
            }
        }
    }

    private Vec3 area(ShapeValues at, List<Vec3> places) {
        return tangent(at, places, 0).cross(tangent(at, places, 1)).times(radius(at, places));
    }

    /** One, unless the model is axisymmetric. */
    private double radius(ShapeValues at, List<Vec3> places) {
        return ring ? at.interpolate(places.stream().mapToDouble(Vec3::x).toArray()) : 1;
    }

    /** An edge has z for its second tangent. */
    private static Vec3 tangent(ShapeValues at, List<Vec3> places, int axis) {
        Vec3 sum = axis < at.dimension() ? Vec3.ZERO : Vec3.Z;
        for (int a = 1; axis < at.dimension() && a < places.size(); a++) {
            sum = sum.plus(places.get(a).minus(places.get(0)).times(at.gradients()[3 * a + axis]));
        }
        return sum;
    }
}
