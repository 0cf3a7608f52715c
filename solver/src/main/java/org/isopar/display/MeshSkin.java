package org.isopar.display;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import org.isopar.linalg.Vec3;
import org.isopar.mesh.Mesh;
import org.isopar.shape.Shape;
import org.isopar.shape.ShapeValues;

/** What is seen of a mesh: its line and surface cells, and the outer faces of its solid cells. */
public final class MeshSkin {
    /** Small meshes are cut finely, up to about this many pieces in all. */
    private static final int PIECES = 40_000;

    /** A cell or one face of it, with the places in the cell of its nodes. */
    private record Facet(int cell, int[] locals, Subdivision pieces, int firstVertex) {}

    private final Mesh mesh;
    private final List<Facet> facets = new ArrayList<>();
    private final int[] triangles;
    private final int[] parts;
    private final int[] everyEdge;
    private final int[] sharedOnce;
    private final int[] freeEdges;
    private final int[] bars;

    public MeshSkin(Mesh mesh) {
        this.mesh = mesh;
        List<int[]> seen = visibleFacets(mesh);
        int n = (int) Math.max(1, Math.min(8, Math.sqrt((double) PIECES / Math.max(1, seen.size()))));
        Map<Shape, Subdivision> subdivisions = new EnumMap<>(Shape.class);
        Map<Long, Integer> uses = new HashMap<>();
        int vertices = 0;
        for (int[] each : seen) {
            Shape whole = mesh.shape(each[0]);
            Shape shape = each[1] < 0 ? whole : whole.sideShape(each[1]);
            int[] locals = IntStream.range(0, shape.nodeCount())
                    .map(a -> each[1] < 0 ? a : whole.sideNode(each[1], a))
                    .toArray();
            Facet facet = new Facet(
                    each[0],
                    locals,
                    subdivisions.computeIfAbsent(
                            shape, key -> Subdivision.of(key, key == Shape.TRI3 ? 1 : Math.max(n, key.order()))),
                    vertices);
            facets.add(facet);
            vertices += facet.pieces().vertices().size();
            IntStream.range(0, shape.sideCount()).forEach(side -> uses.merge(edgeKey(facet, side), 1, Integer::sum));
        }
        triangles = facets.stream()
                .flatMapToInt(facet -> Arrays.stream(facet.pieces().triangles()).map(v -> v + facet.firstVertex()))
                .toArray();
        parts = facets.stream()
                .flatMapToInt(facet -> facet.pieces().vertices().stream().mapToInt(v -> facet.cell()))
                .toArray();
        Set<Long> drawn = new HashSet<>();
        everyEdge = lines(false, key -> true);
        sharedOnce = lines(false, drawn::add);
        freeEdges = lines(false, key -> uses.getOrDefault(key, 0) != 2);
        bars = lines(true, key -> true);
    }

    public Mesh mesh() {
        return mesh;
    }

    /** The mesh as it was made, with the edges of its cells as lines. */
    public Skin atRest() {
        return displaced(node -> Vec3.ZERO);
    }

    /** The mesh as it was made, with only its free edges and its line cells as lines. */
    public Skin outlineAtRest() {
        return new Skin(
                atRest().positions(),
                new int[0],
                IntStream.concat(Arrays.stream(freeEdges), Arrays.stream(bars)).toArray(),
                parts);
    }

    /** The cells that can be seen. */
    int[] cells() {
        return facets.stream().mapToInt(Facet::cell).distinct().toArray();
    }

    /** The mesh with each node moved. */
    public Skin displaced(IntFunction<Vec3> displacement) {
        double[] nodes = new double[3 * mesh.nodeCount()];
        IntStream.range(0, mesh.nodeCount())
                .forEach(node ->
                        mesh.position(node).plus(displacement.apply(node)).store(nodes, node));
        double[] positions = new double[3 * parts.length];
        for (int axis = 0; axis < 3; axis++) {
            int along = axis;
            double[] values = interpolate((cell, local) -> nodes[3 * mesh.node(cell, local) + along]);
            for (int v = 0; v < values.length; v++) {
                positions[3 * v + axis] = values[v];
            }
        }
        return new Skin(positions, triangles, sharedOnce, parts);
    }

