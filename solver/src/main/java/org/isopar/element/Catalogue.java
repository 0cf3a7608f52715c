package org.isopar.element;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isopar.element.beam.LineElements;
import org.isopar.element.continuum.PlaneElements;
import org.isopar.element.plate.PlateElements;
import org.isopar.element.shell.ShellElements;
import org.isopar.element.solid.SolidElements;
import org.isopar.problem.InputException;

/** Every element there is. The window, the command line, the property tests and the manual all read this list. */
public final class Catalogue {
    private static final List<ElementType> ALL = Stream.of(
                    PlaneElements.ALL, PlateElements.ALL, ShellElements.ALL, SolidElements.ALL, LineElements.ALL)
            .flatMap(List::stream)
            .toList();

    private static final Map<Use, List<Dof>> DOFS = new ConcurrentHashMap<>();

    private record Use(ElementType type, ModelKind kind) {}

    private Catalogue() {}

    /** The freedoms of each node of an element, without the cost of making its formulation again. */
    public static List<Dof> dofs(ElementType type, ModelKind kind) {
        return DOFS.computeIfAbsent(
                new Use(type, kind), use -> type.formulation(kind).dofs());
    }

    public static List<ElementType> all() {
        return ALL;
    }

    /** The elements that a kind of model can be meshed with. */
    public static List<ElementType> forKind(ModelKind kind) {
        return usableIn(kind).stream()
                .filter(type -> type.family() == kind.family())
                .toList();
    }

    /** Those, and the members that can stand beside them. */
    public static List<ElementType> usableIn(ModelKind kind) {
        return ALL.stream().filter(type -> type.serves(kind)).toList();
    }

    /** The element that gives a right answer when the user has not chosen. */
    public static ElementType defaultFor(ModelKind kind) {
        String name =
                switch (kind.family()) {
                    case PLANE -> "Q9";
                    case PLATE -> "MITC4";
                    case SHELL -> "MITC4+";
                    case SOLID -> "H20";
                    case BEAM, BAR, SPRING, WALL -> "BEAM2";
                };
        return named(name, kind);
    }

    /** An element by its name, in any case. */
    public static ElementType named(String name, ModelKind kind) {
        List<ElementType> usable = usableIn(kind);
        return usable.stream()
                .filter(type -> type.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new InputException("There is no element '" + name + "' for "
                        + kind.label().toLowerCase(Locale.ROOT) + " models. Choose one of "
                        + usable.stream().map(ElementType::name).collect(Collectors.joining(", ")) + "."));
    }
}
