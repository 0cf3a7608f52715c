package org.isopar.app.viewport;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.text.TextAlignment;
import org.isopar.app.document.Texts;
import org.isopar.app.meshing.MeshViewModel;
import org.isopar.app.solve.ShownMesh;
import org.isopar.display.Contours;
import org.isopar.display.Readout;
import org.isopar.display.Skin;
import org.isopar.geometry.Vec2;
import org.isopar.mesh.Mesh;

/** Draws what goes with a mesh or its results: line cells, numbers, extremes and the legend. */
final class ResultPainter {
    /** With more in sight than this, numbers would cover one another. */
    private static final int MOST_NUMBERS = 400;

    private ResultPainter() {}

    static void meshAids(FxPen pen, ShownMesh shown, MeshViewModel meshing) {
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
                            TextAlignment.LEFT));
            pen.font(11, true).ink("selection", 1);
            IntStream.range(0, mesh.cellCount())
                    .filter(cell -> pen.sees(pen.camera().project(mesh.centre(cell))))
                    .forEach(cell -> pen.label(
                            String.valueOf(mesh.cellNumber(cell)),
                            pen.camera().project(mesh.centre(cell)),
                            new Vec2(0, 0.7)));
        }
    }

    /** Line cells are too thin for JavaFX 3D, so each piece is drawn here in the colour of its band. */
    static void bars(FxPen pen, Contours contours, List<Integer> bands) {
        DiagramPainter.fill(pen, contours.diagram());
        int[] pairs = contours.meshSkin().bars();
        for (int i = 0; i < pairs.length; i += 2) {
            double share = contours.share((contours.values()[pairs[i]] + contours.values()[pairs[i + 1]]) / 2);
            pen.ink(bands.get((int) Math.max(0, Math.min(bands.size() - 1, share * bands.size()))), 4.5)
                    .curve(List.of(
                            contours.skin().position(pairs[i]), contours.skin().position(pairs[i + 1])));
        }
        DiagramPainter.label(pen, contours.diagram(), Readout.of(contours));
    }

    static void extremes(FxPen pen, Contours contours) {

        for (Contours.Extreme extreme : List.of(contours.least(), contours.greatest())) {
            boolean greatest = extreme.equals(contours.greatest());
            Vec2 at = pen.camera().project(extreme.shownAt());
            Vec2 side = new Vec2(at.x() < pen.camera().width() - Legend.WIDTH - 170 ? 1 : -1, greatest ? -1 : 1);
            Vec2 end = at.plus(side.times(18));
            pen.ink("background", 3.5).line(at, end);
            pen.font(12, greatest).ink("text", 1.2).line(at, end);
            pen.dot(at, 3.5, false);
            pen.label(
                    (greatest ? "Max " : "Min ")
                            + Readout.of(contours).text(extreme.value())
                            + (contours.hides(extreme, pen.camera()) ? " (behind)" : ""),
                    end,
                    new Vec2(0.9 * side.x(), 0.5 * side.y()));
        }
    }

    static void legend(FxPen pen, Legend legend) {
        int bands = legend.bands().size();
        double left = pen.camera().width() - Legend.WIDTH + 6;
        List<String> title = wrap(pen.font(13, true), legend.title());
        double top = 26 + 17 * title.size() + (legend.unit().isEmpty() ? 0 : 16);
        double step = Math.rint(Math.max(
                4,
                Math.min(
                        24,
                        (pen.camera().height() - top - 72 - 18 * legend.notes().size()) / bands)));
        pen.backdrop(
                left - 8,
                6,
                Legend.WIDTH - 4,
                top + bands * step + 12 + 18 * legend.notes().size());
        pen.ink("text", 1);
        IntStream.range(0, title.size())
                .forEach(i -> pen.text(title.get(i), new Vec2(left, 20 + 17 * i), TextAlignment.LEFT));
        pen.font(12, false).ink("faint", 1).text(legend.unit(), new Vec2(left, top - 22), TextAlignment.LEFT);
        IntStream.range(0, bands)
                .forEach(i -> pen.block(legend.bands().get(i), left, top + (bands - 1 - i) * step, 22, step));
        pen.ink("text", 1);
        int every = (int) Math.ceil(15 / step);
        for (int i = 0; i <= bands; i += every) {
            pen.text(legend.labels().get(i), new Vec2(left + 30, top + (bands - i) * step), TextAlignment.LEFT);
        }
        pen.font(11.5, false).ink("faint", 1);
        IntStream.range(0, legend.notes().size())
                .forEach(i -> pen.text(
                        legend.notes().get(i), new Vec2(left, top + bands * step + 22 + 18 * i), TextAlignment.LEFT));
    }

    private static List<String> wrap(FxPen pen, String text) {
        List<String> lines = new ArrayList<>();
        for (String word : text.split(" ", -1)) {
            int last = lines.size() - 1;
            if (last >= 0 && pen.width(lines.get(last) + " " + word) < Legend.WIDTH - 16) {
                lines.set(last, lines.get(last) + " " + word);
            } else {
                lines.add(word);
            }
        }
        return lines;
    }

    private static void pairs(FxPen pen, Skin skin, int[] pairs) {
        for (int i = 0; i < pairs.length; i += 2) {
            pen.curve(List.of(skin.position(pairs[i]), skin.position(pairs[i + 1])));
        }
    }
}
