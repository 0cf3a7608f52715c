package org.isopar.element.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.isopar.Models;
import org.isopar.result.Results;

/** Specimens of the materials Steel, Light and Ply, as text in the file format. */
final class Coupons {
    static final double E1 = 140_000;
    static final double E2 = 10_000;
    static final double NU12 = 0.3;
    static final double G12 = 5000;

    /** The left edge is built in. */
    static final String CLAMPED = """
        "supports": [{"type": "fixed", "name": "Root", "on": ["left"]}]""";

    static final String MATERIALS = """
        "materials": [
          {"type": "isotropic", "name": "Steel", "youngsModulus": 200000, "poissonsRatio": "nu", "density": 8e-9, "thermalExpansion": 12e-6},
          {"type": "isotropic", "name": "Light", "youngsModulus": 70000, "poissonsRatio": "nu", "density": 2e-9, "thermalExpansion": 23e-6},
          {"type": "orthotropic", "name": "Ply", "youngsModulus1": 140000, "youngsModulus2": 10000, "youngsModulus3": 8000,
           "poissonsRatio12": 0.3, "poissonsRatio13": 0.25, "poissonsRatio23": 0.4,
           "shearModulus12": 5000, "shearModulus13": 4000, "shearModulus23": 3000,
           "thermalExpansion1": 1e-6, "thermalExpansion2": 30e-6, "thermalExpansion3": 20e-6,
           "strengths": {"tension1": 1500, "compression1": 1200, "tension2": 50, "compression2": 250, "shear12": 70}}],
        """;

    private Coupons() {}

    /** The rectangle of {@link Models}, 100 x 40, with another section. */
    static String rectangle(String kind, String element, String section, String rest) {
        return withSection(Models.rectangle(kind, element, "REST"), section, rest);
    }

    /** Replaces all that follows the mesh settings. */
    static String withSection(String model, String section, String rest) {
        return model.substring(0, model.indexOf("\"materials\"")) + MATERIALS + "\"sections\": [{\"name\": \"All\", "
                + section + "}], " + rest + "}";
    }

    static String homogeneous(String material, String more) {
        return "\"type\": \"homogeneous\", \"material\": \"" + material + "\", " + more;
    }

    /** Each ply is its material, thickness and angle, with spaces between. */
    static String laminate(String... plies) {
        return Arrays.stream(plies)
                .map(ply -> "{\"material\": \"%s\", \"thickness\": %s, \"angle\": %s}"
                        .formatted((Object[]) ply.split(" ", -1)))
                .collect(Collectors.joining(", ", "\"type\": \"laminate\", \"plies\": [", "]"));
    }

    /** Holds only the rigid motions, at the corners. */
    static String free(String kind) {
        return kind.equals("shell") ? """
        "supports": [{"type": "pinned", "name": "A", "on": ["p1"]}, {"type": "prescribed", "name": "B", "on": ["p2"], "uy": 0, "uz": 0},
                     {"type": "prescribed", "name": "C", "on": ["p4"], "uz": 0}]""" : """
        "supports": [{"type": "pinned", "name": "A", "on": ["p1"]}, {"type": "prescribed", "name": "B", "on": ["p2"], "uy": 0}]""";
    }

    /** A stress of 100 along x. */
    static String pulled(String kind) {
        return free(kind) + """
        , "loads": [{"type": "pressure", "name": "Pull", "on": ["left", "right"], "pressure": -100}]""";
    }

    static void assertField(Results results, String field, double x, double y, double expected, double percent) {
        assertThat(Models.at(results, field, x, y, 0)).as(field).isCloseTo(expected, withinPercentage(percent));
    }
}
