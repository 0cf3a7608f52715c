package org.isopar.samples;

import java.util.List;
import org.isopar.io.json.ModelFile;
import org.isopar.job.Job;
import org.isopar.model.Model;
import org.isopar.progress.Progress;
import org.isopar.result.Results;
import org.isopar.units.Expression;

/** Times whole runs of samples on fine meshes, and the longest that a request to cancel would have had to wait. */
public final class SolveBenchmark {
    private SolveBenchmark() {}

    public static void main(String[] arguments) {
        run("plate-with-hole", "1.5");
        run("plate-with-hole", "1.5");
        run("scordelis-lo-roof", "0.3");
        run("nafems-le10", "0.13 m");
    }

    private static void run(String sample, String size) {
        Model model = ModelFile.parse(Bundle.text(sample + ".isopar"));
        Watch watch = new Watch();
        Results results = Job.solve(
                model.withMesh(model.mesh().withSize(Expression.of(size)).withControls(List.of())),
                null,
                Job.defaultThreads(),
                watch);
        watch.isCancelled();
        System.out.printf("%s: %,d equations, cancels within %.2f s%n", sample, results.equations(), watch.longest);
        results.seconds().forEach((stage, seconds) -> System.out.printf("  %-12s %.2f s%n", stage, seconds));
    }

    private static final class Watch implements Progress {
        private long last = System.nanoTime();
        private double longest;

        @Override
        public void stage(String name) {}

        @Override
        public void fraction(double done) {}

        @Override
        public synchronized boolean isCancelled() {
            long now = System.nanoTime();
            longest = Math.max(longest, (now - last) / 1e9);
            last = now;
            return false;
        }
    }
}
