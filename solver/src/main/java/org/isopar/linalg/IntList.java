package org.isopar.linalg;

import java.util.Arrays;

/** A growing list of unboxed integers. */
final class IntList {
    private int[] items;
    private int size;

    IntList() {
        items = new int[4];
    }

    /** A copy of a range. */
    IntList(int[] source, int from, int to) {
        items = Arrays.copyOfRange(source, from, to);
        size = to - from;
    }

    int size() {
        return size;
    }

    int get(int index) {
        return items[index];
    }

    void set(int index, int item) {
        items[index] = item;
    }

    void add(int item) {
        if (size == items.length) {
            items = Arrays.copyOf(items, size + size / 2 + 4);
        }
        items[size++] = item;
    }

    int removeLast() {
        return items[--size];
    }

    void truncate(int newSize) {
        size = newSize;
    }

    int[] toArray() {
        return Arrays.copyOf(items, size);
    }
}
