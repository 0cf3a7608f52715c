package org.isopar.io.json;

import org.isopar.result.Results;

/** The one JSON object that sums up a run. */
public final class Summary {
    private Summary() {}

    public static String format(Results results) {
        Json.Members probes = Json.object();
        results.readings()
                .forEach(reading -> probes.put(
                        reading.probe().name(),
                        Json.object().put("value", reading.value()).put("unit", reading.unit())));
        Json.Members seconds = Json.object();
        results.seconds().forEach((stage, time) -> seconds.put(stage, Math.rint(1e4 * time) / 1e4));
        return Json.object()
                .put("nodes", results.mesh().nodeCount())
                .put("elements", results.mesh().cellCount())
                .put("equations", results.equations())
                .put("probes", probes)
                .put("warnings", Json.array(results.warnings().stream().map(warning -> Json.text(warning.message()))))
                .put("seconds", seconds)
                .format();
    }
}
