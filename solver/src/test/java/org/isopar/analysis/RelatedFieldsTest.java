package org.isopar.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.isopar.Models;
import org.isopar.io.json.ModelFile;
import org.isopar.job.Job;
import org.isopar.model.Medium;
import org.isopar.result.Results;
import org.isopar.units.Expression;
import org.junit.jupiter.api.Test;

class RelatedFieldsTest {
    /** A half disc has J = (π/2 − 4/π) R⁴, and twists about a point 8R / 5π from its flat side. */
    @Test
    void aHalfDiscTwistsAboutAPointOffItsCentroid() {
        Results results = Models.solve(Models.model(
                "plane-stress",
                "Q9",
                """
{"sketches": [{"id": "s", "plane": "xy",
  "points": [{"id": "o", "x": 0, "y": 0}, {"id": "p1", "x": "a", "y": 0}, {"id": "p2", "x": "-a", "y": 0}],
  "curves": [{"type": "arc", "id": "rim", "from": "p1", "to": "p2", "centre": "o"}, {"type": "line", "id": "flat", "from": "p2", "to": "p1"}],
  "regions": [{"id": "r", "boundary": ["rim", "flat"]}]}]}""",
                "\"steps\": [{\"type\": \"torsion\", \"name\": \"Twist\", \"torque\": 1000}]"));
        assertThat(Models.values(results, "j")[0]).isCloseTo((Math.PI / 2 - 4 / Math.PI) * 1e8, withinPercentage(0.05));
        assertThat(Models.values(results, "centre_y")[0]).isCloseTo(800 / (5 * Math.PI), withinPercentage(0.05));
        assertThat(Models.at(results, "taux", 0, 0, 0)).isPositive();
    }

    /** Between two arcs the flow is radial, and its speed falls as 1 / r. */
    @Test
    void whatFlowsInSpreadsAndLeaves() {
        Results results = Models.solve(Models.ring("plane-strain", "Q9", """
"steps": [{"type": "potential-flow", "name": "Flow"}],
"loads": [{"type": "inflow", "name": "In", "on": ["bore"], "speed": 5}, {"type": "potential", "name": "Out", "on": ["outside"], "value": 0}]"""), "h", "4");
        assertThat(Models.at(results, "qx", 80, 0, 0)).isCloseTo(2.5, withinPercentage(0.2));
        assertThat(Models.sum(results, "rq")).isCloseTo(-5 * 20 * Math.PI * Models.THICKNESS, withinPercentage(0.01));
    }

    @Test
    void aWellDrawsItsDischargeFromTheOpenWater() {
        Results results = Job.solve(ModelFile.parse(Models.rectangle("plane-strain", "Q9", """
"steps": [{"type": "seepage", "name": "Flow"}],
"loads": [{"type": "head", "name": "Lake", "on": ["left"], "value": 50}, {"type": "well", "name": "Pump", "on": ["p2", "p3"], "discharge": 4}]"""))
                .withMaterials(List.of(new Medium.Soil("Steel", Expression.of(2), null, null))));
        assertThat(Models.sum(results, "rq")).isCloseTo(8, within(1e-8));
        assertThat(Models.at(results, "pressure_head", 10, 30, 0))
                .isCloseTo(50 - 8.0 / (2 * 80) * 10 - 30, within(1e-4));
    }
}
