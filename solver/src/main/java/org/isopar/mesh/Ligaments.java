package org.isopar.mesh;

import java.util.ArrayList;
import java.util.List;
import org.isopar.geometry.Topology.Edge;
import org.isopar.geometry.Topology.Face;
import org.isopar.geometry.Topology.Trim;
import org.isopar.geometry.Vec2;
import org.isopar.mesh.GradedSizes.Source;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Finds where a region is much thinner than its cells, by looking inwards from its boundary. The nodes on the two
 * banks of such a ligament do not face each other, so only shorter cells can be well shaped there.
 */
final class Ligaments {
    /** Cells this many times as long as they are thick are skewed by 50° at worst. */
    private static final double SLENDERNESS = 2.4;

    /** A ligament refines the mesh no further than this fraction of the size. */
    private static final double FINEST = 1.0 / 16;

    private record Piece(Edge edge, Vec2 from, Vec2 to) {}

    private final STRtree pieces = new STRtree();

    private Ligaments(Face face) {
        for (Trim trim : MeshRequest.trimsOf(face)) {
            List<Vec2> line = FaceSurvey.polyline(trim);
            for (int i = 1; i < line.size(); i++) {
                pieces.insert(
                        around(line.get(i - 1), line.get(i)), new Piece(trim.edge(), line.get(i - 1), line.get(i)));
            }
        }
    }

    static List<Source> in(Face face, double size) {
        Ligaments ligaments = new Ligaments(face);
        List<Source> sources = new ArrayList<>();
        double reach = size / SLENDERNESS;
        for (Trim trim : face.loops().stream().flatMap(List::stream).toList()) {
            int steps = (int) Math.min(256, 2 + 4 * trim.edge().curve().length() / size);
            for (int i = 0; i < steps; i++) {
                Vec2 from = trim.uv().apply((double) i / steps);
                Vec2 to = trim.uv().apply((i + 1.0) / steps);
                Vec2 inwards = to.minus(from).unit().left().times(trim.reversed() ? -reach : reach);
                double free = ligaments.freeFraction(trim.edge(), trim.uv().apply((i + 0.5) / steps), inwards);
                if (free < 1) {
                    sources.add(new Source(face.patch().at(from), face.patch().at(to), size * Math.max(FINEST, free)));
                }
            }
        }
        return sources;
    }

    /** How much of a ray is clear. Edges that meet the ray's own form a corner, which no refinement would widen. */
    private double freeFraction(Edge own, Vec2 start, Vec2 ray) {
        double free = 1;
        for (Object item : pieces.query(around(start, start.plus(ray)))) {
            Piece piece = (Piece) item;
            Vec2 along = piece.to().minus(piece.from());
            Vec2 offset = piece.from().minus(start);
            double onRay = offset.cross(along) / ray.cross(along);
            double onPiece = offset.cross(ray) / ray.cross(along);
            if (onRay > 0 && onPiece >= 0 && onPiece <= 1 && !meet(own, piece.edge())) {
                free = Math.min(free, onRay);
            }
        }
        return free;
    }

    private static boolean meet(Edge a, Edge b) {
        return List.of(a.start(), a.end()).contains(b.start())
                || List.of(a.start(), a.end()).contains(b.end());
    }

    private static Envelope around(Vec2 a, Vec2 b) {
        return new Envelope(a.x(), b.x(), a.y(), b.y());
    }
}
