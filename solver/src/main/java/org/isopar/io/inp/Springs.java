package org.isopar.io.inp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.isopar.element.Dof;
import org.isopar.element.ModelKind;
import org.isopar.linalg.Vec3;
import org.isopar.model.ExplicitMesh;
import org.isopar.model.Section;
import org.isopar.model.Support;
import org.isopar.problem.Problem;
import org.isopar.units.Expression;

/** Reads *SPRING and *FOUNDATION. Springs between nodes become members, and those to the ground supports. */
final class Springs {
    /** CalculiX's ring is one wedge of so many, and a spring acts on that alone. */
    static final int WEDGES = 180;

    static final String RING_NOTE =
            "in axisymmetry a spring's stiffness is the total around the circle, as in Abaqus. CalculiX takes it for a wedge of 2°, and so as "
                    + WEDGES + " times as stiff.";

    private record Rate(Dof dof, double stiffness) {}

    private final DeckMesh mesh;
    private final Properties properties;
    private final Consumer<Problem> warnings;
    private final Map<Integer, Rate> rates = new HashMap<>();
    private final Tally beds = Tally.adding();

    Springs(DeckMesh mesh, Properties properties, Consumer<Problem> warnings) {
        this.warnings = warnings;
        this.mesh = mesh;
        this.properties = properties;
    }

    void readSpring(Card card) {
        NamedSet set = properties.elements(card, "*SPRING");
        if (!mesh.grounded().keySet().containsAll(set.aside())) {
            throw card.error("does not fit a MASS. Use *MASS.");
        }
        List<Line> lines = card.lines().stream().filter(line -> line.size() > 0).toList();
        boolean axial = set.aside().isEmpty() && set.members().stream().allMatch(this::isAxial);
        if (lines.size() != (axial ? 1 : 2) || (!axial && set.members().stream().anyMatch(this::isAxial))) {
            throw card.error(
                    "is supported with one stiffness, under a line of freedoms for SPRING1 and SPRING2 and under none for SPRINGA. Correct its lines.");
        }
        Line last = lines.get(lines.size() - 1);
        last.requireAtMost(1, "the stiffness");
        double stiffness = positive(last, 0);
        if (mesh.kind() == ModelKind.AXISYMMETRIC) {
            warnings.accept(last.warning(RING_NOTE));
        }
        Line freedoms = lines.get(0);
        freedoms.requireAtMost(set.members().isEmpty() ? 1 : 2, "a freedom for each node of the spring");
        for (int element : set.aside()) {
            int node = Objects.requireNonNull(mesh.grounded().get(element)).node();
            Dof dof = Boundaries.dof(card, freedoms, 0);
            if (!mesh.has(node, dof)) {
                throw freedoms.error("*SPRING acts on freedom " + (dof.ordinal() + 1) + " of node " + node
                        + ", which no element gives it. Put the spring on a freedom of the mesh.");
            }
            rates.put(element, new Rate(dof, stiffness));
        }
        properties.assign(card, set, element -> {
            if (!axial) {
                requireAlongItself(card, freedoms, element);
            }
            return new Build(new Section.Spring("", List.of(), Expression.of(stiffness)), List.of(), 1);
        });
    }

    void readFoundation(Card card) {
        for (Line line : card.lines()) {
            line.requireAtMost(3, "elements, face, stiffness per area");
            String label = Line.key(line.field(1));
            Set<Integer> elements = mesh.elements()
                    .select(card.instance().name(), line.field(0), line)
                    .members();
            if (elements.isEmpty()) {
                throw line.error(line.field(0)
                        + " has no element that could lie on a foundation. Fill it, or remove this line.");
            }
            for (int element : elements) {
                DeckElement type = mesh.element(element).type();
                int side = Face.numberAfter("F", label);
                if (type.isShell()
                        ? !label.equals("F")
                        : type.shape().dimension() == 1
                                || side < 1
                                || side > type.shape().sideCount()) {
                    throw line.error(
                            "*FOUNDATION of type '" + Line.excerpt(label) + "' is not supported on a " + type.name()
                                    + ". Use F on a shell, or F and the number of a face on a solid or a plane element.");
                }
                beds.put(0, new Face(element, side).id(), positive(line, 2), line);
            }
        }
    }

    List<Support> supports() {
        Tally points = Tally.adding();
        mesh.grounded().forEach((element, spring) -> {
            Rate rate = rates.get(element);
            if (rate == null) {
                throw spring.line()
                        .error("element " + spring.line().field(0)
                                + " has no stiffness. Put it in the ELSET of a *SPRING.");
            }
            points.put(rate.dof().ordinal(), ExplicitMesh.nodeId(spring.node()), rate.stiffness(), spring.line());
        });
        List<Support> supports = new ArrayList<>();
        for (Tally.Batch batch : points.batches()) {
            supports.add(new Support.Elastic(
                    batch.name("Spring"),
                    batch.on(),
                    batch.expression(0),
                    batch.expression(1),
                    batch.expression(2),
                    batch.expression(3),
                    batch.expression(4),
                    batch.expression(5)));
        }
        for (Tally.Batch batch : beds.batches()) {
            supports.add(new Support.Foundation(
                    batch.name("Foundation"), batch.on(), Expression.of(batch.value()), null, null));
        }
        return supports;
    }

    private boolean isAxial(int element) {
        return mesh.element(element).type().name().equals("SPRINGA");
    }

    /** The model's spring acts along the line between its nodes. */
    private void requireAlongItself(Card card, Line freedoms, int element) {
        Dof dof = Boundaries.dof(card, freedoms, 0);
        Vec3 chord = mesh.chord(element);
        if (dof != Boundaries.dof(card, freedoms, 1)
                || dof.isRotation()
                || !(chord.cross(Vec3.axis(dof.axis())).length() < 1e-9 * chord.length())) {
            throw freedoms.error(
                    "*SPRING of a SPRING2 is supported only along the line between its nodes, which element "
                            + mesh.element(element).line().field(0)
                            + " is not. Move a node, or use SPRINGA or SPRING1.");
        }
    }

    private static double positive(Line line, int field) {
        double stiffness = line.number(field, "the stiffness");
        if (stiffness <= 0) {
            throw line.error("the stiffness must be positive. Correct it.");
        }
        return stiffness;
    }
}
