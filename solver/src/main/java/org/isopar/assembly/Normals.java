package org.isopar.assembly;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.isopar.linalg.Vec3;

/**
 * The normals of a boundary at its nodes: one where it is smooth, and one for each side of a corner. Two that differ
 * only through the mesh must become one, since holding both would clamp the node.
 */
final class Normals {
    /** Boundaries that turn by less than this at a node have one normal there. */
    static final double SMOOTH = Math.cos(Math.toRadians(35));

    /** A normal, as long as the boundary that it stands for is large, and the first support that asked for it. */
    record Normal(int node, Vec3 direction, String source) {
        /** A boundary goes on beyond a plane of symmetry, so its normal there is the mean of both sides. */
        Vec3 withMirrorImages(List<Vec3> planeNormals) {
            Vec3 mean = direction.unit();
            for (Vec3 across : planeNormals) {
                Vec3 image = mean.minus(across.times(2 * mean.dot(across)));
                mean = image.dot(mean) >= SMOOTH ? mean.plus(image).unit() : mean;
            }
            return mean;
        }
    }

    private final Map<Integer, List<Normal>> atNodes = new TreeMap<>();
    private final double smooth;

    /** Normals merge if the cosine between them is at least {@code smooth}. */
    Normals(double smooth) {
        this.smooth = smooth;
    }

    void add(Normal normal) {
        List<Normal> known = atNodes.computeIfAbsent(normal.node(), key -> new ArrayList<>());
        for (int i = 0; i < known.size(); i++) {
            Normal other = known.get(i);
            double cosine = other.direction().unit().dot(normal.direction().unit());
            if (Math.abs(cosine) >= smooth) {
                Vec3 sum = other.direction().plus(normal.direction().times(cosine < 0 ? -1 : 1));
                known.set(i, new Normal(other.node(), sum, other.source()));
                return;
            }
        }
        known.add(normal);
    }

    List<Normal> all() {
        return atNodes.values().stream().flatMap(List::stream).toList();
    }
}
