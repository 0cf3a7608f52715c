package org.isopar;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isopar.io.json.ModelFile;
import org.isopar.job.Job;
import org.isopar.model.Model;
import org.isopar.result.Results;

/** Small models in the file's own words, with ' for each quote. */
public final class Sketches {
    private Sketches() {}

    public static Model parse(String kind, String sketch, String rest) {
        return ModelFile.parse(
                ("{'version': 1, 'kind': '" + kind + "', 'units': 'none', 'geometry': " + sketch + ", " + rest + "}")
                        .replace('\'', '"'));
    }

    /** Lines c0, c1 and so on, through the points p0, p1 and so on. */
    public static String chain(double... xy) {
        return "{'sketches': [{'id': 's', 'plane': 'xy', " + lines(xy, false) + "}]}";
    }

    /** The same, closed around the region 'face'. */
    public static String polygon(double... xy) {
        String boundary =
                IntStream.range(0, xy.length / 2).mapToObj(i -> "'c" + i + "'").collect(Collectors.joining(", "));
        return "{'sketches': [{'id': 's', 'plane': 'xy', " + lines(xy, true)
                + ", 'regions': [{'id': 'face', 'boundary': [" + boundary + "]}]}]}";
    }

    /** A mapped mesh of a four-sided polygon. */
    public static String grid(String element, int along, int across) {
        return "'mesh': {'element': '" + element + "', 'method': 'mapped', 'controls': ["
                + "{'type': 'divisions', 'name': 'a', 'on': ['c0'], 'count': " + along + "}, "
                + "{'type': 'divisions', 'name': 'b', 'on': ['c1'], 'count': " + across + "}]}, ";
    }

    public static double read(Model model, String probe) {
        return Job.solve(model).reading(probe).value();
    }

    public static double[] history(Results results, String probe) {
        return results.step()
                .histories()
                .get(results.model().probes().stream()
                        .filter(each -> each.name().equals(probe))
                        .findFirst()
                        .orElseThrow());
    }

    private static String lines(double[] xy, boolean closed) {
        int count = xy.length / 2;
        return "'points': ["
                + IntStream.range(0, count)
                        .mapToObj(i -> "{'id': 'p" + i + "', 'x': " + xy[2 * i] + ", 'y': " + xy[2 * i + 1] + "}")
                        .collect(Collectors.joining(", "))
                + "], 'curves': ["
                + IntStream.range(0, closed ? count : count - 1)
                        .mapToObj(i -> "{'type': 'line', 'id': 'c" + i + "', 'from': 'p" + i + "', 'to': 'p"
                                + (i + 1) % count + "'}")
                        .collect(Collectors.joining(", "))
                + "]";
    }
}
