package org.isopar.io.msh;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.isopar.element.Catalogue;
import org.isopar.element.ElementType;
import org.isopar.element.ModelKind;
import org.isopar.geometry.Bounds;
import org.isopar.io.NodeOrders;
import org.isopar.linalg.Vec3;
import org.isopar.model.ExplicitMesh;
import org.isopar.model.Model;
import org.isopar.problem.InputException;
import org.isopar.problem.Problem;
import org.isopar.shape.Shape;
import org.isopar.units.UnitSystem;
import org.jspecify.annotations.Nullable;

/** Makes a model of Gmsh's elements. Those of the highest dimension are its cells, and the others only mark its groups. */
final class MshMesh {
    /** Gmsh numbers its entities and its physical groups within each dimension. */
    record Tag(int dimension, int number) {}

    /** A point has no shape. */
    record Element(
            int number,
            @Nullable Shape shape,
            List<Integer> nodes,
            List<Integer> physicals,
            Function<String, InputException> error) {
        int dimension() {
            return shape == null ? 0 : shape.dimension();
        }

        Set<Integer> corners() {
            return Set.copyOf(nodes.subList(0, shape == null ? 1 : shape.cornerCount()));
        }
    }

    private record Members(Set<Integer> nodes, Set<Integer> cells, Set<ExplicitMesh.Side> sides) {}

    /** Where the catalogue has several elements of a shape, these do not lock in bending. */
    private static final List<String> PREFERRED =
            List.of("QM6", "Q8", "Q9", "H8I", "H20", "MITC4+", "MITC3+", "MITC9", "SHELL8R", "BEAM2", "TIM3R");

    private static final List<String> NOUNS = List.of("point", "curve", "surface", "volume");

    private final Map<Integer, ExplicitMesh.Node> nodes = new LinkedHashMap<>();
    private final List<Element> elements = new ArrayList<>();
    private final Map<Tag, String> names = new HashMap<>();
    private final Map<Tag, Members> groups = new LinkedHashMap<>();

    void name(Tag group, String name) {
        names.put(group, name);
    }

    /** False if the number is taken. */
    boolean addNode(int number, Vec3 at) {
        return nodes.put(number, ExplicitMesh.Node.at(number, at)) == null;
    }

    Optional<Integer> node(int number) {
        return Optional.ofNullable(nodes.get(number)).map(ExplicitMesh.Node::number);
    }

    void add(Element element) {
        elements.add(element);
    }

    Model model(Path file, Consumer<Problem> warnings) {
        int dimension = elements.stream().mapToInt(Element::dimension).max().orElse(0);
        if (dimension == 0) {
            throw new InputException(
                    file + " has no elements. Mesh it in Gmsh, and put its surfaces or volumes in a physical group.");
        }
        double noise = 1e-9
                * Bounds.of(nodes.values().stream().map(ExplicitMesh.Node::position))
                        .diagonal();
        boolean flat = nodes.values().stream().allMatch(node -> Math.abs(node.z()) <= noise);
        ModelKind kind = dimension == 3
                ? ModelKind.SOLID
                : dimension == 2
                        ? (flat ? ModelKind.PLANE_STRESS : ModelKind.SHELL)
                        : flat ? ModelKind.PLANE_FRAME : ModelKind.SPACE_FRAME;
        List<Element> cells = cells(dimension, kind == ModelKind.PLANE_STRESS || kind == ModelKind.SOLID);
        mark(cells, dimension, file, warnings);
        Map<Shape, String> types = new EnumMap<>(Shape.class);
        Map<String, List<ExplicitMesh.Cell>> blocks = new LinkedHashMap<>();
        for (Element cell : cells) {
            Shape shape = Objects.requireNonNull(cell.shape());

            blocks.computeIfAbsent(
                            types.computeIfAbsent(shape, key -> type(shape, kind, cell)), name -> new ArrayList<>())
                    .add(new ExplicitMesh.Cell(cell.number(), cell.nodes()));
        }
        return Model.empty(kind, UnitSystem.NONE)
                .withExplicitMesh(new ExplicitMesh(
                        List.copyOf(nodes.values()),
                        blocks.entrySet().stream()
                                .map(block -> new ExplicitMesh.Block(block.getKey(), List.copyOf(block.getValue())))
                                .toList(),
                        namedGroups()));
    }

