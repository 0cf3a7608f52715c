package org.isopar.display;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopar.geometry.Bounds;
import org.isopar.linalg.Vec3;
import org.isopar.mesh.Mesh;
import org.isopar.result.Frame;
import org.isopar.shape.Shape;
import org.isopar.shape.ShapeValues;

/**
 * Cuts a solid's contours by a {@link SectionPlane}. The skin is clipped. The cut face comes from marching tetrahedra
 * (Doi and Koide 1991) through a grid in each cell that the plane crosses, with the cell's own shape functions.
 */
final class Cutaway {
    private static final int GRID = 3;

    /** The faces of a cube, whose corners are numbered by their bits. */
    private static final int[][] FACES = {
        {0, 1, 3, 2}, {4, 5, 7, 6}, {0, 1, 5, 4}, {2, 3, 7, 6}, {0, 2, 6, 4}, {1, 3, 7, 5}
    };

    /**
     * A point with all that is interpolated along an edge.
     *
     * @param inGrid where it lies in the grid of its cell
     */
    private record Vertex(Vec3 shownAt, double value, double level, Vec3 inGrid) {
        Vertex crossingTowards(Vertex other) {
            return towards(other, level / (level - other.level));
        }

        Vertex towards(Vertex other, double share) {
            return new Vertex(
                    shownAt.towards(other.shownAt, share),
                    value + share * (other.value - value),
                    level + share * (other.level - level),
                    inGrid.towards(other.inGrid, share));
        }

        boolean stays() {
            return level < 0;
        }
    }

    private final Contours whole;
    private final Mesh mesh;
    private final double[] levels;
    private final double[] atPoints;
    private final Map<Shape, ShapeValues[]> grids = new EnumMap<>(Shape.class);
    private final DoubleStream.Builder positions = DoubleStream.builder();
    private final DoubleStream.Builder values = DoubleStream.builder();
    private final IntStream.Builder parts = IntStream.builder();
    private final IntStream.Builder triangles = IntStream.builder();
    private final IntStream.Builder lines = IntStream.builder();
    private int vertexCount;

    Cutaway(Contours whole, SectionPlane plane) {
        this.whole = whole;
        mesh = whole.results().mesh();
        atPoints = whole.field().values(whole.results().frame());
        // A plane along the faces between cells must cut those on one side, and not graze both.
        double nudge = 1e-6 * Bounds.of(mesh.coordinates()).diagonal();
        levels = IntStream.range(0, mesh.nodeCount())
                .mapToDouble(node -> plane.level(mesh.position(node)) + nudge)
                .toArray();
    }

