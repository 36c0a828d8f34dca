package org.example.repdens.core.evaluation.rival;

import java.util.function.Function;

import org.example.repdens.core.data.Traits;

/**
 * A forecast that follows a row's covariates.
 *
 * @param unknown that for a row of which nothing is known
 */
public record ByRow(Forecast unknown, Function<Traits, Forecast> forRow) implements Forecast {
    public static ByRow of(Function<Traits, Forecast> forRow) {
        return new ByRow(forRow.apply(Traits.NONE), forRow);
    }

    @Override
    public Forecast at(Traits row) {
        return forRow.apply(row);
    }

    @Override
    public double logDensity(double x) {
        return unknown.logDensity(x);
    }

    @Override
    public double cumulativeProbability(double x) {
        return unknown.cumulativeProbability(x);
    }

    @Override
    public double survivalProbability(double x) {
        return unknown.survivalProbability(x);
    }

    @Override
    public double quantile(double probability) {
        return unknown.quantile(probability);
    }

    @Override
    public double probability(double x) {
        return unknown.probability(x);
    }
}
