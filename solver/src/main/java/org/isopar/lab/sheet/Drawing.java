package org.isopar.lab.sheet;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.isopar.display.Camera;
import org.isopar.geometry.Plane;
import org.isopar.geometry.Vec2;
import org.isopar.linalg.Vec3;
import org.isopar.picture.Pen;

/** A picture on a {@link Sheet}. */
public interface Drawing {
    /** How many pixels from a handle a press still takes it. */
    double REACH = 14;

    String title();

    /** The name of its title's colour. */
    default String tone() {
        return "text";
    }

    /** What the picture must hold. */
    List<Vec3> extent();

    /** Whether it is seen from an angle, and can be turned. */
    boolean isInSpace();

    /** Whether it depends on the swing. */
    default boolean moves() {
        return false;
    }

    /** Draws it at a swing from -1 to 1. */
    void paint(Pen pen, double swing);

    /** The points that can be dragged. */
    default List<Vec3> handles() {
        return List.of();
    }

    /** The part that a click at a pixel chooses. */
    default OptionalInt pick(Camera camera, Vec2 pixel) {
        return OptionalInt.empty();
    }

    /** A camera of some size that shows it whole: along z, or if it is in space as the camera looks. */
    default Camera fit(Camera turned, double margin) {
        return (isInSpace() ? turned : turned.facing(Plane.XY)).fitted(extent().stream(), margin, 0);
    }

    /** How a drawing in space is first seen. */
    static Camera oblique() {
        return Camera.INITIAL.lookingFrom(new Vec3(0.55, -1, 0.62), Vec3.Z);
    }

    /** Which of some points lies nearest to a pixel, if any is within reach. */
    static OptionalInt nearest(List<Vec3> points, Camera camera, Vec2 pixel) {
        ToDoubleFunction<Integer> distance = i -> camera.project(points.get(i)).distance(pixel);
        return IntStream.range(0, points.size())
                .boxed()
                .filter(i -> distance.applyAsDouble(i) < REACH)
                .min(Comparator.comparingDouble(distance))
                .map(OptionalInt::of)
                .orElseGet(OptionalInt::empty);
    }
}
