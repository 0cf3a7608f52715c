package org.isopar.analysis;

import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isopar.result.Frame;
import org.isopar.result.Results;

/** Small vibrating models, as text in the file format. */
final class Rigs {
    static final double TURN = 2 * Math.PI;

    private Rigs() {}

    /** A mass of 2 on a spring of 50, so ω = 5. It is node 2, and the support Ground holds node 1 at ux = {@code ground}. */
    static String oscillator(double ground, String loads, String step) {
        return """
                {"version": 1, "kind": "plane-frame", "units": "none",
                 "explicitMesh": {"nodes": [[1, 0, 0, 0], [2, 1, 0, 0]], "blocks": [{"element": "SPRING", "cells": [[1, [1, 2]]]}]},
                 "sections": [{"type": "spring", "name": "Spring", "stiffness": 50}],
                 "masses": [{"name": "Bob", "on": ["node 2"], "mass": 2}],
                 "supports": [{"type": "prescribed", "name": "Ground", "on": ["node 1"], "ux": %s},
                              {"type": "roller", "name": "Guide", "on": ["node 1", "node 2"], "holds": "y"}],
                 "loads": [%s], "steps": [%s],
                 "probes": [{"name": "u", "on": ["node 2"], "field": "ux"}, {"name": "held", "on": ["node 1"], "field": "rfx"}]}
                """.formatted(ground, loads, step);
    }

    static String push(double force) {
        return "{\"type\": \"point-load\", \"name\": \"Push\", \"on\": [\"node 2\"], \"fx\": " + force + "}";
    }

    /** Two-node members from x = 0 to 1, with E = 1200, ν = 0.3 and ρ = 1. Beams are 0.1 square, so E I / ρ A = 1. */
    static String line(String kind, String element, int cells, String rest) {
        String section = element.equals("BAR2")
                ? "\"type\": \"bar\", \"area\": 0.01"
                : "\"type\": \"beam\", \"profile\": {\"type\": \"rectangle\", \"width\": 0.1, \"height\": 0.1}";
        return """
                {"version": 1, "kind": "%s", "units": "none",
                 "explicitMesh": {"nodes": [%s], "blocks": [{"element": "%s", "cells": [%s]}],
                                  "groups": [{"name": "all", "nodes": %s}, {"name": "tip", "nodes": [%d]}]},
                 "materials": [{"type": "isotropic", "name": "Stuff", "youngsModulus": 1200, "poissonsRatio": 0.3, "density": 1}],
                 "sections": [{%s, "name": "Member", "material": "Stuff"}], %s}
                """.formatted(
                        kind,
                        IntStream.rangeClosed(0, cells)
                                .mapToObj(i -> "[" + (i + 1) + ", " + (double) i / cells + ", 0, 0]")
                                .collect(Collectors.joining(", ")),
                        element,
                        IntStream.rangeClosed(1, cells)
                                .mapToObj(i -> "[" + i + ", [" + i + ", " + (i + 1) + "]]")
                                .collect(Collectors.joining(", ")),
                        Arrays.toString(IntStream.rangeClosed(1, cells + 1).toArray()),
                        cells + 1,
                        section,
                        rest);
    }

    /** JSON is easier to read in a test with single quotes. */
    static String json(String text, Object... values) {
        return String.format(Locale.ROOT, text.replace('\'', '"'), values);
    }

    /** The ω of each mode of the last step. */
    static double[] omegas(Results results) {
        return results.step().frames().stream()
                .mapToDouble(Frame::value)
                .map(frequency -> TURN * frequency)
                .toArray();
    }

    static double[] column(Results results, String chart, String label) {
        return results.step().charts().stream()
                .filter(each -> each.title().equals(chart))
                .flatMap(each -> each.columns().stream())
                .filter(each -> each.label().equals(label))
                .findFirst()
                .orElseThrow()
                .values();
    }

    static double[] history(Results results, String probe) {
        return Objects.requireNonNull(
                results.step().histories().get(results.reading(probe).probe()));
    }

    static double peak(double[] values) {
        return Arrays.stream(values).map(Math::abs).max().orElseThrow();
    }
}
