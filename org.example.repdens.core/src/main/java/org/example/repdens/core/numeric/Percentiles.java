package org.example.repdens.core.numeric;

import java.util.Arrays;

import org.apache.commons.math3.util.MathArrays;

/** Percentiles of weighted values, without sorting them. Each value stands at the middle of its weight. */
public final class Percentiles {
    private static final int BUCKETS = 128;
    /** So many of the values lay out the buckets. */
    private static final int GUIDES = 16;

    private Percentiles() {
    }

    /**
     * Those with this share of the weight below and above them. The values are first dealt into buckets, so that only
     * those in a few need to be searched.
     */
    public static double[] outer(double[] values, double[] weights, double tail) {
        double least = values[0];
        double greatest = least;
        for (int i = 1; i < Math.min(GUIDES, values.length); i++) {
            least = Math.min(least, values[i]);
            greatest = Math.max(greatest, values[i]);
        }
        double pace = BUCKETS / 2.0 / (greatest - least);
        pace = pace > 0 && Double.isFinite(pace) ? pace : 0;
        byte[] buckets = new byte[values.length];
        double[] sums = new double[BUCKETS];
        deal(values, weights, pace == 0 ? 0 : least - BUCKETS / 4.0 / pace, pace, buckets, sums);
        double total = 0;
        for (double sum : sums) {
            total += sum;
        }
        Window lower = Window.around(sums, tail * total);
        Window upper = Window.around(sums, (1 - tail) * total);
        byte[] wanted = new byte[BUCKETS];
        Arrays.fill(wanted, lower.first, lower.last + 1, (byte) 1);
        Arrays.fill(wanted, upper.first, upper.last + 1, (byte) 1);
        int[] found = find(buckets, wanted);
        return new double[] {lower.search(values, weights, buckets, found),
            upper.search(values, weights, buckets, found)};
    }

    private static void deal(double[] values, double[] weights, double start, double pace, byte[] buckets,
        double[] sums) {
        for (int i = 0; i < values.length; i++) {
            int bucket = Math.max(0, Math.min(BUCKETS - 1, (int) ((values[i] - start) * pace)));
            buckets[i] = (byte) bucket;
            sums[bucket] += weights[i];
        }
    }

    /** Without a branch, which would be guessed wrongly too often. */
    private static int[] find(byte[] buckets, byte[] wanted) {
        int[] found = new int[buckets.length + 1];
        int count = 0;
        for (int i = 0; i < buckets.length; i++) {
            found[count] = i;
            count += wanted[buckets[i] & BUCKETS - 1];
        }
        return Arrays.copyOf(found, count);
    }

    /**
     * The bucket in which some weight is passed, and the next on each side, which hold that value's neighbours.
     *
     * @param left what is still to be passed within them
     */
    private record Window(int first, int last, double left) {
        static Window around(double[] sums, double target) {
            int at = 0;
            double left = target;
            while (at < BUCKETS - 1 && sums[at] < left) {
                left -= sums[at++];
            }
            int first = at;
            while (first > 0 && (first == at || sums[first] == 0)) {
                left += sums[--first];
            }
            int last = at;
            while (last < BUCKETS - 1 && (last == at || sums[last] == 0)) {
                last++;
            }
            return new Window(first, last, left);
        }

        double search(double[] values, double[] weights, byte[] buckets, int[] found) {
            double[] some = new double[found.length + 1];
            double[] theirs = new double[some.length];
            int count = 0;
            for (int i : found) {
                some[count] = values[i];
                theirs[count] = weights[i];
                count += ~(buckets[i] - first | last - buckets[i]) >>> 31;
            }
            return at(some, theirs, count, left);
        }
    }

    /** The indices of so many values that each stand for an equal share of the weight, in rising order of value. */
    public static int[] even(double[] values, double[] weights, int count) {
        double[] sorted = values.clone();
        double[] order = new double[values.length];
        Arrays.setAll(order, i -> i);
        MathArrays.sortInPlace(sorted, order);
        double share = Arrays.stream(weights).sum() / count;
        int[] indices = new int[count];
        int at = 0;
        double passed = weights[(int) order[0]];
        for (int k = 0; k < count; k++) {
            while (passed < (k + 0.5) * share && at + 1 < order.length) {
                passed += weights[(int) order[++at]];
            }
            indices[k] = (int) order[at];
        }
        return indices;
    }

    /** Hoare's selection, by weight. */
    private static double at(double[] values, double[] weights, int count, double target) {
        int from = 0;
        int to = count;
        double before = 0;
        while (to - from > 1) {
            swap(values, weights, (from + to) >>> 1, to - 1);
            double pivot = values[to - 1];
            int split = from;
            double less = 0;
            for (int i = from; i < to - 1; i++) {
                double value = values[i];
                double weight = weights[i];
                // Equal values go to either side in turn, or a pile would take a pass for each of its members.
                int lower = value == pivot ? i & 1 : (int) (Double.doubleToRawLongBits(value - pivot) >>> 63);
                swap(values, weights, i, split);
                split += lower;
                less += lower * weight;
            }
            swap(values, weights, split, to - 1);
            if (target < before + less) {
                to = split;
            } else if (target > before + less + weights[split] && split + 1 < to) {
                before += less + weights[split];
                from = split + 1;
            } else {
                before += less;
                from = split;
                break;
            }
        }
        double offset = target - before - weights[from] / 2;
        int side = offset < 0 ? -1 : 1;
        int next = from + side;
        if (next < 0 || next == count) {
            return values[from];
        }
        for (int i = next; i >= 0 && i < count; i += side) {
            next = side * values[i] < side * values[next] ? i : next;
        }
        double step = (values[next] - values[from]) * 2 * Math.abs(offset) / (weights[from] + weights[next]);
        return Double.isFinite(step) ? values[from] + step : values[from];
    }

    private static void swap(double[] values, double[] weights, int i, int j) {
        double value = values[i];
        values[i] = values[j];
        values[j] = value;
        double weight = weights[i];
        weights[i] = weights[j];
        weights[j] = weight;
    }
}
