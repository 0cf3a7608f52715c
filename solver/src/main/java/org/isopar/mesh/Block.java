package org.isopar.mesh;

import java.util.List;
import org.isopar.geometry.Topology.Face;
import org.isopar.geometry.Topology.Trim;
import org.isopar.geometry.Vec2;
import org.isopar.mesh.chart.Chart;

/**
 * A face seen as the image of the unit square or an equilateral triangle, which is what a mapped mesh is drawn on. A region
 * is blended from its sides (Gordon and Hall 1973); a patch is such an image already.
 *
 * @param sides three or four, counterclockwise; a patch with a pole has it opposite the first
 */
record Block(Face face, List<List<Trim>> sides) implements Chart {
    private static final List<Vec2> SQUARE = List.of(Vec2.ZERO, new Vec2(1, 0), new Vec2(1, 1), new Vec2(0, 1));
    private static final double HEIGHT = Math.sqrt(3) / 2;
    private static final List<Vec2> TRIANGLE = List.of(Vec2.ZERO, new Vec2(1, 0), new Vec2(0.5, HEIGHT));

    boolean isTriangle() {
        return sides.size() == 3;
    }

    /** A point on a side of the unit figure. */
    Vec2 onSide(int side, double fraction) {
        List<Vec2> corners = isTriangle() ? TRIANGLE : SQUARE;
        return corners.get(side).towards(corners.get((side + 1) % corners.size()), fraction);
    }

    @Override
    public Vec2 place(Trim trim, double fraction) {
        int side = 0;
        while (!sides.get(side).contains(trim)) {
            side++;
        }
        List<Trim> trims = sides.get(side);
        if (!face.isRegion()) {
            return onSide(side, trim.uv().apply(fraction).distance(uvOnSide(side, 0)));
        }
        double before = length(trims.subList(0, trims.indexOf(trim)));
        double within = (trim.reversed() ? 1 - fraction : fraction)
                * trim.edge().curve().length();
        return onSide(side, (before + within) / length(trims));
    }

    @Override
    public Vec2 toUv(Vec2 point) {
        if (face.isRegion()) {
            return isTriangle() ? blendThree(point) : blendFour(point.x(), point.y());
        }
        if (!isTriangle()) {
            return point;
        }
        Vec2 start = uvOnSide(0, 0);
        Vec2 along = uvOnSide(0, 1).minus(start);
        double[] weights = barycentric(point);
        double across = weights[2] < 1 ? weights[1] / (1 - weights[2]) : 0.5;
        return start.plus(along.times(across)).plus(along.left().times(weights[2]));
    }

    private static double[] barycentric(Vec2 point) {
        double apex = point.y() / HEIGHT;
        return new double[] {1 - point.x() - apex / 2, point.x() - apex / 2, apex};
    }

    /** A point inside the unit figure, from fractions of its first side and of the way to the far side or corner. */
    Vec2 inside(double along, double up) {
        return onSide(0, along).towards(isTriangle() ? TRIANGLE.get(2) : new Vec2(along, 1), up);
    }

    private Vec2 blendFour(double s, double t) {
        Vec2 corners =
                uvOnSide(0, 0).towards(uvOnSide(1, 0), s).towards(uvOnSide(3, 0).towards(uvOnSide(2, 0), s), t);
        return uvOnSide(0, s)
                .towards(uvOnSide(2, 1 - s), t)
                .plus(uvOnSide(3, 1 - t).towards(uvOnSide(1, t), s))
                .minus(corners);
    }

    /** The flat triangle, plus each side's bulge fading towards the other two (Szabó and Babuška 1991). */
    private Vec2 blendThree(Vec2 point) {
        double[] weights = barycentric(point);
        Vec2 sum = Vec2.ZERO;
        for (int side = 0; side < 3; side++) {
            double first = weights[side];
            double second = weights[(side + 1) % 3];
            double t = (1 + second - first) / 2;
            sum = sum.plus(uvOnSide(side, 0).times(first));
            if (t * (1 - t) > 1e-12) {
                Vec2 bulge = uvOnSide(side, t).minus(uvOnSide(side, 0).towards(uvOnSide(side, 1), t));
                sum = sum.plus(bulge.times(first * second / (t * (1 - t))));
            }
        }
        return sum;
    }

    private Vec2 uvOnSide(int side, double fraction) {
        List<Trim> trims = sides.get(side);
        double left = trims.size() == 1
                ? fraction
                : fraction * length(trims) / trims.get(0).edge().curve().length();
        int i = 0;
        while (left > 1 && i < trims.size() - 1) {
            left = (left - 1)
                    * trims.get(i).edge().curve().length()
                    / trims.get(i + 1).edge().curve().length();
            i++;
        }
        return trims.get(i).uv().apply(trims.get(i).reversed() ? 1 - left : left);
    }

    /** Whether it is a region with straight sides, whose cells should have straight sides too. */
    boolean isPolygon() {
        for (int side = 0; side < sides.size() && face.isRegion(); side++) {
            if (length(sides.get(side)) > (1 + 1e-10) * uvOnSide(side, 0).distance(uvOnSide(side, 1))) {
                return false;
            }
        }
        return face.isRegion();
    }

    static double length(List<Trim> trims) {
        double sum = 0;
        for (Trim trim : trims) {
            sum += trim.edge().curve().length();
        }
        return sum;
    }
}
