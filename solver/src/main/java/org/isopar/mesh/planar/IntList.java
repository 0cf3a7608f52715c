package org.isopar.mesh.planar;

import java.util.Arrays;

/** A growing list of unboxed integers, which also serves as a stack and as a small set. */
public final class IntList {
    private int[] items = new int[6];
    private int size;

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public int get(int index) {
        return items[index];
    }

    public void add(int item) {
        if (size == items.length) {
            items = Arrays.copyOf(items, 2 * size);
        }
        items[size++] = item;
    }

    void addIfAbsent(int item) {
        if (indexOf(item) < 0) {
            add(item);
        }
    }

    int indexOf(int item) {
        for (int i = 0; i < size; i++) {
            if (items[i] == item) {
                return i;
            }
        }
        return -1;
    }

    /** Removes an item that is present; the last one takes its place. */
    void discard(int item) {
        int index = indexOf(item);
        items[index] = pop();
    }

    int pop() {
        return items[--size];
    }

    void clear() {
        size = 0;
    }

    public int[] toArray() {
        return Arrays.copyOf(items, size);
    }
}
