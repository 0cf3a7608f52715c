package org.isopar.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.isopar.assembly.Structure;
import org.isopar.element.Dof;
import org.isopar.geometry.Bounds;
import org.isopar.mesh.Mesh;
import org.isopar.units.Quantity;

/** Sets the loads against the reactions, summed over each rigid motion. */
public final class Equilibrium {
    private Equilibrium() {}

    /** Moments are about the origin, and are left out if the forces act on a deformed shape. */
    public static Finding of(String name, Structure structure, double[] loads, double[] reactions, boolean deformed) {
        Mesh mesh = structure.mesh();
        Bounds bounds = Bounds.of(mesh.coordinates());
        double reach = bounds.diagonal() + bounds.centre().length();
        double gross = IntStream.range(0, loads.length)
                .mapToDouble(i -> (Math.abs(loads[i]) + Math.abs(reactions[i]))
                        / (Dof.ALL.get(i % Dof.PER_NODE).isRotation() ? reach : 1))
                .sum();
        List<Finding.Fact> facts = new ArrayList<>();
        double worst = 0;
        for (Dof motion : structure.kind().rigidMotions()) {
            if (motion.isRotation() && deformed) {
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
}
