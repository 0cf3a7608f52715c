package org.isopar.io.inp;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isopar.element.Catalogue;
import org.isopar.element.ElementType;
import org.isopar.element.Family;
import org.isopar.element.ModelKind;
import org.isopar.problem.InputException;
import org.isopar.shape.Shape;

/**
 * An element type of the format, and the entry of the catalogue that stands for it.
 *
 * @param difference empty if the two are the same element; otherwise what the user must know about the substitute
 */
record DeckElement(String name, ModelKind kind, String element, String difference) {
    private static final String FULL_RULE = "which is fully integrated, and so stiffer in bending";

    private static final List<DeckElement> ALL = List.of(
            new DeckElement("CPS3", ModelKind.PLANE_STRESS, "T3"),
            new DeckElement("CPS4", ModelKind.PLANE_STRESS, "Q4"),
            new DeckElement("CPS4R", ModelKind.PLANE_STRESS, "Q4", FULL_RULE),
            new DeckElement("CPS6", ModelKind.PLANE_STRESS, "T6"),
            new DeckElement("CPS8", ModelKind.PLANE_STRESS, "Q8"),
            new DeckElement("CPS8R", ModelKind.PLANE_STRESS, "Q8R"),
            new DeckElement("CPE3", ModelKind.PLANE_STRAIN, "T3"),
            new DeckElement("CPE4", ModelKind.PLANE_STRAIN, "Q4"),
            new DeckElement("CPE4R", ModelKind.PLANE_STRAIN, "Q4", FULL_RULE),
            new DeckElement("CPE6", ModelKind.PLANE_STRAIN, "T6"),
            new DeckElement("CPE8", ModelKind.PLANE_STRAIN, "Q8"),
            new DeckElement("CPE8R", ModelKind.PLANE_STRAIN, "Q8R"),
            new DeckElement("CAX3", ModelKind.AXISYMMETRIC, "T3"),
            new DeckElement("CAX4", ModelKind.AXISYMMETRIC, "Q4"),
            new DeckElement("CAX4R", ModelKind.AXISYMMETRIC, "Q4", FULL_RULE),
            new DeckElement("CAX6", ModelKind.AXISYMMETRIC, "T6"),
            new DeckElement("CAX8", ModelKind.AXISYMMETRIC, "Q8"),
            new DeckElement("CAX8R", ModelKind.AXISYMMETRIC, "Q8R"),
            new DeckElement("S4", ModelKind.SHELL, "MITC4+"),
            new DeckElement("S4R", ModelKind.SHELL, "MITC4+", "which is fully integrated, so coarse meshes differ"));

    DeckElement(String name, ModelKind kind, String element) {
        this(name, kind, element, "");
    }

    /** The type that an *ELEMENT card names. */
    static DeckElement of(Card card) {
        String name = Line.key(card.required("TYPE"));
        return ALL.stream()
                .filter(row -> row.name.equals(name))
                .findFirst()
                .orElseThrow(() -> card.error("with TYPE=" + Line.excerpt(name) + " is not supported. Use one of "
                        + ALL.stream()
                                .filter(DeckElement::isExact)
                                .map(DeckElement::name)
                                .collect(Collectors.joining(", "))
                        + "."));
    }

    /** The type that an element is written as. Another one would change the answer, so there is no substitute. */
    static DeckElement of(ElementType type, ModelKind kind) {
        return exact(kind)
                .filter(row -> row.element.equals(type.name()))
                .findFirst()
                .orElseThrow(() -> new InputException("An .inp deck has no element like " + type.name()
                        + ". Choose " + nearest(type, kind).element
                        + " in the mesh settings, or with: isopar mesh FILE --element " + nearest(type, kind).element
                        + " --out FILE.inp"));
    }

    /** The type of the same outline, if there is one, that comes closest in its number of nodes. */
    static DeckElement nearest(ElementType type, ModelKind kind) {
        return exact(kind)
                .min(Comparator.comparing((DeckElement row) ->
                                row.shape().figure() != type.shape().figure())
                        .thenComparing(row -> !row.element.equals(type.name()))
                        .thenComparingInt(row ->
                                Math.abs(row.shape().nodeCount() - type.shape().nodeCount())))
                .orElseThrow(() -> new InputException("An .inp deck cannot hold a "
                        + kind.label().toLowerCase(Locale.ROOT) + " model. Save it as .isopar."));
    }

    private static Stream<DeckElement> exact(ModelKind kind) {
        return ALL.stream().filter(row -> row.kind == kind && row.isExact());
    }

    boolean isExact() {
        return difference.isEmpty();
    }

    boolean isShell() {
        return kind.family() == Family.SHELL;
    }

    Shape shape() {
        return Catalogue.named(element, kind).shape();
    }
}
