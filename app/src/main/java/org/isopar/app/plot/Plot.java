package org.isopar.app.plot;

import java.util.List;
import java.util.Map;

/**
 * A chart of lines.
 *
 * @param logarithmic whether its ordinate is
 */
public record Plot(String across, String up, boolean logarithmic, List<Line> lines) {
    /** Points joined in their order. The arrays are shared: read them only. */
    public record Line(String name, double[] x, double[] y, Style style, Map<Integer, String> remarks) {
        public Line(String name, double[] x, double[] y) {
            this(name, x, y, Style.PLAIN, Map.of());
        }

        public Line styled(Style changed) {
            return new Line(name, x, y, changed, remarks);
        }
    }

    /** How a line is drawn. */
    public enum Style {
        PLAIN,
        /** With a dot at each point. */
        DOTTED,
        /** Thin and broken, for a reference. */
        DASHED
    }
}
