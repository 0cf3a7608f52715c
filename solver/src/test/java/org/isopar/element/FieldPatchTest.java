package org.isopar.element;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isopar.Models;
import org.isopar.job.Job;
import org.isopar.model.Conduction;
import org.isopar.model.FieldLoad;
import org.isopar.model.FieldStep;
import org.isopar.model.Medium;
import org.isopar.model.Model;
import org.isopar.result.Results;
import org.isopar.units.Expression;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FieldPatchTest {
    static Stream<ElementType> shapes() {
        return Stream.of(ModelKind.PLANE_STRESS, ModelKind.SOLID)
                .flatMap(kind -> Catalogue.forKind(kind).stream())
                .collect(Collectors.toMap(ElementType::shape, type -> type, (first, other) -> first))
                .values()
                .stream()
                .sorted(Comparator.comparing(ElementType::shape));
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void everyShapePassesThePatchTestWithAnOrthotropicConductivity(ElementType type) {
        boolean solid = type.shape().dimension() == 3;
        Model patch = solid
                ? SolidTest.patch(type)
                : Patches.of(type, ModelKind.PLANE_STRESS, Patches.held("0", "0", "0", "0", "0", "0"));
        Results results = Job.solve(patch.withSupports(List.of())
                .withSteps(List.of(new FieldStep.SteadyHeat("Heat", null)))
                .withMaterials(List.of(new Medium.Conductor(
                        "m",
                        null,
                        new Conduction(Expression.of(2), Expression.of(3), Expression.of(5), null, List.of()))))
                .withLoads(List.of(new FieldLoad.FixedTemperature(
                        "Rim", patch.supports().get(0).on(), Expression.of("1 + 7*x - 11*y + 13*z")))));
        Map<String, Double> fluxes =
                solid ? Map.of("qx", -14.0, "qy", 33.0, "qz", -65.0) : Map.of("qx", -14.0, "qy", 33.0);
        fluxes.forEach((field, flux) -> assertThat(Arrays.stream(Models.values(results, field)))
                .allSatisfy(value -> assertThat(value).isCloseTo(flux, within(1e-7))));
    }
}
