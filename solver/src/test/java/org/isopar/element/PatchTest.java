package org.isopar.element;

import static org.assertj.core.api.Assertions.assertThat;
import static org.isopar.element.Patches.held;

import java.util.Map;
import java.util.stream.Stream;
import org.isopar.job.Job;
import org.isopar.model.Model;
import org.isopar.model.Support;
import org.isopar.result.Results;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every surface element passes the patch tests, or fails just those that the catalogue says it does. */
class PatchTest {
    private static final Support.Prescribed STRETCH = held("1e-3 * (x + y/2)", "1e-3 * (y + x/2)", "0", "0", "0", "0");
    private static final Support.Prescribed BEND =
            held("0", "0", "1e-3 * (x^2 + x*y + y^2)/2", "1e-3 * (y + x/2)", "-1e-3 * (x + y/2)");
    private static final Map<String, Double> PLANE_STRESS = Map.of(
            "sxx", 4000.0 / 3, "syy", 4000.0 / 3, "sxy", 400.0, "gxy", 1e-3, "ezz", -2e-3 / 3, "s1", 4000.0 / 3 + 400);
    private static final Map<String, Double> BENT = Map.of("sxx_top", -2.0 / 3, "syy_bottom", 2.0 / 3, "sxy_top", -0.2);

    static Stream<String> plane() {
        return names(ModelKind.PLANE_STRESS);
    }

    static Stream<String> rings() {
        return names(ModelKind.AXISYMMETRIC);
    }

    static Stream<String> plates() {
        return names(ModelKind.PLATE);
    }

    static Stream<String> shells() {
        return names(ModelKind.SHELL);
    }

    private static Stream<String> names(ModelKind kind) {
        return Catalogue.forKind(kind).stream().map(ElementType::name);
    }

    private static void check(
            String element, ModelKind kind, Support.Prescribed boundary, Limit failure, Map<String, Double> expected) {
        ElementType type = Catalogue.named(element, kind);
        double error = error(Patches.of(type, kind, boundary), expected);
        if (type.limits().contains(failure)) {
            assertThat(error).as("%s %s", element, failure).isGreaterThan(1e-6);
        } else {
            assertThat(error).as("%s %s", element, failure).isLessThan(1e-7);
        }
    }

    private static double error(Model patch, Map<String, Double> expected) {
        Results results = Job.solve(patch);
        return expected.entrySet().stream()
                .mapToDouble(each -> Patches.error(results, each.getKey(), each.getValue()))
                .max()
                .orElseThrow();
    }

    @ParameterizedTest
    @MethodSource("plane")
    void planeStressIsConstant(String element) {
        check(element, ModelKind.PLANE_STRESS, STRETCH, Limit.FAILS_STRETCHING_PATCH, PLANE_STRESS);
    }

    @ParameterizedTest
    @MethodSource("plane")
    void planeStrainIsConstant(String element) {
        check(
                element,
                ModelKind.PLANE_STRAIN,
                STRETCH,
                Limit.FAILS_STRETCHING_PATCH,
                Map.of("sxx", 1600.0, "szz", 800.0, "sxy", 400.0));
    }

    @ParameterizedTest
    @MethodSource("rings")
    void aRingSwellsEvenly(String element) {
        check(
                element,
                ModelKind.AXISYMMETRIC,
                held("1e-3 * x", "2e-3 * y"),
                Limit.FAILS_RING_PATCH,
                Map.of("sxx", 2400.0, "szz", 2400.0, "syy", 3200.0));
    }

    @ParameterizedTest
    @MethodSource("shells")
    void aShellStretchesEvenly(String element) {
        check(
                element,
                ModelKind.SHELL,
                STRETCH,
                Limit.FAILS_STRETCHING_PATCH,
                Map.of("sxx", 4000.0 / 3, "syy_top", 4000.0 / 3, "sxy_bottom", 400.0));
    }

    @ParameterizedTest
    @MethodSource("shells")
    void aShellBendsEvenly(String element) {
        check(element, ModelKind.SHELL, BEND, Limit.FAILS_BENDING_PATCH, BENT);
    }

    @ParameterizedTest
    @MethodSource("plates")
    void aPlateBendsEvenly(String element) {
        check(element, ModelKind.PLATE, BEND, Limit.FAILS_BENDING_PATCH, BENT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Q4", "Q4B", "Q4S", "Q4H", "Q4PS", "QM6", "QMITC", "Q8", "Q9", "Q9P", "Q16"})
    void collapsedQuadrilateralsCarryAConstantStress(String element) {
        ModelKind kind = ModelKind.PLANE_STRESS;
        assertThat(error(Patches.collapsed(Catalogue.named(element, kind), kind, STRETCH), PLANE_STRESS))
                .as(element)
                .isLessThan(1e-7);
    }

    @ParameterizedTest
    @ValueSource(strings = {"MITC4", "MITC4+", "QMITC4"})
    void collapsedShellsStretchAndBendEvenly(String element) {
        ElementType type = Catalogue.named(element, ModelKind.SHELL);
        assertThat(error(Patches.collapsed(type, ModelKind.SHELL, STRETCH), Map.of("sxx", 4000.0 / 3)))
                .isLessThan(1e-7);
        assertThat(error(Patches.collapsed(type, ModelKind.SHELL, BEND), BENT)).isLessThan(1e-7);
    }
}
