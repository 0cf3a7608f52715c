package org.isopar.mesh;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.isopar.linalg.Vec3;
import org.isopar.shape.Shape;

/**
 * What to mesh and how finely, in numbers. Ids are those of the {@link org.isopar.geometry.Topology}.
 *
 * @param shape of the cells: a triangle or quadrilateral of any order, with which every face is meshed; or a brick or
 *     wedge, with which every solid is meshed instead (faces then get no cells); or a line, if there are only lines
 * @param lines the edges that get line cells, each with its line shape. An edge that also lies on a face shares its nodes.
 * @param size the largest edge length wanted; zero to have one chosen that gives a few hundred cells and resolves thin
 *     parts (or twenty cells along the longest line, if there are only lines), the same whatever the model's scale
 * @param turn the largest angle, in radians, that a curve or surface may turn through along one cell; zero for no
 *     refinement by curvature
 * @param needed the ids that assignments refer to. An anchor of a face gets a node only if it is among them.
 * @param spots sizes wanted at places, as an error estimate asks for them
 */
public record MeshSpec(
        Shape shape,
        Map<String, Shape> lines,
        double size,
        double turn,
        Method method,
        Diagonals diagonals,
        List<Size> sizes,
        List<Divisions> divisions,
        List<Fill> fills,
        Set<String> needed,
        List<Spot> spots) {
    /** A request for more cells than this is refused before any is made. */
    public static final int MOST_CELLS = 1_000_000;

    /** A local size on a vertex, edge, face or solid, from which the mesh grades smoothly to the size around it. */
    public record Size(String id, double size) {}

    /**
     * An exact number of cells along an edge.
     *
     * @param bias the length of the last cell over that of the first, in the edge's direction, in geometric progression
     */
    public record Divisions(String id, int count, double bias) {}

    /**
     * Another method for one face.
     *
     * @param distorted for a mapped four-sided face: cell lengths in the ratio 1:2:3:… along each side, and in the
     *     reverse order along the opposite one (Ko, Lee, Bathe 2017)
     */
    public record Fill(String id, Method method, Diagonals diagonals, boolean distorted) {}

    /** A plain request with no local controls. */
    public static MeshSpec of(Shape shape, double size, Method method) {
        return new MeshSpec(
                shape,
                Map.of(),
                size,
                0,
                method,
                Diagonals.SHORTER,
                List.of(),
                List.of(),
                List.of(),
                Set.of(),
                List.of());
    }

    /** A size at a place, from which a free mesh grades to the size around it. */
    public record Spot(Vec3 position, double size) {}

    /** A free mesh that has these sizes too. Only line cells keep their fixed divisions. */
    public MeshSpec graded(List<Spot> wanted) {
        return new MeshSpec(
                shape,
                lines,
                size,
                turn,
                Method.FREE,
                diagonals,
                sizes,
                divisions.stream().filter(each -> lines.containsKey(each.id())).toList(),
                List.of(),
                needed,
                wanted);
    }

    /**
     * The same mesh with every length divided by a factor.
     *
     * @param global the size in force, whether it was given or chosen
     * @param whole the edges that must stay one cell
     */
    public MeshSpec finer(double factor, double global, Set<String> whole) {
        return new MeshSpec(
                shape,
                lines,
                global / factor,
                turn / factor,
                method,
                diagonals,
                sizes.stream()
                        .map(each -> new Size(each.id(), each.size() / factor))
                        .toList(),
                divisions.stream()
                        .map(each -> whole.contains(each.id())
                                ? each
                                : new Divisions(
                                        each.id(), (int) Math.max(1, Math.round(each.count() * factor)), each.bias()))
                        .toList(),
                fills,
                needed,
                spots);
    }
}
