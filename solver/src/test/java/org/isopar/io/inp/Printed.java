package org.isopar.io.inp;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopar.analysis.Snapshot;
import org.isopar.io.TextFiles;
import org.isopar.linalg.Vec3;
import org.isopar.mesh.Mesh;
import org.isopar.model.Physics;
import org.isopar.result.Fields;
import org.isopar.result.Frame;
import org.isopar.result.Results;

/** What a .dat file of CalculiX says of the modes and of the last state, to compare a run with. */
record Printed(String text) {
    /** Runs CalculiX, or skips the test where there is none. */
    static Printed of(Path deck) {
        Calculix.run(deck);
        return new Printed(
                TextFiles.read(deck.resolveSibling(deck.getFileName().toString().replace(".inp", ".dat"))));
    }

    /** The largest relative difference in the modes that the run ends with, or else in its last displacements. */
    double error(Results results) {
        List<Frame> frames = results.step().frames();
        Snapshot.Measure measure = results.step().measure();
        if (Physics.alone(results.model()).isPresent()) {
            return temperatureError(results, frames.get(frames.size() - 1));
        }
        if (!measure.isMode()) {
            return displacementError(results.mesh(), frames.get(frames.size() - 1));
        }
        boolean buckles = measure == Snapshot.Measure.BUCKLING_FACTOR;
        List<double[]> rows = lastTable(buckles ? "B U C K L I N G" : "E I G E N V A L U E   O U T P U T");
        assertThat(rows).hasSameSizeAs(frames);
        return IntStream.range(0, rows.size())
                .mapToDouble(i -> Math.abs(frames.get(i).value() / rows.get(i)[buckles ? 1 : 3] - 1))
                .max()
                .orElseThrow();
    }

    private double temperatureError(Results results, Frame frame) {
        Map<Integer, Double> printed =
                lastTable("temperatures").stream().collect(Collectors.toMap(row -> (int) row[0], row -> row[1]));
        double[] own = Fields.named("temperature", results.model()).values(frame);
        return IntStream.range(0, own.length)
                        .mapToDouble(point -> Math.abs(own[point]
                                - printed.get(
                                        results.mesh().nodeNumber(frame.points().node(point)))))
                        .max()
                        .orElseThrow()
                / printed.values().stream().mapToDouble(Math::abs).max().orElseThrow();
    }

    private double displacementError(Mesh mesh, Frame frame) {
        Map<Integer, Vec3> printed = new HashMap<>();
        lastTable("displacements").forEach(row -> printed.put((int) row[0], new Vec3(row[1], row[2], row[3])));
        return IntStream.range(0, mesh.nodeCount())
                        .filter(node -> printed.containsKey(mesh.nodeNumber(node)))
                        .mapToDouble(node -> printed.get(mesh.nodeNumber(node)).distance(frame.translation(node)))
                        .max()
                        .orElseThrow()
                / printed.values().stream().mapToDouble(Vec3::length).max().orElseThrow();
    }

    private List<double[]> lastTable(String heading) {
        return text.substring(text.lastIndexOf(heading))
                .lines()
                .map(String::strip)
                .dropWhile(line -> !line.matches("\\d.*"))
                .takeWhile(line -> line.matches("\\d.*"))
                .map(line -> Stream.of(line.split(" +", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }
}
