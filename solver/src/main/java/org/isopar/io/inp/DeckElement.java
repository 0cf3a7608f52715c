package org.isopar.io.inp;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isopar.element.Catalogue;
import org.isopar.element.Dof;
import org.isopar.element.ElementType;
import org.isopar.element.Family;
import org.isopar.element.ModelKind;
import org.isopar.shape.Shape;

/**
 * An element type of the format, and the entry of the catalogue that stands for it.
 *
 * @param kind that of a model with no other elements
 * @param difference empty if the two answer alike; otherwise what the user must know about the substitute
 */
record DeckElement(String name, ModelKind kind, ElementType element, String difference) {
    private static final String NO_HOURGLASS = "which is fully integrated, so coarse meshes differ";

    private static final Set<String> ONLY_IN_ABAQUS = Set.of("CPS4I", "CPE4I", "CAX4I", "S9R5", "B33");

    /** Where two rows suit an element equally, it is written as the first. */
    private static final List<DeckElement> ALL = rows();

    private static List<DeckElement> rows() {
        List<DeckElement> rows = new ArrayList<>();
        addPlane(rows, "CPS", ModelKind.PLANE_STRESS);
        addPlane(rows, "CPE", ModelKind.PLANE_STRAIN);
        addPlane(rows, "CAX", ModelKind.AXISYMMETRIC);
        rows.addAll(List.of(
                row("S3", ModelKind.SHELL, "MITC3+", ""),
                row("S4", ModelKind.SHELL, "MITC4+", ""),
                row("S4R", ModelKind.SHELL, "MITC4+", NO_HOURGLASS),
                row("S8R", ModelKind.SHELL, "SHELL8R", ""),
                row("S8", ModelKind.SHELL, "SHELL8", ""),
                row("S9R5", ModelKind.SHELL, "MITC9", "which also deforms in shear, so a thick shell is softer"),
                row("B31", ModelKind.SPACE_FRAME, "BEAM2S", ""),
                row("B32R", ModelKind.SPACE_FRAME, "TIM3R", ""),
                row("B32", ModelKind.SPACE_FRAME, "TIM3", ""),
                row("B33", ModelKind.SPACE_FRAME, "BEAM2", ""),
                row("T3D2", ModelKind.SPACE_FRAME, "BAR2", ""),
                row("SPRINGA", ModelKind.SPACE_FRAME, "SPRING", ""),
                row("SPRING2", ModelKind.SPACE_FRAME, "SPRING", ""),
                row("C3D4", ModelKind.SOLID, "TET4", ""),
                row("C3D6", ModelKind.SOLID, "W6", ""),
                row("C3D8I", ModelKind.SOLID, "H8I", ""),
                row("C3D8", ModelKind.SOLID, "H8", ""),
                row("C3D8R", ModelKind.SOLID, "H8I", NO_HOURGLASS),
                row("C3D10", ModelKind.SOLID, "TET10", ""),
                row("C3D15", ModelKind.SOLID, "W15", ""),
                row("C3D20", ModelKind.SOLID, "H20", ""),
                row("C3D20R", ModelKind.SOLID, "H20R", "")));
        return List.copyOf(rows);
    }

    private static void addPlane(List<DeckElement> rows, String prefix, ModelKind kind) {
        rows.addAll(List.of(
                row(prefix + "3", kind, "T3", ""),
                row(prefix + "4I", kind, "QM6", ""),
                row(prefix + "4", kind, "Q4", ""),
                kind == ModelKind.AXISYMMETRIC
                        ? row(prefix + "4R", kind, "QM6", NO_HOURGLASS)
                        : row(
                                prefix + "4R",
                                kind,
                                "Q4H",
                                "which has its own hourglass control, so coarse meshes differ"),
                row(prefix + "6", kind, "T6", ""),
                row(prefix + "8", kind, "Q8", ""),
                row(prefix + "8R", kind, "Q8R", "")));
    }

    private static DeckElement row(String name, ModelKind kind, String element, String difference) {
        return new DeckElement(name, kind, Catalogue.named(element, kind), difference);
    }

    /** The type that an *ELEMENT card names. */
    static DeckElement of(Card card) {
        // Heat needs only the shape, so Abaqus's types for it are their structural twins.
        String name = Line.key(card.required("TYPE"))
                .replaceFirst("^DC1D2$", "T3D2")
                .replaceFirst("^DC2D(?=[3468]$)", "CPS")
                .replaceFirst("^D(?=CAX[3468]$|C3D(4|6|8|10|15|20)$)", "");
        if (name.equals("S6")) {
            throw card.error("with TYPE=S6 is not supported: Isopar has no six-node shell. Mesh with S3, S4 or S8R.");
        }
        return ALL.stream()
                .filter(row -> row.name.equals(name))
                .findFirst()
                .orElseThrow(() -> card.error("with TYPE=" + Line.excerpt(name) + " is not supported. Use one of "
                        + ALL.stream().map(DeckElement::name).collect(Collectors.joining(", ")) + ", SPRING1, MASS."));
    }

    /** The type that is read as an element, if there is one. */
    static Optional<DeckElement> of(ElementType type, ModelKind kind) {
        return akin(type, kind).filter(row -> row.element.equals(type)).findFirst();
    }

    /** The types that do the same work as an element. A plate's is done by shells. */
    static Stream<DeckElement> akin(ElementType type, ModelKind kind) {
        Family family = type.family() == Family.PLATE ? Family.SHELL : type.family();
        return ALL.stream().filter(row -> row.family() == family && (family != Family.PLANE || row.kind == kind));
    }

    boolean isExact() {
        return difference.isEmpty();
    }

    boolean isInCalculix() {
        return !ONLY_IN_ABAQUS.contains(name);
    }

    Family family() {
        return element.family();
    }

    boolean isShell() {
        return family() == Family.SHELL;
    }

    Shape shape() {
        return element.shape();
    }

    List<Dof> dofs() {
        return Catalogue.dofs(element, kind);
    }

    /** The keyword that gives it its material. */
    String sectionKeyword() {
        if (family() == Family.SPRING) {
            return "*SPRING";
        }
        return isShell() ? "*SHELL SECTION" : family() == Family.BEAM ? "*BEAM SECTION" : "*SOLID SECTION";
    }

    /** Turns a deck's order of nodes into the catalogue's, or back. A deck lists a beam's middle node second. */
    List<Integer> reordered(List<Integer> nodes) {
        return shape() == Shape.LINE3 ? List.of(nodes.get(0), nodes.get(2), nodes.get(1)) : List.copyOf(nodes);
    }

    /** Whether an *ELEMENT card is of springs to the ground or of masses, which have one node and become no cells. */
    static boolean isGrounded(Card card) {
        return List.of("SPRING1", "MASS").contains(Line.key(card.required("TYPE")));
    }

    /** The integration points of the solid that CalculiX makes of it. */
    int pointsInCalculix() {
        boolean reduced = name.endsWith("R");
        return switch (shape()) {
            case TET4 -> 1;
            case TET10 -> 4;
            case TRI3, WEDGE6 -> 2;
            case TRI6, WEDGE15 -> 9;
            case LINE2, QUAD4, HEX8 -> reduced ? 1 : 8;
            default -> reduced ? 8 : 27;
        };
    }
}
