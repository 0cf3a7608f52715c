package org.isopar.element;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An element with one form for small displacements and another for large ones, which is made when it is first needed. */
public final class ByKinematics implements Formulation {
    private final Formulation small;
    private final Supplier<Formulation> factory;
    private @Nullable Formulation large;

    public ByKinematics(Formulation small, Supplier<Formulation> large) {
        this.small = small;
        factory = large;
    }

    @Override
    public List<Dof> dofs() {
        return small.dofs();
    }

    @Override
    public void respond(CellState cell, double[] force, double @Nullable [] tangent) {
        form(cell).respond(cell, force, tangent);
    }

    @Override
    public int surfaces() {
        return small.surfaces();
    }

    @Override
    public void recover(CellState cell, double[] records) {
        form(cell).recover(cell, records);
    }

    @Override
    public Sampling sampling() {
        return small.sampling();
    }

    private Formulation form(CellState cell) {
        if (!cell.large) {
            return small;
        }
        if (large == null) {
            large = factory.get();
        }
        return large;
    }
}
