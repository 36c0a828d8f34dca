package org.example.repdens.core.steps.input;

import java.util.Arrays;
import java.util.stream.IntStream;

import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.SampleBuilder;

/**
 * Bins a group in one pass, without knowing its range or scale. Zeros and the most extreme values are kept exactly,
 * whole numbers stay whole, and the order of the values changes nothing but rounding.
 */
final class OwnRangeBinning implements Binning {
    /** Two for each cell, the two ends, and zero. */
    static final int MOST_POINTS = 1024;
    private static final int KEPT_AT_EACH_END = 24;

    private final MomentCells cells = new MomentCells();
    private final End lowest = new End(-1, cells::add);
    private final End highest = new End(1, lowest::add);
    /** Copies of the ends' inner values: where the groups' rows alternate, each look at an end is a cache miss. */
    private double innerLowest = Double.POSITIVE_INFINITY;
    private double innerHighest = Double.NEGATIVE_INFINITY;
    private double zeros;
    private boolean whole = true;

    @FunctionalInterface
    private interface Sink {
        void add(double value, double count);
    }

    /** Keeps the most extreme distinct values in one direction, and passes the others on. */
    private static final class End {
        private final int direction;
        private final Sink others;
        /** Direction times the value, rising. */
        private final double[] keys = new double[KEPT_AT_EACH_END];
        private final double[] counts = new double[KEPT_AT_EACH_END];

        End(int direction, Sink others) {
            this.direction = direction;
            this.others = others;
            Arrays.fill(keys, Double.NEGATIVE_INFINITY);
        }

        void add(double value, double count) {
            double key = direction * value;
            if (key < keys[0]) {
                others.add(value, count);
                return;
            }
            int found = Arrays.binarySearch(keys, key);
            if (found >= 0) {
                counts[found] += count;
                return;
            }
            if (counts[0] > 0) {
                others.add(innermost(), counts[0]);
            }
            int place = -found - 2;
            System.arraycopy(keys, 1, keys, 0, place);
            System.arraycopy(counts, 1, counts, 0, place);
            keys[place] = key;
            counts[place] = count;
        }

        double innermost() {
            return direction * keys[0];
        }

        void writeTo(SampleBuilder sample) {
            IntStream.range(0, keys.length).filter(i -> counts[i] > 0)
                .forEach(i -> sample.add(direction * keys[i], counts[i]));
        }
    }

    @Override
    public void add(double value, double count) {
        if (value == 0) {
            zeros += count;
        } else {
            whole &= value == Math.rint(value);
            if (value > innerLowest && value < innerHighest) {
                cells.add(value, count);
            } else {
                highest.add(value, count);
                innerLowest = lowest.innermost();
                innerHighest = highest.innermost();
            }
        }
    }

    @Override
    public Sample toSample() {
        SampleBuilder sample = new SampleBuilder();
        if (zeros > 0) {
            sample.add(0, zeros);
        }
        lowest.writeTo(sample);
        highest.writeTo(sample);
        for (MomentCells.Pair exact : cells.pairs()) {
            MomentCells.Pair pair = whole ? exact.rounded() : exact;
            double atSecond = pair.count() * pair.shareOfSecond();
            sample.add(inner(pair.first()), pair.count() - atSecond);
            sample.add(inner(pair.second()), atSecond);
        }
        return sample.build();
    }

    private double inner(double value) {
        return Math.max(innerLowest, Math.min(innerHighest, value));
    }
}
