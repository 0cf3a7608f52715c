package org.isopar.io.inp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isopar.element.Dof;
import org.isopar.model.ExplicitMesh;
import org.isopar.model.Support;
import org.isopar.problem.Problem;
import org.isopar.units.Expression;
import org.jspecify.annotations.Nullable;

/** Turns *BOUNDARY lines into supports. */
final class Boundaries {
    /** The freedoms that each of Abaqus's named types holds. */
    private static final Map<String, List<Dof>> NAMED = new TreeMap<>(Map.of(
            "ENCASTRE", Dof.ALL,
            "PINNED", List.of(Dof.UX, Dof.UY, Dof.UZ),
            "XSYMM", List.of(Dof.UX, Dof.RY, Dof.RZ),
            "YSYMM", List.of(Dof.UY, Dof.RX, Dof.RZ),
            "ZSYMM", List.of(Dof.UZ, Dof.RX, Dof.RY),
            "XASYMM", List.of(Dof.UY, Dof.UZ, Dof.RX),
            "YASYMM", List.of(Dof.UX, Dof.UZ, Dof.RY),
            "ZASYMM", List.of(Dof.UX, Dof.UY, Dof.RZ)));

    private final DeckMesh mesh;
    private final Groups groups;
    private final Step step;
    private final Consumer<Problem> warnings;
    private final Tally held = Tally.overriding();
    private final Transforms transforms;
    private final LocalSupports local;
    private final RigidBodies bodies;
    private final Map<String, Support> onBodies = new LinkedHashMap<>();

    /** For each freedom and node in global axes, its value in each step so far. */
    private final Map<Map.Entry<Integer, String>, List<Course>> history = new LinkedHashMap<>();

    private final Amplitudes amplitudes;
    private final Map<Map.Entry<Integer, String>, Amplitudes.Use> uses = new HashMap<>();

    /** The supports that no case can scale, as the first step has them. */
    private @Nullable Set<Support> steady;

    private @Nullable String operation;

    Boundaries(
            DeckMesh mesh,
            Groups groups,
            Transforms transforms,
            RigidBodies bodies,
            Step step,
            Amplitudes amplitudes,
            Consumer<Problem> warnings) {
        this.amplitudes = amplitudes;
        this.bodies = bodies;
        this.transforms = transforms;
        this.local = new LocalSupports(mesh, transforms);
        this.mesh = mesh;
        this.groups = groups;
        this.step = step;
        this.warnings = warnings;
    }

    /** The freedom that a field gives by its number, from 1 to 6. */
    static Dof dof(Card card, Line line, int field) {
        int number = Line.whole(line.field(field)).orElse(0);
        if (number < 1 || number > Dof.ALL.size()) {
            throw line.error(card.title() + " on the freedom '" + Line.excerpt(line.field(field))
                    + "' is not supported. Use 1 to 3 for displacements and 4 to 6 for rotations.");
        }
        return Dof.ALL.get(number - 1);
    }

    void read(Card card) {
        card.choice("TYPE", "DISPLACEMENT");
        String asked = card.choice("OP", "MOD", "NEW");
        if (step.hasBegun()) {
            step.requireOpen(card);
            if (asked.equals("NEW") && "MOD".equals(operation)) {
                throw card.error("with OP=NEW follows one without it in this step. Give all of them the same OP.");
            }
            if (operation == null) {
                operation = asked;
                if (asked.equals("NEW")) {
                    held.clear();
                    local.clear();
                    onBodies.clear();
                }
            }
        }
        card.lines().forEach(line -> read(card, line));
    }

    /** Load cases share one stiffness matrix, so every step must hold the same freedoms. */
    void endStep() {
        operation = null;
        Map<Map.Entry<Integer, String>, Double> values = held.entries();
        Set<Support> others = Set.copyOf(others());
        if (steady != null && !values.keySet().equals(history.keySet())) {
            throw step.start()
                    .error(
                            "holds other freedoms than the first step, which load cases cannot. Give this step a deck of its own.");
        }
        if (steady != null && !steady.equals(others)) {
            throw step.start()
                    .error("changes a *BOUNDARY in the axes of a *TRANSFORM or on a rigid body, which is not supported."
                            + " Give this step a deck of its own.");
        }
        steady = others;
        values.forEach((key, value) -> history.computeIfAbsent(key, any -> new ArrayList<>())
                .add(amplitudes
                        .course(uses.getOrDefault(key, Amplitudes.Use.NONE))
                        .times(value)));
    }

    boolean holds(int node, Dof dof) {
        return history.containsKey(Map.entry(dof.ordinal(), ExplicitMesh.nodeId(node)));
    }

    /** Whether a freedom in global axes has a value other than zero in some step. */
    boolean moves(int index) {
        return history.values().stream().anyMatch(courses -> courses.get(index).factor() != 0);
    }

    /** Takes out the values that differ between steps, as supports with their factor in each step. */
    Map<Support, List<Course>> takeVaried() {
        Map<List<Course>, Map<Integer, List<String>>> alike = new LinkedHashMap<>();
        history.forEach((key, values) -> {
            if (values.stream().distinct().count() > 1 || !values.get(0).table().isEmpty()) {
                held.remove(key.getKey(), key.getValue());
                alike.computeIfAbsent(values, any -> new TreeMap<>())
                        .computeIfAbsent(key.getKey(), any -> new ArrayList<>())
                        .add(key.getValue());
            }
        });
        Map<Support, List<Course>> varied = new LinkedHashMap<>();
        alike.forEach((values, byFreedom) -> byFreedom.forEach((dof, on) -> {
            double largest = Collections.max(
                    values.stream().map(Course::factor).toList(), Comparator.comparingDouble(Math::abs));
            varied.put(
                    support(new Tally.Batch(List.copyOf(on), Map.of(dof, largest))),
                    values.stream()
                            .map(value -> new Course(value.factor() / largest + 0.0, value.table()))
                            .toList());
        }));
        return varied;
    }

