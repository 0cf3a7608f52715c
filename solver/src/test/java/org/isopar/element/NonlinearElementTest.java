package org.isopar.element;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.isopar.linalg.Rotations;
import org.isopar.linalg.Vec3;
import org.isopar.linalg.Vectors;
import org.isopar.material.CrossSection;
import org.isopar.material.Hardening;
import org.isopar.material.IsotropicElastic;
import org.isopar.material.LogarithmicStrain;
import org.isopar.material.MaterialLaw;
import org.isopar.material.OgdenRubber;
import org.isopar.material.VonMises;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What every element must do in a deformed state, with every law. */
class NonlinearElementTest {
    private static final IsotropicElastic ELASTIC = new IsotropicElastic(1, 0.3);
    private static final List<MaterialLaw> LAWS = List.of(
            ELASTIC,
            new LogarithmicStrain(ELASTIC),
            new LogarithmicStrain(
                    new VonMises(ELASTIC, new Hardening(new double[] {0}, new double[] {0.002}, 0.1), true)),
            OgdenRubber.neoHookean(ELASTIC),
            new OgdenRubber(new double[] {0.6, -0.05}, new double[] {1.3, -2}, 20, OgdenRubber.Swelling.QUADRATIC, 0));

    static Stream<Arguments> elements() {
        return Stream.of(ModelKind.values())
                .flatMap(kind -> Catalogue.usableIn(kind).stream()
                        .filter(type ->
                                type.family() == kind.family() || (kind.isFrame() && type.family() != Family.WALL))
                        .map(type -> Arguments.of(org.junit.jupiter.api.Named.of(type.name(), type), kind)));
    }

    private static boolean turns(ElementType type, ModelKind kind) {
        return kind != ModelKind.PLATE
                && !(kind == ModelKind.AXISYMMETRIC && type.limits().contains(Limit.SMALL_STRAIN));
    }

    private static OneCell cell(ElementType type, ModelKind kind, boolean large) {
        OneCell cell = new OneCell(type, kind, 0.3, p -> OneCell.distorted(p, kind));
        cell.state.nonlinear = true;
        cell.state.large = large;
        cell.state.member =
                new Member(CrossSection.rectangle(0.2, 0.3), 2, 0.1, kind.isPlanar() ? 0 : 0.05, false, false);
        return cell;
    }

    /** Turns a cell about its origin, and then shakes each freedom a little. */
    private static void deform(OneCell cell, Vec3 turn, double shake, Random random) {
        List<Dof> dofs = cell.formulation.dofs();
        for (int i = 0; i < cell.size; i++) {
            Dof dof = dofs.get(i % dofs.size());
            Vec3 rigid =
                    dof.isRotation() ? turn : Rotations.change(turn, Vec3.at(cell.state.coordinates, i / dofs.size()));
            cell.state.displacements[i] = rigid.component(dof.axis()) + shake * random.nextDouble(-1, 1);
        }
    }

    private static Vec3 turn(ModelKind kind) {
        return kind == ModelKind.AXISYMMETRIC
                ? Vec3.ZERO
                : kind.isPlanar() ? Vec3.Z.times(2.5) : new Vec3(1.1, -2, 0.7);
    }

    /** The force after a motion, whose rotations are spins. */
    private static double[] forceAfter(OneCell cell, double[] motion, double share) {
        double[] u = cell.state.displacements;
        double[] before = u.clone();
        Arrays.setAll(u, i -> before[i] + (i < motion.length ? share * motion[i] : 0));
        for (int a = 0; cell.state.large && cell.formulation.dofs().size() == 6 && a < cell.shape.nodeCount(); a++) {
            Rotations.compose(Vec3.at(motion, 2 * a + 1).times(share), Vec3.at(before, 2 * a + 1))
                    .store(u, 2 * a + 1);
        }
        double[] force = cell.force();
        System.arraycopy(before, 0, u, 0, u.length);
        return force;
    }

    /** Spins do not commute, so a moment m adds m × spin / 2 to the derivative, which cancels at equilibrium. */
    private static void assertTangentMatches(OneCell cell, Random random, String what) {
        double[] motion = random.doubles(cell.size, -1, 1).toArray();
        DMatrixRMaj tangent = cell.stiffness();
        DMatrixRMaj expected = CommonOps_DDRM.mult(tangent, DMatrixRMaj.wrap(cell.size, 1, motion), null);
        double[] force = cell.force();
        for (int a = 0; cell.state.large && cell.formulation.dofs().size() == 6 && a < cell.shape.nodeCount(); a++) {
            Vec3 skew =
                    Vec3.at(motion, 2 * a + 1).cross(Vec3.at(force, 2 * a + 1)).times(0.5);
            Vec3.at(expected.data, 2 * a + 1).plus(skew).store(expected.data, 2 * a + 1);
        }
        double[] derivative = Vectors.sum(5e6, forceAfter(cell, motion, 1e-7), -5e6, forceAfter(cell, motion, -1e-7));
        assertThat(derivative).as(what).containsExactly(expected.data, within(2e-6 * Vectors.largest(expected.data)));
        assertThat(MatrixFeatures_DDRM.isSymmetric(tangent, 1e-10)).as(what).isTrue();
    }

    @ParameterizedTest
    @MethodSource("elements")
    void theTangentIsTheDerivativeOfTheForce(ElementType type, ModelKind kind) {
        Random random = new Random(11);
        for (boolean large : turns(type, kind) ? List.of(false, true) : List.of(false)) {
            OneCell cell = cell(type, kind, large);
            for (MaterialLaw law :
                    type.family() == Family.BEAM ? List.of(ELASTIC) : large ? LAWS : LAWS.subList(2, 3)) {
                cell.state.law = law;
                cell.state.memory.recall(CellMemory.NONE);
                deform(cell, Vec3.ZERO, 0.005, random);
                cell.force();
                cell.state.memory.recall(cell.state.memory.updated());
                deform(cell, large ? turn(kind) : Vec3.ZERO, 0.04 / cell.shape.order() / cell.shape.order(), random);
                assertTangentMatches(cell, random, law + (large ? ", large" : ", small"));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("elements")
    void atRestTheLargeFormIsTheSmallOneAndARigidTurnCostsNothing(ElementType type, ModelKind kind) {
        if (!turns(type, kind)) {
            return;
        }
        OneCell cell = cell(type, kind, true);
        cell.state.nonlinear = false;
        double[] small = cell(type, kind, false).stiffness().data;
        assertThat(cell.stiffness().data).containsExactly(small, within(1e-11 * Vectors.largest(small)));
        cell.state.nonlinear = true;
        deform(cell, turn(kind), 0, new Random(1));
        for (MaterialLaw law : LAWS) {
            cell.state.law = law;
            assertThat(Vectors.largest(cell.force())).isLessThan(1e-11);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"BEAM2", "BEAM2S", "TIM3"})
    void aHingedBeamKeepsItsTangent(String name) {
        Random random = new Random(3);
        OneCell cell = cell(Catalogue.named(name, ModelKind.SPACE_FRAME), ModelKind.SPACE_FRAME, true);
        cell.state.member = cell.state.member.hingedAt(1);
        deform(cell, turn(ModelKind.SPACE_FRAME), 0.2, random);
        assertTangentMatches(cell, random, name);
    }
}
