package org.example.repdens.core.data;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

import org.example.repdens.core.InputException;

/**
 * The summary of one group: its distinct values in rising order, each with how often it occurred. Immutable. Censored
 * observations are held apart, as the limits that they lie below or above and the ranges that they lie in; only
 * {@link #size()} and {@link #totalWeight()} count them.
 */
public final class Sample {
    private static final Sample EMPTY = new Sample(new double[0], new double[0]);

    private final double[] values;
    /** Null where every value occurred once, which halves the memory of most small groups. */
    private final double[] counts;
    private final double weight;
    private final long size;
    /** Null where none is censored. */
    private final Sample below;
    private final Sample above;
    private final Ranges ranges;
    /** Null where no covariate varies within the group. */
    private final Rows rows;

    Sample(double[] values, double[] counts) {
        this.values = values;
        double total = 0;
        boolean allOnce = true;
        for (double count : counts) {
            total += count;
            allOnce &= count == 1;
        }
        this.counts = allOnce ? null : counts;
        weight = total;
        size = Math.round(total);
        below = null;
        above = null;
        ranges = Ranges.NONE;
        rows = null;
    }

    private Sample(Sample exact, Sample below, Sample above, Ranges ranges, long size, Rows rows) {
        this.ranges = ranges;
        this.rows = rows;
        values = exact.values;
        counts = exact.counts;
        weight = exact.weight;
        this.below = below.distinct() == 0 ? null : below;
        this.above = above.distinct() == 0 ? null : above;
        this.size = size;
    }

    /** These exact values with censored ones: the two samples hold the limits that those lie below and above. */
    public Sample withCensored(Sample belowLimits, Sample aboveLimits) {
        return with(belowLimits, aboveLimits, ranges);
    }

    /** These values and limits, with observations that are only known to lie in ranges. */
    public Sample withRanges(Ranges within) {
        return with(censoredBelow(), censoredAbove(), within);
    }

    /** These exact values with the other's limits and ranges. */
    public Sample withCensoredOf(Sample other) {
        return with(other.censoredBelow(), other.censoredAbove(), other.ranges);
    }

    private Sample with(Sample belowLimits, Sample aboveLimits, Ranges within) {
        return new Sample(this, belowLimits, aboveLimits, within,
            Math.round(weight + belowLimits.weight + aboveLimits.weight + within.weight()), null);
    }

    /** For counts that are survey weights, scaled to their effective size: the number of observations behind them. */
    public Sample withSize(long observations) {
        return new Sample(this, censoredBelow(), censoredAbove(), ranges, observations, rows);
    }

    Sample withRows(Rows own) {
        return new Sample(this, censoredBelow(), censoredAbove(), ranges, size, own);
    }

    /** Present in a sample that comes from {@link Rows#sample()}, as long as its values are not changed. */
    public Optional<Rows> rows() {
        return Optional.ofNullable(rows);
    }

    /**
     * For counts that are sums of survey weights. Scales them so that they add up to Kish's effective size,
     * (Σw)² / Σw², which makes the weights' unit irrelevant.
     */
    public Sample asSurveyWeights(double sumOfSquaredWeights, long observations) {
        double factor = totalWeight() / sumOfSquaredWeights;
        return new Sample(scaled(factor), censoredBelow().scaled(factor), censoredAbove().scaled(factor),
            ranges.withCounts(i -> factor * ranges.count(i)), observations, null);
    }

    private Sample scaled(double factor) {
        double[] scaled = new double[values.length];
        Arrays.setAll(scaled, i -> factor * count(i));
        return new Sample(values, scaled);
    }

    boolean isEachOnce() {
        return counts == null;
    }

    /** The limits of the observations that are only known to lie below one. */
    public Sample censoredBelow() {
        return below == null ? EMPTY : below;
    }

    /** The limits of the observations that are only known to lie above one. */
    public Sample censoredAbove() {
        return above == null ? EMPTY : above;
    }

    public Ranges ranges() {
        return ranges;
    }

    /** Whether some observation is only known by a limit or a range. */
    public boolean isCensored() {
        return below != null || above != null || !ranges.isEmpty();
    }

    /** The sum of the counts of all kinds of observations. */
    public double totalWeight() {
        return weight + censoredBelow().weight + censoredAbove().weight + ranges.weight();
    }

    /** For a rough look: the exact values, and each range as its middle, or as its start if it has no end. */
    public Sample located() {
        if (ranges.isEmpty()) {
            return this;
        }
        SampleBuilder all = new SampleBuilder();
        IntStream.range(0, values.length).forEach(i -> all.add(values[i], count(i)));
        ranges.indices().forEach(i -> all.add(Double.isInfinite(ranges.to(i)) ? ranges.from(i)
            : ranges.from(i) / 2 + ranges.to(i) / 2, ranges.count(i)));
        return all.build();
    }

    /** The sum of the exact values' counts. */
    public double weight() {
        return weight;
    }

    /** Values in any order. */
    public static Sample of(double... values) {
        double[] once = new double[values.length];
        Arrays.fill(once, 1);
        return counted(values, once);
    }

