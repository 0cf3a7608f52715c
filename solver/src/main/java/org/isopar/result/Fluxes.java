package org.isopar.result;

import java.util.stream.IntStream;
import org.isopar.analysis.FieldSteps;
import org.isopar.analysis.Snapshot;
import org.isopar.assembly.FieldCells;
import org.isopar.assembly.Structure;
import org.isopar.linalg.Vec3;
import org.isopar.model.Physics;
import org.isopar.progress.Progress;

/** Recovers the vector that goes with a scalar field, as the mean over the cells at each result point. */
final class Fluxes {
    private Fluxes() {}

    /** The heat flux, the velocity, or the shear stress of torsion: three numbers for each point. */
    static double[] of(Structure structure, ResultPoints points, Snapshot state) {
        double[] means = new double[3 * points.count()];
        double[] field = state.extras().get(FieldSteps.VALUES);
        if (field == null) {
            return means;
        }
        double[] atSlots = new FieldCells(structure, Progress.NONE).fluxes(field);
        int[] sharers = new int[points.count()];
        IntStream.range(0, structure.mesh().slotCount()).forEach(slot -> sharers[points.ofSlot(slot)]++);
        double sign = Physics.of(structure.model()).orElseThrow() == Physics.POTENTIAL_FLOW ? -1 : 1;
        for (int i = 0; i < atSlots.length; i++) {
            int point = points.ofSlot(i / 3);
            means[3 * point + i % 3] += sign * atSlots[i] / sharers[point];
        }
        double[] twist = state.extras().get(FieldSteps.TWIST);
        for (int point = 0; twist != null && point < points.count(); point++) {
            Vec3 arm = structure.mesh().position(points.node(point)).minus(new Vec3(twist[2], twist[3], 0));
            Vec3.Z.cross(arm).minus(Vec3.at(means, point)).times(twist[1]).store(means, point);
        }
        return means;
    }
}
