package org.isopar.linalg;

/**
 * The shape of one dense step of the multifrontal method: the pivots of a supernode, and the border of later equations
 * that they couple to.
 *
 * <p>A front counts its <em>places</em> backwards, from the last equation to be eliminated: the border comes first and
 * the first pivot last. The column at place {@code p} is an array of {@code p + 1} numbers that ends in its diagonal.
 * So the triangle wastes no space, and a row has the same index in every column, without which the JIT compiler would
 * not vectorise the updates. After elimination the pivots' arrays are columns of L and the others are the update
 * matrix for the parent, with nothing to copy.
 *
 * @param rows the equation at each place, numbered in order of elimination; descending
 * @param border how many of the places are not pivots
 * @param parent the front that takes the update matrix, or none
 * @param placesInParent where each place of the border lies in that front; ascending
 */
record Front(int[] rows, int border, int parent, int[] placesInParent) {
    private static final int ARRAY_OVERHEAD_BYTES = 24;

    int size() {
        return rows.length;
    }

    /** The pivot at place p updates a triangle of p (p + 1) / 2 entries, at two operations each. */
    double flops() {
        return pyramid(size()) - pyramid(border);
    }

    private static double pyramid(double places) {
        return (places - 1) * places * (places + 1) / 3;
    }

    long bytes() {
        return triangleBytes(size());
    }

    long updateBytes() {
        return triangleBytes(border);
    }

    private static long triangleBytes(int places) {
        return Double.BYTES * EliminationTree.trapezoid(places, 0) + (long) ARRAY_OVERHEAD_BYTES * places;
    }
}
