package org.example.repdens.core.check;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;

import org.example.repdens.core.data.Sample;
import org.example.repdens.core.family.Density;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.text.Words;

/**
 * Finds results that lie far from all of a group's values, where neither the pull of the other groups nor a long tail
 * explains that. Shares cannot: a sliver of probability is enough to carry a mean off.
 */
public final class Absurdity {
    /** A result is far if it is so many times the size of every value. */
    private static final double FAR = 10;
    /** With so many values of its own, rare ones that only other groups have no longer excuse a far mean. */
    private static final int MANY = 20;
    /** A moment is carried off if it is so many times what it would be with no value beyond those seen. */
    private static final double CARRIED_OFF = 2;
    /** That is only worked out for a very skewed estimate: a log-normal law is one from σ = 1.7. */
    private static final double LEAST_BEYOND_MEAN = 0.2;
    private static final double OUTER = 0.01;
    /** The tails are summed in slices that each hold half of what is left, down to one in a million. */
    private static final int SLICES = 20;
    /** That the values all lie so far to one side of the estimate is no longer the other groups' pull. */
    private static final double UNLIKELY = 1e-3;

    private final Density estimate;
    private final long size;
    /** Of the group's values; where one is censored, as far as a value can lie. */
    private final double least;
    private final double greatest;
    /** The size of the largest of them that is known. */
    private final double own;
    /** That of the largest value in the group or in training. */
    private final double seen;

    public Absurdity(Sample sample, Density estimate) {
        this.estimate = estimate;
        size = sample.size();
        DensityFamily family = estimate.family();
        Sample known = withEnds(sample);
        boolean any = known.distinct() > 0;
        least = any && sample.censoredBelow().distinct() == 0 ? known.min() : family.lowestPossible();
        greatest = any && sample.censoredAbove().distinct() == 0 && !sample.ranges().hasOpen() ? known.max()
            : family.highestPossible();
        own = largest(sample);
        // An older family knows only its range, which may reach far beyond the values.
        double range = Math.max(Math.abs(family.range().lower()), Math.abs(family.range().upper()));
        seen = Math.max(own, family.check().isPresent() ? family.check().get().largest()
            : own > 0 ? Math.min(range, FAR * own) : range);
    }

    /** The greatest size of a value or a limit; zero without any. */
    static double largest(Sample sample) {
        Sample known = withEnds(sample);
        double exact = known.distinct() == 0 ? 0 : Math.max(Math.abs(known.min()), Math.abs(known.max()));
        return sample.isCensored()
            ? Math.max(exact, Math.max(largest(sample.censoredBelow()), largest(sample.censoredAbove()))) : exact;
    }

    private static Sample withEnds(Sample sample) {
        return sample.ranges().isEmpty() ? sample
            : Sample.of(DoubleStream.concat(Arrays.stream(sample.values()), sample.ranges().ends()).toArray());
    }

    /** Words for a status, if the mean or the standard deviation is absurd. */
    public Optional<String> ofMoments(double mean, double deviation) {
        boolean farFromMany = size >= MANY && own > 0 && Math.abs(mean) > FAR * Math.max(-least, greatest);
        if (farFromMany || isBeyondAll(mean) || isDisplaced(mean)
            || isSkewed(mean) && Math.abs(mean) > CARRIED_OFF * moment(1)) {
            return Optional.of("its mean, " + Words.number(mean, 3) + ", lies far from them");
        }
        // Squares weigh the tail twice over.
        if (isBeyondAll(deviation) || deviation > own && CARRIED_OFF * deviation > outerWidth()
            && deviation > CARRIED_OFF * CARRIED_OFF * moment(2)) {
            return Optional.of("its sd, " + Words.number(deviation, 3) + ", is far larger than all of them");
        }
        return Optional.empty();
    }

    /** Further out than {@link #OUTER}, a long tail explains any quantile. */
    public boolean isAbsurdQuantile(double probability, double quantile) {
        return probability >= OUTER && probability <= 1 - OUTER && isBeyondAll(quantile);
    }

    private boolean isBeyondAll(double result) {
        return Math.abs(result) > FAR * seen;
    }

    /** Off by more than half its own size, with values that the estimate would hardly give. */
    private boolean isDisplaced(double mean) {
        double nearest = Math.max(least, Math.min(greatest, mean));
        if (!(Math.abs(mean - nearest) > Math.max(Math.abs(mean), Math.abs(nearest)) / 2)) {
            return false;
        }
        double side = mean > nearest ? estimate.cumulativeProbability(nearest)
            : estimate.survivalProbability(nearest) + estimate.probability(nearest);
        return Math.pow(side, size) < UNLIKELY;
    }

    private boolean isSkewed(double mean) {
        double beyond = mean > 0 ? estimate.survivalProbability(mean) : estimate.cumulativeProbability(mean);
        return beyond < LEAST_BEYOND_MEAN && beyond < LEAST_BEYOND_MEAN * outsidePile();
    }

    private double outerWidth() {
        double tail = OUTER * outsidePile();
        return estimate.inverseSurvivalProbability(tail) - estimate.quantile(tail);
    }

    /** Where most values are the same, as with claims that are mostly zero, the tails are those of the rest. */
    private double outsidePile() {
        return Math.max(0, 1 - estimate.probability(estimate.quantile(0.5)));
    }

    /** The mean size of a value, or its root mean square, with none beyond those seen. Right to about a third. */
    private double moment(int power) {
        double sum = 0;
        double slice = 0.25;
        for (int i = 0; i < SLICES; i++, slice /= 2) {
            double tail = 1.5 * slice;
            sum += slice * (Math.pow(Math.min(1, Math.abs(estimate.quantile(tail)) / seen), power)
                + Math.pow(Math.min(1, Math.abs(estimate.inverseSurvivalProbability(tail)) / seen), power));
        }
        return seen * Math.pow(sum, 1.0 / power);
    }
}
