package org.example.repdens.core.model;

import org.example.repdens.core.data.Sample;

/** Makes few points of many: each narrow cell gives the two of Gauss's rule, which keep its first three moments. */
final class Merging {
    private static final int MANY_POINTS = 64;
    private static final double CELLS_PER_SPREAD = 4;

    private Merging() {
    }

    static Sample of(Sample all, double spread) {
        if (all.distinct() <= MANY_POINTS) {
            return all;
        }
        double[] xs = all.values();
        double[] counts = all.counts();
        for (int start = 0, end = 0; start < xs.length; start = end) {
            while (end < xs.length && xs[end] - xs[start] <= spread / CELLS_PER_SPREAD) {
                end++;
            }
            if (end - start > 2) {
                mergeCell(xs, counts, start, end);
            }
        }
        return Sample.counted(xs, counts);
    }

    private static void mergeCell(double[] xs, double[] counts, int start, int end) {
        double total = 0;
        double mean = 0;
        for (int i = start; i < end; i++) {
            total += counts[i];
            mean += (xs[i] - mean) * counts[i] / total;
        }
        double second = 0;
        double third = 0;
        for (int i = start; i < end; i++) {
            double deviation = xs[i] - mean;
            second += counts[i] * deviation * deviation;
            third += counts[i] * deviation * deviation * deviation;
            counts[i] = 0;
        }
        double middle = third / second / 2;
        double half = Math.sqrt(middle * middle + second / total);
        xs[start] = mean + middle - half;
        xs[start + 1] = mean + middle + half;
        counts[start] = total * (half + middle) / (2 * half);
        counts[start + 1] = total * (half - middle) / (2 * half);
    }
}
