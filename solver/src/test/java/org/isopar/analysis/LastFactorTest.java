package org.isopar.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.isopar.Sketches;
import org.isopar.job.Job;
import org.isopar.model.Model;
import org.isopar.progress.Progress;
import org.isopar.result.Results;
import org.junit.jupiter.api.Test;

class LastFactorTest {
    private static Results pulled(LastFactor last, double force, double thickness) {
        Model model = Sketches.parse(
                "plane-stress",
                Sketches.polygon(0, 0, 10, 0, 10, 1, 0, 1),
                Sketches.grid("Q4", 10, 2) + """
                'materials': [{'type': 'isotropic', 'name': 'm', 'youngsModulus': 100, 'poissonsRatio': 0}],
                'sections': [{'type': 'homogeneous', 'name': 's', 'material': 'm', 'thickness': %s}],
                'supports': [{'type': 'fixed', 'name': 'root', 'on': ['c3']}],
                'loads': [{'type': 'total-force', 'name': 'f', 'on': ['c1'], 'fx': %s}],
                'probes': [{'name': 'end', 'field': 'ux'}]""".formatted(thickness, force));
        return Job.solve(model, null, last, 1, Progress.NONE, sofar -> {});
    }

    @Test
    void anotherLoadTakesTheOldFactorsAndAnotherThicknessDoesNot() {
        LastFactor last = new LastFactor(true);
        pulled(last, 1, 1);
        assertThat(pulled(last, 3, 1).reading("end").value()).isCloseTo(0.3, within(1e-12));
        assertThat(last.factored()).isEqualTo(1);
        assertThat(pulled(last, 3, 2).reading("end").value()).isCloseTo(0.15, within(1e-12));
        assertThat(last.factored()).isEqualTo(2);
    }
}