    /** The mesh with each cell drawn smaller, so that a missing or doubled one shows. */
    public Skin shrunk() {
        double[] positions = atRest().positions();
        for (Facet facet : facets) {
            Vec3 centre = mesh.centre(facet.cell());
            for (int v = facet.firstVertex();
                    v < facet.firstVertex() + facet.pieces().vertices().size();
                    v++) {
                centre.towards(Vec3.at(positions, v), 0.8).store(positions, v);
            }
        }
        return new Skin(positions, triangles, everyEdge, parts);
    }

    /** Pairs of vertices along the edges that do not have exactly two cells: the outline, cracks and junctions. */
    public int[] freeEdges() {
        return freeEdges;
    }

    /** Pairs of vertices along the line cells. */
    public int[] bars() {
        return bars;
    }

    /** Gives a number for a node as a cell sees it. */
    @FunctionalInterface
    public interface Nodal {
        double at(int cell, int local);
    }

    /** A number at every vertex, by the cells' own shape functions. */
    public double[] interpolate(Nodal nodal) {
        double[] values = new double[parts.length];
        double[] own = new double[Shape.MOST_NODES];
        for (Facet facet : facets) {
            for (int a = 0; a < facet.locals().length; a++) {
                own[a] = nodal.at(facet.cell(), facet.locals()[a]);
            }
            int v = facet.firstVertex();
            for (ShapeValues vertex : facet.pieces().vertices()) {
                values[v++] = vertex.interpolate(own);
            }
        }
        return values;
    }

    /** Pairs of a cell and its side, which is -1 for the cell itself. A face that two solid cells share is hidden. */
    static List<int[]> visibleFacets(Mesh mesh) {
        List<int[]> whole = new ArrayList<>();
        Map<List<Integer>, int[]> outer = new LinkedHashMap<>();
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            if (mesh.shape(cell).dimension() < 3) {
                whole.add(new int[] {cell, -1});
                continue;
            }
            for (int side = 0; side < mesh.shape(cell).sideCount(); side++) {
                List<Integer> key = corners(mesh, cell, side);
                if (key.size() >= 3 && outer.remove(key) == null) {
                    outer.put(key, new int[] {cell, side});
                }
            }
        }
        whole.addAll(outer.values());
        return whole;
    }

    /** The distinct corner nodes of a side, in ascending order. */
    static List<Integer> corners(Mesh mesh, int cell, int side) {
        Shape shape = mesh.shape(cell);
        return IntStream.range(0, shape.sideShape(side).cornerCount())
                .map(a -> mesh.node(cell, shape.sideNode(side, a)))
                .sorted()
                .distinct()
                .boxed()
                .toList();
    }

    private long edgeKey(Facet facet, int side) {
        int a = mesh.node(facet.cell(), facet.locals()[side]);
        int b = mesh.node(
                facet.cell(),
                facet.locals()[(side + 1) % Math.max(2, facet.pieces().sides().size())]);
        return (long) Math.min(a, b) * mesh.nodeCount() + Math.max(a, b);
    }

    private int[] lines(boolean ofLineCells, LongPredicate wanted) {
        IntStream.Builder lines = IntStream.builder();
        for (Facet facet : facets) {
            List<int[]> sides = facet.pieces().sides();
            for (int side = 0; side < sides.size() && (sides.size() == 1) == ofLineCells; side++) {
                int[] along = sides.get(side);
                int count = wanted.test(edgeKey(facet, side)) ? along.length : 0;
                for (int k = 1; k < count; k++) {
                    lines.add(facet.firstVertex() + along[k - 1]).add(facet.firstVertex() + along[k]);
                }
            }
        }
        return lines.build().toArray();
    }
}
