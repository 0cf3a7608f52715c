package org.isopar.io.inp;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.isopar.element.Dof;
import org.isopar.model.ExplicitMesh;
import org.isopar.model.Support;
import org.isopar.units.Expression;

/** Turns *EQUATION into supports. A set in the first term repeats the equation for each of its nodes. */
final class Equations {
    private record Term(List<Integer> nodes, Dof dof, double factor, Line line) {}

    private final DeckMesh mesh;
    private final RigidBodies bodies;
    private final List<Support> supports = new ArrayList<>();

    Equations(DeckMesh mesh, RigidBodies bodies) {
        this.mesh = mesh;
        this.bodies = bodies;
    }

    void read(Card card) {
        for (Iterator<Line> lines = card.lines().iterator(); lines.hasNext(); ) {
            Line head = lines.next();
            head.requireAtMost(1, "the number of terms");
            int count = head.integer(0, "the number of terms");
            List<Term> terms = new ArrayList<>();
            while (terms.size() < count && lines.hasNext()) {
                Line line = lines.next();
                for (int field = 0; field < line.size(); field += 3) {
                    terms.add(term(card, line, field, terms.isEmpty()));
                }
            }
            if (terms.size() != count) {
                throw head.error("*EQUATION announces " + count + " terms, but has " + terms.size() + ". Correct it.");
            }
            if (terms.get(0).factor() == 0) {
                throw terms.get(0).line().error("the first factor of an *EQUATION cannot be zero. Reorder the terms.");
            }
            mesh.budget().spend((long) count * terms.get(0).nodes().size(), head);
            terms.get(0).nodes().forEach(node -> add(card, node, terms));
        }
    }

    List<Support> supports() {
        return supports;
    }

    private Term term(Card card, Line line, int field, boolean first) {
        List<Integer> nodes = List.copyOf(mesh.nodes()
                .select(card.instance().name(), line.field(field), line)
                .members());
        if (nodes.isEmpty() || (!first && nodes.size() > 1)) {
            throw line.error("*EQUATION has a set of " + nodes.size() + " nodes, " + line.field(field)
                    + ". Only its first term may have several: write an equation for each pair.");
        }
        if (!nodes.stream().allMatch(node -> mesh.isConnected(node) || bodies.carries(node))) {
            throw line.error("*EQUATION on " + line.field(field)
                    + " reaches a node of no element, which is not supported. Use nodes of the mesh.");
        }
        return new Term(nodes, Boundaries.dof(card, line, field + 1), line.number(field + 2, "the factor"), line);
    }

    private void add(Card card, int first, List<Term> terms) {
        List<Support.Equation.Term> global = new ArrayList<>();
        for (int i = 0; i < terms.size(); i++) {
            Term term = terms.get(i);
            int node = i == 0 ? first : term.nodes().get(0);
            if (term.factor() != 0) {
                bodies.required(card, node, term.dof(), term.line())
                        .forEach(share -> global.add(new Support.Equation.Term(
                                ExplicitMesh.nodeId(share.node()),
                                share.dof(),
                                Expression.of(term.factor() * share.weight()))));
            }
        }
        supports.add(new Support.Equation(
                "Equation " + (supports.size() + 1),
                global.stream().map(Support.Equation.Term::at).distinct().toList(),
                List.copyOf(global),
                null));
    }
}
