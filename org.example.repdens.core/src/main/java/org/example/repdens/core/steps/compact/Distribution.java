package org.example.repdens.core.steps.compact;

import org.example.repdens.core.family.Density;

/** What the steps after a fit ask of a group's estimate. The methods mean what those of {@link Density} do. */
public interface Distribution {
    double density(double x);

    double probability(double x);

    double cumulativeProbability(double x);

    double survivalProbability(double x);

    double quantile(double probability);

    double[] points();

    /** The density itself, with all its digits. */
    static Distribution of(Density density) {
        return new ExactDistribution(density);
    }
}
