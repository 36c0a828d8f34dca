package org.example.repdens.core.numeric;

import java.util.Arrays;

import org.apache.commons.math3.util.MathArrays;

/** Percentiles of weighted values, without sorting them. Each value stands at the middle of its weight. */
public final class Percentiles {
    private Percentiles() {
    }

    /** Those with this share of the weight below and above them. */
    public static double[] outer(double[] values, double[] weights, double tail) {
        double total = 0;
        double first = 0;
        double second = 0;
        for (int i = 0; i < values.length; i++) {
            double deviation = values[i] - values[0];
            total += weights[i];
            first += weights[i] * deviation;
            second += weights[i] * deviation * deviation;
        }
        double mean = values[0] + first / total;
        double deviation = Math.sqrt(second / total - first / total * (first / total));
        double[] some = new double[values.length + 1];
        double[] theirs = new double[some.length];
        double[] limits = new double[2];
        for (int end = 0; end < 2; end++) {
            int side = 1 - 2 * end;
            // Mostly it lies beyond a standard deviation, where few values are left to search.
            int count = below(values, weights, side, side * mean - deviation, some, theirs);
            if (count == 0 || weightInside(theirs, count) < tail * total) {
                count = values.length;
                Arrays.setAll(some, i -> i < values.length ? side * values[i] : 0);
                System.arraycopy(weights, 0, theirs, 0, count);
            }
            limits[end] = side * at(some, theirs, count, tail * total);
        }
        return limits;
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

    /** Copies the values, times the side, that lie below the limit, and gives their number. */
    private static int below(double[] values, double[] weights, int side, double limit, double[] some,
        double[] theirs) {
        int count = 0;
        for (int i = 0; Double.isFinite(limit) && i < values.length; i++) {
            some[count] = side * values[i];
            theirs[count] = weights[i];
            // By the sign's bit, since a branch would be guessed wrongly too often.
            count += (int) (Double.doubleToRawLongBits(side * values[i] - limit) >>> 63);
        }
        return count;
    }

    /** Less the largest, since a percentile needs its neighbour too. */
    private static double weightInside(double[] weights, int count) {
        double sum = 0;
        double largest = 0;
        for (int i = 0; i < count; i++) {
            sum += weights[i];
            largest = weights[i] > largest ? weights[i] : largest;
        }
        return sum - largest;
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
