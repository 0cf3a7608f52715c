package org.isopar.display;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isopar.geometry.SpaceCurve;
import org.isopar.geometry.Topology;
import org.isopar.geometry.Vec2;
import org.isopar.linalg.Vec3;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.triangulate.polygon.PolygonTriangulator;

/** Covers the faces of a topology with triangles, to show them before they are meshed. */
public final class FaceSkin {
    private static final int CURVED_STEPS = 48;
    private static final GeometryFactory FACTORY = new GeometryFactory();

    private final DoubleStream.Builder positions = DoubleStream.builder();
    private final IntStream.Builder triangles = IntStream.builder();
    private final IntStream.Builder parts = IntStream.builder();
    private int count;

    private FaceSkin() {}

    /** Its parts are the indices of the faces. */
    public static Skin of(Topology topology) {
        FaceSkin skin = new FaceSkin();
        for (Topology.Face face : topology.faces()) {
            if (face.isRegion()) {
                skin.addRegion(face);
            } else {
                skin.addSquare(face);
            }
        }
        return new Skin(
                skin.positions.build().toArray(),
                skin.triangles.build().toArray(),
                new int[0],
                skin.parts.build().toArray());
    }

    private void addRegion(Topology.Face face) {
        LinearRing[] rings = face.loops().stream().map(FaceSkin::ring).toArray(LinearRing[]::new);
        // A loop may touch itself at a point, which JTS wants as a hole that touches the outline.
        var pieces = PolygonTriangulator.triangulate(
                GeometryFixer.fix(FACTORY.createPolygon(rings[0], Arrays.copyOfRange(rings, 1, rings.length))));
        for (int i = 0; i < pieces.getNumGeometries(); i++) {
            List<Vec2> corners = Arrays.stream(pieces.getGeometryN(i).getCoordinates())
                    .limit(3)
                    .map(corner -> new Vec2(corner.x, corner.y))
                    .toList();
            int first = count;
            corners.forEach(corner -> vertex(face, corner));
            boolean clockwise =
                    corners.get(1).minus(corners.get(0)).cross(corners.get(2).minus(corners.get(0))) < 0;
            triangle(clockwise != face.flipped(), first, first + 1, first + 2);
        }
    }

    private static LinearRing ring(List<Topology.Trim> loop) {
        List<Coordinate> points = new ArrayList<>();
        for (Topology.Trim trim : loop) {
            int steps = trim.edge().curve().isStraight() ? 1 : 2 * CURVED_STEPS;
            for (int i = 0; i < steps; i++) {
                Vec2 uv = trim.uv().apply((double) (trim.reversed() ? steps - i : i) / steps);
                points.add(new Coordinate(uv.x(), uv.y()));
            }
        }
        points.add(points.get(0));
        return FACTORY.createLinearRing(points.toArray(Coordinate[]::new));
    }

    private void addSquare(Topology.Face face) {
        boolean twisted = face.normal(new Vec2(0.1, 0.1)).dot(face.normal(new Vec2(0.8, 0.9))) < 0.9999;
        int least = twisted ? 12 : 1;
        int alongU = new SpaceCurve(t -> face.patch().at(t, 0.37)).isStraight() ? least : CURVED_STEPS;
        int alongV = new SpaceCurve(t -> face.patch().at(0.37, t)).isStraight() ? least : CURVED_STEPS;
        int first = count;
        for (int j = 0; j <= alongV; j++) {
            for (int i = 0; i <= alongU; i++) {
                vertex(face, new Vec2((double) i / alongU, (double) j / alongV));
                int here = first + j * (alongU + 1) + i;
                if (i < alongU && j < alongV) {
                    triangle(face.flipped(), here, here + 1, here + alongU + 2);
                    triangle(face.flipped(), here, here + alongU + 2, here + alongU + 1);
                }
            }
        }
    }

    private void vertex(Topology.Face face, Vec2 uv) {
        Vec3 position = face.patch().at(uv);
        positions.add(position.x()).add(position.y()).add(position.z());
        parts.add(face.index());
        count++;
    }

    private void triangle(boolean reversed, int a, int b, int c) {
        triangles.add(a).add(reversed ? c : b).add(reversed ? b : c);
    }
}
