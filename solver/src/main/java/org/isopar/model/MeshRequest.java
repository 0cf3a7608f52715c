package org.isopar.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.isopar.element.ElementType;
import org.isopar.element.ModelKind;
import org.isopar.geometry.Geometry;
import org.isopar.geometry.Topology;
import org.isopar.mesh.Diagonals;
import org.isopar.mesh.MeshSpec;
import org.isopar.mesh.Method;
import org.isopar.problem.InputException;
import org.isopar.shape.Shape;
import org.isopar.units.Expression;
import org.isopar.units.Numbers;
import org.isopar.units.Parameter;
import org.isopar.units.Quantity;
import org.isopar.units.Scope;
import org.isopar.units.UnitSystem;

/**
 * All that decides the mesh of a sketched model. Two models with equal requests have the same mesh, so a change of load
 * or material needs no new one.
 *
 * @param parameters only those that the geometry depends on
 */
public record MeshRequest(Geometry geometry, UnitSystem units, List<Parameter> parameters, MeshSpec spec) {
    /** A wall bends in narrow bands at its edges, and its elements cost next to nothing. */
    private static final int CELLS_ALONG_A_WALL = 500;

    public static MeshRequest of(Model model, Topology topology) {
        Set<String> used = new HashSet<>();
        Records.visit(model.geometry(), (expression, component) -> used.addAll(expression.names()));
        for (int before = -1; before != used.size(); ) {
            before = used.size();
            model.parameters().stream()
                    .filter(each -> used.contains(each.name()))
                    .forEach(each -> used.addAll(each.value().names()));
        }
        return new MeshRequest(
                model.geometry(),
                model.units(),
                model.parameters().stream()
                        .filter(each -> used.contains(each.name()))
                        .toList(),
                spec(model, topology));
    }

    /** The ids of the edges that are one cell however fine the mesh, as bars and springs are. */
    public static Set<String> undivided(Model model, Topology topology) {
        return Members.undivided(Members.elements(model, topology), topology).stream()
                .filter(edge -> Physics.isStructural(model))
                .map(Topology.Edge::id)
                .collect(Collectors.toSet());
    }

    private static MeshSpec spec(Model model, Topology topology) {
        MeshSettings settings = model.mesh();
        Scope scope = model.scope();
        Diagonals diagonals = Objects.requireNonNullElse(settings.diagonals(), Diagonals.SHORTER);
        List<MeshSpec.Size> sizes = new ArrayList<>();
        List<MeshSpec.Divisions> divisions = new ArrayList<>();
        List<MeshSpec.Fill> fills = new ArrayList<>();
        for (MeshControl control : settings.controls()) {
            for (String id : control.on()) {
                try {
                    if (control instanceof MeshControl.LocalSize local) {
                        require(topology, id, Topology.Entity.class, "something that exists");
                        sizes.add(new MeshSpec.Size(id, positive(scope.value(local.size(), Quantity.LENGTH), "size")));
                    } else if (control instanceof MeshControl.Divisions each) {
                        require(topology, id, Topology.Edge.class, "a curve");
                        divisions.add(divisions(id, each, scope));
                    } else if (control instanceof MeshControl.Fill fill) {
                        require(topology, id, Topology.Face.class, "a face");
                        fills.add(new MeshSpec.Fill(
                                id,
                                fill.method(),
                                Objects.requireNonNullElse(fill.diagonals(), diagonals),
                                fill.distorted()));
                    }
                } catch (InputException e) {
                    throw e.in(control.title(), control.name());
                }
            }
        }
        try {
            Map<Topology.Edge, ElementType> members = Members.elements(model, topology);
            Map<String, Shape> lines = new LinkedHashMap<>();
            members.forEach((edge, type) -> lines.put(edge.id(), type.shape()));
            Members.undivided(members, topology).stream()
                    // A divided bar would fold up under a force, but it conducts heat all the better.
                    .filter(edge -> Physics.isStructural(model))
                    .forEach(edge -> divisions.add(new MeshSpec.Divisions(edge.id(), 1, 1)));
            Expression size = settings.size();
            if (size == null
                    && topology.faces().isEmpty()
                    && model.kind() == ModelKind.AXISYMMETRIC
                    && !lines.isEmpty()) {
                size = Expression.of(topology.extent() / CELLS_ALONG_A_WALL);
            }
            double turn = scope.value(
                    Objects.requireNonNullElse(settings.turn(), MeshSettings.defaultTurn(model.kind())),
                    Quantity.ANGLE);
            return new MeshSpec(
                    settings.elementType(model.kind()).shape(),
                    lines,
                    size == null ? 0 : positive(scope.value(size, Quantity.LENGTH), "size"),
                    turn == 0 ? 0 : positive(turn, "turn"),
                    Objects.requireNonNullElse(settings.method(), Method.AUTOMATIC),
                    diagonals,
                    sizes,
                    divisions,
                    fills,
                    neededAnchors(model, topology),
                    List.of());
        } catch (InputException e) {
            throw e.in("Mesh");
        }
    }

    private static MeshSpec.Divisions divisions(String id, MeshControl.Divisions control, Scope scope) {
        double count = scope.value(control.count(), Quantity.NUMBER);
        if (count < 1 || count > MeshSpec.MOST_CELLS || Math.abs(count - Math.rint(count)) > 1e-9) {
            throw new InputException("the count is " + Numbers.brief(count) + ", but must be a whole number from 1 to "
                    + MeshSpec.MOST_CELLS + ".");
        }
        Expression bias = control.bias();
        return new MeshSpec.Divisions(
                id, (int) Math.round(count), bias == null ? 1 : positive(scope.value(bias, Quantity.NUMBER), "bias"));
    }

    private static Set<String> neededAnchors(Model model, Topology topology) {
        Set<Topology.Entity> anchors = topology.faces().stream()
                .flatMap(face -> face.anchors().stream())
                .map(Topology.Anchor::vertex)
                .collect(Collectors.toSet());
        return model.assignments()
                .flatMap(each -> each.on().stream())
                .filter(id -> topology.find(id).stream()
                        .anyMatch(entity -> entity instanceof Topology.Vertex && anchors.contains(entity)))
                .collect(Collectors.toSet());
    }

    private static void require(Topology topology, String id, Class<?> type, String what) {
        if (topology.find(id).isEmpty() || !topology.find(id).stream().allMatch(type::isInstance)) {
            throw new InputException("it is on " + id + ", but must be on " + what + ".");
        }
    }

    private static double positive(double value, String what) {
        if (value <= 0) {
            throw new InputException("the " + what + " must be positive.");
        }
        return value;
    }
}
