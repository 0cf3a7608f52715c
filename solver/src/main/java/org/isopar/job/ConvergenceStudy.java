package org.isopar.job;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.isopar.analysis.Chart;
import org.isopar.analysis.Finding;
import org.isopar.geometry.Topology;
import org.isopar.mesh.MeshSpec;
import org.isopar.mesh.Mesher;
import org.isopar.model.MeshRequest;
import org.isopar.model.MeshedModel;
import org.isopar.model.Model;
import org.isopar.model.Records;
import org.isopar.model.Studies;
import org.isopar.problem.InputException;
import org.isopar.progress.Progress;
import org.isopar.result.ErrorEstimate;
import org.isopar.result.Reading;
import org.isopar.result.Results;
import org.isopar.units.Numbers;
import org.isopar.units.Quantity;

/** Reads a probe on meshes that are ever finer all over, and says where its value is heading. */
public final class ConvergenceStudy {
    /** The finest mesh has about this many cells at most, or a tenth as many solid ones. */
    private static final double MOST_CELLS = 10_000;

    /** Values that agree to this share have converged, whatever their order. */
    private static final double SETTLED = 1e-4;

    /** Below this rate, halving the size takes off too little to tell convergence from logarithmic growth. */
    private static final double LEAST_RATE = 0.2;

    private ConvergenceStudy() {}

    public static Finding run(Model model, String probe, int threads, Progress progress) {
        if (model.explicitMesh() != null) {
            throw new InputException(
                    "A convergence study remeshes the geometry, and this model has only nodes and elements.");
        }
        if (model.probes().stream().noneMatch(each -> each.name().equals(probe))) {
            throw new InputException(
                    "The model has no probe '" + probe + "' to study. Choose one that it has, or add it.");
        }
        boolean readsError =
                model.probes().stream().anyMatch(each -> each.field().equals(ErrorEstimate.FIELD));
        Model plain = model.withStudies(new Studies(readsError, null, null, false))
                .withMesh(Records.with(model.mesh(), "refineUntil", null));
        MeshedModel first = Job.mesh(plain, null, progress);
        Topology topology = first.topology();
        MeshSpec spec = MeshRequest.of(plain, topology).spec();
        double size = Mesher.estimate(topology, spec).size();
        Set<String> whole = MeshRequest.undivided(plain, topology);
        int dimension = IntStream.range(0, first.mesh().cellCount())
                .map(cell -> first.mesh().shape(cell).dimension())
                .max()
                .orElseThrow();
        double[] factors = factors(first.mesh().cellCount(), dimension);
        double[] cells = new double[factors.length];
        double[] values = new double[factors.length];
        Optional<String> singular = Optional.empty();
        String unit = "";
        for (int i = 0; i < factors.length; i++) {
            MeshSpec finer = spec.finer(factors[i], size, whole);
            Results results = Job.solveOn(
                    plain,
                    (same, own) -> MeshedModel.refined(plain, same, finer, own),
                    threads,
                    new Pass("Mesh " + (i + 1) + " of " + factors.length, progress),
                    sofar -> {});
            Reading reading = results.reading(probe);
            cells[i] = results.mesh().cellCount();
            values[i] = reading.value();
            unit = Quantity.symbol(reading.unit());
            singular = SingularPoints.under(reading, results.meshed());
        }
        return judge(probe, unit, cells, dimension, values, singular);
    }

    /** Three or four steps of refinement, which start coarser than the model's own mesh if that is fine already. */
    private static double[] factors(int cells, int dimension) {
        double ratio = dimension == 3 ? 1.5 : 2;
        double room = Math.log((dimension == 3 ? MOST_CELLS / 10 : MOST_CELLS) / cells) / dimension / Math.log(ratio);
        int finest = (int) Math.max(1, Math.min(3, room));
        return IntStream.rangeClosed(Math.min(0, finest - 2), finest)
                .mapToDouble(level -> Math.pow(ratio, level))
                .toArray();
    }

    private static Finding judge(
            String probe, String unit, double[] cells, int dimension, double[] values, Optional<String> singular) {
        int last = values.length - 1;
        Optional<Richardson> fit = Richardson.of(
                Arrays.stream(cells)
                        .map(count -> Math.pow(count, -1.0 / dimension))
                        .toArray(),
                values);
        double spread = Math.max(Math.abs(values[last] - values[last - 1]), Math.abs(values[last] - values[last - 2]));
        List<Finding.Fact> facts =
                new ArrayList<>(List.of(Finding.Fact.of("On the finest mesh", values[last], 6, unit)));
        fit.filter(each -> spread > 1e-9 * Math.abs(values[last]))
                .ifPresent(each -> facts.add(Finding.Fact.of("Observed rate", each.rate(), 3, "")));
        String verdict;
        if (singular.isPresent()
                && spread > SETTLED * Math.abs(values[last])
                && Math.abs(values[last]) > Math.abs(values[0])) {
            verdict = "The peak will never converge: the exact value is infinite at " + singular.get()
                    + ". Round the corner, spread the load or read further away.";
        } else if (facts.size() > 1 && fit.orElseThrow().rate() >= LEAST_RATE) {
            double limit = fit.orElseThrow().limit();
            facts.add(Finding.Fact.of("Richardson's estimate", limit, 6, unit));
            verdict = "It converges. The first mesh is " + Numbers.rounded(100 * Math.abs(values[0] / limit - 1), 2)
                    + " % from the estimate, and the finest "
                    + Numbers.rounded(100 * Math.abs(values[last] / limit - 1), 2) + " %.";
        } else if (spread <= SETTLED * Math.abs(values[last])) {
            verdict = "It has converged: the last three meshes agree to four digits.";
        } else if (fit.isPresent()) {
            verdict =
                    "It changes no less with each finer mesh. At a singular point, such as a point support or the end of a "
                            + "clamped edge, it will never converge; elsewhere, start from a finer mesh.";
        } else {
            verdict = "The values do not move one way, so there is no rate. The last three lie within "
                    + Numbers.rounded(100 * spread / Math.abs(values[last]), 2) + " % of the finest.";
        }
        String title = "Convergence of " + probe;
        return new Finding(
                Finding.Topic.CONVERGENCE,
                title,
                facts,
                verdict,
                new Chart(
                        title,
                        Chart.Style.LINES,
                        List.of(
                                new Chart.Column("Elements", Quantity.NUMBER, cells),
                                new Chart.Column(ParameterSweep.titled(probe, unit), Quantity.NUMBER, values))));
    }
}
