package org.isopar.element.beam;

import java.util.Arrays;
import org.isopar.element.Dof;
import org.isopar.element.Formulation;
import org.isopar.element.SectionForce;
import org.isopar.material.CrossSection;
import org.isopar.shape.ShapeValues;

/**
 * The forces on a member's sections at its nodes. They come from equilibrium and not from strains, so those of a
 * statically determinate frame are exact with any element.
 */
final class Cuts {
    /** The two axes of each component of a strain or a stress. */
    private static final int[][] COMPONENTS = {{0, 0}, {1, 1}, {2, 2}, {0, 1}, {1, 2}, {2, 0}};

    private final ShapeValues[] nodes;
    private final double[] centroids;
    private final LocalAxes[] axes;
    private final boolean bends;

    /** At each node the force, then the moment, in global axes. */
    private final double[] actions;

    private final double[] arm = new double[3];
    private final double[] values;

    /** Shares the element's own centroids and axes, which it refreshes for each cell. */
    Cuts(ShapeValues[] nodes, double[] centroids, LocalAxes[] axes, boolean bends) {
        this.nodes = nodes;
        this.centroids = centroids;
        this.axes = axes;
        this.bends = bends;
        actions = new double[Dof.PER_NODE * nodes.length];
        values = new double[SectionForce.COUNT * nodes.length];
    }

    /**
     * Takes the forces on the ends, about their centroids. Between them the force is taken to vary linearly, and the
     * moment is that which balances it, blended from both ends.
     */
    void balance(double[] nodalForces) {
        for (int i = 0; i < Dof.PER_NODE; i++) {
            actions[i] = -nodalForces[i];
            actions[Dof.PER_NODE + i] = nodalForces[Dof.PER_NODE + i];
        }
        for (int a = 2; a < nodes.length; a++) {
            int here = Dof.PER_NODE * a;
            double far = (1 + nodes[a].point()[0]) / 2;
            for (int i = 0; i < Dof.PER_NODE; i++) {
                actions[here + i] = (1 - far) * actions[i] + far * actions[Dof.PER_NODE + i];
            }
            for (int end = 0; end < 2; end++) {
                for (int i = 0; i < 3; i++) {
                    arm[i] = (end == 0 ? 1 - far : far) * (centroids[3 * end + i] - centroids[3 * a + i]);
                }
                for (int i = 0; i < 3; i++) {
                    actions[here + 3 + i] += (LocalAxes.cross(arm, 0, actions, Dof.PER_NODE * end, i)
                                    + LocalAxes.cross(arm, 0, actions, here, i))
                            / 2;
                }
            }
        }
    }

    void write(CrossSection section, double[] into) {
        for (int a = 0; a < nodes.length; a++) {
            for (int i = 0; i < Dof.PER_NODE; i++) {
                double value = axes[a].along(i % 3, actions, Dof.PER_NODE * a + i - i % 3);
                into[SectionForce.COUNT * a + i] = bends || i == 0 ? value : 0;
            }
            // The force along y is minus the slope of the moment about z.
            into[SectionForce.SHEAR_Y.of(a)] = 0 - into[SectionForce.SHEAR_Y.of(a)];
            double direct = into[SectionForce.AXIAL.of(a)] / section.area();
            double bending =
                    section.bendingStress(into[SectionForce.MOMENT_Y.of(a)], into[SectionForce.MOMENT_Z.of(a)]);
            into[SectionForce.FIBRE_MAX.of(a)] = direct + bending;
            into[SectionForce.FIBRE_MIN.of(a)] = direct - bending;
        }
    }

    /** Writes the largest normal stress together with the largest shear of torsion, and their strains, in global axes. */
    void writeWorstFibre(CrossSection section, Rigidities moduli, int surfaces, double[] records) {
        write(section, values);
        for (int record = 0; record < nodes.length * surfaces; record++) {
            int a = record / surfaces;
            Arrays.fill(records, record * Formulation.RECORD, (record + 1) * Formulation.RECORD, 0);
            double normal = values[
                    (values[SectionForce.AXIAL.of(a)] < 0 ? SectionForce.FIBRE_MIN : SectionForce.FIBRE_MAX).of(a)];
            double shear = values[SectionForce.TORQUE.of(a)] * section.shearPerTorque();
            for (int c = 0; c < COMPONENTS.length; c++) {
                int i = COMPONENTS[c][0];
                int j = COMPONENTS[c][1];
                double along = normal * axes[a].get(0, i) * axes[a].get(0, j);
                double across = shear * (axes[a].get(0, i) * axes[a].get(2, j) + axes[a].get(2, i) * axes[a].get(0, j));
                records[record * Formulation.RECORD + c] =
                        (i == j ? 1 : 2) * (along / moduli.youngsModulus + across / (2 * moduli.shearModulus));
                records[record * Formulation.RECORD + 6 + c] = along + across;
            }
        }
    }
}
