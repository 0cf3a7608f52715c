package org.isopar.io.inp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.isopar.element.Family;
import org.isopar.element.ModelKind;
import org.isopar.linalg.Vec3;
import org.isopar.material.IsotropicElastic;
import org.isopar.model.ExplicitMesh;
import org.isopar.model.Material;
import org.isopar.model.Section;
import org.isopar.problem.InputException;
import org.isopar.problem.Problem;
import org.isopar.units.Expression;
import org.isopar.units.Numbers;
import org.jspecify.annotations.Nullable;

/** The materials of a deck, and the sections that give them to elements. */
final class Properties {
    /** A material as its cards come in. */
    private static final class Draft {
        private final Card card;
        private @Nullable IsotropicElastic law;
        private @Nullable Double density;
        private @Nullable Card expansion;

        Draft(Card card) {
            this.card = card;
        }

        String name() {
            return card.required("NAME");
        }
    }

    /** The size is a thickness, or the area of a bar. */
    private record Build(Draft material, Family family, double size, BeamSection.@Nullable Placed beam) {}

    private final DeckMesh mesh;
    private final Groups groups;
    private final Consumer<Problem> warnings;
    private final Map<String, Draft> materials = new LinkedHashMap<>();
    private final List<Build> builds = new ArrayList<>();
    private final Map<Build, Integer> places = new HashMap<>();
    private final Map<Integer, Build> ofElement = new HashMap<>();
    private final Tally sections = Tally.overriding();
    private @Nullable Draft current;

    Properties(DeckMesh mesh, Groups groups, Consumer<Problem> warnings) {
        this.mesh = mesh;
        this.groups = groups;
        this.warnings = warnings;
    }

    void readMaterial(Card card) {
        card.requireAtMostLines(0);
        current = new Draft(card);
        if (materials.put(Line.key(card.required("NAME")), current) != null) {
            throw card.error("repeats the name " + card.required("NAME") + ". Rename one.");
        }
    }

    void readElastic(Card card) {
        card.choice("TYPE", "ISO", "ISOTROPIC");
        Draft material = owner(card);
        requireFirst(material.law, card);
        Line line = card.onlyLine();
        line.requireAtMost(3, "Young's modulus, Poisson's ratio, temperature");
        double modulus = line.number(0, "Young's modulus");
        double ratio = line.number(1, "Poisson's ratio", 0);
        noteTemperature(card, line, 2);
        try {
            material.law = new IsotropicElastic(modulus, ratio);
        } catch (InputException e) {
            throw e.in(line.place());
        }
    }

    void readDensity(Card card) {
        Draft material = owner(card);
        requireFirst(material.density, card);
        Line line = card.onlyLine();
        line.requireAtMost(2, "density, temperature");
        double density = line.number(0, "the density");
        noteTemperature(card, line, 1);
        if (density < 0) {
            throw line.error("the density cannot be negative. Correct it.");
        }
        material.density = density;
    }

    void readExpansion(Card card) {
        Draft material = owner(card);
        requireFirst(material.expansion, card);
        material.expansion = card;
    }

    /** A property that only procedures and loads which are refused could bring into play. */
    void readIdle(Card card) {
        warnings.accept(card.head()
                .warning(card.title() + " of " + owner(card).name()
                        + " is left out. It has no effect on a static step."));
    }

    void readSolidSection(Card card) {
        Line line = card.onlyLine();
        boolean bars = mesh.kind().admits(Family.BAR);
        line.requireAtMost(1, bars ? "the area" : "the thickness");
        if (mesh.kind() != ModelKind.AXISYMMETRIC && mesh.kind() != ModelKind.SOLID) {
            assign(card, bars ? line.number(0, "the area of the bars") : line.number(0, "the thickness", 1), null);
            return;
        }
        if (line.number(0, "the thickness", 1) != 1) {
            warnings.accept(line.warning("these elements have no thickness, so this value is left out."));
        }
        assign(card, 1, null);
    }

    void readBeamSection(Card card) {
        assign(card, 1, BeamSection.of(card, warnings));
    }

    void readShellSection(Card card) {
        Line line = card.onlyLine();
        line.requireAtMost(2, "thickness, number of integration points");
        // Any rule of two or more points integrates an elastic section exactly.
        if (line.integer(1, "the number of integration points", 2) < 2) {
            throw line.error("one point through the thickness makes a membrane, which is not supported. Use more.");
        }
        assign(card, line.number(0, "the thickness"), null);
    }

    /** A deck with no section at all is just a mesh; one that covers only some elements has a mistake. */
    void requireComplete(boolean analysed) {
        if (analysed || !ofElement.isEmpty()) {
            mesh.cells().keySet().forEach(this::build);
        }
    }

    double thickness(int element) {
        return build(element).size();
    }

    /** The density of an element that a line loads by its mass. */
    double density(int element, Line line) {
        Draft material = build(element).material();
        if (material.density == null) {
            throw line.error(
                    "this load acts on mass, but the material " + material.name() + " has no *DENSITY. Add one.");
        }
        return material.density;
    }

