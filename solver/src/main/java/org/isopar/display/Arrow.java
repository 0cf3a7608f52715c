package org.isopar.display;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.isopar.geometry.Bounds;
import org.isopar.linalg.Vec3;
import org.isopar.material.PrincipalStrains;
import org.isopar.mesh.Mesh;
import org.isopar.result.Frame;
import org.isopar.result.Location;
import org.isopar.result.Surface;

/**
 * A vector that is drawn at a place, with a length up to one that shows its size against the others.
 *
 * @param kind how it is drawn
 */
public record Arrow(Kind kind, Vec3 at, Vec3 vector) {
    /** So many crosses still leave the colours in sight. */
    private static final int ACROSS = 22;

    /** What an arrow stands for. */
    public enum Kind {
        TENSION,
        COMPRESSION,
        REACTION
    }

    /** The forces of the supports. */
    public static List<Arrow> reactions(Contours contours) {
        Frame frame = contours.results().frame();
        return scaled(IntStream.range(0, contours.results().mesh().nodeCount())
                .mapToObj(node -> new Arrow(
                        Kind.REACTION,
                        contours.shownAt(node),
                        Vec3.at(frame.state().reactions(), 2 * node)))
                .toList());
    }

    /** The principal stresses at the middles of evenly spread cells; on a shell, those of its top. */
    public static List<Arrow> principalStresses(Contours contours) {
        Frame frame = contours.results().frame();
        Mesh mesh = contours.results().mesh();
        double spacing = Bounds.of(mesh.coordinates()).diagonal() / ACROSS;
        Surface surface = contours.results().model().kind().hasDirectors() ? Surface.TOP : Surface.MIDDLE;
        Set<List<Long>> taken = new HashSet<>();
        List<Arrow> arrows = new ArrayList<>();
        for (int cell : Arrays.stream(contours.meshSkin().cells())
                .filter(each -> mesh.shape(each).dimension() > 1)
                .toArray()) {
            Vec3 centre = mesh.centre(cell).times(1 / spacing);
            if (!taken.add(List.of(Math.round(centre.x()), Math.round(centre.y()), Math.round(centre.z())))) {
                continue;
            }
            Location middle = new Location(
                    cell, mesh.shape(cell).at(mesh.shape(cell).figure().centre()), 0);
            double[] tensor = new double[6];
            Arrays.setAll(
                    tensor,
                    c -> (c < 3 ? 1 : 2)
                            * middle.value(
                                    (each, point) -> each.stress(point, surface).component(c), frame, mesh));
            PrincipalStrains principal = PrincipalStrains.of(tensor);
            for (int k = 0; k < (contours.results().model().kind().movesInPlane() ? 2 : 3); k++) {
                double value = principal.values()[k];
                arrows.add(new Arrow(
                        value > 0 ? Kind.TENSION : Kind.COMPRESSION,
                        middle.vector(mesh, contours::shownAt),
                        Vec3.at(principal.axes(), k).times(value)));
            }
        }
        return scaled(arrows);
    }

    private static List<Arrow> scaled(List<Arrow> arrows) {
        double longest = arrows.stream()
                .mapToDouble(arrow -> arrow.vector().length())
                .max()
                .orElse(0);
        return arrows.stream()
                .filter(arrow -> arrow.vector().length() > 0.02 * longest)
                .map(arrow -> new Arrow(arrow.kind(), arrow.at(), arrow.vector().times(1 / longest)))
                .toList();
    }
}
