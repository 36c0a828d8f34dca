package org.example.repdens.core.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.SampleBuilder;
import org.example.repdens.core.numeric.Vectors;
import org.example.repdens.core.observation.Reading;
import org.example.repdens.core.observation.Recording;

/** What the smooth model is told of a group: points and intervals of x, and a count at the shared pile. Immutable. */
public final class Observed {
    /** The interquartile range of a standard normal distribution. */
    public static final double NORMAL_QUARTILES = 1.349;

    /** A stretch is a point if it is less than this many spreads long: the error is then below 0.2%. */
    private static final double FINE_STEP = 0.2;
    /** In typical spreads: the least length of an interval, and so of a constant group, which has no spread. */
    private static final double LEAST_STEP = 0.01;

    /** In typical spreads: the middle of a longer range says as little of a group's level as a limit does. */
    private static final double LONGEST_RANGE = 4;

    final double[] points;
    final double[] pointWeights;
    final double[] from;
    final double[] to;
    final double[] intervalWeights;
    /** The count at the shared pile. */
    final double piled;
    /** The count elsewhere, with the repeats that were thinned out. */
    final double unpiled;
    /** Of the points alone. */
    final double pointWeight;
    /** Of the points and the intervals that have two ends. */
    final double exactWeight;
    /** Of all but the pile. */
    final double weight;
    /** What turns the log likelihood of x into that of y. */
    final double logJacobian;
    /** Of the exact values; NaN without any. */
    final double median;
    final double spread;

    private Observed(Builder builder, double thinnedOut, double mostWeight) {
        double share = Math.min(1, mostWeight / builder.total);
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
        piled = share * builder.piled;
        pointWeight = share * builder.points.weight();
        exactWeight = share * builder.exact.weight();
        weight = pointWeight + intervals;
        unpiled = weight + share * thinnedOut;
        logJacobian = share * builder.logJacobian;
        median = builder.exact.distinct() == 0 ? Double.NaN : builder.exact.quantile(0.5);
        spread = builder.spread;
    }

    /** Values beyond a bound count as that bound. A group of more than the most weight is scaled down to it. */
    public static Observed of(Sample sample, Frame frame, double mostWeight) {
        Sample thinned = frame.recording().repeats().thinned(sample, frame.recording());
        return new Observed(new Builder(Reading.of(thinned), frame), sample.weight() - thinned.weight(), mostWeight);
    }

    /** Without any thinning of repeats. The bounds stay where they are for a row without a shift. */
    public static Observed of(List<Reading> readings, Frame frame, double mostWeight) {
        return new Observed(new Builder(readings, frame), 0, mostWeight);
    }

    /** Of all observations but the pile. */
    public double weight() {
        return weight;
    }

    /** Whether it has several values, and nine tenths of their count were spikes. */
    public boolean isRepetitive() {
        return points.length + from.length > 3 && 10 * weight < unpiled;
    }

    public double logJacobian() {
        return logJacobian;
    }

    /** Of all observations. */
    public double size() {
        return unpiled + piled;
    }

    /** Whether some are only known to lie on one side of a limit. */
    public boolean isCensored() {
        return weight > exactWeight * (1 + 1e-9);
    }

    /** The least and the greatest x at which a value was measured; NaN without any. */
    public double[] measured(Frame frame) {
        DoubleSummaryStatistics ends = DoubleStream.concat(Arrays.stream(points), IntStream.range(0, from.length)
            .filter(i -> from[i] > frame.lowerEnd() && to[i] < frame.upperEnd())
            .mapToDouble(i -> (from[i] + to[i]) / 2)).summaryStatistics();
        return ends.getCount() == 0 ? new double[] {Double.NaN, Double.NaN}
            : new double[] {ends.getMin(), ends.getMax()};
    }

    private record Stretch(double from, double to, double weight) { }

    private static final class Builder {
        private final Frame frame;
        private final Recording recording;
        private final double lowerEnd;
        private final double upperEnd;
        private final double leastStep;
        private final List<Stretch> intervals = new ArrayList<>(0);
        /** The readings of one value each that have a middle, with that and their span. */
        private final List<Reading> single = new ArrayList<>();
        private final List<Recording.Span> spans = new ArrayList<>();
        private final double[] xs;
        private final double[] counts;
        private final Sample exact;
        private final Sample points;
        private final double spread;
        /** Of the ranges that place their values; null without any. */
        private SampleBuilder middles;
        private double total;
        private double piled;
        private double logJacobian;

