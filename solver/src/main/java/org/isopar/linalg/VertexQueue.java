package org.isopar.linalg;

/**
 * A binary heap of vertices, cheapest first, whose costs can change. Among equals the latest comes first, which keeps
 * both minimum degree and separator refinement working in one neighbourhood, and improves both.
 */
final class VertexQueue {
    private final int[] heap;
    private final long[] keys;
    private final int[] slotOf;
    private int size;
    private int clock;

    VertexQueue(int vertices) {
        heap = new int[vertices];
        keys = new long[vertices];
        slotOf = Permutations.unassigned(vertices);
    }

    boolean isEmpty() {
        return size == 0;
    }

    int cheapest() {
        return heap[0];
    }

    /** Adds a vertex, or changes its cost. */
    void put(int vertex, int cost) {
        int slot = slotOf[vertex] == Permutations.NONE ? size++ : slotOf[vertex];
        settle(slot, vertex, ((long) cost << Integer.SIZE) + Integer.toUnsignedLong(--clock));
    }

    /** Takes a vertex out, if it is in. */
    void remove(int vertex) {
        int slot = slotOf[vertex];
        if (slot != Permutations.NONE) {
            slotOf[vertex] = Permutations.NONE;
            if (slot < --size) {
                settle(slot, heap[size], keys[size]);
            }
        }
    }

    void clear() {
        while (size > 0) {
            slotOf[heap[--size]] = Permutations.NONE;
        }
    }

    private void settle(int from, int vertex, long key) {
        int slot = from;
        while (slot > 0 && keys[(slot - 1) / 2] > key) {
            int parent = (slot - 1) / 2;
            store(slot, heap[parent], keys[parent]);
            slot = parent;
        }
        for (int child = 2 * slot + 1; child < size; child = 2 * slot + 1) {
            if (child + 1 < size && keys[child + 1] < keys[child]) {
                child++;
            }
            if (keys[child] >= key) {
                break;
            }
            store(slot, heap[child], keys[child]);
            slot = child;
        }
        store(slot, vertex, key);
    }

    private void store(int slot, int vertex, long key) {
        heap[slot] = vertex;
        keys[slot] = key;
        slotOf[vertex] = slot;
    }
}
