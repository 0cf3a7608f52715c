package org.isopar.io.inp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import org.isopar.model.Amplitude;
import org.isopar.model.ExplicitMesh;
import org.isopar.model.FieldLoad;
import org.isopar.model.Load;
import org.isopar.problem.Problem;
import org.isopar.units.Expression;

/** Turns the thermal lines of a deck into conditions. Within a step fluxes add up; otherwise the last line counts. */
final class HeatConditions {
    /** What a line gives to a node, a face or an element. */
    private enum Kind {
        HELD("*BOUNDARY"),
        POINT("*CFLUX"),
        FLUX("*DFLUX"),
        SOURCE("*DFLUX"),
        FILM("*FILM"),
        RADIATION("*RADIATE");

        private final String keyword;

        Kind(String keyword) {
            this.keyword = keyword;
        }

        boolean isLevel() {
            return this == HELD || this == FILM || this == RADIATION;
        }
    }

    /** The value is a temperature or a flux. Only a film and radiation have a coefficient. */
    private record Setting(double value, double coefficient, Amplitudes.Use use) {}

    private record Given(Setting setting, int step, Line line) {}

    private final DeckMesh mesh;
    private final Groups groups;
    private final Step step;
    private final Amplitudes amplitudes;
    private final Temperatures temperatures;
    private final Consumer<Problem> warnings;
    private final Map<Kind, Map<String, Given>> given = new EnumMap<>(Kind.class);
    private final Map<String, List<String>> offered = new LinkedHashMap<>();
    private ThermalScale scale = ThermalScale.PLAIN;

    HeatConditions(
            DeckMesh mesh,
            Groups groups,
            Step step,
            Amplitudes amplitudes,
            Temperatures temperatures,
            Consumer<Problem> warnings) {
        this.mesh = mesh;
        this.groups = groups;
        this.step = step;
        this.amplitudes = amplitudes;
        this.temperatures = temperatures;
        this.warnings = warnings;
    }

    void use(ThermalScale deckScale) {
        scale = deckScale;
    }

    ThermalScale scale() {
        return scale;
    }

    /** Takes the temperatures out of a *BOUNDARY, and returns the card with its other lines. */
    Card readHeld(Card card) {
        renew(card);
        List<Line> others = new ArrayList<>();
        for (Line line : card.lines()) {
            if (isTemperature(line.field(1)) && (line.field(2).isEmpty() || isTemperature(line.field(2)))) {
                line.requireAtMost(4, "nodes, 11, 11, temperature");
                put(Kind.HELD, nodes(line), card, line, line.number(3, "the temperature", 0), 0);
            } else {
                others.add(line);
            }
        }
        return new Card(card.head(), card.parameters(), others, card.instance());
    }

    void read(Card card) {
        step.requireOpen(card);
        renew(card);
        for (Line line : card.lines()) {
            switch (card.keyword()) {
                case "*CFLUX" -> {
                    line.requireAtMost(3, "nodes, 11, power");
                    if (!line.field(1).isEmpty() && !isTemperature(line.field(1))) {
                        throw line.error("*CFLUX acts on freedom 11. Correct the second field.");
                    }
                    put(Kind.POINT, nodes(line), card, line, line.number(2, "the power"), 0);
                }
                case "*DFLUX" -> {
                    line.requireAtMost(3, "elements, type, flux");
                    boolean inside = Line.key(line.field(1)).equals("BF");
                    put(
                            inside ? Kind.SOURCE : Kind.FLUX,
                            inside ? elements(line) : faces(card, line, "S"),
                            card,
                            line,
                            line.number(2, "the flux"),
                            0);
                }
                default -> {
                    boolean film = card.keyword().equals("*FILM");
                    String what = film ? "the film coefficient" : "the emissivity";
                    List<String> faces = faces(card, line, film ? "F" : "R");
                    line.requireAtMost(4, "elements, face, ambient temperature, " + what);
                    double coefficient = line.number(3, what);
                    if (coefficient < 0 || (!film && coefficient > 1)) {
                        throw line.error(
                                what + (film ? " cannot be negative." : " must lie between 0 and 1.") + " Correct it.");
                    }
                    put(
                            film ? Kind.FILM : Kind.RADIATION,
                            faces,
                            card,
                            line,
                            line.number(2, "the ambient temperature"),
                            coefficient);
                }
            }
        }
    }

    /** The conditions of the step that has just ended. They carry over to the next. */
    List<LoadHistory.Acting> endStep(Procedure procedure) {
        List<LoadHistory.Acting> acting = new ArrayList<>();
        given.forEach((kind, members) -> {
            Map<Setting, Set<String>> alike = new LinkedHashMap<>();
            members.forEach((id, each) -> alike.computeIfAbsent(each.setting(), key -> new LinkedHashSet<>())
                    .add(id));
            Map<Set<String>, String> names = new HashMap<>();
            offered.forEach((name, ids) -> names.putIfAbsent(new HashSet<>(ids), name.substring(1)));
            alike.forEach((setting, ids) -> {
                String group = names.get(ids);
                Line line = Objects.requireNonNull(members.get(ids.iterator().next()))
                        .line();
                acting.add(acting(kind, setting, group == null ? List.copyOf(ids) : List.of(group), procedure, line));
            });
        });
        return acting;
    }

