package org.example.repdens.core.check;

import java.util.Optional;

import org.example.repdens.core.data.Range;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.family.Density;
import org.example.repdens.core.text.Words;

/**
 * Finds results that lie far from all of a group's values, where neither the pull of the other groups nor a long tail
 * explains that. Shares cannot: a sliver of probability is enough to carry a mean off.
 */
public final class Absurdity {
    /** A result is far if it is so many times the size of every value. */
    private static final double FAR = 10;
    /** A log-normal law has so much above its mean until its values span a factor of 100,000 (σ = 2.5). */
    private static final double LEAST_BEYOND_MEAN = 0.1;
    /** That law's sd is less than twice the distance between the quantiles that leave this much on each side. */
    private static final double OUTER = 0.01;
    private static final double MOST_DEVIATION = 2;
    /** That the values all lie so far to one side of the estimate is no longer the other groups' pull. */
    private static final double UNLIKELY = 1e-3;

    private final Density estimate;
    private final long size;
    private final double least;
    private final double greatest;
    /** Of the group's values; infinite where one is censored towards an open end. */
    private final double magnitude;

    public Absurdity(Sample sample, Density estimate) {
        this.estimate = estimate;
        size = sample.size();
        boolean exact = sample.distinct() > 0;
        least = exact && sample.censoredBelow().distinct() == 0 ? sample.min() : estimate.family().lowestPossible();
        greatest = exact && sample.censoredAbove().distinct() == 0 ? sample.max() : estimate.family().highestPossible();
        magnitude = Math.max(Math.abs(least), Math.abs(greatest));
    }

    /** Words for a status, if the mean or the standard deviation is absurd. */
    public Optional<String> ofMoments(double mean, double deviation) {
        if (isBeyondAll(mean) || isDisplaced(mean) || Math.abs(mean) > FAR * magnitude && isCarriedOff(mean)) {
            return Optional.of("its mean, " + Words.number(mean, 3) + ", lies far from all of them");
        }
        if (isBeyondAll(deviation) || deviation > FAR * magnitude && deviation > MOST_DEVIATION * outerWidth()) {
            return Optional.of("its sd, " + Words.number(deviation, 3) + ", is far larger than all of them");
        }
        return Optional.empty();
    }

    /** Further out than {@link #OUTER}, a long tail explains any quantile. */
    public boolean isAbsurdQuantile(double probability, double quantile) {
        return probability >= OUTER && probability <= 1 - OUTER && isBeyondAll(quantile);
    }

    /** Far from training's values too. */
    private boolean isBeyondAll(double result) {
        Range seen = estimate.family().range();
        double own = Double.isFinite(magnitude) ? magnitude : 0;
        return Math.abs(result) > FAR * Math.max(own, Math.max(Math.abs(seen.lower()), Math.abs(seen.upper())));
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

    private boolean isCarriedOff(double mean) {
        double beyond = mean > 0 ? estimate.survivalProbability(mean) : estimate.cumulativeProbability(mean);
        return beyond < LEAST_BEYOND_MEAN * outsidePile();
    }

    private double outerWidth() {
        double tail = OUTER * outsidePile();
        return estimate.inverseSurvivalProbability(tail) - estimate.quantile(tail);
    }

    /** Where most values are the same, as with claims that are mostly zero, the tails are those of the rest. */
    private double outsidePile() {
        return Math.max(0, 1 - estimate.probability(estimate.quantile(0.5)));
    }
}
