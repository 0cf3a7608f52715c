package org.isopar.element;

import static org.isopar.element.Patches.assertUniform;
import static org.isopar.element.Patches.held;

import java.util.stream.Stream;
import org.isopar.job.Job;
import org.isopar.model.Support;
import org.isopar.result.Results;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PatchTest {
    private static final Support.Prescribed STRETCH = held("1e-3 * (x + y/2)", "1e-3 * (y + x/2)", "0", "0", "0");

    static Stream<String> plane() {
        return Catalogue.forKind(ModelKind.PLANE_STRESS).stream().map(ElementType::name);
    }

    static Stream<String> shells() {
        return Catalogue.forKind(ModelKind.SHELL).stream().map(ElementType::name);
    }

    private static Results solve(String element, ModelKind kind, Support.Prescribed boundary) {
        return Job.solve(Patches.of(Catalogue.named(element, kind), kind, boundary));
    }

    @ParameterizedTest
    @MethodSource("plane")
    void planeStressIsConstant(String element) {
        Results results = solve(element, ModelKind.PLANE_STRESS, STRETCH);
        assertUniform(results, "sxx", 4000.0 / 3);
        assertUniform(results, "syy", 4000.0 / 3);
        assertUniform(results, "sxy", 400);
        assertUniform(results, "gxy", 1e-3);
        assertUniform(results, "ezz", -2e-3 / 3);
        assertUniform(results, "s1", 4000.0 / 3 + 400);
    }

    @ParameterizedTest
    @MethodSource("plane")
    void planeStrainIsConstant(String element) {
        Results results = solve(element, ModelKind.PLANE_STRAIN, STRETCH);
        assertUniform(results, "sxx", 1600);
        assertUniform(results, "szz", 800);
        assertUniform(results, "sxy", 400);
    }

    @ParameterizedTest
    @MethodSource("plane")
    void aRingSwellsEvenly(String element) {
        Results results = solve(element, ModelKind.AXISYMMETRIC, held("1e-3 * x", "2e-3 * y"));
        assertUniform(results, "sxx", 2400);
        assertUniform(results, "szz", 2400);
        assertUniform(results, "syy", 3200);
    }

    @ParameterizedTest
    @MethodSource("shells")
    void aShellStretchesEvenly(String element) {
        Results results = solve(element, ModelKind.SHELL, STRETCH);
        assertUniform(results, "sxx", 4000.0 / 3);
        assertUniform(results, "syy_top", 4000.0 / 3);
        assertUniform(results, "sxy_bottom", 400);
    }

    @ParameterizedTest
    @MethodSource("shells")
    void aShellBendsEvenly(String element) {
        Results results = solve(
                element,
                ModelKind.SHELL,
                held("0", "0", "1e-3 * (x^2 + x*y + y^2)/2", "1e-3 * (y + x/2)", "-1e-3 * (x + y/2)"));
        assertUniform(results, "sxx_top", -2.0 / 3);
        assertUniform(results, "syy_bottom", 2.0 / 3);
        assertUniform(results, "sxy_top", -0.2);
    }
}
