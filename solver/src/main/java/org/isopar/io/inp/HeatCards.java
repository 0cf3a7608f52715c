package org.isopar.io.inp;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopar.assembly.FieldConditions;
import org.isopar.assembly.Structure;
import org.isopar.element.ModelKind;
import org.isopar.linalg.Vec3;
import org.isopar.mesh.Group;
import org.isopar.mesh.Mesh;
import org.isopar.model.Amplitude;
import org.isopar.model.AnalysisStep;
import org.isopar.model.FieldLoad;
import org.isopar.model.FieldStep;
import org.isopar.model.Load;
import org.isopar.model.Loading;
import org.isopar.model.MeshedModel;
import org.isopar.model.Model;
import org.isopar.model.Physics;
import org.isopar.model.TimeHistory;
import org.isopar.problem.InputException;
import org.isopar.units.Expression;
import org.isopar.units.Formula;
import org.isopar.units.Numbers;
import org.isopar.units.Quantity;
import org.isopar.units.Scale;
import org.isopar.units.Scope;
import org.isopar.units.Variables;

/** Writes the steps of a model of heat, each with all its conditions. */
final class HeatCards {
    private static final int USUAL_STEPS = 200;
    private static final int MOST_SAMPLES = 10_000;

    private final MeshedModel meshed;
    private final Model model;
    private final Mesh mesh;
    private final Scope scope;
    private final DeckText deck;

    HeatCards(MeshedModel meshed, DeckText deck) {
        this.meshed = meshed;
        this.model = meshed.model();
        this.mesh = meshed.mesh();
        this.scope = model.scope();
        this.deck = deck;
    }

    void write(String everyNode, Obstacles obstacles) {
        boolean radiates = model.loads().stream().anyMatch(FieldLoad.Radiation.class::isInstance);
        if (radiates) {
            deck.keyword("*PHYSICAL CONSTANTS, ABSOLUTE ZERO=" + Numbers.rounded(Scale.KELVIN.zeroIn(model.units()), 12)
                    + ", STEFAN BOLTZMANN=" + Numbers.rounded(ThermalScale.stefanBoltzmann(model.units()), 12));
        }
        Map<AnalysisStep, Map<String, String>> amplitudes = new HashMap<>();
        for (AnalysisStep step : model.steps()) {
            if (!(step instanceof FieldStep field) || field.physics() != Physics.HEAT) {
                throw refusal(step.title(), step.name(), "heat steps stand alone");
            }
            // A condition that Isopar would refuse must not reach the deck.
            FieldConditions all = new FieldConditions(new Structure(meshed), field);
            Expression initial = step instanceof FieldStep.TransientHeat history ? history.initial() : null;
            if (step.equals(model.steps().get(0))) {
                writeInitial(everyNode, initial == null ? Expression.of(all.guess()) : initial);
            } else if (initial != null) {
                throw refusal(step.title(), step.name(), "only the first step has an initial temperature");
            }
            Map<String, String> names = new HashMap<>();
            step.amplitudes()
                    .forEach(each -> names.put(each.of(), writeAmplitude(each, (FieldStep.TransientHeat) step)));
            amplitudes.put(step, names);
        }
        for (AnalysisStep step : model.steps()) {
            deck.keyword("*STEP, NAME=" + deck.name(step.name()) + ", INC=" + 10 * TimeHistory.MOST_STEPS);
            if (step instanceof FieldStep.TransientHeat history) {
                deck.keyword("*HEAT TRANSFER, DIRECT");
                deck.data(history.duration(scope) / count(history), history.duration(scope));
            } else {
                deck.keyword("*HEAT TRANSFER, STEADY STATE");
                deck.data(1.0, 1.0);
            }
            if (!step.equals(model.steps().get(0))) {
                Stream.of("*BOUNDARY", "*CFLUX", "*DFLUX", "*FILM", "*RADIATE")
                        .filter(keyword -> radiates || !keyword.equals("*RADIATE"))
                        .forEach(keyword -> deck.keyword(keyword + ", OP=NEW"));
            }
            writeConditions(step, Objects.requireNonNull(amplitudes.get(step)), obstacles);
            deck.keyword("*NODE PRINT, NSET=" + everyNode);
            deck.data("NT");
            deck.keyword("*NODE FILE");
            deck.data("NT");
            deck.keyword("*END STEP");
        }
    }

