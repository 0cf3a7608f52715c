package org.isopar.element;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The mechanics of one kind of element. An instance holds scratch space, so each thread makes its own.
 *
 * <p>Vectors and matrices run node by node, and within a node through {@link #dofs()}.
 */
public interface Formulation {
    /** A recovered record holds six strains and six stresses in global axes, and then the rest of a {@link PointRecord}. */
    int RECORD = 15;

    /** The freedoms of each node. */
    List<Dof> dofs();

    /**
     * Writes the internal force in a state, and if asked the tangent stiffness, row by row. Linear analysis is the
     * tangent at rest.
     *
     * @throws InvertedCellException if the cell folds over
     */
    void respond(CellState cell, double[] force, double @Nullable [] tangent);

    /** How many records a node has: one, or for a shell the middle, top and bottom surface. */
    int surfaces();

    /** Writes, node by node and surface by surface, the strain and stress that this cell has at its nodes. */
    void recover(CellState cell, double[] records);

    /** Its integration points and its tying points. */
    default Sampling sampling() {
        return Sampling.NONE;
    }
}
