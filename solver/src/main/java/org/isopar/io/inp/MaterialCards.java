package org.isopar.io.inp;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.isopar.model.Material;
import org.isopar.model.Records;
import org.isopar.units.Expression;
import org.isopar.units.Quantity;
import org.isopar.units.Scope;

/** Writes the materials of a model, and knows the names that the deck gives them. */
final class MaterialCards {
    private static final int PER_LINE = 8;

    private static final List<String> ENGINEERING = List.of(
            "youngsModulus1",
            "youngsModulus2",
            "youngsModulus3",
            "poissonsRatio12",
            "poissonsRatio13",
            "poissonsRatio23",
            "shearModulus12",
            "shearModulus13",
            "shearModulus23");

    private final Scope scope;
    private final DeckText deck;
    private final Map<String, String> names = new HashMap<>();

    MaterialCards(Scope scope, DeckText deck) {
        this.scope = scope;
        this.deck = deck;
    }

    String name(String material) {
        return names.computeIfAbsent(material, deck::name);
    }

    void write(Material material) {
        deck.keyword("*MATERIAL, NAME=" + name(material.name()));
        if (material instanceof Material.Isotropic plain) {
            deck.keyword("*ELASTIC");
            deck.data(
                    scope.value(plain.youngsModulus(), Quantity.STRESS),
                    scope.value(plain.poissonsRatio(), Quantity.NUMBER));
        } else if (material instanceof Material.Orthotropic) {
            constants("ENGINEERING CONSTANTS", material, ENGINEERING);
        } else {
            constants("ANISO", material, Elasticity.anisotropic());
        }
        if (material.density() != null) {
            deck.keyword("*DENSITY");
            deck.data(scope.valueOrZero(material.density(), Quantity.DENSITY));
        }
        if (material.expands() && material instanceof Material.Directional directional) {
            deck.keyword("*EXPANSION, TYPE=ORTHO");
            deck.data(Arrays.stream(directional.expansions(scope)).boxed().toArray());
        } else if (material.expands() && material instanceof Material.Isotropic plain) {
            deck.keyword("*EXPANSION");
            deck.data(scope.valueOrZero(plain.thermalExpansion(), Quantity.EXPANSION));
        }
    }

    private void constants(String type, Material material, List<String> components) {
        List<Double> values = components.stream()
                .map(name -> scope.valueOrZero(
                        (Expression)
                                Records.component(material.getClass(), name).get(material),
                        name.startsWith("poisson") ? Quantity.NUMBER : Quantity.STRESS))
                .toList();
        deck.keyword("*ELASTIC, TYPE=" + type);
        for (int from = 0; from < values.size(); from += PER_LINE) {
            deck.fitted(values.subList(from, Math.min(values.size(), from + PER_LINE))
                    .toArray());
        }
    }
}
