package org.isopar.lab.sheet;

import java.util.List;
import java.util.stream.IntStream;
import org.isopar.lab.Matrix;

/**
 * One page.
 *
 * @param isWarning whether the caption tells of a failure
 * @param stops what the page can step through, such as its integration points; may be empty
 * @param stop the one that it shows
 */
public record Sheet(
        String caption,
        boolean isWarning,
        List<Drawing> drawings,
        List<Matrix> matrices,
        List<String> stops,
        int stop) {
    public static Sheet of(String caption, List<? extends Drawing> drawings, List<Matrix> matrices) {
        return new Sheet(caption, false, List.copyOf(drawings), matrices, List.of(), 0);
    }

    public static Sheet warning(String caption, List<? extends Drawing> drawings) {
        return of(caption, drawings, List.of()).warningIf(true);
    }

    Sheet warningIf(boolean failed) {
        return new Sheet(caption, failed, drawings, matrices, stops, stop);
    }

    Sheet withoutEmptyMatrices() {
        List<Matrix> kept = matrices.stream()
                .filter(each -> !each.rows().isEmpty() && !each.columns().isEmpty())
                .toList();
        return new Sheet(caption, isWarning, drawings, kept, stops, stop);
    }

    Sheet at(int chosen, List<String> all) {
        return new Sheet(caption, isWarning, drawings, matrices, all, chosen);
    }

    /** "1 of 4" and so on. */
    static List<String> counted(int count) {
        return IntStream.rangeClosed(1, count).mapToObj(i -> i + " of " + count).toList();
    }
}
