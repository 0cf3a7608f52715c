package org.isopar.io.inp;

/** Ranges, nested sets and instances let a few lines stand for any amount of data. This bounds the total. */
final class Budget {
    private final long most;
    private long spent;

    Budget(long most) {
        this.most = most;
    }

    /** As much as the memory can hold, at a generous size for each entry. */
    static Budget ofMemory() {
        return new Budget(Math.min(50_000_000, Runtime.getRuntime().maxMemory() / 200));
    }

    void spend(long entries, Line line) {
        spent += entries;
        if (spent > most) {
            throw line.error("the deck expands to more than " + most
                    + " nodes, elements and members of sets. Make it smaller, or give Isopar more memory.");
        }
    }
}
