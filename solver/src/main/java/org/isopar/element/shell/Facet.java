package org.isopar.element.shell;

import java.util.List;
import org.isopar.element.CellState;
import org.isopar.element.Dof;
import org.isopar.element.Formulation;
import org.isopar.element.Sampling;
import org.jspecify.annotations.Nullable;

/**
 * A triangle whose fibres stand square to its own plane, whatever surface it stands for (Cook, Malkus, Plesha 1989,
 * 12.3). Stretching and bending then couple only where facets meet.
 */
final class Facet implements Formulation {
    private final Formulation shell;
    private final double[] sides = new double[9];
    private final double[] given = new double[9];

    Facet(Formulation shell) {
        this.shell = shell;
    }

    @Override
    public List<Dof> dofs() {
        return shell.dofs();
    }

    @Override
    public void respond(CellState cell, double[] force, double @Nullable [] tangent) {
        flatten(cell);
        shell.respond(cell, force, tangent);
        System.arraycopy(given, 0, cell.directors, 0, given.length);
    }

    @Override
    public int surfaces() {
        return shell.surfaces();
    }

    @Override
    public void recover(CellState cell, double[] records) {
        flatten(cell);
        shell.recover(cell, records);
        System.arraycopy(given, 0, cell.directors, 0, given.length);
    }

    @Override
    public Sampling sampling() {
        return shell.sampling().inside(Facet::new);
    }

    private void flatten(CellState cell) {
        System.arraycopy(cell.directors, 0, given, 0, given.length);
        for (int i = 0; i < 6; i++) {
            sides[i] = cell.coordinates[3 + i] - cell.coordinates[i % 3];
        }
        Triples.cross(sides, 0, 1, 2);
        Triples.normalise(sides, 2);
        // Keeping the given top side lets the kernel notice a cell that is upside down.
        double side = Math.signum(Triples.dot(sides, 2, given, 0));
        for (int i = 0; i < given.length; i++) {
            cell.directors[i] = side * sides[6 + i % 3];
        }
    }
}
