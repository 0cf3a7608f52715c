package org.isopar.element;

import org.isopar.material.MaterialLaw;
import org.isopar.shape.Shape;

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

    public MaterialLaw law;

    public CellState(MaterialLaw law) {
        this.law = law;
    }
}
