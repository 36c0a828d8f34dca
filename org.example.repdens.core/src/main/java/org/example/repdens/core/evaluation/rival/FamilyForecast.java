package org.example.repdens.core.evaluation.rival;

import java.util.Optional;

import org.example.repdens.core.family.Density;
import org.example.repdens.core.fitting.FittedDensity;
import org.example.repdens.core.fitting.Fitting;

/** A fit in a family. A bounded family takes a value outside its range for the nearest end, as a fit does. */
public record FamilyForecast(Density density) implements Forecast {
    /** Without values, a bounded family has its population. A search that has not settled gives no estimate. */
    public static Forecaster by(Fitting fitting) {
        return (sample, traits) -> sample.size() == 0 && !fitting.family().isPredictive()
            ? Optional.of(new FamilyForecast(fitting.family().density()))
            : Optional.of(fitting.fit(sample, traits)).filter(FittedDensity::isSettled).map(FamilyForecast::new);
    }

    @Override
    public double logDensity(double x) {
        return density.logDensity(density.family().isPredictive() ? x : density.family().range().clamp(x));
    }

    @Override
    public double cumulativeProbability(double x) {
        return density.cumulativeProbability(x);
    }

    @Override
    public double survivalProbability(double x) {
        return density.survivalProbability(x);
    }

    @Override
    public double quantile(double probability) {
        return density.quantile(probability);
    }

    @Override
    public double probability(double x) {
        return density.probability(x);
    }
}
