package org.isopar.result;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.isopar.analysis.Finding;
import org.isopar.analysis.Snapshot;
import org.isopar.assembly.MassProperties;
import org.isopar.assembly.Structure;
import org.isopar.element.Dof;
import org.isopar.geometry.Bounds;
import org.isopar.mesh.Mesh;
import org.isopar.model.AnalysisStep;
import org.isopar.model.Model;
import org.isopar.model.Physics;
import org.isopar.progress.Progress;
import org.isopar.units.Quantity;
import org.isopar.units.UnitSystem;

/** All that speaks for or against some results. What the run did not note is worked out here, so a run pays nothing. */
public final class Checks {
    private Checks() {}

    public static List<Finding> of(Results results, Progress progress) {
        Model model = results.model();
        if (results.frame().measure() == Snapshot.Measure.MECHANISM) {
            return List.of();
        }
        List<Finding> all = new ArrayList<>(results.findings());
        for (StepResults step : results.steps()) {
            if (step.step() instanceof AnalysisStep.Linear) {
                step.frames().forEach(frame -> all.add(balance(frame, frame.name())));
            } else if (step.step() instanceof AnalysisStep.Nonlinear) {
                // A pressure that has turned with its surface is no longer the load that a frame holds.
                step.leading()
                        .filter(frame -> frame.state().applied().forces().length > 0
                                && (!frame.state().regime().large()
                                        || frame.state().applied().pressures().isEmpty()))
                        .ifPresent(frame -> all.add(balance(frame, step.step().name())));
            }
        }
        if (Physics.isStructural(model)
                && IntStream.range(0, results.mesh().cellCount())
                        .allMatch(cell -> results.frame()
                                .structure()
                                .section(cell)
                                .density()
                                .isPresent())) {
            all.add(mass(results.frame().structure()));
        }
        if (ErrorEstimate.field(model).isPresent()) {
            ErrorEstimate.frames(results)
                    .forEach(frame -> all.add(new Finding(
                            Finding.Topic.ERROR,
                            Finding.titled("Discretisation error", frame.name()),
                            List.of(Finding.Fact.of(
                                    "Energy norm", frame.error(progress).percent(), 3, "%")),
                            "",
                            null)));
        }
        all.sort(Comparator.comparing(Finding::topic));
        return List.copyOf(all);
    }

    /** Sums the loads and the reactions over each rigid motion. Moments are about the origin, and only at rest. */
    private static Finding balance(Frame frame, String name) {
        Structure structure = frame.structure();
        Mesh mesh = structure.mesh();
        double[] loads = frame.state().applied().forces();
        double[] reactions = frame.state().reactions();
        Bounds bounds = Bounds.of(mesh.coordinates());
        double reach = bounds.diagonal() + bounds.centre().length();
        double gross = IntStream.range(0, loads.length)
                .mapToDouble(i -> (Math.abs(loads[i]) + Math.abs(reactions[i]))
                        / (Dof.ALL.get(i % Dof.PER_NODE).isRotation() ? reach : 1))
                .sum();
        List<Finding.Fact> facts = new ArrayList<>();
        double worst = 0;
        for (Dof motion : structure.kind().rigidMotions()) {
            if (motion.isRotation() && frame.state().regime().large()) {
                continue;
            }
            double scale = gross * (motion.isRotation() ? reach : 1);
            double load = resultant(loads, motion, mesh);
            double reaction = resultant(reactions, motion, mesh);
            worst = Math.max(worst, scale == 0 ? 0 : Math.abs(load + reaction) / scale);
            String unit = (motion.isRotation() ? Quantity.MOMENT : Quantity.FORCE)
                    .symbol(structure.model().units());
            if (Math.max(Math.abs(load), Math.abs(reaction)) > 1e-9 * scale) {
                String label =
                        (motion.isRotation() ? " M" : " F") + motion.key().substring(1);
                facts.add(Finding.Fact.of("Applied" + label, load, 6, unit));
                facts.add(Finding.Fact.of("Reaction" + label, reaction, 6, unit));
            }
        }
        String verdict = worst > 1e-4
                ? "Loads and reactions differ. Unless a coupling or an equation carries the rest, distrust this run."
                : facts.isEmpty()
                        ? "Neither loads nor reactions have a resultant."
                        : "The reactions balance the loads.";
        facts.add(Finding.Fact.of("Out of balance", worst, 2, ""));
        return new Finding(Finding.Topic.BALANCE, Finding.titled("Equilibrium", name), facts, verdict, null);
    }

    private static double resultant(double[] forces, Dof motion, Mesh mesh) {
        return IntStream.range(0, forces.length)
                .filter(i -> forces[i] != 0)
                .mapToDouble(i ->
                        forces[i] * Dof.ALL.get(i % Dof.PER_NODE).under(motion, mesh.position(i / Dof.PER_NODE)))
                .sum();
    }

    private static Finding mass(Structure structure) {
        MassProperties mass = MassProperties.of(structure);
        UnitSystem units = structure.model().units();
        double noise = 1e-9 * Bounds.of(structure.mesh().coordinates()).diagonal();
        List<Finding.Fact> facts =
                new ArrayList<>(List.of(Finding.Fact.of("Total mass", mass.mass(), 5, Quantity.MASS.symbol(units))));
        for (int axis = 0; axis < (structure.kind().isPlanar() ? 2 : 3); axis++) {
            double at = mass.centre().component(axis);
            facts.add(Finding.Fact.of(
                    "Centre of gravity " + "xyz".charAt(axis),
                    Math.abs(at) < noise ? 0 : at,
                    5,
                    Quantity.LENGTH.symbol(units)));
        }
        return new Finding(Finding.Topic.MASS, "Mass", facts, "", null);
    }
}
