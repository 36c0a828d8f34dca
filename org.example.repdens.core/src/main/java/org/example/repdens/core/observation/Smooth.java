package org.example.repdens.core.observation;

import org.example.repdens.core.numeric.Odds;

/** A distribution of the hidden value. Its cdf is in log odds, which keep the digits of both tails. */
public interface Smooth {
    /** Infinite at and beyond the ends of the hidden axis. */
    double logOdds(double hidden);

    /** The inverse of {@link #logOdds}. */
    double quantile(double logOdds);

    double logDensity(double hidden);

    default Survival survival() {
        return Survival.of(this, 0);
    }

    default double between(double start, double end) {
        double from = logOdds(start);
        double to = logOdds(end);
        return Math.max(0, from < 0 ? Odds.probability(to) - Odds.probability(from)
            : Odds.probability(-from) - Odds.probability(-to));
    }
}