    /** Observations of any kind, in any order. Those with a count or weight of zero are left out. */
    public static Sample from(List<Observation> observations) {
        List<Observation> used = observations.stream().filter(one -> one.count() > 0 && one.weight() > 0).toList();
        RangesBuilder ranges = new RangesBuilder();
        used.stream().filter(one -> one.censoring() == Censoring.WITHIN)
            .forEach(one -> ranges.add(one.value(), one.upTo(), one.count() * one.weight()));
        return side(used, Censoring.NONE).with(side(used, Censoring.BELOW), side(used, Censoring.ABOVE), ranges.build())
            .asSurveyWeights(used.stream().mapToDouble(one -> one.count() * one.weight() * one.weight()).sum(),
                used.stream().mapToLong(Observation::count).sum());
    }

    private static Sample side(List<Observation> observations, Censoring censoring) {
        SampleBuilder side = new SampleBuilder();
        observations.stream().filter(one -> one.censoring() == censoring)
            .forEach(one -> side.add(one.value(), one.count() * one.weight()));
        return side.build();
    }

    /** Values in any order, with their counts. */
    public static Sample counted(double[] values, double[] counts) {
        if (values.length != counts.length) {
            throw new InputException("There are " + values.length + " values but " + counts.length + " counts.");
        }
        for (int i = 0; i < values.length; i++) {
            if (!Double.isFinite(values[i]) || !Double.isFinite(counts[i]) || counts[i] < 0) {
                throw new InputException("Values must be finite and counts zero or more, but the value "
                    + values[i] + " has the count " + counts[i] + ".");
            }
        }
        return merge(values, counts, values.length);
    }

    /** Sorts the first entries, adds up the counts of equal values, and drops those that never occurred. */
    static Sample merge(double[] values, double[] counts, int length) {
        double[] sorted = new double[length];
        double[] given = new double[length];
        int used = 0;
        boolean inOrder = true;
        for (int i = 0; i < length; i++) {
            if (counts == null || counts[i] > 0) {
                inOrder &= used == 0 || values[i] >= sorted[used - 1];
                given[used] = counts == null ? 1 : counts[i];
                // Adding zero turns -0.0 into 0.0, which sorting would keep apart.
                sorted[used++] = values[i] + 0.0;
            }
        }
        if (!inOrder) {
            Arrays.sort(sorted, 0, used);
        }
        boolean countsInPlace = inOrder || counts == null;
        int distinct = 0;
        double[] totals = new double[used];
        for (int i = 0; i < used; i++) {
            if (distinct == 0 || sorted[i] != sorted[distinct - 1]) {
                sorted[distinct++] = sorted[i];
            }
            totals[distinct - 1] += countsInPlace ? given[i] : 0;
        }
        for (int i = 0; !countsInPlace && i < length; i++) {
            if (counts[i] > 0) {
                totals[Arrays.binarySearch(sorted, 0, distinct, values[i] + 0.0)] += counts[i];
            }
        }
        return distinct == length ? new Sample(sorted, totals)
            : new Sample(Arrays.copyOf(sorted, distinct), Arrays.copyOf(totals, distinct));
    }

    /** The number of observations. */
    public long size() {
        return size;
    }

    /** The number of distinct values. */
    public int distinct() {
        return values.length;
    }

    public double value(int index) {
        return values[index];
    }

    /** How often the value occurred. Fractional with survey weights, and in a large group that is binned. */
    public double count(int index) {
        return counts == null ? 1 : counts[index];
    }

    public double min() {
        return values[0];
    }

    public double max() {
        return values[values.length - 1];
    }

    public double mean() {
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            sum += count(i) * (values[i] - values[0]);
        }
        return values[0] + sum / weight;
    }

    /** With divisor n − 1; zero for a single observation. */
    public double standardDeviation() {
        double mean = mean();
        double spread = max() - min();
        double sum = 0;
        for (int i = 0; i < values.length && spread > 0; i++) {
            double deviation = (values[i] - mean) / spread;
            sum += count(i) * deviation * deviation;
        }
        return weight <= 1 ? 0 : spread * Math.sqrt(sum / (weight - 1));
    }

    /** The sample quantile that interpolates between order statistics (Hyndman and Fan's type 7). */
    public double quantile(double probability) {
        double position = Math.max(0, Math.rint(weight) - 1) * probability;
        double below = orderStatistic(Math.floor(position));
        return below + (position - Math.floor(position)) * (orderStatistic(Math.ceil(position)) - below);
    }

    private double orderStatistic(double rank) {
        double passed = 0;
        for (int i = 0; i < values.length; i++) {
            passed += count(i);
            if (passed > rank + 0.5) {
                return values[i];
            }
        }
        return max();
    }

    /** This sample with one observation of the value at the index left out. */
    public Sample withoutOne(int index) {
        double[] fewer = counts();
        fewer[index] = Math.max(0, fewer[index] - 1);
        return merge(values, fewer, values.length);
    }

    /** The observations from {@code lower} to {@code upper}, both included. */
    public Sample within(double lower, double upper) {
        if (values.length == 0 || min() >= lower && max() <= upper) {
            return this;
        }
        double[] kept = new double[values.length];
        Arrays.setAll(kept, i -> values[i] >= lower && values[i] <= upper ? count(i) : 0);
        return merge(values, kept, values.length);
    }

    /** This sample with each value transformed. */
    public Sample map(DoubleUnaryOperator transform) {
        return counted(Arrays.stream(values).map(transform).toArray(), counts());
    }

    public double[] values() {
        return values.clone();
    }

    public double[] counts() {
        double[] all = new double[values.length];
        Arrays.setAll(all, this::count);
        return all;
    }
}
