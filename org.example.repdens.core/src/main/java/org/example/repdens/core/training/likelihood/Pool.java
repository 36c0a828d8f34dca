package org.example.repdens.core.training.likelihood;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

import org.example.repdens.core.data.Grid;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.numeric.Bins;

/** All groups' values together, from which the grid and the basis are laid out. */
final class Pool {
    /** More distinct values than this would not change the layout; an even selection of groups is taken. */
    private static final int MOST_VALUES = 200_000;
    /** No group counts for more values than this, so that a giant does not decide for all. */
    private static final double MOST_WEIGHT = 100;
    private static final int ANCHORS = 48;
    private static final int SPREAD_POINTS = 8;
    private static final double LEAST_PILE_SHARE = 0.015;
    private static final double LEAST_PILE_SIZE = 10;
    private static final double PILE_CONTRAST = 3;

    private final List<Sample> groups;
    private final Sample pooled;
    /** The weight of the values before each one, and of all. */
    private final double[] before;
    private final Grid anchors;
    private final double[] anchorShares;

    /** The stretch of the working scale that a value stands for. */
    record Cell(double from, double to) { }

    /** Takes the samples' values, of which one is worth {@code count} observations. */
    @FunctionalInterface
    interface ValueSink {
        void add(double value, double count);
    }

    Pool(List<Sample> samples, Grid range) {
        int stride = (int) (samples.stream().mapToLong(Sample::distinct).sum() / MOST_VALUES) + 1;
        groups = IntStream.range(0, samples.size()).filter(i -> i % stride == 0).mapToObj(samples::get).toList();
        pooled = Sample.counted(groups.stream().flatMapToDouble(group -> Arrays.stream(group.values())).toArray(),
            groups.stream().flatMapToDouble(group -> Arrays.stream(group.counts()).map(c -> c * weight(group)))
                .toArray());
        before = new double[pooled.distinct() + 1];
        for (int i = 0; i < pooled.distinct(); i++) {
            before[i + 1] = before[i] + pooled.count(i);
        }
        List<Double> points = new ArrayList<>(List.of(range.lower()));
        double leastGap = Math.max(1e-7 * range.length(), 1e3 * Math.ulp(Math.max(-range.lower(), range.upper())));
        for (int i = 0; i <= ANCHORS; i++) {
            double point = quantile((double) i / ANCHORS);
            if (point - points.get(points.size() - 1) > leastGap && range.upper() - point > leastGap) {
                points.add(point);
            }
        }
        points.add(range.upper());
        anchors = Grid.of(points.stream().mapToDouble(point -> point).toArray());
        anchorShares = Grid.even(0, 1, anchors.size()).points();
    }

    /** What one observation of the group counts for. */
    static double weight(Sample group) {
        return Math.min(1, MOST_WEIGHT / group.size());
    }

    List<Sample> groups() {
        return groups;
    }

    private double total() {
        return before[before.length - 1];
    }

    double quantile(double probability) {
        // The nudge keeps rounding from deciding between two values when a share falls exactly between them.
        int found = Arrays.binarySearch(before, (probability + 1e-10) * total());
        return pooled.value(Math.min(pooled.distinct() - 1, found >= 0 ? found : -found - 2));
    }

    /** A continuous, rising stand-in for the pooled cdf, in which ties take no room. */
    double share(double x) {
        return anchors.interpolate(anchorShares, x);
    }

    /** The width of the middle half, or of the least larger middle part that has one. */
    double spread() {
        for (double tail = 0.25; tail > 1e-4; tail /= 2) {
            double width = quantile(1 - tail) - quantile(tail);
            if (width > 0) {
                return width;
            }
        }
        return anchors.length() / 2;
    }

    /** The typical step between rounded values; next to nothing for continuous ones. */
    double step() {
        double[] widths = IntStream.range(1, ANCHORS).mapToObj(i -> cellOf(quantile((double) i / ANCHORS)))
            .mapToDouble(cell -> cell.to - cell.from).sorted().toArray();
        return widths[widths.length / 2];
    }