    List<Support> supports() {
        return Stream.concat(held.batches().stream().map(this::support), others().stream())
                .toList();
    }

    private List<Support> others() {
        return Stream.concat(local.supports().stream(), onBodies.values().stream())
                .toList();
    }

    private void holdBody(Card card, Line line, int node, Dof dof, double value) {
        List<Support.Equation.Term> terms = (value == 0
                        ? bodies.terms(card, node, dof, line)
                        : bodies.required(card, node, dof, line))
                .stream()
                        .map(term -> new Support.Equation.Term(
                                ExplicitMesh.nodeId(term.node()), term.dof(), Expression.of(term.weight())))
                        .toList();
        if (terms.isEmpty()) {
            return;
        }
        String name = "Held " + dof.key() + " of reference node " + node;
        List<String> on =
                terms.stream().map(Support.Equation.Term::at).distinct().toList();
        if (value != 0 && terms.stream().allMatch(term -> term.freedom().isRotation())) {
            if (terms.size() > 1 || transforms.at(node).isPresent()) {
                throw line.error(
                        "*BOUNDARY turns a rigid body about an axis of a *TRANSFORM, which is not supported. Use global axes.");
            }
            onBodies.put(
                    name,
                    support(new Tally.Batch(on, Map.of(terms.get(0).freedom().ordinal(), value))));
            return;
        }
        warnings.accept(
                card.head()
                        .warning(
                                "a support of a rigid body's reference node becomes an equation, whose force is not among the reactions."));
        onBodies.put(name, new Support.Equation(name, on, terms, value == 0 ? null : Expression.of(value)));
    }

    private void read(Card card, Line line) {
        List<Dof> dofs = NAMED.get(Line.key(line.field(1)));
        if (dofs != null) {
            line.requireAtMost(2, "nodes, type");
        } else {
            line.requireAtMost(4, "nodes, first freedom, last freedom, value");
            int first = dof(card, line, 1).ordinal();
            int last = line.field(2).isEmpty() ? first : dof(card, line, 2).ordinal();
            if (last < first) {
                throw line.error("the last freedom comes before the first. Swap the two.");
            }
            dofs = Dof.ALL.subList(first, last + 1);
        }
        double value = line.number(3, "the value", 0);
        NamedSet set = mesh.nodes().select("", line.field(0), line);
        List<Integer> nodes = set.members().stream().filter(mesh::isConnected).toList();
        List<Integer> references =
                set.members().stream().filter(bodies::carries).toList();
        if (nodes.isEmpty() && references.isEmpty()) {
            warnings.accept(line.warning(line.field(0) + " has no node of any element, so this line holds nothing."));
        }
        Amplitudes.Use use = amplitudes.of(card);
        if (value != 0
                && !use.equals(Amplitudes.Use.NONE)
                && (!references.isEmpty()
                        || nodes.stream().anyMatch(node -> transforms.at(node).isPresent()))) {
            throw line.error(
                    "*BOUNDARY with an AMPLITUDE is not supported in the axes of a *TRANSFORM or on a rigid body. Use nodes of the mesh in global axes.");
        }
        for (Dof dof : dofs) {
            references.forEach(node -> holdBody(card, line, node, dof, value));
            List<String> global = new ArrayList<>();
            for (int node : nodes) {
                if (transforms.at(node).isPresent()) {
                    local.put(card, node, dof, value, line);
                } else if (value != 0 && !mesh.has(node, dof)) {
                    throw line.error("*BOUNDARY moves freedom " + (dof.ordinal() + 1) + " of node " + node
                            + ", which its elements do not have. Remove it.");
                } else if (mesh.kind().dofs().contains(dof)) {
                    global.add(ExplicitMesh.nodeId(node));
                }
            }
            global.forEach(id -> uses.put(Map.entry(dof.ordinal(), id), use));
            held.putAll(
                    dof.ordinal(),
                    global.size() == nodes.size() && references.isEmpty() ? groups.nameOf(set) : "",
                    global,
                    value,
                    line);
        }
    }

    /** The plainest kind of support that says the same. */
    private Support support(Tally.Batch batch) {
        List<Dof> dofs = batch.values().keySet().stream().map(Dof.ALL::get).toList();
        boolean still = batch.values().values().stream().allMatch(value -> value == 0);
        if (still && dofs.equals(mesh.kind().dofs())) {
            return new Support.Fixed(batch.name("Fixed"), batch.on());
        }
        if (still && dofs.equals(NAMED.get("PINNED"))) {
            return new Support.Pinned(batch.name("Pinned"), batch.on());
        }
        String keys = dofs.stream().map(Dof::key).collect(Collectors.joining(", "));
        return new Support.Prescribed(
                batch.name((still ? "Held " : "Moved ") + keys),
                batch.on(),
                batch.expression(0),
                batch.expression(1),
                batch.expression(2),
                batch.expression(3),
                batch.expression(4),
                batch.expression(5));
    }
}
