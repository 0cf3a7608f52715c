package org.isopar.lab.sheet;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isopar.display.Camera;
import org.isopar.element.Dof;
import org.isopar.element.ModelKind;
import org.isopar.geometry.Vec2;
import org.isopar.lab.Lattice;
import org.isopar.lab.Working;
import org.isopar.linalg.Vec3;
import org.isopar.mesh.Mesh;
import org.isopar.picture.Colours;
import org.isopar.picture.Pen;
import org.isopar.shape.Shape;

/**
 * A small model's mesh, with the numbers of its nodes, elements and freedoms.
 *
 * @param chosen the cell that stands out, and whose freedoms alone are numbered; negative for none
 * @param assembled how many cells are drawn in full; the others are faint
 * @param points parent coordinates to mark in the chosen cell
 */
record FreedomsDrawing(Working working, int chosen, int assembled, List<Vec3> points) implements Drawing {
    /** Nodes that lie so many pixels apart have room for arrows. */
    private static final double ROOM = 85;

    private static final double ARROW = 28;

    /** A narrower picture leaves out the numbers that would crowd it. */
    private static final double SMALL = 400;

    @Override
    public String title() {
        return chosen < 0 ? "Freedoms" : "Element " + working.mesh().cellNumber(chosen);
    }

    @Override
    public List<Vec3> extent() {
        return IntStream.range(0, working.mesh().nodeCount())
                .mapToObj(working.mesh()::position)
                .toList();
    }

    @Override
    public boolean isInSpace() {
        return !working.structure().kind().isPlanar();
    }

    @Override
    public Camera fit(Camera turned, double margin) {
        return Drawing.super.fit(turned, turned.width() > SMALL ? 2.2 * margin : 1.2 * margin);
    }

    @Override
    public OptionalInt pick(Camera camera, Vec2 pixel) {
        Mesh mesh = working.mesh();
        double[] distances = IntStream.range(0, mesh.cellCount())
                .mapToDouble(cell ->
                        Lattice.mapped(Lattice.tiles(mesh.shape(cell), 8), at -> position(cell, at)).stream()
                                .mapToDouble(tile -> distance(
                                        tile.stream().map(camera::project).toList(), pixel))
                                .min()
                                .orElseThrow())
                .toArray();
        return IntStream.range(0, distances.length)
                .boxed()
                .filter(cell -> distances[cell] < REACH)
                .min(Comparator.<Integer>comparingDouble(cell -> distances[cell])
                        .thenComparingDouble(cell -> camera.project(label(cell)).distance(pixel)))
                .map(OptionalInt::of)
                .orElseGet(OptionalInt::empty);
    }

    @Override
    public void paint(Pen pen, double swing) {
        Mesh mesh = working.mesh();
        for (int cell = 0; cell < assembled; cell++) {
            int own = cell;
            int fill = Colours.mix(pen.colours().get("face"), pen.colours().get("selection"), cell == chosen ? 0.3 : 0);
            if (mesh.shape(cell).dimension() == 2) {
                Strokes.tiles(
                        pen, Lattice.mapped(Lattice.tiles(mesh.shape(cell), 6), at -> position(own, at)), i -> fill, 0);
            }
        }
        IntStream.concat(IntStream.range(0, mesh.cellCount()), IntStream.of(chosen))
                .filter(cell -> cell >= 0)
                .forEach(cell -> {
                    pen.ink(
                            cell == chosen ? "selection" : cell < assembled ? "curve" : "ghost",
                            cell == chosen ? 3.2 : 1.4);
                    Strokes.outline(pen, mesh.shape(cell), at -> position(cell, at));
                });
        double spacing = spacing(pen.camera());
        for (int cell = 0; cell < mesh.cellCount() && spacing > 45; cell++) {
            Vec2 at = pen.camera().project(label(cell));
            pen.ink(cell == chosen ? "selection" : "faint", 1.2).dot(at, 10, false);
            pen.font(12, true).text(String.valueOf(mesh.cellNumber(cell)), at, Pen.Align.CENTER);
        }
        points.forEach(point -> pen.ink("load", 2).dot(pen.camera().project(position(chosen, point)), 3, true));
        Collection<Integer> numbered = chosen < 0
                ? IntStream.range(0, working.size()).boxed().toList()
                : new TreeSet<>(working.freedoms(chosen));
        numbered.stream()
                .collect(Collectors.groupingBy(working::node))
                .forEach((node, freedoms) -> node(pen, node, freedoms, spacing));
    }

