package org.isopar.app.results;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.isopar.app.document.Colours;

/** Colours for values from least to greatest, from {@code colours.properties}. */
public enum ColourMap {
    /** Readable with colour blindness, and in grey. */
    VIRIDIS,
    BLUE_RED,
    RAINBOW;

    /** The colours of some equal bands, each as 0xRRGGBB. */
    public List<Integer> bands(int count) {
        List<Integer> anchors = Colours.list("map." + name().toLowerCase(Locale.ROOT));
        return IntStream.range(0, count)
                .mapToObj(band -> {
                    double at = (anchors.size() - 1.0) * band / Math.max(1, count - 1);
                    int below = Math.min(anchors.size() - 2, (int) at);
                    return Colours.mix(anchors.get(below), anchors.get(below + 1), at - below);
                })
                .toList();
    }
}
