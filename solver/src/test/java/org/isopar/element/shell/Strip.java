package org.isopar.element.shell;

import org.isopar.io.json.ModelFile;
import org.isopar.model.Model;

/** Cantilevers of length about 1 under a tip force. With E = 1 and nu = 0, beam theory gives each answer. */
enum Strip {
    /** A quarter of a cylinder of radius 1, pulled along its radius. */
    CURVED,
    /** The same, on the mesh of Ko, Lee and Bathe. */
    DISTORTED,
    /** Twisted by a right angle, so that every element is warped. */
    WARPED,
    /** A post with an arm to each side, of which one is loaded. */
    JUNCTION;

    private static final double TWISTED_WIDTH = 0.1;

    private static final String MODEL = """
            {"version": 1, "kind": "shell", "units": "none",
             "parameters": [{"name": "n", "value": %d}],
             "geometry": {"sketches": [{"id": "s", %s}], "features": [{"type": "extrusion", "id": "e", %s}]},
             "mesh": {"element": "%s", "method": "mapped", "controls": [%s]},
             "materials": [{"type": "isotropic", "name": "m", "youngsModulus": 1, "poissonsRatio": 0}],
             "sections": [{"type": "homogeneous", "name": "All", "material": "m", "thickness": %s}],
             "supports": [{"type": "fixed", "name": "Root", "on": ["%s"]}],
             "loads": [{"type": "total-force", "name": "Tip", "on": ["%s"], "fz": 1}]}""";

    Model model(String element, double thickness, int divisions) {
        return ModelFile.parse(
                switch (this) {
                    case CURVED, DISTORTED ->
                        MODEL.formatted(
                                divisions,
                                """
                    "plane": "xz", "points": [{"id": "o", "x": 0, "y": 0}, {"id": "root", "x": 1, "y": 0}, {"id": "tip", "x": 0, "y": 1}],
                    "curves": [{"type": "arc", "id": "arc", "from": "root", "to": "tip", "centre": "o"}]""",
                                "\"of\": [\"arc\"], \"length\": 1",
                                element,
                                divide("arc", "n") + "," + divide("e.root", this == CURVED ? "n / 4" : "n")
                                        + """
                    , {"type": "fill", "name": "Pattern", "on": ["e"], "method": "mapped", "distorted": %b}""".formatted(this == DISTORTED),
                                thickness,
                                "e.root",
                                "e.tip");
                    case WARPED ->
                        MODEL.formatted(
                                divisions,
                                """
                    "plane": "yz", "points": [{"id": "p1", "x": -0.05, "y": 0}, {"id": "p2", "x": 0.05, "y": 0}],
                    "curves": [{"type": "line", "id": "root", "from": "p1", "to": "p2"}]""",
                                "\"of\": [\"root\"], \"length\": 1, \"twist\": \"90 deg\"",
                                element,
                                divide("root", "n / 4") + "," + divide("e.p1", "2 * n"),
                                thickness,
                                "root",
                                "e.root.end");
                    case JUNCTION ->
                        MODEL.formatted(
                                divisions,
                                """
                    "plane": "xz", "points": [{"id": "root", "x": 0, "y": 0}, {"id": "top", "x": 0, "y": 1}, {"id": "tip", "x": 1, "y": 1}, {"id": "idle", "x": -1, "y": 1}],
                    "curves": [{"type": "line", "id": "post", "from": "root", "to": "top"}, {"type": "line", "id": "arm", "from": "top", "to": "tip"},
                               {"type": "line", "id": "other", "from": "idle", "to": "top"}]""",
                                "\"of\": [\"post\", \"arm\", \"other\"], \"length\": 1",
                                element,
                                String.join(
                                        ",",
                                        divide("post", "n / 2"),
                                        divide("arm", "n / 2"),
                                        divide("other", "2"),
                                        divide("e.root", "n / 4")),
                                thickness,
                                "e.root",
                                "e.tip");
                });
    }

    /** The work of the unit force, by Castigliano's theorem with bending, stretching and shear. */
    double exact(double thickness) {
        double bending = 12 / Math.pow(thickness, 3);
        double shear = 1 / (5.0 / 6 * 0.5 * thickness);
        double coupling = 1 / (Math.PI * Math.PI);
        return switch (this) {
            // In a curved bar the moment and the normal force couple, which turns the sign of the latter's share.
            case CURVED, DISTORTED -> Math.PI / 4 * (bending - 1 / thickness + shear);
            case WARPED ->
                (bending * (1.0 / 6 + coupling)
                                + 12 / (thickness * TWISTED_WIDTH * TWISTED_WIDTH) * (1.0 / 6 - coupling)
                                + shear)
                        / TWISTED_WIDTH;
            case JUNCTION -> bending * (1 + 1.0 / 3) + 1 / thickness + shear;
        };
    }

    private static String divide(String edge, String count) {
        return """
                {"type": "divisions", "name": "On %s", "on": ["%s"], "count": "%s"}""".formatted(edge, edge, count);
    }
}
