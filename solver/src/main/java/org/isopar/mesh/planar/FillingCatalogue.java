package org.isopar.mesh.planar;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The small quad meshes of a polygon, grown quad by quad and filed in a tree by the valences round their rims (after
 * the disk quadrangulations of Reberol, Georgiadis and Remacle 2021). The usual clean-up moves, such as swapping a side
 * or removing a doublet or a diamond, are all exchanges of one entry for another.
 */
final class FillingCatalogue {
    static final int LONGEST_RIM = 14;
    static final int MOST_QUADS = 9;

    /** Room for two or three irregular inner nodes. Fillings with more never win, and slow every search. */
    private static final double LARGEST_IRREGULARITY = 1.6;

    private static final Branch[] BY_RIM_LENGTH = build();

    /** A filling turned so that position {@code start} of its rim comes first. */
    record Match(Filling filling, int start, double cost) {}

    /** The fillings whose rims begin with the same valences. */
    private static final class Branch {
        final @Nullable Branch[] byValence = new Branch[Filling.LARGEST_RIM_VALENCE + 1];
        final List<Match> complete = new ArrayList<>();
    }

    private final double[][] valenceCost;
    private final IntToDoubleFunction countCost;
    private final double[] leastRemaining;
    private final int wanted;
    private final List<Match> best = new ArrayList<>();
    private double bound;

    private FillingCatalogue(double[][] valenceCost, IntToDoubleFunction countCost, double bound, int wanted) {
        this.valenceCost = valenceCost;
        this.countCost = countCost;
        this.bound = bound;
        this.wanted = wanted;
        leastRemaining = new double[valenceCost.length + 1];
        for (int position = valenceCost.length - 1; position >= 0; position--) {
            double least = Double.POSITIVE_INFINITY;
            for (int valence = 1; valence <= Filling.LARGEST_RIM_VALENCE; valence++) {
                least = Math.min(least, valenceCost[position][valence]);
            }
            leastRemaining[position] = leastRemaining[position + 1] + least;
        }
    }

    /**
     * The cheapest fillings below a bound, in order, found by branch and bound.
     *
     * @param valenceCost for each node of the rim, the cost of each valence
     * @param countCost the cost of each number of quads
     */
    static List<Match> cheapest(double[][] valenceCost, IntToDoubleFunction countCost, double bound, int wanted) {
        FillingCatalogue search = new FillingCatalogue(valenceCost, countCost, bound, wanted);
        search.descend(BY_RIM_LENGTH[valenceCost.length], 0, 0);
        return search.best;
    }

    private void descend(Branch branch, int position, double cost) {
        if (position == valenceCost.length) {
            for (Match match : branch.complete) {
                offer(
                        match,
                        cost
                                + match.cost()
                                + countCost.applyAsDouble(match.filling().quadCount()));
            }
            return;
        }
        for (int valence = 1; valence <= Filling.LARGEST_RIM_VALENCE; valence++) {
            Branch child = branch.byValence[valence];
            double reached = cost + valenceCost[position][valence];
            if (child != null && reached + leastRemaining[position + 1] < bound) {
                descend(child, position + 1, reached);
            }
        }
    }

    private void offer(Match match, double cost) {
        if (cost >= bound) {
            return;
        }
        int place = best.size();
        while (place > 0 && best.get(place - 1).cost() > cost) {
            place--;
        }
        best.add(place, new Match(match.filling(), match.start(), cost));
        if (best.size() > wanted) {
            bound = best.remove(wanted).cost();
        }
    }

    private static Branch[] build() {
        Branch[] roots = new Branch[LONGEST_RIM + 1];
        for (int length = 0; length <= LONGEST_RIM; length++) {
            roots[length] = new Branch();
        }
        Collection<Filling> generation = List.of(Filling.ONE_QUAD);
        for (int quads = 1; quads <= MOST_QUADS; quads++) {
            generation = quads == 1 ? generation : grow(generation);
            for (Filling filling : generation) {
                for (int start = 0; start < filling.rim().length; start++) {
                    file(roots[filling.rim().length], filling, start);
                }
            }
        }
        return roots;
    }

    private static Collection<Filling> grow(Collection<Filling> generation) {
        Map<Long, Filling> grown = new LinkedHashMap<>();
        for (Filling filling : generation) {
            for (int sides = filling.rim().length < LONGEST_RIM ? 1 : 2; sides <= 3; sides++) {
                for (int start = 0; start < filling.rim().length; start++) {
                    Filling larger = filling.grown(start, sides);
                    if (larger != null && larger.irregularity() < LARGEST_IRREGULARITY) {
                        grown.merge(larger.signature(), larger, (a, b) -> a.irregularity() <= b.irregularity() ? a : b);
                    }
                }
            }
        }
        return grown.values();
    }

    private static void file(Branch root, Filling filling, int start) {
        Branch branch = root;
        for (int i = 0; i < filling.rim().length; i++) {
            int valence = filling.rimValence(start + i);
            Branch child = branch.byValence[valence];
            if (child == null) {
                child = new Branch();
                branch.byValence[valence] = child;
            }
            branch = child;
        }
        // A symmetric filling looks the same from several starts.
        if (branch.complete.isEmpty()
                || branch.complete.get(branch.complete.size() - 1).filling().quadCount() < filling.quadCount()) {
            branch.complete.add(new Match(filling, start, filling.irregularity()));
        }
    }
}