    private void writeInitial(String everyNode, Expression initial) {
        Formula level = scope.formula(initial, Quantity.TEMPERATURE_LEVEL, Variables.POSITION);
        deck.keyword("*INITIAL CONDITIONS, TYPE=TEMPERATURE");
        if (LoadCards.isUniform(initial)) {
            deck.data(everyNode, level.at(0, 0, 0));
            return;
        }
        for (int node = 0; node < mesh.nodeCount(); node++) {
            Vec3 at = mesh.position(node);
            deck.data(mesh.nodeNumber(node), level.at(at.x(), at.y(), at.z()));
        }
    }

    /** That of a temperature holds the temperatures themselves, so its condition is written with the value 1. */
    private String writeAmplitude(Amplitude amplitude, FieldStep.TransientHeat step) {
        Load load = model.loads().stream()
                .filter(each -> each.name().equals(amplitude.of()))
                .findFirst()
                .orElseThrow();
        double start = 0;
        double end = 1;
        if (Physics.setsLevel(load)) {
            Expression initial = step.initial();
            if (initial == null || !LoadCards.isUniform(initial, level(load))) {
                throw refusal(
                        load.title(),
                        load.name(),
                        "a temperature with an amplitude must be even, and start from an even one");
            }
            start = scope.value(initial, Quantity.TEMPERATURE_LEVEL);
            end = scope.value(level(load), Quantity.TEMPERATURE_LEVEL);
        }
        long count = count(step);
        if (amplitude.formula() != null && count > MOST_SAMPLES) {
            throw refusal(
                    load.title(), load.name(), "its amplitude would be a table of over " + MOST_SAMPLES + " rows");
        }
        DoubleUnaryOperator factor = amplitude.in(scope);
        double[] times = amplitude.formula() == null
                ? amplitude.table().stream().mapToDouble(Amplitude.Entry::time).toArray()
                : IntStream.rangeClosed(0, (int) count)
                        .mapToDouble(i -> step.duration(scope) * i / count)
                        .toArray();
        String name = deck.name(load.name());
        deck.keyword("*AMPLITUDE, NAME=" + name);
        for (double time : times) {
            deck.data(time, start + factor.applyAsDouble(time) * (end - start));
        }
        return ", AMPLITUDE=" + name;
    }

    private void writeConditions(AnalysisStep step, Map<String, String> amplitudes, Obstacles obstacles) {
        Loading loading = Loading.of(step, model);
        List<Load> acting = model.loads().stream()
                .filter(load -> Physics.HEAT.takes(load) && loading.factor(load.name()) != 0)
                .toList();
        FieldConditions held = conditions(acting.stream()
                .filter(load -> load instanceof FieldLoad.FixedTemperature && !amplitudes.containsKey(load.name()))
                .toList());
        double[] levels = new double[mesh.nodeCount()];
        held.impose(whole(), levels);
        IntStream.range(0, levels.length).filter(held::isHeld).forEach(node -> {
            deck.under("*BOUNDARY");
            deck.data(mesh.nodeNumber(node), 11, 11, levels[node]);
        });
        Set<String> taken = new HashSet<>();
        IntStream.range(0, levels.length).filter(held::isHeld).forEach(node -> taken.add("*BOUNDARY " + node));
        for (Load load : acting) {
            String amplitude = amplitudes.getOrDefault(load.name(), "");
            obstacles.attempt(load, () -> {
                if (!(load instanceof FieldLoad.FixedTemperature)) {
                    if (Physics.setsLevel(load)) {
                        writeExchange(load, amplitude, taken);
                    } else {
                        writeSupply(load, loading.factor(load.name()), amplitude);
                    }
                } else if (!amplitude.isEmpty()) {
                    deck.keyword("*BOUNDARY" + amplitude);
                    for (int node : meshed.group(load).nodes()) {
                        claim(taken, "*BOUNDARY " + node, load);
                        deck.data(mesh.nodeNumber(node), 11, 11, 1.0);
                    }
                }
            });
        }
    }

