package org.isopar.element;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.isopar.linalg.Vec3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold for every element, in every kind of model that it serves. */
class CatalogueTest {
    static Stream<Arguments> elements() {
        return Arrays.stream(ModelKind.values())
                .flatMap(kind -> Catalogue.forKind(kind).stream().map(type -> Arguments.of(type.name(), kind)));
    }

    private static OneCell distorted(String name, ModelKind kind) {
        return new OneCell(Catalogue.named(name, kind), kind, 0.3, p -> OneCell.distorted(p, kind));
    }

    @ParameterizedTest
    @MethodSource("elements")
    void hasExactlyItsRigidAndDeclaredSpuriousModes(String name, ModelKind kind) {
        ElementType type = Catalogue.named(name, kind);
        // Around an axis the hoop strain may stiffen a spurious mode, or miss the turning of the section.
        int declared = type.spuriousModes();
        int most = declared + (kind == ModelKind.AXISYMMETRIC && declared > 0 ? 1 : 0);
        OneCell regular = new OneCell(type, kind, 0.3, p -> new Vec3(4 + 1.3 * p.x(), p.y(), p.z()));
        assertThat(spuriousModes(regular, kind))
                .as(name)
                .isBetween(kind == ModelKind.AXISYMMETRIC ? 0 : declared, most);
        assertThat(spuriousModes(distorted(name, kind), kind)).as(name).isBetween(0, most);
    }

    private static int spuriousModes(OneCell cell, ModelKind kind) {
        double[] eigenvalues = cell.eigenvalues();
        double noise = 1e-13 * eigenvalues[eigenvalues.length - 1];
        assertThat(eigenvalues[0]).isGreaterThan(-noise);
        return (int) Arrays.stream(eigenvalues).filter(value -> value < noise).count()
                - kind.rigidMotions().size();
    }

    @ParameterizedTest
    @MethodSource("elements")
    void rigidMotionGivesNoForce(String name, ModelKind kind) {
        OneCell cell = distorted(name, kind);
        for (Dof motion : kind.rigidMotions()) {
            cell.moveRigidly(motion);
            assertThat(cell.force()).containsExactly(new double[cell.size], within(1e-11));
        }
    }

    @ParameterizedTest
    @MethodSource("elements")
    void theTangentIsSymmetricAndGivesTheForce(String name, ModelKind kind) {
        OneCell cell = distorted(name, kind);
        DMatrixRMaj stiffness = cell.stiffness();
        assertThat(MatrixFeatures_DDRM.isSymmetric(stiffness, 1e-13)).isTrue();
        double[] displacements = new Random(5).doubles(cell.size).toArray();
        System.arraycopy(displacements, 0, cell.state.displacements, 0, cell.size);
        assertThat(cell.force())
                .containsExactly(
                        CommonOps_DDRM.mult(stiffness, DMatrixRMaj.wrap(cell.size, 1, displacements), null).data,
                        within(1e-11));
    }

    @ParameterizedTest
    @MethodSource("elements")
    void turningItInSpaceChangesNothing(String name, ModelKind kind) {
        Vec3 axis = kind.isPlanar() ? Vec3.Z : new Vec3(1, 2, 3).unit();
        UnaryOperator<Vec3> moved =
                kind == ModelKind.AXISYMMETRIC ? p -> p.plus(Vec3.Y.times(7)) : p -> p.rotated(axis, 1.1);
        OneCell turned =
                new OneCell(Catalogue.named(name, kind), kind, 0.3, p -> moved.apply(OneCell.distorted(p, kind)));
        assertThat(turned.eigenvalues()).containsExactly(distorted(name, kind).eigenvalues(), within(1e-10));
    }

    /** A transition cell would become another shape, and a line has no other corner to start from. */
    @ParameterizedTest
    @MethodSource("elements")
    void numberingItFromAnotherCornerChangesNothing(String name, ModelKind kind) {
        OneCell cell = distorted(name, kind);
        if (cell.shape.dimension() > 1 && !cell.shape.isTransition()) {
            double[] expected = cell.eigenvalues();
            cell.numberFromNextCorner();
            assertThat(cell.eigenvalues()).containsExactly(expected, within(1e-10));
        }
    }

    @ParameterizedTest
    @EnumSource
    void namesAreUniqueAndEasyToType(ModelKind kind) {
        assertThat(Catalogue.usableIn(kind))
                .extracting(ElementType::name)
                .doesNotHaveDuplicates()
                .allMatch(name -> name.matches("[A-Z][A-Z0-9+*-]{0,7}"));
    }

    @Test
    void theUnitSquareHasItsKnownEigenvalues() {
        OneCell square = new OneCell(
                Catalogue.named("Q4", ModelKind.PLANE_STRAIN), ModelKind.PLANE_STRAIN, 0.3, p -> p.times(0.5));
        assertThat(square.eigenvalues())
                .containsExactly(new double[] {0, 0, 0, 0.57692, 0.57692, 0.76923, 0.76923, 1.92308}, within(1e-5));
    }

    @ParameterizedTest
    @EnumSource
    void theDefaultIsRecommended(ModelKind kind) {
        assertThat(Catalogue.defaultFor(kind).recommended()).isTrue();
        assertThat(Catalogue.defaultFor(kind).spuriousModes()).isZero();
    }
}