        Builder(List<Reading> readings, Frame frame) {
            this.frame = frame;
            recording = frame.recording();
            lowerEnd = frame.lowerEnd();
            upperEnd = frame.upperEnd();
            leastStep = LEAST_STEP * frame.spread();
            xs = new double[readings.size()];
            counts = new double[xs.length];
            for (Reading reading : readings) {
                total += reading.count();
                if (reading.isExact()) {
                    addExact(reading, readings);
                } else {
                    int before = intervals.size();
                    addBetween(reading, reading.start(recording), reading.end(recording), readings);
                    if (reading.isRange() && intervals.size() > before) {
                        placeRange(before);
                    }
                }
            }
            exact = middles == null ? Sample.counted(xs, counts) : withMiddles();
            spread = exact.distinct() < 2 ? 0 : Math.max((exact.quantile(0.75) - exact.quantile(0.25))
                / NORMAL_QUARTILES, Math.min(exact.standardDeviation(), leastStep));
            int before = intervals.size();
            splitOffSteps();
            points = Merging.of(intervals.size() == before && middles == null ? exact : Sample.counted(xs, counts),
                Math.min(spread, frame.placement() == 2 ? spread : frame.spread()));
        }

        private void placeRange(int index) {
            Stretch range = intervals.get(index);
            double length = range.to - range.from;
            double middle = (range.from + range.to) / 2;
            if (length < leastStep && length > 0 && range.from > lowerEnd && range.to < upperEnd) {
                // The probability of a shorter stretch would be a difference without digits.
                double start = Math.max(lowerEnd, middle - leastStep / 2);
                double end = Math.min(upperEnd, middle + leastStep / 2);
                intervals.set(index, new Stretch(start, end, range.weight));
                logJacobian += range.weight * Math.log(length / (end - start));
            }
            if (length <= LONGEST_RANGE * frame.spread()) {
                middles = middles == null ? new SampleBuilder() : middles;
                middles.add(middle, range.weight);
            }
        }

        private Sample withMiddles() {
            IntStream.range(0, single.size()).forEach(i -> middles.add(xs[i], counts[i]));
            return middles.build();
        }

        private void addExact(Reading reading, List<Reading> all) {
            double y = Math.max(recording.lowest(), Math.min(recording.highest(), reading.from()));
            Recording.Span span = recording.span(y);
            if (recording.isPile(y)) {
                piled += reading.count();
            } else if (!frame.allows(y)) {
                addBetween(reading, Double.NEGATIVE_INFINITY, y, all);
            } else if (Double.isInfinite(span.start()) || Double.isInfinite(span.end())) {
                addBetween(reading, span.start(), span.end(), all);
                logJacobian -= reading.count() * Math.log(span.width());
            } else {
                double x = Math.max(lowerEnd, Math.min(upperEnd, frame.toX(span.middle())));
                xs[single.size()] = (x - reading.shift()) / reading.stretch();
                counts[single.size()] = reading.count();
                single.add(reading);
                spans.add(span);
            }
        }

        private void addBetween(Reading reading, double start, double end, List<Reading> all) {
            double last = frame.toX(end);
            if (last <= lowerEnd && recording.isPile(recording.lowest())) {
                piled += reading.count();
                return;
            }
            if (last == Double.NEGATIVE_INFINITY) {
                // It has no logarithm: all that the family can tell is that it lies below the others.
                last = frame.toX(all.stream().filter(other -> other.isExact() && other.from() > 0)
                    .mapToDouble(Reading::from).min().orElse(frame.least()));
            }
            add(reading, Math.min(frame.toX(start), upperEnd - leastStep), Math.max(last, lowerEnd + leastStep));
        }

        private void add(Reading reading, double start, double end) {
            intervals.add(new Stretch(start <= lowerEnd ? lowerEnd : (start - reading.shift()) / reading.stretch(),
                end >= upperEnd ? upperEnd : (end - reading.shift()) / reading.stretch(), reading.count()));
        }

        /** Leaves in the counts those values that are as good as points. */
        private void splitOffSteps() {
            boolean constant = exact.distinct() == 1 && exact.weight() > 1;
            double fine = FINE_STEP * (exact.distinct() > 1 ? Math.min(frame.spread(), spread) : frame.spread());
            for (int i = 0; i < single.size(); i++) {
                Reading reading = single.get(i);
                Recording.Span span = spans.get(i);
                double x = reading.shift() + reading.stretch() * xs[i];
                double logSlope = frame.logJacobian(x) - (reading.stretch() == 1 ? 0 : Math.log(reading.stretch()));
                if (constant || (span.end() - span.start()) * Math.exp(logSlope) > fine) {
                    double least = constant ? leastStep / 2 : 0;
                    double start = Math.max(lowerEnd, Math.min(x - least, frame.toX(span.start())));
                    double end = Math.min(upperEnd, Math.max(x + least, frame.toX(span.end())));
                    add(reading, start, end);
                    logJacobian += counts[i] * (span.logSlope() - Math.log(frame.toY(end) - frame.toY(start)));
                    counts[i] = 0;
                } else {
                    logJacobian += counts[i] * (span.logSlope() + logSlope);
                }
            }
        }
    }
}