    private LoadHistory.Acting acting(Kind kind, Setting setting, List<String> on, Procedure procedure, Line line) {
        Course course = amplitudes.course(setting.use());
        double value = setting.value();
        if (kind.isLevel() && (course.table().isEmpty() || !procedure.isTransientHeat())) {
            value *= course.at(procedure.period());
            course = Course.WHOLE;
        } else if (kind.isLevel()) {
            // A deck's amplitude multiplies the temperature, and the model's its distance from the initial one.
            OptionalDouble initial = step.ended().size() == 1 ? temperatures.evenInitial() : OptionalDouble.empty();
            double start = initial.orElseThrow(
                    () -> line.error(
                            "a temperature with an AMPLITUDE is supported only in a first step that starts at one temperature. Remove the amplitude."));
            double farthest = course.table().stream()
                    .map(row -> row.factor() * setting.value() - start)
                    .max(Comparator.comparingDouble(Math::abs))
                    .orElseThrow();
            course = farthest == 0
                    ? Course.WHOLE
                    : new Course(
                            1,
                            course.table().stream()
                                    .map(row -> new Amplitude.Entry(
                                            row.time(), (row.factor() * setting.value() - start) / farthest))
                                    .toList());
            value = start + farthest;
        }
        Load load =
                switch (kind) {
                    case HELD -> new FieldLoad.FixedTemperature(Tally.name("Temperature", on), on, scale.level(value));
                    case POINT -> new FieldLoad.PointHeat(Tally.name("Heat", on), on, Expression.of(value));
                    case FLUX -> new FieldLoad.HeatFlux(Tally.name("Flux", on), on, Expression.of(value), null);
                    case SOURCE -> new Load.HeatSource(Tally.name("Source", on), on, Expression.of(value));
                    case FILM ->
                        new FieldLoad.Convection(
                                Tally.name("Convection", on),
                                on,
                                Expression.of(setting.coefficient()),
                                scale.level(value),
                                null);
                    case RADIATION ->
                        new FieldLoad.Radiation(
                                Tally.name("Radiation", on), on, emissivity(setting, line), scale.level(value), null);
                };
        return new LoadHistory.Acting(load, course);
    }

    /** It makes up for the rounding of the deck's constant, as far as an emissivity can. */
    private Expression emissivity(Setting setting, Line line) {
        double wanted = setting.coefficient() * scale.strength();
        if (wanted > 1 + 1e-9) {
            warnings.accept(
                    line.warning(
                            "this surface would radiate more than a black one, since STEFAN BOLTZMANN is rounded up. It is taken as black."));
        }
        return Expression.of(Math.min(1, wanted));
    }

    /** CalculiX also calls it freedom 0. */
    private static boolean isTemperature(String freedom) {
        return Line.whole(freedom).stream().anyMatch(number -> number == 11 || number == 0);
    }

    private void renew(Card card) {
        if (card.choice("OP", "MOD", "NEW").equals("NEW")) {
            given.forEach((kind, members) -> members.values()
                    .removeIf(each -> kind.keyword.equals(card.keyword())
                            && each.step() < step.ended().size()));
        }
    }

    private void put(Kind kind, List<String> members, Card card, Line line, double value, double coefficient) {
        if (members.isEmpty()) {
            throw line.error(Line.excerpt(line.field(0))
                    + " is no part of any element, so the condition would be lost. Correct it, or remove this line.");
        }
        Amplitudes.Use use = amplitudes.of(card);
        int now = step.hasBegun() ? step.ended().size() : -1;
        Map<String, Given> own = given.computeIfAbsent(kind, key -> new LinkedHashMap<>());
        for (String id : members) {
            Given old = own.get(id);
            double total = value;
            if (old != null && old.step() == now && !kind.isLevel()) {
                if (!old.setting().use().equals(use)) {
                    throw line.error(
                            id + " has a flux of another AMPLITUDE in this step, which is not supported. Give it one.");
                }
                total += old.setting().value();
            }
            own.put(id, new Given(new Setting(total, coefficient, use), now, line));
        }
    }

    private List<String> nodes(Line line) {
        NamedSet set = mesh.nodes().select("", line.field(0), line);
        return offer(
                'n',
                groups.nameOf(set),
                set.members().stream()
                        .filter(mesh::isConnected)
                        .map(ExplicitMesh::nodeId)
                        .toList());
    }

    private List<String> elements(Line line) {
        NamedSet set = mesh.elements().select("", line.field(0), line);
        return offer(
                'e',
                groups.nameOf(set),
                set.members().stream().map(ExplicitMesh::elementId).toList());
    }

    private List<String> faces(Card card, Line line, String letter) {
        String label = Line.key(line.field(1));
        Optional<DeckMesh.Surface> surface = mesh.surface(line.field(0));
        if (surface.isPresent() && (label.equals(letter) || label.equals(letter + "0"))) {
            mesh.budget().spend(surface.get().faces().size(), line);
            return offer(
                    's',
                    groups.nameOf(surface.get()),
                    surface.get().faces().stream().map(Face::id).toList());
        }
        int side = Face.numberAfter(letter, label);
        List<String> faces = new ArrayList<>();
        for (int element : mesh.elements().select("", line.field(0), line).members()) {
            DeckElement type = mesh.element(element).type();
            if (side < 1 || side > type.shape().sideCount()) {
                throw line.error(card.title() + " of type '" + Line.excerpt(label) + "' is not supported on a "
                        + type.name() + ". Use " + letter + " with the number of a face, or alone on a surface.");
            }
            faces.add(ExplicitMesh.sideId(element, side));
        }
        return faces;
    }

    /** One group may stand for its nodes, its elements and its sides, which a letter tells apart. */
    private List<String> offer(char part, String group, List<String> members) {
        if (!group.isEmpty()) {
            offered.put(part + group, members);
        }
        return members;
    }
}
