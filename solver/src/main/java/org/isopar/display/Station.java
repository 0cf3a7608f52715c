package org.isopar.display;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.isopar.linalg.Vec3;

/**
 * A place for one symbol of a support or a load.
 *
 * @param dimension of what it lies on
 * @param normal on an edge, out of the material and along its surface; on a face, towards its top or outer side; zero if
 *     there is none
 * @param tangent on an edge of a surface, counterclockwise around its top side
 */
public record Station(Vec3 position, int dimension, Vec3 normal, Vec3 tangent) {
    /** A station that lies on no edge of a surface. */
    public Station(Vec3 position, int dimension, Vec3 normal) {
        this(position, dimension, normal, Vec3.ZERO);
    }

    private static final int MOST_ALONG = 60;

    /** Stations spread evenly over triangles: one for each cube of a grid that they pass through. */
    static List<Station> over(List<List<Vec3>> triangles, double spacing) {
        Map<Vec3, Station> inCube = new LinkedHashMap<>();
        for (List<Vec3> corners : triangles) {
            Vec3 u = corners.get(1).minus(corners.get(0));
            Vec3 v = corners.get(2).minus(corners.get(0));
            int n = (int) Math.min(MOST_ALONG, Math.ceil(4 * Math.max(u.length(), v.length()) / spacing));
            for (int i = 0; i < n; i++) {
                for (int j = 0; i + j < n; j++) {
                    Vec3 at = corners.get(0).plus(u.times((i + 1.0 / 3) / n)).plus(v.times((j + 1.0 / 3) / n));
                    Vec3 centre = new Vec3(
                                    Math.rint(at.x() / spacing) + 0.0,
                                    Math.rint(at.y() / spacing) + 0.0,
                                    Math.rint(at.z() / spacing) + 0.0)
                            .times(spacing);
                    inCube.merge(
                            centre,
                            new Station(at, 2, u.cross(v).unit()),
                            (a, b) -> a.position.distance(centre) <= b.position.distance(centre) ? a : b);
                }
            }
        }
        return thinned(inCube.values(), 0.6 * spacing);
    }

    /** Leaves out each station that is too near an earlier one. */
    static List<Station> thinned(Collection<Station> stations, double gap) {
        List<Station> kept = new ArrayList<>();
        for (Station station : stations) {
            if (kept.size() < 400
                    && kept.stream().allMatch(other -> other.position.distance(station.position) >= gap)) {
                kept.add(station);
            }
        }
        return kept;
    }

    /** How many gaps to leave along a length. */
    static int gaps(double length, double spacing) {
        return (int) Math.max(1, Math.min(MOST_ALONG, Math.round(length / spacing)));
    }
}
