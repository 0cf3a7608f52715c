package org.isopar.linalg;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.isopar.progress.Progress;

/** Runs an eigensolver again and again, each time away from what it has found, until a Sturm count misses nothing. */
final class RootSearch {
    /**
     * How far below the last root the count is taken, as a share of its distance from the shift. Counting below it
     * spares finding every copy of that root. The wider margins serve where rounding blurs the count.
     */
    private static final double[] MARGINS = {1e-7, 1e-5, 1e-3, 1e-1};

    /** A θ this small against the largest is a zero: its root is infinite. */
    private static final double VANISHING = 1e-18;

    private final Pencil pencil;
    private final StandardForm form;
    private final Eigenpairs.Method method;
    private final Progress progress;
    private final List<Ritz> found = new ArrayList<>();
    private double floor;

    /** Roots above the ceiling are taken to be infinite. */
    RootSearch(Pencil pencil, StandardForm form, Eigenpairs.Method method, double ceiling, Progress progress) {
        this.pencil = pencil;
        this.form = form;
        this.method = method;
        this.progress = progress;
        this.floor = 1 / (ceiling - form.shift());
    }

    /** The largest θ in falling order: so many, or all that there are. */
    List<Ritz> find(int count) {
        while (found.size() < count && extend(count - found.size())) {
            progress.fraction(0.9 * Math.min(1, found.size() / (double) count));
        }
        int margin = 0;
        while (!found.isEmpty()) {
            double last = found.get(Math.min(count, found.size()) - 1).value();
            double bound = last / (1 - MARGINS[margin]);
            int known = above(bound);
            int counted = pencil.rootsBelow(form.root(bound));
            if (counted == known) {
                break;
            }
            boolean more = counted > known && extend(Math.min(count, counted - known)) && above(bound) > known;
            if (!more && ++margin == MARGINS.length) {
                throw Ritz.notConverged();
            }
        }
        progress.fraction(1);
        return found.subList(0, Math.min(count, found.size()));
    }

    private int above(double theta) {
        return (int) found.stream().filter(pair -> pair.value() > theta).count();
    }

    /** One run from a fresh start; false if it adds nothing. */
    private boolean extend(int wanted) {
        if (form.room() == 0) {
            return false;
        }
        List<Ritz> pairs =
                switch (method) {
                    case LANCZOS -> Lanczos.largest(form, wanted, floor);
                    case SUBSPACE -> SubspaceIteration.largest(form, wanted, floor);
                };
        int before = found.size();
        for (Ritz pair : pairs) {
            if (pair.value() > floor) {
                found.add(pair);
                form.lock(pair.vector());
                floor = Math.max(floor, VANISHING * pair.value());
            }
        }
        found.sort(Comparator.comparingDouble(Ritz::value).reversed());
        return found.size() > before;
    }
}
