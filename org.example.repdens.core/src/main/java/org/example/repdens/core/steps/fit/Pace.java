package org.example.repdens.core.steps.fit;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.apache.commons.math3.stat.StatUtils;

/**
 * A group's number of values a year.
 *
 * @param perYear NaN if it has no value with a time
 * @param error the standard error of its logarithm
 * @param doubt why even that may be wrong, in the words of a status
 */
record Pace(double perYear, double error, Optional<String> doubt) {
    static final Pace YEARLY = new Pace(1, 0, Optional.empty());
    static final Pace UNKNOWN = new Pace(Double.NaN, 0, Optional.empty());
    /** A gap that is less likely than this lies outside the record: before or after it, or within. */
    private static final double RARE_END = 0.02;
    private static final double RARE_GAP = 0.01;
    /** In years. Shorter gaps are weekends and dry spells. */
    private static final double LEAST_GAP = 0.1;
    /** Spacings that vary less, relative to their mean, are those of regular readings. */
    private static final double REGULAR = 0.3;
    private static final int FEW = 5;

    /**
     * @param times distinct and rising, in years on the season's clock, like the table's start and end
     * @param values how many the group has at those times
     * @param width what a time stands for: a whole year, or next to nothing
     */
    static Pace of(double[] times, long values, double start, double end, double width) {
        int last = times.length - 1;
        // A year's values are separate events, but a day's may be one.
        double events = width > 0 ? (double) values / times.length : 1;
        double[] spacings = withoutGaps(IntStream.range(0, last).mapToDouble(i -> times[i + 1] - times[i]).toArray(),
            width, events);
        double inner = StatUtils.sum(spacings);
        double mean = inner / Math.max(1, spacings.length);
        double variation = times.length < FEW || inner == 0 ? 1 : Math.sqrt(StatUtils.variance(spacings)) / mean;
        // A gap, like an end that is cut off, leaves one usual spacing.
        double years = variation < REGULAR ? mean * times.length : inner + mean * (last - spacings.length)
            + width + DoubleStream.of(times[0] - start, end - times[last] - width).map(empty -> inner == 0
                || Math.pow(inner / (inner + empty), events * spacings.length) > RARE_END ? empty : mean - width).sum();
        double error = Math.max(variation / Math.sqrt(times.length), values > times.length ? 1 / Math.sqrt(values) : 0);
        return new Pace(values / years, error, times.length < FEW
            ? Optional.of("too few times to tell the number of values a year") : Optional.empty());
    }

    /** The longest spacing is a gap as long as chance would hardly make any so long. */
    private static double[] withoutGaps(double[] spacings, double width, double events) {
        Arrays.sort(spacings);
        double[] sums = spacings.clone();
        Arrays.parallelPrefix(sums, Double::sum);
        int kept = spacings.length;
        // Several gaps hide each other, so each of the longest is held against the shorter ones alone.
        for (int count = kept; count >= FEW && 4 * count > 3 * spacings.length && spacings[count - 1] > LEAST_GAP;
            count--) {
            double chance = count * Math.pow(sums[count - 2] / (sums[count - 1] - width), events * (count - 1));
            kept = chance < RARE_GAP ? count - 1 : kept;
        }
        return Arrays.copyOf(spacings, kept);
    }

    Pace doubted(String reason) {
        return new Pace(perYear, error, doubt.or(() -> Optional.of(reason)));
    }
}
