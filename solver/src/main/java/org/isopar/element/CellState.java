package org.isopar.element;

import java.util.Arrays;
import org.isopar.linalg.Vec3;
import org.isopar.material.Layup;
import org.isopar.material.MaterialLaw;
import org.isopar.material.MaterialPoint;
import org.isopar.material.Stations;
import org.isopar.shape.Shape;
import org.isopar.shape.ShapeValues;
import org.jspecify.annotations.Nullable;

/** All that a formulation knows of one cell. One object is refreshed for cell after cell. */
public final class CellState {
    /** The x, y and z of each node. */
    public final double[] coordinates = new double[3 * Shape.MOST_NODES];

    /** For a shell, the unit fibre direction at each node, towards the top side; for a beam, that of its height. */
    public final double[] directors = new double[3 * Shape.MOST_NODES];

    /** The thickness at each node. */
    public final double[] thickness = new double[Shape.MOST_NODES];

    /** Node by node, the freedoms that the formulation declares. */
    public final double[] displacements = new double[Dof.PER_NODE * Shape.MOST_NODES];

    /** For a line, the nodal forces that stand for the loads between its nodes, with six places for each node. */
    public final double[] spanLoads = new double[Dof.PER_NODE * Shape.LINE4.nodeCount()];

    /** Matters only for a line. */
    public Member member = Member.UNIT;

    /** Whether the three arrays that follow are in use. */
    public boolean startsStrained;

    /** The change of temperature at each node. */
    public final double[] temperatures = new double[Shape.MOST_NODES];

    /** At each node, the temperature of the top less that of the bottom. */
    public final double[] temperaturesAcross = new double[Shape.MOST_NODES];

    /** Six stresses at each node, in global axes; for a member, the axial one first. */
    public final double[] initialStresses = new double[6 * Shape.MOST_NODES];

    /** For a shell, how far its middle surface lies above each node. */
    public final double[] offsets = new double[Shape.MOST_NODES];

    /** For a shell with plies or material directions, what takes the place of {@link #law}. */
    public @Nullable Layup layup;

    /** The directions in which the lay-up is given. */
    public SurfaceDirections directions = new SurfaceDirections(Vec3.X, 0);

    /** If present, a shell fills it as it recovers its stresses. */
    public @Nullable ShellRecords shellRecords;

    /** Whether the law may be nonlinear. */
    public boolean nonlinear;

    /** Whether displacements are large. Each node's three rotations are then its axis times its angle. */
    public boolean large;

    /** Whether the material must not yield further. */
    public boolean frozen;

    /**
     * Whether the two arrays that follow are in use. A straight step stretches a thin shell that should have turned, and
     * the stiffness of that false tension would cripple the next step. So a shell takes its stress stiffness from the
     * stresses that the last step foresaw, as a mixed element would. The force is the same, and so is the tangent once
     * the steps vanish.
     */
    public boolean iterating;

    /** The displacements before the last step of Newton's method, and that step. */
    public final double[] before = new double[Dof.PER_NODE * Shape.MOST_NODES];

    public final double[] step = new double[Dof.PER_NODE * Shape.MOST_NODES];

    /** For a shell whose law has a memory. */
    public Stations stations = Stations.SURFACES;

    public final CellMemory memory = new CellMemory();

    /** If present, it takes the record of each integration point as the stresses are recovered. */
    public @Nullable PointLog log;

    /** If present, the stress of every point passes through it. */
    public @Nullable StressTap tap;

    public MaterialLaw law;

    public CellState(MaterialLaw law) {
        this.law = law;
    }

    /** Gives a material point the temperature and the initial stress at a place, and at a level from -1 to 1. */
    public void condition(ShapeValues at, double level, MaterialPoint point) {
        point.temperature =
                startsStrained ? at.interpolate(temperatures) + level / 2 * at.interpolate(temperaturesAcross) : 0;
        Arrays.fill(point.initialStress, 0);
        for (int i = 0; startsStrained && i < 6 * at.nodeCount(); i++) {
            point.initialStress[i % 6] += at.values()[i / 6] * initialStresses[i];
        }
    }

    /** Asks a law for the stress at one of the cell's points, which are numbered from zero. */
    public void respond(MaterialLaw used, int index, MaterialPoint point, boolean planeStress) {
        recall(used, index, point);
        if (planeStress) {
            used.respondInPlaneStress(point);
        } else {
            used.respond(point);
        }
        note(used, index, point);
        if (tap != null) {
            tap.pass(index, point.stress, point.tangent[0]);
        }
    }

    /** Gives a point its past. */
    public void recall(MaterialLaw used, int index, MaterialPoint point) {
        point.large = large;
        point.frozen = frozen;
        memory.recall(CellMemory.place(index, used), point.remembered, 0, used.memory());
    }

    /** Keeps what a point is to remember. */
    public void note(MaterialLaw used, int index, MaterialPoint point) {
        if (used.memory() > 0) {
            memory.note(CellMemory.place(index, used), point.memory, 0, used.memory());
        }
    }
}
