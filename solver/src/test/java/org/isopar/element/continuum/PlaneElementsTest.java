package org.isopar.element.continuum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.isopar.element.Patches.held;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.isopar.Models;
import org.isopar.element.Catalogue;
import org.isopar.element.Formulation;
import org.isopar.element.ModelKind;
import org.isopar.element.OneCell;
import org.isopar.element.Patches;
import org.isopar.job.Job;
import org.isopar.linalg.Vec3;
import org.isopar.material.IsotropicElastic;
import org.isopar.material.MaterialLaw;
import org.isopar.material.MaterialPoint;
import org.isopar.model.Support;
import org.isopar.result.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlaneElementsTest {
    private static final double NU = 0.3;

    /** A rectangle 2a x 2 with the corner displacements of pure bending at unit curvature. */
    private static OneCell bent(String element, double a) {
        OneCell cell = new OneCell(
                Catalogue.named(element, ModelKind.PLANE_STRESS),
                ModelKind.PLANE_STRESS,
                NU,
                p -> new Vec3(a * p.x(), p.y(), 0));
        for (int node = 0; node < 4; node++) {
            cell.state.displacements[2 * node] =
                    cell.state.coordinates[3 * node] * cell.state.coordinates[3 * node + 1];
        }
        return cell;
    }

    /** The modulus that a beam would need to store the same energy. */
    private static double apparentModulus(OneCell cell, double a) {
        double[] force = cell.force();
        return IntStream.range(0, cell.size)
                        .mapToDouble(i -> force[i] * cell.state.displacements[i])
                        .sum()
                / (2 * a * 2 / 3);
    }

    /** Cook, Malkus, Plesha 1989, eq. 8.3-5. */
    @ParameterizedTest
    @ValueSource(doubles = {0.5, 1, 5})
    void parasiticShearStiffensQ4ByTheKnownFactor(double a) {
        assertThat(apparentModulus(bent("Q4", a), a)).isCloseTo((1 / (1 - NU) + a * a / 2) / (1 + NU), within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Q6", "QM6", "QMITC", "Q4PS", "Q4H"})
    void aRectangleBendsExactly(String element) {
        assertThat(apparentModulus(bent(element, 5), 5)).isCloseTo(1, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Q6", "QM6", "QMITC", "Q4PS", "Q4H"})
    void anOrthotropicRectangleBendsWithTheModulusAlongIt(String element) {
        OneCell cell = bent(element, 5);
        cell.state.law = new Fibres(new IsotropicElastic(1, NU), 24);
        assertThat(apparentModulus(cell, 5)).isCloseTo(25, within(1e-10));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Q6", "QM6", "QMITC", "Q4PS"})
    void theInnerFreedomsGiveTheStressOfPureBending(String element) {
        OneCell cell = bent(element, 5);
        double[] records = new double[4 * Formulation.RECORD];
        cell.formulation.recover(cell.state, records);
        for (int node = 0; node < 4; node++) {
            int stress = node * Formulation.RECORD + 6;
            assertThat(Arrays.copyOfRange(records, stress, stress + 4))
                    .containsExactly(new double[] {cell.state.coordinates[3 * node + 1], 0, 0, 0}, within(1e-12));
        }
    }

    /** Lamé's solution for a bore of 40 and an outside of 100, under a unit pressure. */
    @ParameterizedTest
    @ValueSource(strings = {"Q4B", "Q4S", "Q9P"})
    void stressesStaySoundNearIncompressibility(String element) {
        Results results = Models.solve(Models.ring("plane-strain", element, """
                "supports": [{"type": "symmetry", "name": "Cuts", "on": ["alongX", "alongY"]}],
                "loads": [{"type": "pressure", "name": "Inside", "on": ["bore"], "pressure": 1}]"""), "nu", "0.4999", "h", "4");
        assertThat(Models.at(results, "szz", 50, 50, 0)).isCloseTo(2 * 0.4999 * 1600 / 8400, withinPercentage(2));
    }

    @Test
    void aCollapsedQ4IsTheConstantStrainTriangle() {
        Support.Prescribed bend = held("1e-3 * x * y", "1e-3 * x^2");
        ModelKind kind = ModelKind.PLANE_STRESS;
        assertThat(Models.values(Job.solve(Patches.collapsed(Catalogue.named("Q4", kind), kind, bend)), "ux"))
                .containsExactly(
                        Models.values(Job.solve(Patches.of(Catalogue.named("T3", kind), kind, bend)), "ux"),
                        within(1e-15));
    }

    @Test
    void theMesherIsNotOfferedTransitionElements() {
        assertThatThrownBy(() -> Models.solve(Models.rectangle("plane-stress", "Q5T", "\"loads\": []")))
                .hasMessageContaining("Q5T is only for a mesh that is imported or typed in");
    }

    @Test
    void anElementWithoutAnAxisymmetricFormIsNotOffered() {
        assertThatThrownBy(() -> Catalogue.named("QMITC", ModelKind.AXISYMMETRIC))
                .hasMessageContaining("no element 'QMITC' for axisymmetric models");
    }

    /** A matrix with fibres along x, which add their modulus to that direction alone. */
    private record Fibres(MaterialLaw matrix, double modulus) implements MaterialLaw {
        @Override
        public void respond(MaterialPoint point) {
            matrix.respond(point);
            stiffen(point);
        }

        @Override
        public void respondInPlaneStress(MaterialPoint point) {
            matrix.respondInPlaneStress(point);
            stiffen(point);
        }

        private void stiffen(MaterialPoint point) {
            point.stress[MaterialPoint.XX] += modulus * point.strain[MaterialPoint.XX];
            point.tangent[0] += modulus;
        }
    }
}
