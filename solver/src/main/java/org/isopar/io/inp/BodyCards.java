package org.isopar.io.inp;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isopar.assembly.Structure;
import org.isopar.element.Family;
import org.isopar.element.ModelKind;
import org.isopar.linalg.Vec3;
import org.isopar.mesh.Mesh;
import org.isopar.model.Direction;
import org.isopar.model.Material;
import org.isopar.model.Orientation;
import org.isopar.model.Ply;
import org.isopar.model.Section;
import org.isopar.problem.InputException;
import org.isopar.units.Expression;
import org.isopar.units.Formula;
import org.isopar.units.Numbers;
import org.isopar.units.Quantity;
import org.isopar.units.Scope;
import org.isopar.units.Variables;

/** Writes the sections of solids, plane elements and shells, with their axes and thicknesses. */
final class BodyCards {
    private static final double NOISE = 1e-9;

    /** Directions 1 and 2. */
    private record Axes(Vec3 first, Vec3 second) {}

    private final Structure structure;
    private final Mesh mesh;
    private final Scope scope;
    private final MeshCards sets;
    private final MaterialCards materials;
    private final DeckText deck;
    private final Map<Axes, String> names = new HashMap<>();
    private final Map<Integer, Double> nodalThickness = new TreeMap<>();

    BodyCards(Structure structure, MeshCards sets, MaterialCards materials, DeckText deck) {
        this.structure = structure;
        this.mesh = structure.mesh();
        this.scope = structure.scope();
        this.sets = sets;
        this.materials = materials;
        this.deck = deck;
    }

    void write(Section.OnBodies section, List<Integer> cells) {
        ModelKind kind = structure.kind();
        DoubleSummaryStatistics thickness = overNodes(cells, (cell, a) -> structure.thickness(mesh.slot(cell, a)));
        boolean varies = thickness.getMax() - thickness.getMin() > NOISE * thickness.getMax();
        if (varies) {
            cells.forEach(cell -> noteThickness(section, cell));
        }
        String options = offset(section, cells) + (varies ? ", NODAL THICKNESS" : "");
        cells.stream()
                .collect(Collectors.groupingBy(cell -> axes(section, cell), LinkedHashMap::new, Collectors.toList()))
                .forEach((axes, sharing) -> {
                    List<String> named = axes.stream().map(this::orientation).toList();
                    String start = (kind.hasDirectors() ? "*SHELL" : "*SOLID") + " SECTION, ELSET="
                            + sets.elementSet(section, sharing);
                    if (section instanceof Section.Laminate laminate) {
                        deck.keyword(start + ", COMPOSITE, ORIENTATION=" + named.get(0) + options);
                        List<Ply> stack = laminate.stack();
                        for (int i = 0; i < stack.size(); i++) {
                            Ply ply = stack.get(i);
                            deck.data(
                                    scope.value(ply.thickness(), Quantity.LENGTH),
                                    "",
                                    materials.name(ply.material()),
                                    named.get(i + 1));
                        }
                        return;
                    }
                    deck.keyword((start + ", MATERIAL=" + materials.name(section.material())
                            + (named.isEmpty() ? "" : ", ORIENTATION=" + named.get(0)) + options));
                    if (kind != ModelKind.AXISYMMETRIC && kind.family() != Family.SOLID) {
                        deck.data(thickness.getMax());
                    }
                });
    }

    void writeNodalThickness() {
        nodalThickness.forEach((node, thickness) -> {
            deck.under("*NODAL THICKNESS");
            deck.data(mesh.nodeNumber(node), thickness);
        });
    }

