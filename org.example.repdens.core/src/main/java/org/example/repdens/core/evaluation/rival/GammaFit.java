package org.example.repdens.core.evaluation.rival;

import java.util.Optional;

import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.special.Gamma;
import org.example.repdens.core.data.Sample;

/** A Gamma distribution, with density proportional to x<sup>shape − 1</sup> exp(−x / scale). */
public record GammaFit(double shape, double scale) implements Forecast {
    /** Below this log of the arithmetic over the geometric mean, rounding hides the spread. */
    private static final double LEAST_SPREAD = 1e-12;
    /** Above this shape the first guess is closer than the digamma function is accurate. */
    private static final double LARGE_SHAPE = 1e3;
    private static final int NEWTON_STEPS = 4;

    /** By maximum likelihood. Empty unless the values are positive and differ. */
    public static Optional<GammaFit> of(Sample sample) {
        if (sample.distinct() < 2 || sample.min() <= 0) {
            return Optional.empty();
        }
        double mean = sample.mean();
        double spread = 0;
        for (int i = 0; i < sample.distinct(); i++) {
            double ratio = sample.value(i) / mean;
            spread += sample.count(i) * (ratio - 1 - Math.log(ratio)) / sample.weight();
        }
        if (!(spread > LEAST_SPREAD && Double.isFinite(spread))) {
            return Optional.empty();
        }
        // Solves log(shape) − digamma(shape) = spread, by Newton's method in 1 / shape.
        double shape = (3 - spread + Math.sqrt((spread - 3) * (spread - 3) + 24 * spread)) / (12 * spread);
        for (int step = 0; step < NEWTON_STEPS && shape < LARGE_SHAPE; step++) {
            double error = Math.log(shape) - Gamma.digamma(shape) - spread;
            shape = 1 / (1 / shape + error / (shape - shape * shape * Gamma.trigamma(shape)));
        }
        return Optional.of(new GammaFit(shape, mean / shape));
    }

    @Override
    public double logDensity(double x) {
        return x <= 0 ? Double.NEGATIVE_INFINITY
            : shape * Math.log(x / scale) - x / scale - Gamma.logGamma(shape) - Math.log(x);
    }

    @Override
    public double cumulativeProbability(double x) {
        return x <= 0 ? 0 : Gamma.regularizedGammaP(shape, x / scale);
    }

    @Override
    public double survivalProbability(double x) {
        return x <= 0 ? 1 : Gamma.regularizedGammaQ(shape, x / scale);
    }

    @Override
    public double quantile(double probability) {
        return scale * new GammaDistribution(null, shape, 1).inverseCumulativeProbability(probability);
    }
}
