package org.isopar.io.msh;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopar.io.Opened;
import org.isopar.io.TextFiles;
import org.isopar.job.Job;
import org.isopar.linalg.Vec3;
import org.isopar.mesh.Group;
import org.isopar.mesh.Mesh;
import org.isopar.model.MeshedModel;
import org.isopar.model.Model;
import org.isopar.problem.InputException;
import org.isopar.problem.Problem;
import org.isopar.progress.Progress;
import org.isopar.shape.Shape;
import org.isopar.units.Numbers;
import org.jspecify.annotations.Nullable;

/** Writes the mesh of a model as Gmsh's version 4.1 in text, with a physical group for each of its groups. */
public final class MshWriter {
    /** A point has no shape. The nodes are indices, in the shape's order. */
    private record Piece(@Nullable Shape shape, List<Integer> nodes) {
        int dimension() {
            return shape == null ? 0 : shape.dimension();
        }
    }

    /** What an entity's pieces share. Each point is an entity of its own. */
    private record Entity(int dimension, @Nullable Shape shape, List<Integer> physicals, int point) {}

    private final Mesh mesh;
    private final Map<Piece, List<Integer>> pieces = new LinkedHashMap<>();
    private final Map<Piece, Integer> numbers = new HashMap<>();
    private final List<String> names = new ArrayList<>();
    private int highest;

