package org.example.repdens.core.model;

import org.example.repdens.core.observation.Recorded;

/** Limits that are each the spread of a {@link Result} over a posterior's members. */
public interface Spreads extends Limits {
    /** The lower and upper limit. */
    double[] of(Result result);

    /** As {@link Recorded#rounded}. */
    double rounded(double y);

    @Override
    default double[] quantile(double massBelow, double massAbove) {
        double[] limits = of(new Result.Quantile(Math.log(massBelow / massAbove)));
        return new double[] {rounded(limits[0]), rounded(limits[1])};
    }

    @Override
    default double[] above(double y) {
        return of(new Result.Above(y));
    }

    @Override
    default double[] density(double y) {
        double[] logs = of(new Result.LogDensity(y));
        return new double[] {Math.exp(logs[0]), Math.exp(logs[1])};
    }

    @Override
    default double[] mean() {
        return of(new Result.Mean());
    }

    @Override
    default double[] excess(double y) {
        return of(new Result.Excess(y));
    }

    @Override
    default double[] between(Result.Between limits) {
        return of(limits);
    }
}