    List<Material> materials(boolean heated) {
        List<Material> complete = new ArrayList<>();
        for (Draft draft : materials.values()) {
            if (draft.law == null) {
                warnings.accept(draft.card
                        .head()
                        .warning("the material " + draft.name()
                                + " has no *ELASTIC and is not used, so it is left out."));
            } else {
                complete.add(new Material.Isotropic(
                        draft.name(),
                        Expression.of(draft.law.youngsModulus()),
                        Expression.of(draft.law.poissonsRatio()),
                        draft.density == null ? null : Expression.of(draft.density),
                        expansion(draft, heated)));
            }
        }
        return complete;
    }

    List<Section> sections() {
        List<Section> all = new ArrayList<>();
        for (Tally.Batch batch : sections.batches()) {
            Build build = builds.get((int) batch.value());
            String material = build.material().name();
            String name = batch.name(material);
            Expression size = Expression.of(build.size());
            BeamSection.Placed beam = build.beam();
            if (beam != null) {
                all.add(beam.section(name, batch.on(), material));
            } else if (build.family() == Family.BAR) {
                all.add(new Section.Bar(name, batch.on(), material, size));
            } else {
                boolean thick = mesh.kind() != ModelKind.AXISYMMETRIC && mesh.kind() != ModelKind.SOLID;
                all.add(new Section.Homogeneous(name, batch.on(), material, thick ? size : null));
            }
        }
        return all;
    }

    /** With one coefficient at all temperatures, that of ZERO has no effect. */
    private @Nullable Expression expansion(Draft material, boolean heated) {
        Card card = material.expansion;
        if (card == null) {
            return heated ? Expression.ZERO : null;
        }
        try {
            card.choice("TYPE", "ISO", "ISOTROPIC");
            Line line = card.onlyLine();
            line.requireAtMost(2, "coefficient, temperature");
            noteTemperature(card, line, 1);
            return Expression.of(line.number(0, "the coefficient of expansion"));
        } catch (InputException e) {
            if (heated) {
                throw e;
            }
            warnings.accept(card.head()
                    .warning(
                            "*EXPANSION of " + material.name() + " is left out. No temperature changes in this deck."));
            return null;
        }
    }

    private void assign(Card card, double size, @Nullable BeamSection beam) {
        if (card.has("OFFSET") && Numbers.parse(card.required("OFFSET")).orElse(1) != 0) {
            throw card.error("with an OFFSET other than 0 is not supported. Put the nodes on the middle surface.");
        }
        if (size <= 0) {
            throw card.onlyLine().error("the thickness or area must be positive. Correct it.");
        }
        Draft material = materials.get(Line.key(card.required("MATERIAL")));
        if (material == null || material.law == null) {
            throw card.error("uses the material " + card.required("MATERIAL") + ", which "
                    + (material == null ? "is not defined. Add it with *MATERIAL." : "has no *ELASTIC. Add one."));
        }
        NamedSet set = mesh.elements().select(card.instance().name(), card.required("ELSET"), card.head());
        for (int element : set.members()) {
            DeckMesh.Element cell = mesh.element(element);
            DeckElement type = cell.type();
            if (!Line.key(type.sectionKeyword()).equals(card.keyword())) {
                throw card.error("does not fit a " + type.name() + ". Use " + type.sectionKeyword() + ".");
            }
            Vec3 chord = mesh.position(cell.nodes().get(1))
                    .minus(mesh.position(cell.nodes().get(0)));
            Build build = new Build(material, type.family(), size, beam == null ? null : beam.along(chord, cell, card));
            if (places.putIfAbsent(build, builds.size()) == null) {
                builds.add(build);
            }
            ofElement.put(element, build);
            sections.put(0, ExplicitMesh.elementId(element), Objects.requireNonNull(places.get(build)), card.head());
        }
        sections.offer(
                0,
                groups.nameOf(set),
                set.members().stream().map(ExplicitMesh::elementId).toList());
    }

    private Build build(int element) {
        Build build = ofElement.get(element);
        if (build == null) {
            Line line = mesh.element(element).line();
            throw line.error("element " + line.field(0) + " has no section. Put it in the ELSET of one.");
        }
        return build;
    }

    private Draft owner(Card card) {
        if (current == null) {
            throw card.error("belongs to no material. Put it under a *MATERIAL.");
        }
        return current;
    }

    /** One row holds at every temperature, but a number here may be the rest of a decimal comma. */
    private void noteTemperature(Card card, Line line, int field) {
        if (line.number(field, "the temperature", 0) != 0) {
            warnings.accept(line.warning("the last field of " + card.title() + ", " + line.field(field)
                    + ", is a temperature and has no effect. If it is part of a number, write that with a point."));
        }
    }

    private static void requireFirst(@Nullable Object earlier, Card card) {
        if (earlier != null) {
            throw card.error("is given twice for one material. Remove one.");
        }
    }
}
