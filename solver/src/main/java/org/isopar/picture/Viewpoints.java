package org.isopar.picture;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.isopar.display.Camera;
import org.isopar.display.Skin;
import org.isopar.element.ModelKind;
import org.isopar.geometry.Plane;
import org.isopar.linalg.Vec3;
import org.isopar.model.Direction;
import org.isopar.model.Model;
import org.isopar.model.View;

/** Where a model is best seen from. */
public final class Viewpoints {
    private static final Vec3 OBLIQUE = new Vec3(1, -1.3, 0.9);

    private Viewpoints() {}

    public static Camera oblique(Camera camera, ModelKind kind, Skin skin) {
        return from(camera, kind.isPlanar() ? new Vec3(0.6, 0.5, 1) : telling(skin), kind);
    }

    /** Square on to a model that moves in its plane, and else from an angle; unless the view says from where. */
    public static Camera of(Camera camera, Model model, View view, Skin skin) {
        Direction from = view.from();
        if (from != null) {
            return from(camera, from.in(model.scope()), model.kind());
        }
        if (model.kind() == ModelKind.PLATE) {
            return camera.lookingFrom(OBLIQUE, Vec3.Z);
        }
        return model.kind().movesInPlane() && !view.solid()
                ? camera.facing(Plane.XY)
                : oblique(camera, model.kind(), skin);
    }

    private static Camera from(Camera camera, Vec3 direction, ModelKind kind) {
        Vec3 up = kind.movesInPlane() ? Vec3.Y : Vec3.Z;
        return camera.lookingFrom(
                direction, direction.unit().cross(up).length() > 1e-3 ? up : kind.movesInPlane() ? Vec3.Z : Vec3.Y);
    }

    /** From the front right, unless another quarter shows much more of the model. */
    private static Vec3 telling(Skin skin) {
        List<Vec3> areas = skin.triangles(part -> true).stream()
                .map(t -> t.get(1).minus(t.get(0)).cross(t.get(2).minus(t.get(0))))
                .toList();
        ToDoubleFunction<Vec3> seen = direction -> areas.stream()
                .mapToDouble(area -> Math.abs(area.dot(direction)))
                .sum();
        return IntStream.range(1, 4)
                .mapToObj(quarter -> OBLIQUE.rotated(Vec3.Z, quarter * Math.PI / 2))
                .filter(direction -> seen.applyAsDouble(direction) > 1.5 * seen.applyAsDouble(OBLIQUE))
                .max(Comparator.comparingDouble(seen))
                .orElse(OBLIQUE);
    }
}
