package org.isopar.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopar.element.ElementType;
import org.isopar.element.ModelKind;
import org.isopar.geometry.Topology;
import org.isopar.mesh.CellQuality;
import org.isopar.mesh.Group;
import org.isopar.mesh.Mesh;
import org.isopar.mesh.MeshSpec;
import org.isopar.mesh.Mesher;
import org.isopar.problem.InputException;
import org.isopar.problem.Problem;
import org.isopar.progress.Progress;
import org.isopar.units.Numbers;

/** A model with its mesh. It knows the model that it came from, so a stale one can be told. */
public final class MeshedModel {
    private final Model model;
    private final Topology topology;
    private final Mesh mesh;
    private final List<ElementType> types;
    private final Object source;
    private final Function<String, Optional<Group>> members;

    private MeshedModel(
            Model model,
            Topology topology,
            Mesh mesh,
            List<ElementType> types,
            Object source,
            Function<String, Optional<Group>> members) {
        this.model = model;
        this.topology = topology;
        this.mesh = mesh;
        this.types = types;
        this.source = source;
        this.members = members;
    }

    /** Meshes a model's geometry, or indexes its explicit mesh. */
    public static MeshedModel of(Model model, Topology topology, Progress progress) {
        ExplicitMesh explicit = model.explicitMesh();
        if (explicit != null) {
            ExplicitIndex index = new ExplicitIndex(explicit, model.kind());
            return new MeshedModel(model, topology, index.mesh(), index.types(), explicit, index::member);
        }
        MeshRequest request = MeshRequest.of(model, topology);
        return sketched(model, topology, Mesher.mesh(topology, request.spec(), progress), request);
    }

    /** The source of a mesh that a run made from the one that was requested. */
    private record Refined(MeshRequest request) {}

    /** Meshes a model's geometry otherwise than its settings say. */
    public static MeshedModel refined(Model model, Topology topology, MeshSpec spec, Progress progress) {
        return sketched(
                model, topology, Mesher.mesh(topology, spec, progress), new Refined(MeshRequest.of(model, topology)));
    }

    private static MeshedModel sketched(Model model, Topology topology, Mesh mesh, Object request) {
        List<ElementType> types = new ArrayList<>(
                Collections.nCopies(mesh.cellCount(), model.mesh().elementType(model.kind())));
        Members.elements(model, topology)
                .forEach((edge, type) -> Arrays.stream(
                                Objects.requireNonNull(mesh.groups().get(edge.id()))
                                        .cells())
                        .forEach(cell -> types.set(cell, type)));
        return new MeshedModel(model, topology, mesh, types, request, id -> Optional.empty());
    }

    /** This mesh with a variant of each element, which need not be in the catalogue. */
    public MeshedModel withTypes(UnaryOperator<ElementType> variant) {
        return new MeshedModel(
                model, topology, mesh, types.stream().map(variant).toList(), source, members);
    }

    /** This mesh under an edited model, if the edit leaves it as it is. */
    public Optional<MeshedModel> reusedFor(Model edited, Topology itsTopology) {
        if (edited.explicitMesh() != null) {
            return source.equals(edited.explicitMesh()) && edited.kind() == model.kind()
                    ? Optional.of(new MeshedModel(edited, itsTopology, mesh, types, source, members))
                    : Optional.empty();
        }
        MeshRequest request = MeshRequest.of(edited, itsTopology);
        return source.equals(request) || (edited.mesh().refineUntil() != null && source.equals(new Refined(request)))
                ? Optional.of(sketched(edited, itsTopology, mesh, source))
                : Optional.empty();
    }

    public Model model() {
        return model;
    }

    public Topology topology() {
        return topology;
    }

    public Mesh mesh() {
        return mesh;
    }

    public ElementType type(int cell) {
        return types.get(cell);
    }

    /** The part of the mesh that an id or a group's name leads to. */
    public Optional<Group> find(String id) {
        return Optional.ofNullable(mesh.groups().get(id)).or(() -> members.apply(id));
    }

    /** The same, where it is an error if there is none. */
    public Group group(String id) {
        return find(id).filter(group -> group.nodes().length > 0)
                .orElseThrow(() -> new InputException(
                        "it is on " + id + ", which is no part of the mesh. Put it on something else, or delete it."));
    }

    /** Refuses an assignment that is on geometry other than points, with advice on what to do instead. */
    public void requirePoints(Assignment assignment, String advice) {
        for (String id : assignment.on()) {
            if (!topology.find(id).stream().allMatch(Topology.Vertex.class::isInstance)) {
                throw new InputException(id + " is no point. " + advice);
            }
        }
    }

    /** The cells that an id leads to, where it is an error if there are none. */
    public int[] cells(String id) {
        int[] cells = group(id).cells();
        if (cells.length == 0) {
            throw new InputException("it is on " + id + ", which holds no elements. Put it on "
                    + (model.kind().isFrame()
                            ? "a curve."
                            : model.kind() == ModelKind.SOLID ? "a solid." : "a region or a face."));
        }
        return cells;
    }

    /** All that an assignment is on; the whole mesh if it is on nothing. */
    public Group group(Assignment assignment) {
        if (assignment.on().isEmpty()) {
            return new Group(
                    IntStream.range(0, mesh.nodeCount()).toArray(),
                    IntStream.range(0, mesh.cellCount()).toArray(),
                    new int[0]);
        }
        return Group.union(assignment.on().stream().map(this::group).toList());
    }

    /** The id of the curve, face or solid that a cell lies in, or in an explicit mesh of the element itself. */
    public String owner(int cell) {
        return Stream.of(topology.solids(), topology.faces(), topology.edges())
                .<Topology.Entity>flatMap(List::stream)
                .map(Topology.Entity::id)
                .filter(id -> find(id).filter(
                                group -> Arrays.stream(group.cells()).anyMatch(each -> each == cell))
                        .isPresent())
                .findFirst()
                .orElse(ExplicitMesh.elementId(mesh.cellNumber(cell)));
    }

    public CellQuality quality() {
        return CellQuality.of(mesh, model.kind().isPlanar());
    }

    /** A warning that leads to the worst cell, if any is poorly shaped. */
    public List<Problem> shapeWarnings(CellQuality quality) {
        long poor = quality.poorCount();
        if (poor == 0) {
            return List.of();
        }
        int worst = quality.worst();
        return List.of(Problem.warning(
                (poor == 1 ? "One element is poorly shaped: " : poor + " elements are poorly shaped. The worst is ")
                        + describeCell(worst) + ", with a scaled Jacobian of "
                        + Numbers.rounded(quality.values()[worst], 2) + ". Stresses near it are unreliable.",
                ExplicitMesh.elementId(mesh.cellNumber(worst))));
    }

    /** A cell as a message gives it: "element 7 at (1, 2)". */
    public String describeCell(int cell) {
        return "element " + mesh.cellNumber(cell) + (model.explicitMesh() == null ? " of " + owner(cell) : "") + " at "
                + model.kind().describe(mesh.centre(cell));
    }

    /** A node as a message gives it: "node 7 at (1, 2)". */
    public String describeNode(int node) {
        return "node " + mesh.nodeNumber(node) + " at " + model.kind().describe(mesh.position(node));
    }
}
