package org.isopar.lab.sheet;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.isopar.element.Dof;
import org.isopar.geometry.Bounds;
import org.isopar.lab.Eigenmode;
import org.isopar.lab.Lattice;
import org.isopar.lab.Specimen;
import org.isopar.linalg.Vec3;
import org.isopar.linalg.Vectors;
import org.isopar.model.Records;
import org.isopar.picture.Colours;
import org.isopar.picture.Pen;
import org.isopar.shape.Shape;
import org.isopar.units.Numbers;

/** An eigenmode as it swings. Short strokes through the nodes show their rotations. */
final class ModeDrawing implements Drawing {
    /** The largest motion, as a share of the element's size. */
    private static final double AMPLITUDE = 0.1;

    private final Specimen specimen;
    private final Eigenmode mode;
    private final int number;
    private final double reach;
    private final double scale;
    private final List<List<Vec3>> tiles;
    private final List<List<Vec3>> edges;

    /** For each parent point that is drawn: where it rests, and how far it swings. */
    private final Map<Vec3, Motion> motions = new HashMap<>();

    private record Motion(Vec3 rest, Vec3 swing) {}

    ModeDrawing(Specimen specimen, Eigenmode mode, int number) {
        this.specimen = specimen;
        this.mode = mode;
        this.number = number;
        Shape shape = specimen.shape();
        reach = AMPLITUDE * Bounds.of(specimen.nodes().stream()).diagonal();
        scale = reach / Vectors.largest(mode.vector());
        int across = shape.dimension() == 3 ? 2 * shape.order() : shape.order() == 1 ? 4 : 8;
        tiles = specimen.isLine() ? List.of() : Lattice.tiles(shape, across);
        edges = shape.dimension() == 3 ? List.of() : Lattice.edges(shape, 16);
        List<Vec3> points = Stream.of(tiles, edges, List.of(Lattice.nodes(shape)))
                .flatMap(List::stream)
                .flatMap(List::stream)
                .distinct()
                .toList();
        List<List<Vec3>> influences = specimen.influences(points);
        for (int p = 0; p < points.size(); p++) {
            Vec3 swing = Vec3.ZERO;
            for (int i = 0; i < mode.vector().length; i++) {
                swing = swing.plus(influences.get(p).get(i).times(scale * mode.vector()[i]));
            }
            motions.put(points.get(p), new Motion(specimen.position(points.get(p)), swing));
        }
    }

    @Override
    public String title() {
        return number + "  " + Records.words(mode.nature().name(), " ") + ",  λ = " + Numbers.brief(mode.eigenvalue());
    }

    @Override
    public String tone() {
        return switch (mode.nature()) {
            case RIGID -> "support";
            case SPURIOUS -> "error";
            case STRAINING -> "selection";
        };
    }

    @Override
    public List<Vec3> extent() {
        return specimen.nodes().stream()
                .flatMap(node -> Strokes.box(node, reach, reach, reach).stream())
                .toList();
    }

    @Override
    public boolean isInSpace() {
        return !specimen.kind().movesInPlane();
    }

    @Override
    public boolean moves() {
        return true;
    }

    @Override
    public void paint(Pen pen, double swing) {
        int fill = Colours.mix(pen.colours().get("background"), pen.colours().get(tone()), 0.22);
        Strokes.tiles(pen, Lattice.mapped(tiles, point -> at(point, swing)), i -> fill, 0.3);
        pen.ink("ghost", 1.2, 4, 4);
        Lattice.mapped(edges, point -> at(point, 0)).forEach(pen::curve);
        pen.ink(tone(), 2.2);
        Lattice.mapped(edges, point -> at(point, swing)).forEach(pen::curve);
        List<Dof> dofs = specimen.dofs();
        List<Vec3> nodes = Lattice.nodes(specimen.shape());
        for (int a = 0; a < nodes.size(); a++) {
            Vec3 node = at(nodes.get(a), swing);
            double[] turn = new double[Dof.PER_NODE];
            for (int d = 0; d < dofs.size(); d++) {
                turn[dofs.get(d).ordinal()] = swing * scale * mode.vector()[a * dofs.size() + d];
            }
            for (Vec3 arm : List.of(Vec3.Z, Vec3.Y)) {
                Vec3 stroke = arm.plus(Vec3.at(turn, 1).cross(arm)).times(0.7 * reach);
                if (dofs.contains(arm.z() > 0 ? Dof.RX : Dof.RZ)) {
                    pen.ink("curve", 1.2).curve(List.of(node.minus(stroke), node.plus(stroke)));
                }
            }
            if (specimen.shape().dimension() < 3) {
                pen.ink(tone(), 1).dot(pen.camera().project(node), 2.6, true);
            }
        }
    }

    private Vec3 at(Vec3 parent, double swing) {
        Motion motion = Objects.requireNonNull(motions.get(parent));
        return motion.rest().plus(motion.swing().times(swing));
    }
}
