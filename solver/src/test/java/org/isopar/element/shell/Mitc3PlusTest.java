package org.isopar.element.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.isopar.element.CellState;
import org.isopar.element.Dof;
import org.isopar.linalg.Vec3;
import org.isopar.material.IsotropicElastic;
import org.isopar.material.MaterialLaw;
import org.isopar.material.MaterialPoint;
import org.isopar.shape.Figure;
import org.isopar.shape.Quadrature;
import org.isopar.shape.Shape;
import org.junit.jupiter.api.Test;

class Mitc3PlusTest {
    /** Lee, Lee and Bathe (2014) give them for the plate before condensation, with a shear factor of 1. */
    @Test
    void theRightTriangleHasThePublishedEigenvalues() {
        CellState cell = new CellState(new WithoutShearFactor(new IsotropicElastic(1.7472e7, 0.3)));
        Arrays.fill(cell.thickness, 1e-4);
        for (int a = 0; a < 3; a++) {
            Vec3.at(Shape.TRI3.node(a), 0).store(cell.coordinates, a);
            Vec3.Z.store(cell.directors, a);
        }
        DMatrixRMaj shell = new DMatrixRMaj(20, 20);
        new DegeneratedShell(Quadrature.ofDegree(Figure.TRIANGLE, 4), new Mitc3Plus(Columns.FREEDOMS))
                .respond(cell, new double[20], shell.data);

        // The paper's last two freedoms are the rotations at the centre. Ours tilt along x and y, beyond the corners'
        // mean.
        DMatrixRMaj plate = new DMatrixRMaj(20, 11);
        plate.set(18, 10, 1);
        plate.set(19, 9, -1);
        for (int a = 0; a < 3; a++) {
            for (int i = 0; i < 3; i++) {
                plate.set(Dof.OUT_OF_PLANE.get(i).of(a), 3 * a + i, 1);
            }
            plate.set(18, 3 * a + 2, -1.0 / 3);
            plate.set(19, 3 * a + 1, 1.0 / 3);
        }
        var decomposition = DecompositionFactory_DDRM.eig(11, false, true);
        decomposition.decompose(CommonOps_DDRM.multTransA(plate, CommonOps_DDRM.mult(shell, plate, null), null));
        double[] found = IntStream.range(0, 11)
                .mapToDouble(i -> decomposition.getEigenvalue(i).real)
                .sorted()
                .toArray();

        double[] published = {6.6685e-7, 7.9621e-7, 2.4921e-6, 8.3107e-6, 1.3599e-5, 1.4128e-5, 4.6667e2, 1.1760e3};
        assertThat(Arrays.copyOf(found, 3)).containsExactly(new double[3], within(1e-11));
        for (int i = 0; i < published.length; i++) {
            assertThat(found[3 + i]).isCloseTo(published[i], withinPercentage(0.01));
        }
    }

    /** Stiffens the transverse shear by the 6/5 that the shell takes off. */
    private record WithoutShearFactor(MaterialLaw law) implements MaterialLaw {
        @Override
        public void respond(MaterialPoint point) {
            law.respond(point);
        }

        @Override
        public void respondInPlaneStress(MaterialPoint point) {
            law.respondInPlaneStress(point);
            for (int i = MaterialPoint.YZ; i <= MaterialPoint.ZX; i++) {
                point.stress[i] *= 1.2;
                point.tangent[7 * i] *= 1.2;
            }
        }
    }
}