    private void writeExchange(Load load, String amplitude, Set<String> taken) {
        boolean film = load instanceof FieldLoad.Convection;
        Expression coefficient = load instanceof FieldLoad.Convection each
                ? each.coefficient()
                : ((FieldLoad.Radiation) load).emissivity();
        if (!isOnSides(load) || !LoadCards.isUniform(coefficient, level(load))) {
            throw refusal(
                    load.title(),
                    load.name(),
                    "convection and radiation are even, and act on the edges of plane elements or the faces of solids");
        }
        String keyword = film ? "*FILM" : "*RADIATE";
        double ambient = amplitude.isEmpty() ? scope.value(level(load), Quantity.TEMPERATURE_LEVEL) : 1;
        double size = scope.value(coefficient, film ? Quantity.FILM_COEFFICIENT : Quantity.NUMBER);
        deck.keyword(keyword + amplitude);
        int[] sides = meshed.group(load).sides();
        for (int i = 0; i < sides.length; i += 2) {
            claim(taken, keyword + " " + sides[i] + " " + sides[i + 1], load);
            deck.data(mesh.cellNumber(sides[i]), (film ? "F" : "R") + (sides[i + 1] + 1), ambient, size);
        }
    }

    private void writeSupply(Load load, double factor, String amplitude) {
        Group group = meshed.group(load);
        if (load instanceof FieldLoad.HeatFlux flux && isOnSides(load) && LoadCards.isUniform(flux.flux())) {
            deck.keyword("*DFLUX" + amplitude);
            double size = factor * scope.value(flux.flux(), Quantity.HEAT_FLUX);
            for (int i = 0; i < group.sides().length; i += 2) {
                deck.data(mesh.cellNumber(group.sides()[i]), "S" + (group.sides()[i + 1] + 1), size);
            }
        } else if (load instanceof Load.HeatSource source && LoadCards.isUniform(source.power())) {
            deck.keyword("*DFLUX" + amplitude);
            double size = factor * scope.value(source.power(), Quantity.POWER_PER_VOLUME);
            Arrays.stream(group.cells()).forEach(cell -> deck.data(mesh.cellNumber(cell), "BF", size));
        } else {
            double[] losses = new double[mesh.nodeCount()];
            conditions(List.of(load)).addLosses(whole(), new double[losses.length], losses);
            deck.keyword("*CFLUX" + amplitude);
            IntStream.range(0, losses.length)
                    .filter(node -> losses[node] != 0)
                    .forEach(node -> deck.data(mesh.nodeNumber(node), 11, -factor * losses[node]));
        }
    }

    private boolean isOnSides(Load load) {
        Group group = meshed.group(load);
        return group.sideCount() > 0 && (group.cells().length == 0 || model.kind() != ModelKind.PLANE_STRESS);
    }

    private FieldConditions conditions(List<Load> loads) {
        MeshedModel alone = meshed.reusedFor(model.withLoads(loads).withCases(List.of()), meshed.topology())
                .orElseThrow();
        return new FieldConditions(new Structure(alone), new FieldStep.SteadyHeat("", null));
    }

    private FieldConditions.Moment whole() {
        return new FieldConditions.Moment(name -> 1, new double[mesh.nodeCount()]);
    }

    private long count(FieldStep.TransientHeat step) {
        Expression size = step.timeStep();
        return size == null
                ? USUAL_STEPS
                : (long) Math.ceil(step.duration(scope) / scope.value(size, Quantity.TIME) * (1 - 1e-9));
    }

    private static Expression level(Load load) {
        return load instanceof FieldLoad.Fixing fixing
                ? fixing.value()
                : load instanceof FieldLoad.Convection film ? film.ambient() : ((FieldLoad.Radiation) load).ambient();
    }

    private static void claim(Set<String> taken, String place, Load load) {
        if (!taken.add(place)) {
            throw refusal(load.title(), load.name(), "it would replace the condition of its kind that it overlaps");
        }
    }

    private static InputException refusal(String title, String name, String reason) {
        return new InputException(
                title + " cannot be written to a deck, where " + reason
                        + ". Change or delete it, or save the model as .isopar.",
                name);
    }
}
