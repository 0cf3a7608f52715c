package org.isopar.app.viewport;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.isopar.app.meshing.MeshViewModel;
import org.isopar.app.solve.ShownMesh;
import org.isopar.display.Skin;
import org.isopar.geometry.Vec2;
import org.isopar.mesh.Mesh;
import org.isopar.picture.Pen;
import org.isopar.wording.Texts;

/** Draws what goes with a mesh: line cells, free edges and numbers. */
final class MeshPainter {
    /** With more in sight than this, numbers would cover one another. */
    private static final int MOST_NUMBERS = 400;

    private MeshPainter() {}

    static void meshAids(Pen pen, ShownMesh shown, MeshViewModel meshing) {
        Mesh mesh = shown.mesh();
        pairs(pen.ink("curve", 2.2), shown.atRest(), shown.skin().bars());
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            for (int end = 0; end < 2 && mesh.shape(cell).dimension() == 1; end++) {
                pen.ink("curve", 1).dot(pen.camera().project(mesh.position(mesh.node(cell, end))), 2, true);
            }
        }
        if (meshing.shows(MeshViewModel.Aid.FREE)) {
            pairs(pen.ink("error", 2.2), shown.atRest(), shown.skin().freeEdges());
        }
        if (meshing.shows(MeshViewModel.Aid.NUMBERS)) {
            int[] nodes = IntStream.range(0, mesh.nodeCount())
                    .filter(node -> pen.sees(pen.camera().project(mesh.position(node))))
                    .toArray();
            if (nodes.length > MOST_NUMBERS) {
                pen.ink("text", 1)
                        .label(
                                Texts.label("mesh.tooManyNumbers"),
                                new Vec2(pen.camera().width() / 2, 20),
                                Vec2.ZERO);
                return;
            }
            pen.font(11, false).ink("text", 1);
            Arrays.stream(nodes)
                    .forEach(node -> pen.text(
                            String.valueOf(mesh.nodeNumber(node)),
                            pen.camera().project(mesh.position(node)).plus(new Vec2(4, -8)),
                            Pen.Align.LEFT));
            pen.font(11, true).ink("selection", 1);
            IntStream.range(0, mesh.cellCount())
                    .filter(cell -> pen.sees(pen.camera().project(mesh.centre(cell))))
                    .forEach(cell -> pen.label(
                            String.valueOf(mesh.cellNumber(cell)),
                            pen.camera().project(mesh.centre(cell)),
                            new Vec2(0, 0.7)));
        }
    }

    private static void pairs(Pen pen, Skin skin, int[] pairs) {
        for (int i = 0; i < pairs.length; i += 2) {
            pen.curve(List.of(skin.position(pairs[i]), skin.position(pairs[i + 1])));
        }
    }
}
