package org.example.repdens.core.evaluation.rival;

import org.example.repdens.core.data.Traits;

/**
 * A forecast of values that are recorded in coarse steps. Each has the probability of its step, so spikes on the
 * recorded values gain nothing, and the two ends take all that lies beyond them.
 */
public record InSteps(Forecast unrounded, Steps steps) implements Forecast {
    /** The possible values: whole steps from the origin, from the lowest to the highest, which may be infinite. */
    public record Steps(double origin, double size, double lowest, double highest) {
        /** Allows for the rounding of decimal steps. */
        private static final double SLACK = 1e-6;

        double atOrBelow(double x) {
            return origin + size * Math.floor((x - origin) / size + SLACK);
        }
    }

    /** The upper edge of the highest step that is not above x. */
    private double edge(double x) {
        double edge = steps.atOrBelow(x) + steps.size() / 2;
        return edge < steps.lowest() ? Double.NEGATIVE_INFINITY
            : edge > steps.highest() ? Double.POSITIVE_INFINITY : edge;
    }

    @Override
    public double cumulativeProbability(double x) {
        double edge = edge(x);
        return Double.isFinite(edge) ? unrounded.cumulativeProbability(edge) : edge > 0 ? 1 : 0;
    }

    @Override
    public double survivalProbability(double x) {
        double edge = edge(x);
        return Double.isFinite(edge) ? unrounded.survivalProbability(edge) : edge > 0 ? 0 : 1;
    }

    @Override
    public double probability(double x) {
        if (x - steps.atOrBelow(x) > Steps.SLACK * steps.size()) {
            return 0;
        }
        double below = cumulativeProbability(x - steps.size());
        return Math.max(0, below < 0.5 ? cumulativeProbability(x) - below
            : survivalProbability(x - steps.size()) - survivalProbability(x));
    }

    /** Where the probability is too small for a number, the density still tells its size. */
    @Override
    public double logDensity(double x) {
        double probability = probability(x);
        return probability > 0 ? Math.log(probability / steps.size()) : unrounded.logDensity(x);
    }

    @Override
    public double quantile(double probability) {
        return Math.max(steps.lowest(),
            Math.min(steps.highest(), steps.atOrBelow(unrounded.quantile(probability) + steps.size() / 2)));
    }

    @Override
    public Forecast at(Traits row) {
        Forecast moved = unrounded.at(row);
        return moved == unrounded ? this : new InSteps(moved, steps);
    }
}
