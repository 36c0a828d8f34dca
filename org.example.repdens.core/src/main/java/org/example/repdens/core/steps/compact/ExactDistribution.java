package org.example.repdens.core.steps.compact;

import org.example.repdens.core.observation.Recorded;

/** A density as a {@link Distribution}, with the very numbers that it gives itself. */
record ExactDistribution(org.example.repdens.core.model.Distribution exact) implements Distribution {
    @Override
    public Recorded recorded() {
        return exact.recorded();
    }

    @Override
    public double[] points() {
        return exact.points();
    }

    @Override
    public double density(double x) {
        return Math.exp(exact.logDensity(x));
    }

    @Override
    public double cumulativeProbability(double x) {
        return exact.below(x);
    }

    @Override
    public double survivalProbability(double x) {
        return exact.above(x);
    }

    @Override
    public double quantile(double probability) {
        return exact.quantile(probability, 1 - probability);
    }
}