    /** Version 2.2 repeats an element for each group that it is in. */
    private List<Element> cells(int dimension, boolean handed) {
        Map<Set<Integer>, Element> cells = new LinkedHashMap<>();
        Set<Integer> numbers = new HashSet<>();
        for (Element element : elements) {
            if (element.dimension() == dimension) {
                Element first = cells.get(element.corners());
                if (first == null && !numbers.add(element.number())) {
                    throw element.error()
                            .apply("element " + element.number() + " is defined twice. Save the mesh again.");
                }
                Element cell = cells.computeIfAbsent(element.corners(), key -> handed ? upright(element) : element);
                members(element).forEach(group -> group.cells().add(cell.number()));
            }
        }
        return List.copyOf(cells.values());
    }

    private Element upright(Element cell) {
        return new Element(
                cell.number(),
                cell.shape(),
                NodeOrders.upright(
                        Objects.requireNonNull(cell.shape()),
                        cell.nodes(),
                        node -> Objects.requireNonNull(nodes.get(node)).position()),
                cell.physicals(),
                cell.error());
    }

    private void mark(List<Element> cells, int dimension, Path file, Consumer<Problem> warnings) {
        Map<Set<Integer>, ExplicitMesh.Side> sides = new HashMap<>();
        Set<Set<Integer>> wanted = elements.stream()
                .filter(each ->
                        each.dimension() == dimension - 1 && !each.physicals().isEmpty())
                .map(Element::corners)
                .collect(Collectors.toSet());
        Set<Integer> used = new HashSet<>();
        for (Element cell : cells) {
            used.addAll(cell.nodes());
            Shape shape = Objects.requireNonNull(cell.shape());
            for (int side = 0; side < shape.sideCount() && !wanted.isEmpty(); side++) {
                Set<Integer> corners = NodeOrders.corners(shape, side, cell.nodes());
                if (wanted.contains(corners)) {
                    sides.putIfAbsent(corners, new ExplicitMesh.Side(cell.number(), side + 1));
                }
            }
        }
        int loose = 0;
        for (Element element : elements) {
            if (element.dimension() < dimension) {
                ExplicitMesh.Side side = element.dimension() == dimension - 1 ? sides.get(element.corners()) : null;
                boolean attached = used.containsAll(element.nodes());
                loose += !attached
                                && (element.dimension() > 0
                                        || !element.physicals().isEmpty())
                        ? 1
                        : 0;
                for (Members group : attached ? members(element) : List.<Members>of()) {
                    if (side == null) {
                        group.nodes().addAll(element.nodes());
                    } else {
                        group.sides().add(side);
                    }
                }
            }
        }
        if (loose > 0) {
            warnings.accept(Problem.warning(file + ": " + loose + " elements of a lower dimension lie on no "
                    + NOUNS.get(dimension) + ", and are left out."));
        }
    }

    private List<Members> members(Element element) {
        return element.physicals().stream()
                .map(tag -> groups.computeIfAbsent(
                        new Tag(element.dimension(), Math.abs(tag)),
                        key -> new Members(new LinkedHashSet<>(), new LinkedHashSet<>(), new LinkedHashSet<>())))
                .toList();
    }

    private List<ExplicitMesh.NamedGroup> namedGroups() {
        Set<String> taken = new HashSet<>();
        List<ExplicitMesh.NamedGroup> named = new ArrayList<>();
        groups.forEach((tag, members) -> {
            String plain = NOUNS.get(tag.dimension()) + " " + tag.number();
            String given = names.getOrDefault(tag, "");
            // Names such as "node 7" lead to single members of a mesh.
            String name = given.isEmpty() ? plain : given.matches("(node|element) \\d.*") ? "group " + given : given;
            while (!taken.add(name)) {
                name += " (" + plain + ")";
            }
            named.add(new ExplicitMesh.NamedGroup(
                    name, List.copyOf(members.nodes()), List.copyOf(members.cells()), List.copyOf(members.sides())));
        });
        return named;
    }

    private static String type(Shape shape, ModelKind kind, Element cell) {
        return Catalogue.forKind(kind).stream()
                .filter(type -> type.shape() == shape)
                .min(Comparator.comparing((ElementType type) -> !PREFERRED.contains(type.name()))
                        .thenComparing(type -> !type.recommended()))
                .orElseThrow(() -> cell.error()
                        .apply("a " + kind.label().toLowerCase(Locale.ROOT) + " model has no element of these "
                                + shape.nodeCount() + " nodes. Mesh with order 1, or with quadrilaterals of order 2."))
                .name();
    }
}
