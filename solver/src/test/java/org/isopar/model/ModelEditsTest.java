package org.isopar.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.isopar.Models;
import org.isopar.io.json.ModelFile;
import org.isopar.job.Job;
import org.isopar.progress.Progress;
import org.isopar.units.UnitSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelEditsTest {
    private static final Model MODEL =
            ModelFile.parse(Models.ring("plane-strain", "Q8", """
            "supports": [{"type": "symmetry", "name": "s", "on": ["alongX"]}, {"type": "prescribed", "name": "d", "on": ["alongY"], "ux": -0.01}],
            "loads": [{"type": "pressure", "name": "p", "on": ["bore"], "pressure": "2 + 0.01 N/mm^3 * (y + 5)"}, {"type": "point-load", "name": "f", "on": ["p2"], "fx": 30}],
            "probes": [{"name": "u", "on": ["p1"], "field": "ux"}]""").replace(", \"thickness\": \"t\"", ""));

    @ParameterizedTest
    @CsvSource({"M_N_PA, 1000", "IN_LBF_PSI, 25.4", "NONE, 1"})
    void aChangeOfUnitsChangesNoPhysics(UnitSystem units, double millimetres) {
        for (Model model : List.of(MODEL, ExplicitModels.of(Job.mesh(MODEL, null, Progress.NONE)))) {
            assertThat(Job.solve(ModelEdits.setUnits(model, units)).reading("u").value() * millimetres)
                    .isCloseTo(Job.solve(model).reading("u").value(), withinPercentage(1e-6));
        }
    }

    @Test
    void aMeshMadeExplicitGivesTheSameAnswer() {
        Model explicit = ModelFile.parse(ModelFile.format(ExplicitModels.of(Job.mesh(MODEL, null, Progress.NONE))));
        assertThat(Job.solve(explicit).reading("u").value())
                .isCloseTo(Job.solve(MODEL).reading("u").value(), withinPercentage(1e-9));
    }

    @Test
    void aRenamedParameterIsRenamedEverywhere() {
        Model renamed = ModelEdits.renameParameter(MODEL, "b", "bore");
        assertThat(Job.solve(renamed).reading("u").value())
                .isEqualTo(Job.solve(MODEL).reading("u").value());
        assertThat(ModelFile.format(renamed)).doesNotContain("\"b\"");
    }

    @Test
    void aParameterKeepsWhatItMeasures() {
        assertThat(ModelEdits.setParameter(MODEL, "a", "120")
                        .parameters()
                        .get(0)
                        .value()
                        .text())
                .isEqualTo("120 mm");
        assertThatThrownBy(() -> ModelEdits.setParameter(MODEL, "a", "3 MPa"))
                .hasMessageContaining("but a length is needed");
    }

    @Test
    void onlyWhatShapesTheMeshMakesItStale() {
        MeshedModel meshed = Job.mesh(MODEL, null, Progress.NONE);
        assertThat(Job.mesh(ModelEdits.setParameter(MODEL, "nu", "0.2").withLoads(List.of()), meshed, Progress.NONE)
                        .mesh())
                .isSameAs(meshed.mesh());
        assertThat(Job.mesh(ModelEdits.setParameter(MODEL, "b", "41"), meshed, Progress.NONE)
                        .mesh())
                .isNotSameAs(meshed.mesh());
    }
}