    /** A tied value stands for all that would be rounded to it: up to half way to its neighbours. */
    private Cell cellOf(double value) {
        int index = indexOf(value);
        if (index < 0 || pooled.count(index) < 1.5 || pooled.distinct() < 2) {
            return new Cell(value, value);
        }
        double left = index > 0 ? value - pooled.value(index - 1) : Double.NaN;
        double right = index + 1 < pooled.distinct() ? pooled.value(index + 1) - value : left;
        left = index > 0 ? left : right;
        // A value that stands apart from a dense run of others is a pile, not a coarse rounding.
        double usual = Math.min(Math.min(left, right), Math.max(gap(index - 2), gap(index + 1)));
        double most = usual > 0 ? 1.8 * usual : Math.min(left, right);
        return new Cell(anchors.clamp(value - (left < most ? left : most / 1.8) / 2),
            anchors.clamp(value + (right < most ? right : most / 1.8) / 2));
    }

    private double gap(int index) {
        return index >= 0 && index + 1 < pooled.distinct() ? pooled.value(index + 1) - pooled.value(index) : 0;
    }

    /** As {@link Arrays#binarySearch(double[], double)} in the distinct values. */
    private int indexOf(double value) {
        int low = 0;
        int high = pooled.distinct();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (pooled.value(middle) < value) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low < pooled.distinct() && pooled.value(low) == value ? low : -low - 1;
    }

    /** Spreads rounded values over their cells; the likelihood would otherwise reward a spike at each. */
    void unround(Sample sample, Grid grid, ValueSink sink) {
        double finest = grid.length() / grid.size() / 8;
        for (int i = 0; i < sample.distinct(); i++) {
            Cell cell = cellOf(sample.value(i));
            if (cell.to - cell.from < finest) {
                sink.add(sample.value(i), sample.count(i));
                continue;
            }
            int parts = Math.max(2, Math.min(SPREAD_POINTS, (int) ((cell.to - cell.from) / finest / 4.1)));
            for (int part = 0; part < parts; part++) {
                sink.add(cell.from + (part + 0.5) / parts * (cell.to - cell.from), sample.count(i) / parts);
            }
        }
    }

    /** The share of the pooled values at each grid point. */
    double[] masses(Grid grid) {
        Bins bins = new Bins(grid);
        unround(pooled, grid, (value, count) -> bins.add(value, count / total()));
        return bins.counts();
    }

    /**
     * The cells of values that are far more frequent than those around them: the lowest, the highest, and one between
     * that no other comes near. Heaps at round numbers are many and alike, and are smoothed over.
     */
    List<Cell> piles(Grid grid) {
        int last = pooled.distinct() - 1;
        int[] inner = IntStream.range(1, last).filter(i -> pooled.count(i) >= LEAST_PILE_SIZE / PILE_CONTRAST).boxed()
            .sorted(Comparator.comparingDouble(i -> -pooled.count(i))).limit(2).mapToInt(i -> i).toArray();
        boolean alone = inner.length == 1
            || inner.length == 2 && pooled.count(inner[0]) > PILE_CONTRAST * pooled.count(inner[1]);
        return (alone ? IntStream.of(0, last, inner[0]) : IntStream.of(0, last)).distinct()
            .filter(i -> pooled.count(i) >= Math.max(LEAST_PILE_SIZE, LEAST_PILE_SHARE * total()) && standsOut(i, grid))
            .mapToObj(i -> cellOf(pooled.value(i))).toList();
    }

    private boolean standsOut(int index, Grid grid) {
        double value = pooled.value(index);
        Cell cell = cellOf(value);
        int at = grid.cell(value);
        double reach = 2.4 * Math.max(cell.to - cell.from, grid.point(at + 1) - grid.point(at));
        double left = before[index] - weightBelow(value - reach);
        double right = weightBelow(value + reach) - before[index + 1];
        return pooled.count(index) > PILE_CONTRAST * Math.max(left, right) / 2;
    }

    private double weightBelow(double x) {
        int index = indexOf(x);
        return before[index >= 0 ? index : -index - 1];
    }
}
