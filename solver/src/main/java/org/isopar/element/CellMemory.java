package org.isopar.element;

import java.util.Arrays;
import org.isopar.material.MaterialLaw;

/** What one cell carries between converged states: its inner freedoms, and then the memory of its law at each point. */
public final class CellMemory {
    public static final double[] NONE = {};

    private static final int INNER = 9;

    private double[] before = NONE;
    private double[] after = new double[INNER];
    private int used;

    /** Starts on another cell. The array is only read. */
    public void recall(double[] remembered) {
        before = remembered;
        Arrays.fill(after, 0, used, 0);
        used = 0;
    }

    /** What the cell is to remember if its last evaluation converges; the old array, if nothing has changed. */
    public double[] updated() {
        int length = used;
        while (length > 0 && after[length - 1] == 0) {
            length--;
        }
        return Arrays.equals(before, 0, before.length, after, 0, length) ? before : Arrays.copyOf(after, length);
    }

    void recall(int first, double[] into, int offset, int count) {
        for (int i = 0; i < count; i++) {
            into[offset + i] = first + i < before.length ? before[first + i] : 0;
        }
    }

    void note(int first, double[] from, int offset, int count) {
        used = Math.max(used, first + count);
        if (used > after.length) {
            after = Arrays.copyOf(after, 2 * used);
        }
        System.arraycopy(from, offset, after, first, count);
    }

    /** Where the memory of a point starts. */
    static int place(int point, MaterialLaw law) {
        return INNER + point * law.memory();
    }
}
