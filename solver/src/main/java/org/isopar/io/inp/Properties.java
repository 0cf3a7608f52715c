package org.isopar.io.inp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.isopar.element.ModelKind;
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

        Draft(Card card) {
            this.card = card;
        }

        String name() {
            return card.required("NAME");
        }
    }

    private record Build(Draft material, double thickness) {}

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

    /** A property that only procedures and loads which are refused could bring into play. */
    void readIdle(Card card) {
        warnings.accept(card.head()
                .warning(card.title() + " of " + owner(card).name()
                        + " is left out. It has no effect on a static step without temperatures."));
    }

    void readSolidSection(Card card) {
        Line line = card.onlyLine();
        line.requireAtMost(1, "the thickness");
        if (mesh.kind() != ModelKind.AXISYMMETRIC) {
            assign(card, false, line.number(0, "the thickness", 1));
            return;
        }
        if (line.number(0, "the thickness", 1) != 1) {
            warnings.accept(line.warning("an axisymmetric section has no thickness, so this value is left out."));
        }
        assign(card, false, 1);
    }

    void readShellSection(Card card) {
        Line line = card.onlyLine();
        line.requireAtMost(2, "thickness, number of integration points");
        // Any rule of two or more points integrates an elastic section exactly.
        if (line.integer(1, "the number of integration points", 2) < 2) {
            throw line.error("one point through the thickness makes a membrane, which is not supported. Use more.");
        }
        assign(card, true, line.number(0, "the thickness"));
    }

    /** A deck with no section at all is just a mesh; one that covers only some elements has a mistake. */
    void requireComplete(boolean analysed) {
        if (analysed || !ofElement.isEmpty()) {
            mesh.cells().keySet().forEach(this::build);
        }
    }

    double thickness(int element) {
        return build(element).thickness();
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

    List<Material> materials() {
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
                        draft.density == null ? null : Expression.of(draft.density)));
            }
        }
        return complete;
    }

    List<Section> sections() {
        List<Section> all = new ArrayList<>();
        for (Tally.Batch batch : sections.batches()) {
            Build build = builds.get((int) batch.value());
            String material = build.material().name();
            Expression thickness = mesh.kind() == ModelKind.AXISYMMETRIC ? null : Expression.of(build.thickness());
            all.add(new Section.Homogeneous(batch.name(material), batch.on(), material, thickness));
        }
        return all;
    }

    private void assign(Card card, boolean shell, double thickness) {
        if (card.has("OFFSET") && Numbers.parse(card.required("OFFSET")).orElse(1) != 0) {
            throw card.error("with an OFFSET other than 0 is not supported. Put the nodes on the middle surface.");
        }
        if (thickness <= 0) {
            throw card.onlyLine().error("the thickness must be positive. Correct it.");
        }
        Draft material = materials.get(Line.key(card.required("MATERIAL")));
        if (material == null || material.law == null) {
            throw card.error("uses the material " + card.required("MATERIAL") + ", which "
                    + (material == null ? "is not defined. Add it with *MATERIAL." : "has no *ELASTIC. Add one."));
        }
        Build build = new Build(material, thickness);
        if (places.putIfAbsent(build, builds.size()) == null) {
            builds.add(build);
        }
        NamedSet set = mesh.elements().select(card.instance().name(), card.required("ELSET"), card.head());
        for (int element : set.members()) {
            DeckElement type = mesh.element(element).type();
            if (type.isShell() != shell) {
                throw card.error(
                        "does not fit a " + type.name() + ". Use *" + (shell ? "SOLID" : "SHELL") + " SECTION.");
            }
            ofElement.put(element, build);
        }
        List<String> ids = set.members().stream().map(ExplicitMesh::elementId).toList();
        sections.putAll(0, groups.nameOf(set), ids, Objects.requireNonNull(places.get(build)), card.head());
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
