package org.isopar.io.inp;

import java.util.stream.IntStream;

/**
 * What one step of a deck asks for.
 *
 * @param start its *STEP
 * @param card the keyword that names its procedure
 * @param large whether NLGEOM is on, here or from an earlier step
 * @param begins the total time at its start
 */
record Procedure(Card start, Card card, boolean large, double begins) {
    /** By the keyword, as a key. */
    enum Kind {
        STATIC,
        BUCKLE,
        FREQUENCY,
        DYNAMIC,
        MODALDYNAMIC,
        HEATTRANSFER
    }

    Kind kind() {
        return Kind.valueOf(card.keyword().substring(1));
    }

    boolean isPerturbation() {
        return start.has("PERTURBATION");
    }

    /** Whether the next step goes on from the state that it leaves. */
    boolean isGeneral() {
        return kind() == Kind.DYNAMIC || kind() == Kind.HEATTRANSFER || (kind() == Kind.STATIC && !isPerturbation());
    }

    boolean isTransientHeat() {
        return kind() == Kind.HEATTRANSFER && !card.has("STEADYSTATE");
    }

    boolean moves() {
        return kind() == Kind.DYNAMIC || kind() == Kind.MODALDYNAMIC;
    }

    Line line() {
        return card.onlyLine();
    }

    double period() {
        return moves()
                ? positive(1, "the time period", line().number(1, "the time period"))
                : kind() == Kind.STATIC || kind() == Kind.HEATTRANSFER ? positive(1, "the time period", 1) : 1;
    }

    /** The first increment, within the longest allowed. */
    double increment() {
        return Math.min(positive(0, "the first increment", period()), longestIncrement());
    }

    double longestIncrement() {
        return Math.min(period(), card.has("DIRECT") ? period() : positive(3, "the longest increment", period()));
    }

    /** How many equal increments of at most some size fill the period. */
    double count(double size) {
        return Math.ceil(period() / size * (1 - 1e-6));
    }

    /** Throws unless its line has only numbers, and no more than its keyword takes. */
    void requireLayout() {
        switch (kind()) {
            case STATIC, DYNAMIC ->
                line().requireAtMost(
                                card.has("RIKS") ? 8 : 5, "first increment, period, shortest and longest increment");
            case HEATTRANSFER -> line().requireAtMost(4, "first increment, period, shortest and longest increment");
            case MODALDYNAMIC -> line().requireAtMost(2, "increment, period");
            case BUCKLE -> line().requireAtMost(4, "modes, and three settings of the eigensolver");
            case FREQUENCY -> line().requireAtMost(3, "modes, lowest and highest frequency");
        }
        IntStream.range(0, line().size())
                .filter(field -> field != 5)
                .forEach(field -> line().number(field, "each field of " + card.title(), 0));
    }

    /** A field that zero leaves at its default, as a blank does. */
    double positive(int field, String what, double otherwise) {
        double given = line().number(field, what, 0);
        double value = given == 0 ? otherwise : given;
        if (!(value > 0)) {
            throw line().error(what + " of " + card.title() + " must be positive. Correct it.");
        }
        return value;
    }
}
