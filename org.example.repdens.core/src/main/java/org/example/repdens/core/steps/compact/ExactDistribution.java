package org.example.repdens.core.steps.compact;

import org.example.repdens.core.family.Density;

/** A density as a {@link Distribution}. */
record ExactDistribution(Density exact) implements Distribution {
    @Override
    public double density(double x) {
        return exact.density(x);
    }

    @Override
    public double probability(double x) {
        return exact.probability(x);
    }

    @Override
    public double cumulativeProbability(double x) {
        return exact.cumulativeProbability(x);
    }

    @Override
    public double survivalProbability(double x) {
        return exact.survivalProbability(x);
    }

    @Override
    public double quantile(double probability) {
        return exact.quantile(probability);
    }

    @Override
    public double[] points() {
        return exact.points();
    }
}
