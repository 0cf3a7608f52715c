package org.isopar.io.inp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.isopar.material.IsotropicElastic;
import org.isopar.material.OgdenRubber;
import org.isopar.model.AnalysisStep;
import org.isopar.model.Damping;
import org.isopar.model.Material;
import org.isopar.model.Model;
import org.isopar.model.Plasticity;
import org.isopar.model.Records;
import org.isopar.model.Rubber;
import org.isopar.model.TimeHistory;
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

    /** A tangent modulus becomes a table that reaches this plastic strain. */
    private static final double FARTHEST = 10;

    private final Model model;
    private final Scope scope;
    private final DeckText deck;
    private final Map<String, String> names = new HashMap<>();

    MaterialCards(Model model, DeckText deck) {
        this.model = model;
        this.scope = model.scope();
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
            plastic(plain);
        } else if (material instanceof Rubber rubber) {
            rubber(rubber);
        } else if (material instanceof Material.Orthotropic) {
            constants("ENGINEERING CONSTANTS", material, ENGINEERING);
        } else if (material instanceof Material.Anisotropic) {
            constants("ANISO", material, Elasticity.anisotropic());
        }
        Conductivities.write(material.conduction(), scope, deck);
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
        } else if (material.expands() && material instanceof Rubber rubber) {
            deck.keyword("*EXPANSION");
            deck.data(scope.valueOrZero(rubber.thermalExpansion(), Quantity.EXPANSION));
        }
        for (AnalysisStep step : model.steps()) {
            if (step instanceof TimeHistory history
                    && !history.superposesModes()
                    && (history.massDamping() != null || history.stiffnessDamping() != null)) {
                Damping damping = history.damping(scope);
                deck.keyword("*DAMPING, ALPHA=" + DeckText.real(damping.ofMass()) + ", BETA="
                        + DeckText.real(damping.ofStiffness()));
            }
        }
    }

    /** A deck's material yields in every step, so it is left elastic if the model's never does. */
    private void plastic(Material.Isotropic metal) {
        Plasticity plasticity = metal.plasticity();
        if (plasticity.yieldStress() == null) {
            return;
        }
        if (model.steps().stream().noneMatch(WritableSteps::isNonlinear)) {
            deck.comment("No step is nonlinear, so the yield stress is not written.");
            return;
        }
        double first = scope.valueOrZero(plasticity.yieldStress(), Quantity.STRESS);
        double tangent = scope.valueOrZero(plasticity.tangentModulus(), Quantity.STRESS);
        deck.keyword(plasticity.kinematic() ? "*PLASTIC, HARDENING=KINEMATIC" : "*PLASTIC");
        deck.data(first, 0.0);
        plasticity
                .hardening()
                .forEach(row -> deck.data(
                        scope.value(row.stress(), Quantity.STRESS), scope.value(row.plasticStrain(), Quantity.NUMBER)));
        if (plasticity.hardening().isEmpty()) {
            deck.data(
                    first + FARTHEST * tangent / (1 - tangent / scope.value(metal.youngsModulus(), Quantity.STRESS)),
                    FARTHEST);
        }
    }

    /** A deck's μ is α / 2 times the classical one, and its D1 is 2 over the bulk modulus. */
    private void rubber(Rubber rubber) {
        if (model.steps().stream().noneMatch(WritableSteps::isLarge)
                && rubber.law(scope) instanceof IsotropicElastic atRest) {
            deck.comment("No step has large displacements, so the rubber is written as it is at rest.");
            deck.keyword("*ELASTIC");
            deck.data(atRest.youngsModulus(), atRest.poissonsRatio());
            return;
        }
        double[] moduli = rubber.moduli(scope);
        double[] exponents = rubber.exponents(scope);
        Expression given = rubber.bulkModulus();
        double bulk = given == null
                ? Rubber.USUAL_BULK * OgdenRubber.shearModulus(moduli, exponents)
                : scope.value(given, Quantity.STRESS);
        if (rubber instanceof Rubber.MooneyRivlin) {
            deck.keyword("*HYPERELASTIC, MOONEY-RIVLIN");
            deck.data(moduli[0] / 2, 0 - moduli[1] / 2, 2 / bulk);
            return;
        }
        List<Double> constants = new ArrayList<>();
        IntStream.range(0, moduli.length)
                .filter(i -> moduli[i] != 0)
                .forEach(i -> constants.addAll(List.of(moduli[i] * exponents[i] / 2, exponents[i])));
        int terms = constants.size() / 2;
        constants.add(2 / bulk);
        constants.addAll(Collections.nCopies(terms - 1, Inelasticity.NO_TERM));
        deck.keyword("*HYPERELASTIC, OGDEN, N=" + terms);
        rows(constants);
    }

    private void constants(String type, Material material, List<String> components) {
        List<Double> values = components.stream()
                .map(name -> scope.valueOrZero(
                        (Expression)
                                Records.component(material.getClass(), name).get(material),
                        name.startsWith("poisson") ? Quantity.NUMBER : Quantity.STRESS))
                .toList();
        deck.keyword("*ELASTIC, TYPE=" + type);
        rows(values);
    }

    private void rows(List<Double> values) {
        for (int from = 0; from < values.size(); from += PER_LINE) {
            deck.fitted(values.subList(from, Math.min(values.size(), from + PER_LINE))
                    .toArray());
        }
    }
}
