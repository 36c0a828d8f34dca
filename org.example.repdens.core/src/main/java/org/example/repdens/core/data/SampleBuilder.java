package org.example.repdens.core.data;

import java.util.Arrays;

/** Collects a group's values one at a time, in memory that follows the number of distinct ones. */
public final class SampleBuilder {
    private static final int FIRST_MERGE = 64;

    private double[] values = new double[4];
    /** Null while every count is one. */
    private double[] counts;
    private int used;
    /** So many of the first values are distinct and in rising order. */
    private int knownDistinct;

    /** Takes a finite value and a positive count. */
    public void add(double value, double count) {
        int known = counts == null ? -1 : Arrays.binarySearch(values, 0, knownDistinct, value);
        if (known >= 0) {
            counts[known] += count;
            return;
        }
        if (used == values.length) {
            makeRoom();
        }
        if (counts == null && count != 1) {
            counts = new double[values.length];
            Arrays.fill(counts, 1);
        }
        if (counts != null) {
            counts[used] = count;
        }
        values[used++] = value;
    }

    /** A lower bound for the number of distinct values, which is updated whenever the memory grows. */
    public int distinctAtLeast() {
        return knownDistinct;
    }

    public Sample build() {
        return Sample.merge(values, counts, used);
    }

    private void makeRoom() {
        int capacity = values.length < 16 ? values.length + 6 : 2 * values.length;
        if (used >= FIRST_MERGE) {
            Sample merged = build();
            used = merged.distinct();
            knownDistinct = used;
            values = merged.values();
            counts = merged.isEachOnce() ? null : merged.counts();
            capacity = Math.max(FIRST_MERGE, 2 * used);
        }
        values = Arrays.copyOf(values, capacity);
        counts = counts == null ? null : Arrays.copyOf(counts, capacity);
    }
}
