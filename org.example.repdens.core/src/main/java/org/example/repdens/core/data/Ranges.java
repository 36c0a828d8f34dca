package org.example.repdens.core.data;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The observations of a group that are known only to lie within a range, such as 20-29 or 90+. Both ends belong to a
 * range. They are distinct, and ordered by their lower and then their upper end. Immutable.
 */
public final class Ranges {

    public static final Ranges NONE = new Ranges(new double[0], new double[0], new double[0]);

    public static final Comparator<Ranges> BY_CONTENT = Comparator
        .<Ranges, double[]>comparing(ranges -> ranges.from, Arrays::compare)
        .thenComparing(ranges -> ranges.to, Arrays::compare).thenComparing(ranges -> ranges.counts, Arrays::compare);

    private final double[] from;
    private final double[] to;
    private final double[] counts;
    private final double weight;

    Ranges(double[] from, double[] to, double[] counts) {
        this.from = from;
        this.to = to;
        this.counts = counts;
        weight = Arrays.stream(counts).sum();
    }

    public int distinct() {
        return from.length;
    }

    public boolean isEmpty() {
        return from.length == 0;
    }

    public double from(int index) {
        return from[index];
    }

    /** Infinite for a range without an end. */
    public double to(int index) {
        return to[index];
    }

    public double count(int index) {
        return counts[index];
    }

    /** The sum of the counts. */
    public double weight() {
        return weight;
    }

    public IntStream indices() {
        return IntStream.range(0, from.length);
    }

    /** The indices of those that have two ends. */
    public IntStream bounded() {
        return indices().filter(i -> Double.isFinite(to[i]));
    }

    public boolean hasOpen() {
        return from.length > 0 && bounded().count() < from.length;
    }

    /** Whether one of them holds the value. */
    public boolean holds(double value) {
        return from.length > 0 && indices().anyMatch(i -> from[i] <= value && value <= to[i]);
    }

    /** All finite ends, in no order. */
    public DoubleStream ends() {
        return DoubleStream.concat(Arrays.stream(from), Arrays.stream(to).filter(Double::isFinite));
    }

    /** With the count for each index. Those without any are left out. */
    public Ranges withCounts(IntToDoubleFunction count) {
        if (isEmpty()) {
            return this;
        }
        double[] all = indices().mapToDouble(count).toArray();
        int[] kept = indices().filter(i -> all[i] > 0).toArray();
        return new Ranges(pick(from, kept), pick(to, kept), pick(all, kept));
    }

    private static double[] pick(double[] numbers, int[] indices) {
        return Arrays.stream(indices).mapToDouble(i -> numbers[i]).toArray();
    }
}
