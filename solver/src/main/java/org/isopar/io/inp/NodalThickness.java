package org.isopar.io.inp;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.isopar.units.Expression;
import org.jspecify.annotations.Nullable;

/** The thickness that *NODAL THICKNESS gives to nodes. The model samples its expressions at the nodes, so any can be said. */
final class NodalThickness {
    private static final double NOISE = 1e-10;

    private final DeckMesh mesh;
    private final Map<Integer, Double> ofNode = new HashMap<>();
    private @Nullable Card unused;

    NodalThickness(DeckMesh mesh) {
        this.mesh = mesh;
    }

    void read(Card card) {
        unused = card;
        for (Line line : card.lines()) {
            line.requireAtMost(2, "nodes, thickness");
            double value = line.number(1, "the thickness");
            if (value <= 0) {
                throw line.error("the thickness must be positive. Correct it.");
            }
            mesh.nodes()
                    .select(card.instance().name(), line.field(0), line)
                    .members()
                    .forEach(node -> ofNode.put(node, value));
        }
    }

    /** The thickness of each element of a section. They share one expression if it is linear over them all. */
    IntFunction<Expression> over(Set<Integer> elements, Card section) {
        unused = null;
        IntToDoubleFunction value = node -> {
            Double thickness = ofNode.get(node);
            if (thickness == null) {
                throw section.error("has NODAL THICKNESS, but node " + node + " has none. Add it to *NODAL THICKNESS.");
            }
            return thickness;
        };
        Optional<Expression> shared = linear(
                elements.stream()
                        .flatMap(element -> mesh.element(element).nodes().stream())
                        .toList(),
                value);
        return element -> {
            List<Integer> nodes = mesh.element(element).nodes();
            return shared.or(() -> linear(nodes, value))
                    .or(() -> nodes.size() < 4
                            ? Optional.empty()
                            : NodalField.through(mesh, element, value, NOISE * value.applyAsDouble(nodes.get(0))))
                    .orElseThrow(
                            () -> mesh.element(element)
                                    .line()
                                    .error(
                                            "the element is too distorted to take the thickness of its nodes. Move them apart."));
        };
    }

    /** Older versions of CalculiX apply it unasked, so a deck that never asks is ambiguous. */
    void requireUsed() {
        if (unused != null) {
            throw unused.error(
                    "is used by no section. Add the parameter NODAL THICKNESS to one, or remove this keyword.");
        }
    }

    private Optional<Expression> linear(List<Integer> nodes, IntToDoubleFunction value) {
        return nodes.isEmpty()
                ? Optional.empty()
                : NodalField.linear(mesh, nodes, value, NOISE * value.applyAsDouble(nodes.get(0)));
    }
}
