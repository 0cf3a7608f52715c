package org.isopar.display;

import java.util.List;
import java.util.stream.Stream;
import org.isopar.geometry.PlaneCurve;
import org.isopar.geometry.Vec2;
import org.isopar.linalg.Vec3;

/** How something looks when it is highlighted. */
public record Outline(List<Vec3> points, List<List<Vec3>> lines, List<List<Vec3>> triangles) {
    public static final Outline NONE = new Outline(List.of(), List.of(), List.of());

    public static Outline ofPoint(Vec3 point) {
        return new Outline(List.of(point), List.of(), List.of());
    }

    public static Outline ofLines(List<List<Vec3>> lines) {
        return new Outline(List.of(), lines, List.of());
    }

    public static Outline union(List<Outline> outlines) {
        return new Outline(
                outlines.stream().flatMap(each -> each.points.stream()).toList(),
                outlines.stream().flatMap(each -> each.lines.stream()).toList(),
                outlines.stream().flatMap(each -> each.triangles.stream()).toList());
    }

    public Stream<Vec3> vertices() {
        return Stream.concat(
                points.stream(),
                Stream.concat(lines.stream(), triangles.stream()).flatMap(List::stream));
    }

    /** How many pixels its points and lines are from a pixel, and the place where they are nearest. */
    Nearest nearest(Camera camera, Vec2 pixel) {
        Nearest best = new Nearest(Double.POSITIVE_INFINITY, Vec3.ZERO);
        for (Vec3 point : points) {
            best = best.or(camera.project(point).distance(pixel), point);
        }
        for (List<Vec3> line : lines) {
            for (int i = 1; i < line.size(); i++) {
                PlaneCurve.Segment seen =
                        new PlaneCurve.Segment(camera.project(line.get(i - 1)), camera.project(line.get(i)));
                double t = seen.nearest(pixel);
                best = best.or(seen.at(t).distance(pixel), line.get(i - 1).towards(line.get(i), t));
            }
        }
        return best;
    }

    record Nearest(double pixels, Vec3 position) {
        Nearest or(double otherPixels, Vec3 other) {
            return otherPixels < pixels ? new Nearest(otherPixels, other) : this;
        }
    }
}
