package org.example.repdens.core.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.Scale;
import org.example.repdens.core.numeric.Vectors;

/** A group's observations in a frame: points, intervals and zeros, each with its weight. Immutable. */
public final class Observed {
    /** A rounded value is a point if its step is less than this many spreads: the error is then below 0.2%. */
    private static final double FINE_STEP = 0.2;
    /** In typical spreads: the step of a constant group, whose likelihood would otherwise have no maximum. */
    private static final double LEAST_STEP = 0.01;
    /** More points than this are merged into pairs that keep the mean and variance of each narrow cell. */
    private static final int MANY_POINTS = 64;
    private static final double CELLS_PER_SPREAD = 4;
    /**
     * Large counts on scattered values, which skip most steps of the rounding, ask for spikes that no smooth shape has.
     * So d of them count for at most 3 d + d⁴ / 1000 observations, whose noise is about the error of d classes.
     */
    private static final double MOST_PER_VALUE = 3;
    private static final double GROUPING_ERROR = 1000;
    /** The interquartile range of a standard normal distribution. */
    public static final double NORMAL_QUARTILES = 1.349;

    final double[] points;
    final double[] pointWeights;
    final double[] from;
    final double[] to;
    final double[] intervalWeights;
    final double zeros;
    /** Of the points alone. */
    final double pointWeight;
    /** Of the points and the rounded values. */
    final double exactWeight;
    /** Of all but the zeros. */
    final double weight;
    /** What turns the log likelihood of x into that of y. */
    final double logJacobian;
    /** Of the exact values; NaN without any. */
    final double median;
    final double spread;
    /** The share of the counts that is believed. */
    private final double told;

    private Observed(Builder builder, double told, double mostShare) {
        this.told = told;
        double share = Math.min(told, mostShare);
        points = builder.points.values();
        pointWeights = builder.points.counts();
        from = new double[builder.intervals.size()];
        to = new double[from.length];
        intervalWeights = new double[from.length];
        double intervals = 0;
        for (int i = 0; i < from.length; i++) {
            Stretch stretch = builder.intervals.get(i);
            from[i] = stretch.from;
            to[i] = stretch.to;
            intervalWeights[i] = share * stretch.weight;
            intervals += intervalWeights[i];
        }
        Vectors.scale(pointWeights, share);
        zeros = share * builder.zeros;
        pointWeight = share * builder.points.weight();
        exactWeight = share * builder.exact.weight();
        weight = pointWeight + intervals;
        logJacobian = share * builder.logJacobian;
        median = builder.median;
        spread = builder.spread;
    }

    /** Values beyond a bound count as that bound. A group of more than the most weight is scaled down to it. */
    public static Observed of(Sample sample, Frame frame, double mostWeight) {
        double total = sample.weight() + sample.censoredBelow().weight() + sample.censoredAbove().weight();
        Builder builder = new Builder(sample, frame);
        Sample points = builder.unmerged;
        double distinct = points.distinct();
        boolean scattered = distinct > 0 && distinct * frame.recording().resolution()
            <= frame.toY(points.quantile(0.75)) - frame.toY(points.quantile(0.25));
        double told = scattered ? (MOST_PER_VALUE * distinct + Math.pow(distinct, 4) / GROUPING_ERROR) / points.weight()
            : 1;
        return new Observed(builder, Math.min(1, told), mostWeight / total);
    }

    /** Of all observations but the zeros. */
    public double weight() {
        return weight;
    }

    /** Whether scattered values repeat so often that less than half of their count is believed. */
    public boolean isRepetitive() {
        return told < 0.5;
    }

    public double logJacobian() {
        return logJacobian;
    }

    /** Of all observations. */
    public double size() {
        return weight + zeros;
    }

    /** Whether some are only known to lie on one side of a limit. */
    public boolean isCensored() {
        return weight > exactWeight * (1 + 1e-9);
    }

    private record Stretch(double from, double to, double weight) { }

    private static final class Builder {
        private final Frame frame;
        private final Recording recording;
        private final double lowerEnd;
        private final double upperEnd;
        private final List<Stretch> intervals = new ArrayList<>(0);
        private final Sample exact;
        private final Sample unmerged;
        private final Sample points;
        private final double median;
        private final double spread;
        private double zeros;
        private double logJacobian;

