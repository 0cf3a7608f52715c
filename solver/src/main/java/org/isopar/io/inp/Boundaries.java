package org.isopar.io.inp;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isopar.element.Dof;
import org.isopar.model.ExplicitMesh;
import org.isopar.model.Support;
import org.isopar.problem.Problem;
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
    private @Nullable String operation;

    Boundaries(DeckMesh mesh, Groups groups, Transforms transforms, Step step, Consumer<Problem> warnings) {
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
                }
            }
        }
        card.lines().forEach(line -> read(card, line));
    }

    List<Support> supports() {
        return Stream.concat(held.batches().stream().map(this::support), local.supports().stream())
                .toList();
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
        if (nodes.isEmpty()) {
            warnings.accept(line.warning(line.field(0) + " has no node of any element, so this line holds nothing."));
        }
        for (Dof dof : dofs) {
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
            held.putAll(dof.ordinal(), global.size() == nodes.size() ? groups.nameOf(set) : "", global, value, line);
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
