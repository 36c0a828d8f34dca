package org.example.repdens.core.steps.compact;

import org.example.repdens.core.family.Density;
import org.example.repdens.core.observation.Recorded;

/** What the steps after a fit ask of a group's estimate. The methods mean what those of {@link Density} do. */
public interface Distribution {
    Recorded recorded();

    double[] points();

    default double density(double x) {
        return Math.exp(recorded().logDensity(x));
    }

    default double probability(double x) {
        return recorded().probability(x);
    }

    default double cumulativeProbability(double x) {
        return recorded().below(x);
    }

    default double survivalProbability(double x) {
        return recorded().above(x);
    }

    default double quantile(double probability) {
        return recorded().quantile(Math.log(probability / (1 - probability)));
    }

    /** The density itself, with all its digits, but without the posterior behind it. */
    static Distribution of(Density density) {
        return new ExactDistribution(density.distribution());
    }
}
