package org.isopar.io.inp;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.isopar.assembly.Structure;
import org.isopar.io.Opened;
import org.isopar.io.TextFiles;
import org.isopar.job.Job;
import org.isopar.model.AnalysisStep;
import org.isopar.model.Frequency;
import org.isopar.model.Loading;
import org.isopar.model.MeshedModel;
import org.isopar.model.Model;
import org.isopar.model.ModelCheck;
import org.isopar.model.Physics;
import org.isopar.model.TimeHistory;
import org.isopar.problem.InputException;
import org.isopar.problem.Problem;
import org.isopar.progress.Progress;

/** Writes a model as a deck that CalculiX runs unchanged. What the format cannot say is refused, never approximated. */
public final class InpWriter {
    private final MeshedModel meshed;
    private final Model model;
    private final DeckText deck = new DeckText();
    private final Obstacles obstacles = new Obstacles();
    private final MeshCards sets;

    private InpWriter(MeshedModel meshed) {
        this.meshed = meshed;
        this.model = meshed.model();
        this.sets = new MeshCards(meshed, deck);
    }

    /** A model with the nearest elements that decks have, and a warning for each that is not its own. */
    public static Opened adapt(Model model) {
        return Substitutes.adapt(model);
    }

    /** Meshes a model and writes it. If it leaves the element open, it gets the nearest to the default that decks have. */
    public static void write(Model model, Path file) {
        write(
                Job.mesh(
                        model.explicitMesh() == null && model.mesh().element() == null
                                ? adapt(model).model()
                                : model,
                        null,
                        Progress.NONE),
                file);
    }

    /** Writes just the mesh if no material has been assigned yet. */
    public static void write(MeshedModel meshed, Path file) {
        String text = new InpWriter(meshed).text();
        TextFiles.write(file, writer -> writer.write(text));
    }

    private String text() {
        if (!model.sections().isEmpty()) {
            Writable.check(model, obstacles);
        }
        if (model.title() != null) {
            deck.heading(model.title());
        }
        deck.comment("Written by Isopar. Units: " + model.units() + ".");
        sets.write(obstacles);
        if (model.sections().isEmpty()) {
            deck.comment("The model has no material assigned, so only its mesh is written.");
        } else {
            obstacles.attempt(this::analysis);
        }
        obstacles.requireNone();
        return deck.toString();
    }

    private void analysis() {
        List<Problem> errors = ModelCheck.of(model, meshed.topology()).stream()
                .filter(Problem::isError)
                .toList();
        if (!errors.isEmpty()) {
            throw new InputException(errors);
        }
        Structure structure = new Structure(meshed);
        new SectionCards(structure, sets, deck).write(obstacles);
        if (Physics.of(model).isPresent()) {
            new HeatCards(meshed, deck).write(everyNode(), obstacles);
            return;
        }
        LocalAxes axes = new LocalAxes(structure, obstacles);
        axes.write(sets, deck);
        ExtraNodes extra = new ExtraNodes(structure, sets, deck);
        extra.writeSprings(axes.springs(), axes);
        model.masses().forEach(mass -> obstacles.attempt(mass, () -> extra.writeMass(mass)));
        axes.bodies().forEach(body -> obstacles.attempt(body, () -> extra.writeBody(body, axes)));
        SupportCards supports = new SupportCards(structure, axes.restraints(), sets, deck);
        supports.writeDefinitions();
        List<Loading> cases = Loading.of(model);
        LoadCards loads = new LoadCards(structure, sets, deck);
        loads.writeDefinitions();
        String everyNode = everyNode();
        TemperatureCards temperatures = new TemperatureCards(structure, deck);
        temperatures.writeDefinitions(everyNode);
        new StressCards(structure, deck).write(cases, obstacles);
        ProcedureCards procedures = new ProcedureCards(structure, deck);
        procedures.writeDefinitions(supports.held());
        if (!model.procedure().stream().allMatch(WritableSteps::isStatic)) {
            // A step that only finds modes states no supports of its own.
            supports.write(Loading.none(model), Map.of());
        }
        boolean follows = false;
        for (AnalysisStep step : model.procedure()) {
            boolean eachCase = step instanceof AnalysisStep.Linear && step.loadCase() == null;
            for (Loading loading : eachCase ? cases : List.of(Loading.of(step, model))) {
                procedures.begin(step, eachCase ? loading.name() : step.name());
                if (!(step instanceof Frequency)) {
                    supports.write(loading, procedures.amplitudes(step));
                    loads.write(axes, loading, procedures.amplitudes(step), follows);
                    obstacles.attempt(() -> temperatures.write(everyNode, loading));
                    follows = true;
                }
                endStep(everyNode);
            }
        }
    }

    private String everyNode() {
        return sets.nodeSet(
                List.copyOf(meshed.mesh().groups().keySet()),
                "Nall",
                IntStream.range(0, meshed.mesh().nodeCount()).toArray());
    }

    private void endStep(String everyNode) {
        deck.keyword("*NODE PRINT, NSET=" + everyNode + ", GLOBAL=YES");
        deck.data("U");
        deck.keyword("*NODE FILE");
        deck.data("U", "RF");
        deck.keyword("*EL FILE");
        // CalculiX starts a motion from a static step only if that has kept its energy.
        boolean moves =
                model.steps().stream().anyMatch(step -> step instanceof TimeHistory history && history.isNonlinear());
        deck.data(moves ? "S, E, ENER" : "S, E");
        deck.keyword("*END STEP");
    }
}
