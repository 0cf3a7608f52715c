package org.isopar.display;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.isopar.element.ModelKind;
import org.isopar.geometry.Vec2;
import org.isopar.linalg.Vec3;
import org.isopar.mesh.Mesh;
import org.isopar.result.Field;
import org.isopar.result.Frame;

/** Chooses the arrows that show which way heat, water or shear runs. */
public final class FluxArrows {
    /** Each arrow has a square of so many pixels to itself. */
    private static final double SPACING = 34;

    /** An arrow on the screen, in pixels. */
    public record Arrow(Vec2 tail, Vec2 tip) {}

    private FluxArrows() {}

    /** Arrows on what can be seen of some contours. Their length goes with the root of the flux, so that a peak does not hide the rest. */
    public static List<Arrow> of(Contours contours, Camera camera) {
        if (contours.field().kind() != Field.Kind.FLUX && contours.field().kind() != Field.Kind.SCALAR) {
            return List.of();
        }
        Frame frame = contours.results().frame();
        Mesh mesh = contours.results().mesh();
        boolean solid = contours.results().model().kind() == ModelKind.SOLID;
        Map<Vec2, Integer> chosen = new LinkedHashMap<>();
        Function<Integer, Vec3> place = cell ->
                mesh.centre(cell).plus(frame.translation(mesh.node(cell, 0)).times(contours.magnification()));
        // In a solid the cell nearest to the eye wins its square, and elsewhere the one nearest to the square's middle.
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            Vec2 pixel = camera.project(place.apply(cell));
            Vec2 middle = new Vec2(Math.floor(pixel.x() / SPACING) + 0.5, Math.floor(pixel.y() / SPACING) + 0.5)
                    .times(SPACING);
            ToDoubleFunction<Integer> distance = each -> solid
                    ? -place.apply(each).dot(camera.towardsViewer())
                    : camera.project(place.apply(each)).distance(middle);
            if (pixel.x() >= 0 && pixel.y() >= 0 && pixel.x() < camera.width() && pixel.y() < camera.height()) {
                chosen.merge(middle, cell, (a, b) -> distance.applyAsDouble(a) <= distance.applyAsDouble(b) ? a : b);
            }
        }
        double largest = chosen.values().stream()
                .mapToDouble(cell -> flux(frame, mesh, cell).length())
                .max()
                .orElse(0);
        List<Arrow> arrows = new ArrayList<>();
        for (int cell :
                largest > 0 && !(contours.isUniform() && contours.field().kind() == Field.Kind.SCALAR)
                        ? chosen.values()
                        : List.<Integer>of()) {
            Vec3 flux = flux(frame, mesh, cell);
            Vec2 half = camera.direction(flux.unit()).times(0.42 * SPACING * Math.sqrt(flux.length() / largest));
            Vec2 at = camera.project(place.apply(cell));
            if (half.length() > 2) {
                arrows.add(new Arrow(at.minus(half), at.plus(half)));
            }
        }
        return arrows;
    }

    private static Vec3 flux(Frame frame, Mesh mesh, int cell) {
        int count = mesh.shape(cell).nodeCount();
        return IntStream.range(0, count)
                .mapToObj(a -> frame.flux(frame.points().ofSlot(mesh.slot(cell, a))))
                .reduce(Vec3.ZERO, Vec3::plus)
                .times(1.0 / count);
    }
}