    Contours contours() {
        clipSkin();
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            int staying = 0;
            for (int a = 0; a < mesh.shape(cell).nodeCount(); a++) {
                staying += levels[mesh.node(cell, a)] < 0 ? 1 : 0;
            }
            if (mesh.shape(cell).dimension() == 3
                    && staying > 0
                    && staying < mesh.shape(cell).nodeCount()) {
                cap(cell);
            }
        }
        Skin skin = new Skin(
                positions.build().toArray(),
                triangles.build().toArray(),
                lines.build().toArray(),
                parts.build().toArray());
        return whole.reshaped(skin, values.build().toArray(), whole.outline(), whole.bars());
    }

    /** Every vertex keeps its number, so that the view stays put while the plane moves. */
    private void clipSkin() {
        Skin skin = whole.skin();
        double[] level = whole.meshSkin().interpolate((cell, local) -> levels[mesh.node(cell, local)]);
        IntFunction<Vertex> vertex = v -> new Vertex(skin.position(v), whole.values()[v], level[v], Vec3.ZERO);
        IntStream.range(0, skin.vertexCount()).forEach(v -> add(vertex.apply(v), skin.parts()[v]));
        int[] polygon = new int[4];
        for (int t = 0; t < skin.triangles().length; t += 3) {
            int count = 0;
            for (int corner = 0; corner < 3; corner++) {
                int from = skin.triangles()[t + corner];
                int to = skin.triangles()[t + (corner + 1) % 3];
                if (level[from] < 0) {
                    polygon[count++] = from;
                }
                if ((level[from] < 0) != (level[to] < 0)) {
                    polygon[count++] = add(vertex.apply(from).crossingTowards(vertex.apply(to)), skin.parts()[from]);
                }
            }
            fan(polygon, count);
        }
        for (int i = 0; i < skin.lines().length; i += 2) {
            int from = skin.lines()[level[skin.lines()[i]] < 0 ? i : i + 1];
            int to = skin.lines()[level[skin.lines()[i]] < 0 ? i + 1 : i];
            if (level[from] < 0) {
                lines.add(from)
                        .add(
                                level[to] < 0
                                        ? to
                                        : add(
                                                vertex.apply(from).crossingTowards(vertex.apply(to)),
                                                skin.parts()[from]));
            }
        }
    }

    /** Each cube is divided at the middles of its faces, so neighbours agree on a face however they are numbered. */
    private void cap(int cell) {
        Vertex[] grid = sample(cell);
        for (int cube = 0; cube < GRID * GRID * GRID; cube++) {
            int first = cube % GRID + (GRID + 1) * (cube / GRID % GRID + (GRID + 1) * (cube / (GRID * GRID)));
            Vertex[] corners = new Vertex[8];
            Arrays.setAll(
                    corners,
                    bits -> grid[first + (bits & 1) + (GRID + 1) * ((bits >> 1 & 1) + (GRID + 1) * (bits >> 2))]);
            if (Stream.of(corners).allMatch(corner -> corner.stays() == corners[0].stays())) {
                continue;
            }
            Vertex centre = middle(corners, FACES[0]).towards(middle(corners, FACES[1]), 0.5);
            for (int[] face : FACES) {
                Vertex middle = middle(corners, face);
                for (int i = 0; i < face.length; i++) {
                    cutTetrahedron(cell, centre, middle, corners[face[i]], corners[face[(i + 1) % face.length]]);
                }
            }
        }
    }

    private static Vertex middle(Vertex[] corners, int[] face) {
        return corners[face[0]]
                .towards(corners[face[2]], 0.5)
                .towards(corners[face[1]].towards(corners[face[3]], 0.5), 0.5);
    }

    private void cutTetrahedron(int cell, Vertex... corners) {
        List<Vertex> going = new ArrayList<>(
                Stream.of(corners).filter(corner -> !corner.stays()).toList());
        List<Vertex> outline = new ArrayList<>();
        Stream.of(corners).filter(Vertex::stays).forEach(inside -> {
            going.forEach(outside -> outline.add(inside.crossingTowards(outside)));
            // Going back through the others keeps a four-sided outline from crossing itself.
            Collections.reverse(going);
        });
        addFacet(outline, cell);
    }

    /** The sides of a facet that lie on a face of its cell are drawn as the mesh's edges. */
    private void addFacet(List<Vertex> outline, int cell) {
        int[] polygon = outline.stream().mapToInt(vertex -> add(vertex, cell)).toArray();
        fan(polygon, polygon.length);
        for (int i = 0; i < polygon.length; i++) {
            Vec3 from = outline.get(i).inGrid();
            Vec3 to = outline.get((i + 1) % polygon.length).inGrid();
            if (IntStream.range(0, 3)
                    .anyMatch(axis -> from.component(axis) == to.component(axis) && from.component(axis) % GRID == 0)) {
                lines.add(polygon[i]).add(polygon[(i + 1) % polygon.length]);
            }
        }
    }

    private Vertex[] sample(int cell) {
        int count = mesh.shape(cell).nodeCount();
        Frame frame = whole.results().frame();
        double[] moved = new double[3 * count];
        double[] value = new double[count];
        double[] level = new double[count];
        for (int a = 0; a < count; a++) {
            int node = mesh.node(cell, a);
            mesh.position(node)
                    .plus(frame.translation(node).times(whole.magnification()))
                    .store(moved, a);
            value[a] = atPoints[frame.points().ofSlot(mesh.slot(cell, a))];
            level[a] = levels[node];
        }
        ShapeValues[] grid = grids.computeIfAbsent(mesh.shape(cell), Cutaway::grid);
        return IntStream.range(0, grid.length)
                .mapToObj(p -> new Vertex(
                        new Vec3(
                                grid[p].interpolate(moved, 0),
                                grid[p].interpolate(moved, 1),
                                grid[p].interpolate(moved, 2)),
                        grid[p].interpolate(value),
                        grid[p].interpolate(level),
                        place(p)))
                .toArray(Vertex[]::new);
    }

    /** A wedge or a tetrahedron is a cube with sides collapsed. */
    private static ShapeValues[] grid(Shape shape) {
        return IntStream.range(0, (GRID + 1) * (GRID + 1) * (GRID + 1))
                .mapToObj(p -> place(p).times(1.0 / GRID))
                .map(unit -> switch (shape.figure()) {
                    case TETRAHEDRON ->
                        shape.at(unit.x() * (1 - unit.y()) * (1 - unit.z()), unit.y() * (1 - unit.z()), unit.z());
                    case WEDGE -> shape.at(unit.x() * (1 - unit.y()), unit.y(), 2 * unit.z() - 1);
                    default -> shape.at(2 * unit.x() - 1, 2 * unit.y() - 1, 2 * unit.z() - 1);
                })
                .toArray(ShapeValues[]::new);
    }

    private static Vec3 place(int point) {
        int row = Math.floorDiv(point, GRID + 1);
        return new Vec3(point % (GRID + 1), row % (GRID + 1), Math.floorDiv(row, GRID + 1));
    }

    private void fan(int[] polygon, int count) {
        for (int i = 2; i < count; i++) {
            triangles.add(polygon[0]).add(polygon[i - 1]).add(polygon[i]);
        }
    }

    private int add(Vertex vertex, int cell) {
        positions
                .add(vertex.shownAt().x())
                .add(vertex.shownAt().y())
                .add(vertex.shownAt().z());
        values.add(vertex.value());
        parts.add(cell);
        return vertexCount++;
    }
}