        Builder(Sample sample, Frame frame) {
            this.frame = frame;
            recording = frame.recording();
            lowerEnd = frame.lowerEnd();
            upperEnd = frame.upperEnd();
            exact = exactValues(sample);
            median = exact.distinct() == 0 ? Double.NaN : exact.quantile(0.5);
            spread = exact.distinct() < 2 ? 0 : Math.max((exact.quantile(0.75) - exact.quantile(0.25))
                / NORMAL_QUARTILES, Math.min(exact.standardDeviation(), LEAST_STEP * frame.spread()));
            unmerged = splitOffSteps();
            points = merged(unmerged);
            Sample below = sample.censoredBelow();
            for (int i = 0; i < below.distinct(); i++) {
                addBelow(below.value(i), below.count(i), sample);
            }
            Sample above = sample.censoredAbove();
            for (int i = 0; i < above.distinct(); i++) {
                double limit = frame.toX(recording.edgeAbove(above.value(i)));
                add(Math.min(limit, upperEnd - LEAST_STEP * frame.spread()), upperEnd, above.count(i));
            }
        }

        private Sample exactValues(Sample sample) {
            double[] xs = new double[sample.distinct()];
            double[] counts = new double[xs.length];
            for (int i = 0; i < xs.length; i++) {
                double y = Math.max(recording.lowest(), Math.min(recording.highest(), sample.value(i)));
                if (y == 0 && recording.zeros()) {
                    zeros += sample.count(i);
                } else if (!frame.allows(y)) {
                    addBelow(0, sample.count(i), sample);
                } else {
                    xs[i] = Math.max(lowerEnd, Math.min(upperEnd, frame.toX(y)));
                    counts[i] = sample.count(i);
                }
            }
            return Sample.counted(xs, counts);
        }

        private void addBelow(double limit, double count, Sample sample) {
            double end = frame.toX(recording.edgeBelow(limit));
            if (recording.zeros() && end <= lowerEnd) {
                zeros += count;
            } else if (end == Double.NEGATIVE_INFINITY) {
                // It has no logarithm: all that the family can tell is that it lies below the others.
                add(lowerEnd, frame.toX(Arrays.stream(sample.values()).filter(y -> y > 0).findFirst()
                    .orElse(frame.least())), count);
            } else {
                add(lowerEnd, Math.max(end, lowerEnd + LEAST_STEP * frame.spread()), count);
            }
        }

        private void add(double start, double end, double count) {
            intervals.add(new Stretch(Math.max(lowerEnd, start), Math.min(upperEnd, end), count));
        }

        /** Gives the values that are points. */
        private Sample splitOffSteps() {
            double half = recording.resolution() / 2;
            boolean constant = exact.distinct() == 1 && exact.weight() > 1;
            double fine = FINE_STEP * (exact.distinct() > 1 ? Math.min(frame.spread(), spread) : frame.spread());
            double[] counts = exact.counts();
            for (int i = 0; i < counts.length; i++) {
                double x = exact.value(i);
                double y = frame.toY(x);
                double logSlope = frame.logJacobian(x);
                double slope = frame.scale() == Scale.LOG ? 1 / (y * frame.unit()) : 1 / frame.unit();
                if (constant || 2 * half * slope > fine) {
                    double least = constant ? LEAST_STEP * frame.spread() / 2 : 0;
                    double start = Math.max(lowerEnd, Math.min(x - least, frame.toX(y - half)));
                    double end = Math.min(upperEnd, Math.max(x + least, frame.toX(y + half)));
                    add(start, end, counts[i]);
                    logJacobian -= counts[i] * Math.log(frame.toY(end) - frame.toY(start));
                    counts[i] = 0;
                } else {
                    logJacobian += counts[i] * logSlope;
                }
            }
            return exact.distinct() > 0 && !intervals.isEmpty() ? Sample.counted(exact.values(), counts) : exact;
        }

        private Sample merged(Sample all) {
            if (all.distinct() <= MANY_POINTS) {
                return all;
            }
            double width = Math.min(spread, frame.placement() == 2 ? spread : frame.spread()) / CELLS_PER_SPREAD;
            double[] xs = all.values();
            double[] counts = all.counts();
            for (int start = 0, end = 0; start < xs.length; start = end) {
                while (end < xs.length && xs[end] - xs[start] <= width) {
                    end++;
                }
                if (end - start > 2) {
                    mergeCell(xs, counts, start, end);
                }
            }
            return Sample.counted(xs, counts);
        }

        /** Gauss's rule of two points for the cell's own distribution, which keeps its first three moments. */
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
}