    private void node(Pen pen, int node, List<Integer> freedoms, double spacing) {
        Vec2 at = pen.camera().project(working.mesh().position(node));
        if (spacing > ROOM && freedoms.size() <= 3 && working.structure().kind() != ModelKind.PLATE) {
            freedoms.forEach(freedom -> arrow(pen, at, freedom));
        } else if (pen.camera().width() > SMALL || spacing > (chosen < 0 ? 50 : 28)) {
            // Close neighbours in a row take turns above and below it.
            Vec2 side = spacing > 45 ? new Vec2(0, -1.2) : node % 2 == 0 ? new Vec2(-0.8, -1) : new Vec2(0.8, 1);
            long held = freedoms.stream().filter(working::isHeld).count();
            pen.ink(held == 0 ? "load" : held == freedoms.size() ? "support" : "dimension", 1)
                    .font(12, true)
                    .label((freedoms.get(0) + 1) + "–" + (freedoms.get(freedoms.size() - 1) + 1), at, side);
        }
        pen.ink("curve", 1.5).dot(at, 3.5, true);
        if (spacing > 45) {
            pen.ink("text", 1)
                    .font(12, false)
                    .text(String.valueOf(working.mesh().nodeNumber(node)), at.plus(new Vec2(7, 12)), Pen.Align.LEFT);
        }
    }

    private void arrow(Pen pen, Vec2 at, int freedom) {
        Dof dof = working.dof(freedom);
        pen.ink(working.isHeld(freedom) ? "support" : "load", 2).font(14, true);
        String number = String.valueOf(freedom + 1);
        Vec2 along = pen.camera().direction(Vec3.axis(dof.axis()));
        if (dof.isRotation()) {
            List<Vec2> arc = IntStream.rangeClosed(0, 10)
                    .mapToObj(i -> at.plus(Vec2.polar(16, 4.2 - 0.24 * i)))
                    .toList();
            pen.line(arc);
            pen.head(arc.get(10), arc.get(10).minus(arc.get(8)), 7);
            pen.label(number, at.plus(new Vec2(-17, 0)), new Vec2(-1, 0));
        } else if (along.length() > 0.1) {
            Strokes.arrow(pen, at, at.plus(along.times(ARROW)));
            Vec2 side = Math.abs(along.x()) > Math.abs(along.y()) ? new Vec2(0, -1.15) : new Vec2(-1, 0);
            pen.label(number, at.plus(along.times(ARROW + 3)), side);
        }
    }

    /** The least distance between two nodes of a cell in the picture, were they seen square on. */
    private double spacing(Camera camera) {
        return camera.scale()
                * IntStream.range(0, working.mesh().cellCount())
                        .mapToObj(this::nodes)
                        .flatMapToDouble(nodes -> nodes.stream()
                                .flatMapToDouble(a -> nodes.stream().mapToDouble(a::distance)))
                        .filter(distance -> distance > 0)
                        .min()
                        .orElse(0);
    }

    /** Off centre if a node lies there, or if another member crosses there. */
    private Vec3 label(int cell) {
        Shape shape = working.mesh().shape(cell);
        Vec3 centre = Vec3.at(shape.figure().centre(), 0);
        Vec3 middle = working.mesh().centre(cell);
        boolean taken = Lattice.nodes(shape).contains(centre)
                || IntStream.range(0, working.mesh().cellCount())
                        .anyMatch(other -> other != cell
                                && working.mesh().centre(other).distance(middle) < 1e-9 * middle.length());
        return position(cell, centre.towards(Vec3.at(shape.node(0), 0), taken ? 0.45 : 0));
    }

    private List<Vec3> nodes(int cell) {
        Mesh mesh = working.mesh();
        return IntStream.range(0, mesh.shape(cell).nodeCount())
                .mapToObj(a -> mesh.position(mesh.node(cell, a)))
                .toList();
    }

    private Vec3 position(int cell, Vec3 parent) {
        return Lattice.interpolate(working.mesh().shape(cell), nodes(cell), parent);
    }

    /** From a pixel to a segment or a convex polygon. Inside the polygon it is a few pixels, so that a member on it wins. */
    private static double distance(List<Vec2> corners, Vec2 pixel) {
        double least = Double.POSITIVE_INFINITY;
        double turning = 0;
        for (int i = 0; i < corners.size(); i++) {
            Vec2 side = corners.get((i + 1) % corners.size()).minus(corners.get(i));
            Vec2 to = pixel.minus(corners.get(i));
            double share = Math.max(0, Math.min(1, to.dot(side) / Math.max(1e-9, side.dot(side))));
            least = Math.min(least, to.distance(side.times(share)));
            turning += Math.signum(side.cross(to));
        }
        return corners.size() == 2 ? least : 5 + (Math.abs(turning) == corners.size() ? 0 : least);
    }
}
