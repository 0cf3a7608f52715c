package org.isopar.mesh;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.isopar.geometry.Topology.Edge;
import org.isopar.geometry.Topology.Face;
import org.isopar.geometry.Topology.Solid;
import org.isopar.geometry.Topology.Trim;
import org.isopar.geometry.Topology.Vertex;
import org.isopar.linalg.Vec3;

/**
 * What each edge and vertex of a solid's base turns into. Those on the axis of a revolution have no entry.
 *
 * @param rails by the vertex of the base that runs along each
 */
record Sweep(Solid solid, List<Wall> walls, Map<Vertex, Rail> rails) {
    /** The face that an edge sweeps, and the edge's copy at the far end, which may run the other way. */
    record Wall(Face face, Edge start, Edge end, boolean endReversed) {}

    /** The path of a vertex, which may run against the sweep. */
    record Rail(Edge edge, boolean reversed) {}

    static Sweep of(Solid solid) {
        List<Wall> walls = new ArrayList<>();
        Map<Vertex, Rail> rails = new LinkedHashMap<>();
        for (Face face : solid.walls()) {
            Edge start = face.sides().get(0).get(0).edge();
            Trim end = face.sides().get(2).get(0);
            // A wall's loop runs with the sweep on its second side, and backwards on its last two.
            walls.add(new Wall(face, start, end.edge(), !end.reversed()));
            face.sides().get(1).forEach(trim -> rails.put(start.end(), new Rail(trim.edge(), trim.reversed())));
            face.sides().get(3).forEach(trim -> rails.put(start.start(), new Rail(trim.edge(), !trim.reversed())));
        }
        return new Sweep(solid, walls, rails);
    }

    /** The longest way that a point of the base travels, which need not be along a rail. */
    double longestPath() {
        double longest = 0;
        for (Wall wall : walls) {
            for (int i = 0; i <= 8; i++) {
                Vec3 point = wall.start().curve().at(i / 8.0);
                longest = Math.max(longest, 1000 * point.distance(solid.motion().move(point, 0.001)));
            }
        }
        return longest;
    }

    /** The angle through which the base turns on its way. */
    double turn() {
        Face base = solid.base();
        Vec3 origin = base.patch().at(0, 0);
        Vec3 movedOrigin = solid.motion().move(origin, 0.001);
        double reach = longestPath();
        double turn = 0;
        for (int axis = 0; axis < 3; axis++) {
            Vec3 arm = Vec3.axis(axis).times(reach);
            Vec3 movedArm = solid.motion().move(origin.plus(arm), 0.001).minus(movedOrigin);
            turn += Math.pow(1000 * movedArm.distance(arm) / reach, 2);
        }
        // The squared speeds of three perpendicular unit arms add up to twice the squared rate of turning.
        return Math.sqrt(turn / 2);
    }
}
