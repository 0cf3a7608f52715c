package org.isopar.io.inp;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopar.material.OgdenRubber;
import org.isopar.model.Material;
import org.isopar.model.Model;
import org.isopar.model.Plasticity;
import org.isopar.model.Records;
import org.isopar.model.Rubber;
import org.isopar.model.Section;
import org.isopar.problem.InputException;
import org.isopar.problem.Problem;
import org.isopar.units.Expression;
import org.isopar.units.Scope;
import org.isopar.units.UnitSystem;

/** Reads *PLASTIC and *HYPERELASTIC. */
final class Inelasticity {
    /** A higher coefficient D of this size gives its term no energy. */
    static final double NO_TERM = 1e30;

    /** CalculiX's bulk modulus over the shear modulus where D1 is zero: a Poisson's ratio of 0.475. */
    private static final double DEFAULT_BULK = 20;

    private static final int PER_LINE = 8;
    private static final Scope PLAIN = new Scope(UnitSystem.NONE, List.of());

    private Inelasticity() {}

    static Material plastic(Material elastic, Card card) {
        if (!(elastic instanceof Material.Isotropic metal)) {
            throw card.error(
                    "is supported only on a material that is isotropic in *ELASTIC and *EXPANSION. Make it so.");
        }
        boolean kinematic = card.choice("HARDENING", "ISOTROPIC", "KINEMATIC").equals("KINEMATIC");
        if (card.lines().isEmpty() || card.lines().get(0).number(1, "the plastic strain", 0) != 0) {
            throw card.error("must start with the yield stress, at a plastic strain of 0. Add that line.");
        }
        List<Plasticity.Entry> rows = new ArrayList<>();
        for (Line line : card.lines()) {
            line.requireAtMost(3, "stress, plastic strain, temperature");
            if (line.number(2, "the temperature", 0) != card.lines().get(0).number(2, "the temperature", 0)) {
                throw line.error("*PLASTIC at several temperatures is not supported. Keep one curve.");
            }
            rows.add(new Plasticity.Entry(
                    Expression.of(line.number(1, "the plastic strain", 0)),
                    Expression.of(line.number(0, "the stress"))));
        }
        return possible(
                Records.with(
                        metal,
                        "plasticity",
                        new Plasticity(
                                rows.get(0).stress(), null, rows.subList(1, rows.size()), kinematic, null, null)),
                card);
    }

    static Material hyperelastic(String name, Card card, Consumer<Problem> warnings) {
        List<String> forms = card.parameters().keySet().stream()
                .filter(key -> !key.equals("N"))
                .toList();
        if (forms.size() > 1) {
            throw card.error("names more than one law. Keep one.");
        }
        boolean ogden = card.has("OGDEN");
        int terms = Integer.parseInt(ogden ? card.choice("N", "1", "2", "3") : card.choice("N", "1"));
        int shear = ogden ? 2 * terms : card.has("NEOHOOKE") || card.has("REDUCEDPOLYNOMIAL") ? 1 : 2;
        double[] constants = constants(card, shear + terms, warnings);
        for (int term = 1; term < terms; term++) {
            if (constants[shear + term] == 0) {
                warnings.accept(card.head()
                        .warning("a D" + (term + 1)
                                + " of 0 leaves its term out. CalculiX puts in a value of its own."));
            } else if (constants[shear + term] < NO_TERM) {
                throw card.error("with a D" + (term + 1)
                        + " is not supported: Isopar's rubber has one bulk modulus. Set it to 0.");
            }
        }
        Rubber rubber = ogden
                ? ogden(name, constants, terms, card)
                : new Rubber.MooneyRivlin(
                        name,
                        Expression.of(constants[0]),
                        shear == 1 ? null : Expression.of(constants[1]),
                        null,
                        null,
                        null);
        double bulk = 2 / constants[shear];
        if (constants[shear] == 0) {
            bulk = DEFAULT_BULK * OgdenRubber.shearModulus(rubber.moduli(PLAIN), rubber.exponents(PLAIN));
            warnings.accept(
                    card.head()
                            .warning(
                                    "a D1 of 0 gives a bulk modulus of 20 times the shear modulus, as in CalculiX. In Abaqus it means incompressible. Give D1."));
        }
        if (!Double.isFinite(bulk)) {
            throw card.error("has constants too large or too small to compute with. Use other units.");
        }
        return possible(Records.with(rubber, "bulkModulus", Expression.of(bulk)), card);
    }

    /** A deck's μ is α / 2 times the classical one. */
    private static Rubber ogden(String name, double[] constants, int terms, Card card) {
        Rubber rubber =
                new Rubber.Ogden(name, Expression.ZERO, Expression.ZERO, null, null, null, null, null, null, null);
        for (int term = 0; term < terms; term++) {
            double alpha = constants[2 * term + 1];
            double mu = 2 * constants[2 * term] / alpha;
            if (!Double.isFinite(mu)) {
                throw card.error("has an exponent of 0. Correct it, or lower N.");
            }
            rubber = Records.with(
                    Records.with(rubber, "mu" + (term + 1), Expression.of(mu)),
                    "alpha" + (term + 1),
                    Expression.of(alpha));
        }
        return rubber;
    }

    private static double[] constants(Card card, int count, Consumer<Problem> warnings) {
        int rows = (count - 1) / PER_LINE + 1;
        card.requireAtMostLines(rows);
        if (card.lines().size() < rows) {
            throw card.error(
                    "needs " + count + " constants, at most " + PER_LINE + " to a line. Add those that are missing.");
        }
        card.lines().subList(0, rows - 1).forEach(line -> line.requireAtMost(PER_LINE, PER_LINE + " constants"));
        Line last = card.lines().get(rows - 1);
        last.requireAtMost(count % PER_LINE + 1, "the constants, temperature");
        Elasticity.noteTemperature(card, last, count % PER_LINE, warnings);
        return IntStream.range(0, count)
                .mapToDouble(i -> card.lines().get(i / PER_LINE).number(i % PER_LINE, "a constant", 0))
                .toArray();
    }

    private static Material possible(Material material, Card card) {
        try {
            material.nonlinearLaw(PLAIN);
            return material;
        } catch (InputException e) {
            throw e.in(card.head().place() + ": " + card.title());
        }
    }

    /** A beam that a deck would let yield or stretch like rubber, though the model's beams follow Hooke's law. */
    static Optional<Section> inBeam(Model model) {
        return model.sections().stream()
                .filter(section -> section instanceof Section.Beam
                        && model.material(section.material())
                                .filter(Inelasticity::isInelastic)
                                .isPresent())
                .findFirst();
    }

    static boolean isInelastic(Material material) {
        return material instanceof Rubber
                || (material instanceof Material.Isotropic metal
                        && metal.plasticity().yieldStress() != null);
    }

    /** The materials that sections have. */
    static Stream<Material> used(Model model) {
        return model.sections().stream()
                .flatMap(section -> section.materials().stream())
                .flatMap(name -> model.material(name).stream());
    }
}
