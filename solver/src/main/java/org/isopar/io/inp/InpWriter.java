package org.isopar.io.inp;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopar.assembly.Structure;
import org.isopar.element.Family;
import org.isopar.element.ModelKind;
import org.isopar.io.Opened;
import org.isopar.io.TextFiles;
import org.isopar.job.Job;
import org.isopar.material.IsotropicElastic;
import org.isopar.mesh.Mesh;
import org.isopar.model.Load;
import org.isopar.model.Material;
import org.isopar.model.MeshedModel;
import org.isopar.model.Model;
import org.isopar.model.ModelCheck;
import org.isopar.model.Section;
import org.isopar.model.Support;
import org.isopar.problem.InputException;
import org.isopar.problem.Problem;
import org.isopar.progress.Progress;
import org.isopar.units.Quantity;
import org.isopar.units.Scope;

/** Writes a model as a deck that CalculiX runs unchanged. What the format cannot say is refused, never approximated. */
public final class InpWriter {
    private final MeshedModel meshed;
    private final Model model;
    private final DeckText deck = new DeckText();
    private final MeshCards sets;

    private InpWriter(MeshedModel meshed) {
        this.meshed = meshed;
        this.model = meshed.model();
        this.sets = new MeshCards(meshed, deck);
    }

    /** A sketched model with the nearest element that decks have, and a warning if that is not the one it names. */
    public static Opened adapt(Model model) {
        if (model.explicitMesh() != null) {
            return new Opened(model, List.of());
        }
        String own = model.mesh().elementType(model.kind()).name();
        String nearest = DeckElement.nearest(model.mesh().elementType(model.kind()), model.kind())
                .element();
        return new Opened(
                model.withMesh(model.mesh().withElement(nearest)),
                model.mesh().element() == null || own.equals(nearest)
                        ? List.of()
                        : List.of(Problem.warning(
                                "Decks have no " + own + ", so this one has " + nearest + " in its place.")));
    }

    /** Meshes a model and writes it. If it leaves the element open, it gets the nearest to the default that decks have. */
    public static void write(Model model, Path file) {
        write(Job.mesh(model.mesh().element() == null ? adapt(model).model() : model, null, Progress.NONE), file);
    }

    /** Writes just the mesh if no material has been assigned yet. */
    public static void write(MeshedModel meshed, Path file) {
        String text = new InpWriter(meshed).text();
        TextFiles.write(file, writer -> writer.write(text));
    }

    private String text() {
        if (model.title() != null) {
            deck.heading(model.title());
        }
        deck.comment("Written by Isopar. Units: " + model.units() + ".");
        sets.write();
        if (model.sections().isEmpty()) {
            deck.comment("The model has no material assigned, so only its mesh is written.");
        } else {
            analysis();
        }
        return deck.toString();
    }

    private void analysis() {
        List<Problem> errors = ModelCheck.of(model, meshed.topology()).stream()
                .filter(Problem::isError)
                .toList();
        if (!errors.isEmpty()) {
            throw new InputException(errors);
        }
        if (!model.cases().isEmpty()) {
            throw new InputException(
                    "A deck is written with one step, so it cannot hold load cases. Delete the cases first.");
        }
        model.assignments()
                .filter(each -> Stream.of(
                                Support.Link.class,
                                Support.Elastic.class,
                                Support.Foundation.class,
                                Load.Temperature.class,
                                Load.InitialStress.class)
                        .anyMatch(type -> type.isInstance(each)))
                .findFirst()
                .ifPresent(each -> {
                    throw new InputException(
                            each.title() + " cannot be written to a deck. Delete it first.", each.name());
                });
        Structure structure = new Structure(meshed);
        sections(structure, materials(structure.scope()));
        LocalAxes axes = new LocalAxes(structure);
        axes.write(sets, deck);
        List<Object[]> boundary = new SupportCards(structure, axes.restraints(), sets, deck).writeDefinitions();
        LoadCards loads = new LoadCards(structure, sets, deck);
        loads.writeDefinitions();
        String everyNode = sets.nodeSet(
                List.copyOf(meshed.mesh().groups().keySet()),
                "Nall",
                IntStream.range(0, meshed.mesh().nodeCount()).toArray());
        deck.keyword("*STEP");
        deck.keyword("*STATIC");
        for (Object[] line : boundary) {
            deck.under("*BOUNDARY");
            deck.data(line);
        }
        loads.write(axes);
        deck.keyword("*NODE PRINT, NSET=" + everyNode + ", GLOBAL=YES");
        deck.data("U");
        deck.keyword("*NODE FILE");
        deck.data("U", "RF");
        deck.keyword("*EL FILE");
        deck.data("S", "E");
        deck.keyword("*END STEP");
    }

    /** Returns the name that each material has in the deck. */
    private Map<String, String> materials(Scope scope) {
        Map<String, String> names = new HashMap<>();
        for (Material material : model.materials()) {
            if (!(material.law(scope) instanceof IsotropicElastic law)) {
                throw new InputException(
                        "Material " + material.name() + " cannot be written to a deck. Use an isotropic one.",
                        material.name());
            }
            String name = deck.name(material.name());
            names.put(material.name(), name);
            deck.keyword("*MATERIAL, NAME=" + name);
            deck.keyword("*ELASTIC");
            deck.data(law.youngsModulus(), law.poissonsRatio());
            if (material.density() != null) {
                deck.keyword("*DENSITY");
                deck.data(scope.valueOrZero(material.density(), Quantity.DENSITY));
            }
        }
        return names;
    }

    private void sections(Structure structure, Map<String, String> materials) {
        Map<Integer, List<Integer>> covered = IntStream.range(0, meshed.mesh().cellCount())
                .boxed()
                .collect(Collectors.groupingBy(structure::sectionIndex, TreeMap::new, Collectors.toList()));
        covered.forEach((index, list) -> {
            Section section = model.sections().get(index);
            int[] cells = list.stream().mapToInt(cell -> cell).toArray();
            double thickness = uniformThickness(structure, section, cells);
            String set = sets.elementSet(section.on(), section.name(), cells);
            deck.keyword((model.kind().family() == Family.SHELL ? "*SHELL" : "*SOLID") + " SECTION, ELSET=" + set
                    + ", MATERIAL=" + materials.get(section.material()));
            if (model.kind() != ModelKind.AXISYMMETRIC) {
                deck.data(thickness);
            }
        });
    }

    private double uniformThickness(Structure structure, Section section, int[] cells) {
        Mesh mesh = meshed.mesh();
        DoubleSummaryStatistics range = Arrays.stream(cells)
                .flatMap(
                        cell -> IntStream.range(0, mesh.shape(cell).nodeCount()).map(a -> mesh.slot(cell, a)))
                .mapToDouble(structure::thickness)
                .summaryStatistics();
        if (range.getMax() - range.getMin() > 1e-12 * range.getMax()) {
            throw new InputException(
                    section.title()
                            + " varies in thickness, which Isopar cannot write to a deck. Give it one thickness.",
                    section.name());
        }
        return range.getMax();
    }
}
