package org.example.repdens.core.observation;

import java.util.Arrays;
import java.util.stream.DoubleStream;

import org.example.repdens.core.numeric.Odds;
import org.example.repdens.core.numeric.Vectors;

/** The distribution of what the table shows: a pile, or else a hidden value as it is recorded. */
public record Recorded(Recording recording, Piles piles, Smooth smooth) {
    private static final double SHOWN_PILE = 0.1;

    /** P(Y ≤ y). */
    public double below(double y) {
        return Math.min(1, piles.beyond(y, -1)
            + piles.rest() * Odds.probability(smooth.logOdds(recording.edgeAbove(y))));
    }

    /** P(Y > y). */
    public double above(double y) {
        return Math.min(1, piles.beyond(y, 1)
            + piles.rest() * Odds.probability(-smooth.logOdds(recording.edgeAbove(y))));
    }

    /** P(Y = y). */
    public double probability(double y) {
        double start = recording.edgeBelow(y);
        double end = recording.edgeAbove(y);
        return piles.at(y) + (start < end ? piles.rest() * smooth.between(start, end) : 0);
    }

    /** P(from < Y ≤ to), from the smaller tails. */
    public double between(double from, double to) {
        return !(from < to) ? 0 : Math.min(1, Math.max(0, piles.beyond(from, 1) - piles.beyond(to, 1))
            + piles.rest() * smooth.between(recording.edgeAbove(from), recording.edgeAbove(to)));
    }

    /** With far tails as in {@link Survival}. */
    public double mean() {
        return Vectors.dot(piles.values(), piles.masses()) + piles.rest() * smooth.survival().mean(recording);
    }

    /** E max(Y − level, 0), with far tails as in {@link Survival}. */
    public double excess(double level) {
        return piles.excess(level) + piles.rest() * smooth.survival().excess(recording, level);
    }

    /** Whether y has a probability that no density would show. */
    public boolean standsOut(double y) {
        return recording.step() > 0 || piles.at(y) > 0 || recording.cells().nearest(y) >= 0;
    }

    /** Where a value has a probability of its own, that over the width of its step, if it has one. */
    public double logDensity(double y) {
        if (!(y >= recording.lowest() && y <= recording.highest())) {
            return Double.isNaN(y) ? y : Double.NEGATIVE_INFINITY;
        }
        if (standsOut(y)) {
            return Math.log(probability(piles.at(y) > 0 ? y : recording.nearest(y)) / recording.width(y));
        }
        Cells cells = recording.cells();
        return Math.log(piles.rest() * cells.slopeAt(y)) + smooth.logDensity(cells.hidden(y));
    }

    /** The least y at which the cdf has these log odds. */
    public double quantile(double logOdds) {
        return rounded(unrounded(logOdds));
    }

    /** The nearest value that can be recorded to one from {@link #unrounded}. */
    public double rounded(double y) {
        return piles.at(y) > 0 ? y : recording.nearest(y);
    }

    /** As {@link #quantile}, but for the rounding to steps. */
    public double unrounded(double logOdds) {
        if (Double.isInfinite(logOdds)) {
            return logOdds < 0 ? recording.lowest() : recording.highest();
        }
        int count = piles.values().length;
        if (count == 0) {
            return recording.unrounded(smooth.quantile(logOdds));
        }
        // Walks in from the nearer end, so that a small tail keeps its digits.
        int side = logOdds > 0 ? 1 : -1;
        double left = Odds.probability(-side * logOdds);
        for (int passed = 0; passed < count; passed++) {
            int k = side > 0 ? count - 1 - passed : passed;
            double y = piles.values()[k];
            double outside = piles.rest() * Odds.probability(-side
                * smooth.logOdds(side > 0 ? recording.edgeAbove(y) : recording.edgeBelow(y)));
            if (left < outside) {
                break;
            }
            if (left <= outside + piles.masses()[k]) {
                return y;
            }
            left -= piles.masses()[k];
        }
        return recording.unrounded(smooth.quantile(-side * Odds.logOdds(Math.min(1, left / piles.rest()))));
    }

    /** The values that have a probability of their own beside a density, in rising order. */
    public double[] spikes() {
        return recording.step() > 0 ? new double[0] : DoubleStream.concat(Arrays.stream(piles.values()),
            Arrays.stream(recording.cells().values())).sorted().distinct().toArray();
    }

    /** Rising values at which to draw it, given hidden ones that suit the smooth part. */
    public double[] points(double[] hidden) {
        double[] all = recording.between(hidden[0], hidden[hidden.length - 1], hidden.length);
        DoubleStream points = all.length > 0 ? Arrays.stream(all)
            : Arrays.stream(hidden).map(recording.step() > 0 ? recording::recorded : recording::unrounded);
        if (recording.step() > 0) {
            return DoubleStream.concat(points, Arrays.stream(piles.values())).sorted().distinct().toArray();
        }
        // A pile's point is a break in the curve, so a slight one has none, and shows in the cdf alone.
        return DoubleStream.concat(points.filter(y -> !standsOut(y)), Arrays.stream(spikes())
            .filter(y -> recording.isPile(y) || probability(y) >= SHOWN_PILE)).sorted().distinct().toArray();
    }
}
