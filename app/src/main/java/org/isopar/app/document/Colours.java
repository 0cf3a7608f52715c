package org.isopar.app.document;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.isopar.resources.Resources;

/** The colours of the viewport in the light or the dark theme, each as 0xRRGGBB, from {@code colours.properties}. */
public record Colours(boolean dark) {
    private static final Map<String, String> TABLE = Resources.table("colours.properties");

    public int get(String name) {
        return all(name).get(0);
    }

    public List<Integer> all(String name) {
        return list((dark ? "dark." : "light.") + name);
    }

    public static List<Integer> list(String key) {
        return Arrays.stream(Objects.requireNonNull(TABLE.get(key), key).split(" +", -1))
                .map(Integer::decode)
                .toList();
    }

    /** The colour a share of the way from one to another. */
    public static int mix(int from, int to, double share) {
        return IntStream.of(0, 8, 16)
                .map(shift -> (int) Math.round(((from >> shift) & 0xff) * (1 - share) + ((to >> shift) & 0xff) * share)
                        << shift)
                .sum();
    }
}
