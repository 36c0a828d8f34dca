package org.example.repdens.core.evaluation.rival;

import java.util.Optional;

import org.example.repdens.core.family.Density;
import org.example.repdens.core.fitting.FittedDensity;
import org.example.repdens.core.fitting.Fitting;
import org.example.repdens.core.fitting.Method;

/** A fit in a family. A bounded family takes a value outside its range for the nearest end, as a fit does. */
public record FamilyForecast(Density density) implements Forecast {
    /** Without values, a bounded family has its population. A search that has not settled gives no estimate. */
    public static Forecaster by(Fitting fitting) {
        return (sample, traits) -> Optional.of(sample.size() == 0 && !fitting.offers(Method.PREDICTIVE)
                ? fitting.ofNewGroup(traits) : fitting.fit(sample, traits))
            .filter(density -> !(density instanceof FittedDensity fit) || fit.isSettled())
            .map(FamilyForecast::following);
    }

    private static Forecast following(Density density) {
        return density instanceof FittedDensity fit && fit.family().rows().isPresent()
            ? ByRow.of(row -> new FamilyForecast(fit.at(row))) : new FamilyForecast(density);
    }

    @Override
    public double logDensity(double x) {
        return density.logDensity(density.family().model().admitted(x));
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
