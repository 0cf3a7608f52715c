package org.isopar.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isopar.element.Catalogue;
import org.isopar.element.ElementType;
import org.isopar.element.Family;
import org.isopar.element.Member;
import org.isopar.element.ModelKind;
import org.isopar.geometry.Topology;
import org.isopar.material.CrossSection;
import org.isopar.problem.InputException;
import org.isopar.units.Expression;
import org.isopar.units.Numbers;
import org.isopar.units.Quantity;
import org.isopar.units.Scope;

/** Says which curves of a model are members, of which element, and what their sections are in numbers. */
public final class Members {
    private Members() {}

    /** Whether a model has or may have line elements. */
    public static boolean areIn(Model model) {
        return model.kind().isFrame() || model.sections().stream().anyMatch(Section.OnLines.class::isInstance);
    }

    /** A section in numbers; throws if it is impossible, or does not suit the kind of model. */
    public static Member of(Section.OnLines section, ModelKind kind, Scope scope) {
        if (!kind.admits(family(section))) {
            throw new InputException("a " + kind.label().toLowerCase(Locale.ROOT)
                    + " model cannot hold it. Delete it, or make this "
                    + (section instanceof Section.Wall ? "an axisymmetric model." : "a frame or a shell model."));
        }
        if (section instanceof Section.Bar bar) {
            return Member.of(CrossSection.bar(positive(scope, bar.area(), Quantity.AREA, "area")));
        }
        if (section instanceof Section.Spring spring) {
            // Over an endless area its force is no stress.
            return new Member(
                    CrossSection.bar(Double.POSITIVE_INFINITY),
                    positive(scope, spring.stiffness(), Quantity.FORCE_PER_LENGTH, "stiffness"),
                    0,
                    0,
                    false,
                    false);
        }
        if (!(section instanceof Section.Beam beam)) {
            // A wall has its thickness at its nodes, and no cross-section.
            return Member.UNIT;
        }
        if (kind.movesInPlane() && (beam.up() != null || beam.roll() != null || beam.offsetZ() != null)) {
            throw new InputException("in a plane frame a section cannot be turned or moved out of the plane. "
                    + "Leave out up, roll and the offset along the width.");
        }
        if (!kind.movesInPlane()
                && beam.profile() instanceof Profile.General general
                && (general.secondMomentY() == null || general.torsionConstant() == null)) {
            throw new InputException("in space it needs both second moments and the torsion constant.");
        }
        return new Member(
                beam.profile().in(scope),
                0,
                scope.valueOrZero(beam.offsetY(), Quantity.LENGTH),
                scope.valueOrZero(beam.offsetZ(), Quantity.LENGTH),
                false,
                false);
    }

    /** The elements that a section is for. */
    public static Family family(Section.OnLines section) {
        if (section instanceof Section.Wall) {
            return Family.WALL;
        }
        return section instanceof Section.Bar
                ? Family.BAR
                : section instanceof Section.Spring ? Family.SPRING : Family.BEAM;
    }

    /** The element of a section, on a curve that is no edge of a surface. */
    static ElementType element(Section.OnLines section, Model model) {
        ModelKind kind = model.kind();
        return switch (family(section)) {
            case BAR -> Catalogue.named("BAR2", kind);
            case SPRING -> Catalogue.named("SPRING", kind);
            case WALL -> Catalogue.named("CONE2", kind);
            default -> kind.isFrame() ? model.mesh().elementType(kind) : Catalogue.named("BEAM2", kind);
        };
    }

    /** The element of each edge that gets line cells. In a frame every edge does, even before it has a section. */
    static Map<Topology.Edge, ElementType> elements(Model model, Topology topology) {
        Map<Topology.Edge, ElementType> elements = new LinkedHashMap<>();
        List<Section.OnLines> sections = model.sections().stream()
                .filter(Section.OnLines.class::isInstance)
                .map(Section.OnLines.class::cast)
                .filter(section -> model.kind().admits(family(section)))
                .toList();
        if (model.kind().isFrame()) {
            ElementType rest = sections.stream()
                    .filter(section -> section.on().isEmpty())
                    .map(section -> element(section, model))
                    .findFirst()
                    .orElse(model.mesh().elementType(model.kind()));
            topology.edges().forEach(edge -> elements.put(edge, rest));
        }
        Set<Topology.Edge> onFaces = edgesOnFaces(topology);
        for (Section.OnLines section : sections) {
            for (Topology.Edge edge : edges(section, topology)) {
                boolean stiffens = section instanceof Section.Beam && onFaces.contains(edge);
                elements.put(edge, stiffens ? stiffener(model) : element(section, model));
            }
        }
        return elements;
    }

    /** The edges that must be one element long: divided, a bar or a spring would fold up, unless a surface holds it. */
    static List<Topology.Edge> undivided(Map<Topology.Edge, ElementType> elements, Topology topology) {
        Set<Topology.Edge> onFaces = edgesOnFaces(topology);
        return elements.entrySet().stream()
                .filter(entry -> entry.getValue().family() == Family.BAR
                        || entry.getValue().family() == Family.SPRING)
                .map(Map.Entry::getKey)
                .filter(edge -> !onFaces.contains(edge))
                .toList();
    }

    static List<Topology.Edge> edges(Assignment assignment, Topology topology) {
        return assignment.on().stream()
                .flatMap(id -> topology.find(id).stream())
                .filter(Topology.Edge.class::isInstance)
                .map(Topology.Edge.class::cast)
                .toList();
    }

    /** The edges that bound a surface or lie in one. */
    public static Set<Topology.Edge> edgesOnFaces(Topology topology) {
        return topology.faces().stream()
                .flatMap(face -> Stream.concat(
                        face.boundary().stream(), face.inner().stream().map(Topology.Trim::edge)))
                .collect(Collectors.toSet());
    }

    static double positive(Scope scope, Expression expression, Quantity quantity, String what) {
        double value = scope.value(expression, quantity);
        if (!(value > 0)) {
            throw new InputException("the " + what + " is " + Numbers.brief(value) + ", but must be positive.");
        }
        return value;
    }

    /** A beam on a shell interpolates as the shell's edge does, so that the two stay together between the nodes. */
    private static ElementType stiffener(Model model) {
        return Catalogue.named(
                "TIM" + (model.mesh().elementType(model.kind()).shape().order() + 1), model.kind());
    }
}
