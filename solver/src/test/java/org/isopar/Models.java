package org.isopar;

import java.util.Arrays;
import org.isopar.io.json.ModelFile;
import org.isopar.job.Job;
import org.isopar.linalg.Vec3;
import org.isopar.model.Model;
import org.isopar.model.ModelEdits;
import org.isopar.result.Fields;
import org.isopar.result.Location;
import org.isopar.result.Results;

/** Small models for tests, as text in the file format. */
public final class Models {
    public static final double E = 200_000;
    public static final double NU = 0.3;
    public static final double DENSITY = 8e-9;
    public static final double THICKNESS = 2;

    private Models() {}

    /** A rectangle a x b = 100 x 40 with corners p1 to p4, edges bottom, right, top and left, and the region r. */
    public static String rectangle(String kind, String element, String rest) {
        return model(kind, element, """
                {"sketches": [{"id": "s", "plane": "xy",
                  "points": [{"id": "p1", "x": "x0", "y": 0}, {"id": "p2", "x": "x0 + a", "y": 0},
                             {"id": "p3", "x": "x0 + a", "y": "b"}, {"id": "p4", "x": "x0", "y": "b"}],
                  "curves": [{"type": "line", "id": "bottom", "from": "p1", "to": "p2"}, {"type": "line", "id": "right", "from": "p2", "to": "p3"},
                             {"type": "line", "id": "top", "from": "p3", "to": "p4"}, {"type": "line", "id": "left", "from": "p4", "to": "p1"}],
                  "regions": [{"id": "r", "boundary": ["bottom", "right", "top", "left"]}]}]}""", rest);
    }

    /** A quarter ring between the radii b = 40 and a = 100, with edges bore, outside, alongX and alongY. */
    public static String ring(String kind, String element, String rest) {
        return model(kind, element, """
                {"sketches": [{"id": "s", "plane": "xy",
                  "points": [{"id": "o", "x": 0, "y": 0}, {"id": "p1", "x": "b", "y": 0}, {"id": "p2", "x": "a", "y": 0},
                             {"id": "p3", "x": 0, "y": "a"}, {"id": "p4", "x": 0, "y": "b"}],
                  "curves": [{"type": "line", "id": "alongX", "from": "p1", "to": "p2"}, {"type": "arc", "id": "outside", "from": "p2", "to": "p3", "centre": "o"},
                             {"type": "line", "id": "alongY", "from": "p3", "to": "p4"}, {"type": "arc", "id": "bore", "from": "p1", "to": "p4", "centre": "o"}],
                  "regions": [{"id": "r", "boundary": ["alongX", "outside", "alongY", "bore"]}]}]}""", rest);
    }

    public static String model(String kind, String element, String geometry, String rest) {
        return """
                {"version": 1, "kind": "%s", "units": "mm-N-MPa",
                 "parameters": [{"name": "a", "value": "100 mm"}, {"name": "b", "value": "40 mm"}, {"name": "x0", "value": "0 mm"},
                                {"name": "h", "value": "10 mm"}, {"name": "t", "value": "2 mm"}, {"name": "nu", "value": 0.3}],
                 "geometry": %s,
                 "mesh": {"element": "%s", "size": "h"},
                 "materials": [{"type": "isotropic", "name": "Steel", "youngsModulus": "200 GPa", "poissonsRatio": "nu", "density": "8000 kg/m^3"}],
                 "sections": [{"type": "homogeneous", "name": "All", "material": "Steel"%s}],
                 %s}""".formatted(
                        kind, geometry, element, kind.equals("axisymmetric") ? "" : ", \"thickness\": \"t\"", rest);
    }

    /** Solves a model, with parameters set as pairs of name and value. */
    public static Results solve(String text, String... settings) {
        Model model = ModelFile.parse(text);
        for (int i = 0; i < settings.length; i += 2) {
            model = ModelEdits.setParameter(model, settings[i], settings[i + 1]);
        }
        return Job.solve(model);
    }

    /** A field at every result point. */
    public static double[] values(Results results, String field) {
        return Fields.named(field, results.model()).values(results.frame());
    }

    public static double sum(Results results, String field) {
        return Arrays.stream(values(results, field))
                .limit(results.mesh().nodeCount())
                .sum();
    }

    public static double at(Results results, String field, double x, double y, double z) {
        return Location.of(results.mesh(), new Vec3(x, y, z))
                .orElseThrow()
                .value(Fields.named(field, results.model()), results.frame(), results.mesh());
    }
}
