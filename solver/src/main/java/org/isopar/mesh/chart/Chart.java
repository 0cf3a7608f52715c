package org.isopar.mesh.chart;

import org.isopar.geometry.Topology.Trim;
import org.isopar.geometry.Vec2;

/** A flat picture of a face, with the same sense of rotation as the face's parameters. */
public interface Chart {
    /** The parameters themselves, which for a region are true lengths. */
    Chart PARAMETERS = new Chart() {
        @Override
        public Vec2 place(Trim trim, double fraction) {
            return trim.uv().apply(fraction);
        }

        @Override
        public Vec2 toUv(Vec2 point) {
            return point;
        }
    };

    /** Where a point of an edge lies in the picture, given a fraction of the edge's length. */
    Vec2 place(Trim trim, double fraction);

    /** The face's parameters at a point of the picture. */
    Vec2 toUv(Vec2 point);
}