    private MshWriter(Mesh mesh) {
        this.mesh = mesh;
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            pieces.put(cell(cell), new ArrayList<>());
            numbers.put(cell(cell), mesh.cellNumber(cell));
            highest = Math.max(highest, mesh.cellNumber(cell));
        }
        mesh.groups().forEach(this::group);
    }

    /** The same model, with a warning if it has more than a mesh can hold. */
    public static Opened adapt(Model model) {
        boolean bare = model.materials().isEmpty()
                && model.supports().isEmpty()
                && model.loads().isEmpty()
                && model.steps().isEmpty();
        return new Opened(
                model,
                bare
                        ? List.of()
                        : List.of(
                                Problem.warning(
                                        "A Gmsh mesh holds only nodes, elements and groups. Materials, supports, loads and steps are not written.")));
    }

    public static void write(Model model, Path file) {
        write(Job.mesh(model, null, Progress.NONE), file);
    }

    public static void write(MeshedModel meshed, Path file) {
        TextFiles.write(file, new MshWriter(meshed.mesh())::write);
    }

    private Piece cell(int cell) {
        return new Piece(
                mesh.shape(cell),
                IntStream.range(0, mesh.shape(cell).nodeCount())
                        .mapToObj(a -> mesh.node(cell, a))
                        .toList());
    }

    private void group(String name, Group group) {
        List<Piece> own = new ArrayList<>(
                Arrays.stream(group.cells()).mapToObj(this::cell).toList());
        for (int i = 0; i < group.sideCount(); i++) {
            int cell = group.sides()[2 * i];
            int side = group.sides()[2 * i + 1];
            Shape shape = mesh.shape(cell);
            own.add(new Piece(
                    shape.sideShape(side),
                    IntStream.range(0, shape.sideShape(side).nodeCount())
                            .mapToObj(a -> mesh.node(cell, shape.sideNode(side, a)))
                            .toList()));
        }
        Set<Integer> covered =
                own.stream().flatMap(piece -> piece.nodes().stream()).collect(Collectors.toSet());
        Arrays.stream(group.nodes())
                .filter(node -> !covered.contains(node))
                .forEach(node -> own.add(new Piece(null, List.of(node))));
        own.stream()
                .distinct()
                .collect(Collectors.groupingBy(Piece::dimension, TreeMap::new, Collectors.toList()))
                .forEach((dimension, alike) -> {
                    names.add(dimension + " " + (names.size() + 1) + " \"" + name.replaceAll("[\"\\p{Cntrl}]", " ")
                            + "\"");
                    alike.forEach(piece -> pieces.computeIfAbsent(piece, key -> new ArrayList<>())
                            .add(names.size()));
                });
    }

    private void write(Writer out) throws IOException {
        Map<Entity, List<Piece>> entities = new LinkedHashMap<>();
        pieces.forEach((piece, physicals) -> {
            numbers.computeIfAbsent(piece, key -> ++highest);
            entities.computeIfAbsent(
                            new Entity(
                                    piece.dimension(),
                                    piece.shape(),
                                    physicals,
                                    piece.shape() == null ? piece.nodes().get(0) : -1),
                            key -> new ArrayList<>())
                    .add(piece);
        });
        List<Entity> sorted = entities.keySet().stream()
                .sorted(Comparator.comparingInt(Entity::dimension))
                .toList();
        out.write("$MeshFormat\n4.1 0 8\n$EndMeshFormat\n$PhysicalNames\n" + names.size() + "\n");
        for (String name : names) {
            out.write(name + "\n");
        }
        out.write("$EndPhysicalNames\n$Entities\n"
                + joined(IntStream.range(0, 4)
                        .mapToObj(dimension -> sorted.stream()
                                .filter(each -> each.dimension() == dimension)
                                .count()))
                + "\n");
        for (int i = 0; i < sorted.size(); i++) {
            Entity entity = sorted.get(i);
            int[] own = Objects.requireNonNull(entities.get(entity)).stream()
                    .flatMap(piece -> piece.nodes().stream())
                    .mapToInt(node -> node)
                    .toArray();
            List<DoubleSummaryStatistics> box = IntStream.range(0, 3)
                    .mapToObj(axis -> Arrays.stream(own)
                            .mapToDouble(node -> mesh.position(node).component(axis))
                            .summaryStatistics())
                    .toList();
            out.write((i + 1) + " " + joined(box.stream().map(range -> Numbers.exact(range.getMin())))
                    + (entity.dimension() == 0
                            ? ""
                            : " " + joined(box.stream().map(range -> Numbers.exact(range.getMax()))))
                    + " " + joined(Stream.concat(Stream.of(entity.physicals().size()), entity.physicals().stream()))
                    + (entity.dimension() == 0 ? "\n" : " 0\n"));
        }
        out.write("$EndEntities\n");
        writeNodes(out, sorted.get(sorted.size() - 1).dimension() + " " + sorted.size());
        out.write("$Elements\n" + sorted.size() + " " + pieces.size() + " " + Collections.min(numbers.values()) + " "
                + highest + "\n");
        for (int i = 0; i < sorted.size(); i++) {
            writeBlock(out, i + 1, Objects.requireNonNull(entities.get(sorted.get(i))));
        }
        out.write("$EndElements\n");
    }

    private void writeNodes(Writer out, String entity) throws IOException {
        IntSummaryStatistics tags =
                IntStream.range(0, mesh.nodeCount()).map(mesh::nodeNumber).summaryStatistics();
        out.write("$Nodes\n1 " + mesh.nodeCount() + " " + tags.getMin() + " " + tags.getMax() + "\n" + entity + " 0 "
                + mesh.nodeCount() + "\n");
        for (int node = 0; node < mesh.nodeCount(); node++) {
            out.write(mesh.nodeNumber(node) + "\n");
        }
        for (int node = 0; node < mesh.nodeCount(); node++) {
            Vec3 at = mesh.position(node);
            out.write(joined(Stream.of(at.x(), at.y(), at.z()).map(Numbers::exact)) + "\n");
        }
        out.write("$EndNodes\n");
    }

    private void writeBlock(Writer out, int entity, List<Piece> block) throws IOException {
        Shape shape = block.get(0).shape();
        MshType type = shape == null
                ? null
                : MshType.of(shape)
                        .orElseThrow(() -> new InputException("Gmsh has no quadrilateral of " + shape.nodeCount()
                                + " nodes. Use other elements, or save the model as .isopar."));
        out.write(block.get(0).dimension() + " " + entity + " " + (type == null ? MshType.POINT : type.code()) + " "
                + block.size() + "\n");
        for (Piece piece : block) {
            out.write(numbers.get(piece) + " "
                    + joined((type == null ? List.of(0) : type.order())
                            .stream().map(a -> mesh.nodeNumber(piece.nodes().get(a))))
                    + "\n");
        }
    }

    private static String joined(Stream<?> words) {
        return words.map(String::valueOf).collect(Collectors.joining(" "));
    }
}
