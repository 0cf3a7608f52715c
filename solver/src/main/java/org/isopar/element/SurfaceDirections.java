package org.isopar.element;

import org.isopar.linalg.Vec3;

/**
 * The directions 1 and 2 in a shell, which do not depend on its mesh. Direction 1 is a reference direction projected on
 * the surface, and turned by an angle about the normal. Direction 2 is the normal crossed with it.
 */
public final class SurfaceDirections {
    /** A reference within 0.1° of the normal has no projection to speak of. */
    private static final double NEAR_NORMAL = Math.cos(Math.toRadians(0.1));

    private final Vec3 reference;
    private final Vec3 fallback;
    private final double cosine;
    private final double sine;

    /** Where the reference is normal to the surface, the next global axis stands in: y for x, z for y, and x for z. */
    public SurfaceDirections(Vec3 reference, double angle) {
        this.reference = reference.unit();
        int nearest = 0;
        for (int axis = 1; axis < 3; axis++) {
            nearest = Math.abs(reference.component(axis)) > Math.abs(reference.component(nearest)) ? axis : nearest;
        }
        fallback = Vec3.axis((nearest + 1) % 3);
        cosine = Math.cos(angle);
        sine = Math.sin(angle);
    }

    /** Takes a unit normal as the third of three vectors, and writes directions 1 and 2 before it. */
    public void complete(double[] axes) {
        project(isNormal(axes[6], axes[7], axes[8]) ? fallback : reference, axes);
    }

    /**
     * Direction 1 at a node. Where the reference is normal only at the node, as along one line of a cylinder, it is
     * that of the surface beside it, whose normal is {@code beside}.
     */
    public Vec3 atNode(Vec3 normal, Vec3 beside) {
        double[] axes = new double[9];
        normal.store(axes, 2);
        if (isNormal(normal.x(), normal.y(), normal.z()) && !isNormal(beside.x(), beside.y(), beside.z())) {
            project(reference.minus(beside.times(reference.dot(beside))), axes);
        } else {
            complete(axes);
        }
        return Vec3.at(axes, 0);
    }

    private boolean isNormal(double x, double y, double z) {
        return Math.abs(reference.x() * x + reference.y() * y + reference.z() * z) > NEAR_NORMAL;
    }

    private void project(Vec3 direction, double[] axes) {
        double rise = direction.x() * axes[6] + direction.y() * axes[7] + direction.z() * axes[8];
        for (int i = 0; i < 3; i++) {
            axes[i] = direction.component(i) - rise * axes[6 + i];
        }
        double length = Math.sqrt(axes[0] * axes[0] + axes[1] * axes[1] + axes[2] * axes[2]);
        for (int i = 0; i < 3; i++) {
            axes[3 + i] = axes[6 + (i + 1) % 3] * axes[(i + 2) % 3] - axes[6 + (i + 2) % 3] * axes[(i + 1) % 3];
        }
        for (int i = 0; i < 3; i++) {
            double first = axes[i] / length;
            double second = axes[3 + i] / length;
            axes[i] = cosine * first + sine * second;
            axes[3 + i] = cosine * second - sine * first;
        }
    }
}