    /** Those of the section and then of each ply; none if they do not matter. */
    private List<Axes> axes(Section.OnBodies section, int cell) {
        if (section instanceof Section.Homogeneous
                && section.orientation() == null
                && (!structure.kind().hasDirectors()
                        || structure.model().material(section.material()).orElseThrow()
                                instanceof Material.Isotropic)) {
            return List.of();
        }
        Orientation given = section.axes();
        Direction reference = given.reference();
        Vec3 first = reference == null ? Vec3.X : reference.in(scope);
        double angle = scope.valueOrZero(given.angle(), Quantity.ANGLE);
        if (!structure.kind().hasDirectors()) {
            Direction normal = given.normal();
            Vec3 wanted =
                    normal != null ? normal.in(scope) : first.cross(Vec3.Z).length() < 1e-6 ? Vec3.X : Vec3.Z;
            return List.of(turned(first, first.cross(wanted).cross(first).unit(), angle));
        }
        List<Double> angles = new ArrayList<>(List.of(0.0));
        if (section instanceof Section.Laminate laminate) {
            laminate.stack().forEach(ply -> angles.add(scope.value(ply.angle(), Quantity.ANGLE)));
        }
        Patch patch = Patch.of(mesh, cell);
        // A deck turns its axes and then projects them, and the model does the reverse. So on a curved shell only an
        // unturned direction serves more than one element.
        Vec3 inSurface = given.onSurface(scope).atNode(patch.normal(), patch.normal());
        return angles.stream()
                .map(ply -> angle + ply == 0 && !patch.isAcross(first)
                        ? new Axes(first, first.perpendicular())
                        : turned(inSurface, patch.normal(), ply))
                .toList();
    }

    private static Axes turned(Vec3 first, Vec3 third, double angle) {
        Vec3 turned = first.rotated(third, angle);
        return new Axes(Patch.rounded(turned), Patch.rounded(third.cross(turned)));
    }

    private String orientation(Axes axes) {
        return names.computeIfAbsent(axes, key -> {
            String name = deck.name("Or" + (names.size() + 1));
            deck.keyword("*ORIENTATION, NAME=" + name);
            deck.fitted(
                    axes.first().x(),
                    axes.first().y(),
                    axes.first().z(),
                    axes.second().x(),
                    axes.second().y(),
                    axes.second().z());
            return name;
        });
    }

    /** A deck's leads from the middle surface to the nodes, over the thickness. */
    private String offset(Section.OnBodies section, List<Integer> cells) {
        Expression given = section.offset();
        if (given == null) {
            return "";
        }
        Formula offset = scope.formula(given, Quantity.LENGTH, Variables.POSITION);
        DoubleSummaryStatistics share = overNodes(cells, (cell, a) -> {
            Vec3 at = mesh.position(mesh.node(cell, a));
            return -offset.at(at.x(), at.y(), at.z()) / structure.thickness(mesh.slot(cell, a));
        });
        if (share.getMax() - share.getMin() > NOISE) {
            throw new InputException(
                    section.title() + " cannot be written to a deck, where an offset is one share of the thickness."
                            + " Keep the two in proportion.",
                    section.name());
        }
        return ", OFFSET=" + Numbers.rounded(share.getAverage() + 0.0, 12);
    }

    private void noteThickness(Section section, int cell) {
        for (int a = 0; a < mesh.shape(cell).nodeCount(); a++) {
            double own = structure.thickness(mesh.slot(cell, a));
            if (Math.abs(nodalThickness.computeIfAbsent(mesh.node(cell, a), node -> own) - own) > NOISE * own) {
                throw new InputException(
                        section.title()
                                + " cannot be written to a deck, which has one varying thickness for each node: it jumps at "
                                + structure.meshed().describeNode(mesh.node(cell, a))
                                + ". Let the two sections meet at one thickness.",
                        section.name());
            }
        }
    }

    private DoubleSummaryStatistics overNodes(List<Integer> cells, ToDoubleBiFunction<Integer, Integer> value) {
        return cells.stream()
                .flatMapToDouble(cell ->
                        IntStream.range(0, mesh.shape(cell).nodeCount()).mapToDouble(a -> value.applyAsDouble(cell, a)))
                .summaryStatistics();
    }
}
