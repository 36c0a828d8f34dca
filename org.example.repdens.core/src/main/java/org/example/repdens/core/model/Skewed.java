package org.example.repdens.core.model;

import org.example.repdens.core.numeric.Vectors;

/**
 * A smooth law with the first four moments of some weighted values: a shifted lognormal, with Cornish and Fisher's term
 * for the kurtosis that remains.
 *
 * @param bend the standard deviation of its logarithm, with the sign of the skewness
 */
record Skewed(double mean, double deviation, double bend, double kurtosis) {
    /** Beyond these, the term for the kurtosis would make percentiles cross. */
    private static final double LEAST_KURTOSIS = -0.5;
    private static final double MOST_KURTOSIS = 3;

    /** The weights add up to one. */
    static Skewed of(double[] values, double[] weights) {
        double mean = Vectors.dot(values, weights);
        double second = 0;
        double third = 0;
        double fourth = 0;
        for (int i = 0; i < values.length; i++) {
            double deviation = values[i] - mean;
            double square = weights[i] * deviation * deviation;
            second += square;
            third += square * deviation;
            fourth += square * deviation * deviation;
        }
        if (!(second * second > 0)) {
            return new Skewed(mean, 0, 0, 0);
        }
        double skewness = third / second / Math.sqrt(second);
        // The lognormal's skewness is v³ + 3v in its coefficient of variation v.
        double root = Math.cbrt(Math.abs(skewness) / 2 + Math.sqrt(1 + skewness * skewness / 4));
        double square = (root - 1 / root) * (root - 1 / root);
        double rest = fourth / second / second - 3 - square * (16 + square * (15 + square * (6 + square)));
        return new Skewed(mean, Math.sqrt(second), Math.copySign(Math.sqrt(Math.log1p(square)), skewness),
            Math.max(LEAST_KURTOSIS, Math.min(MOST_KURTOSIS, rest)));
    }

    /** The percentile at a normal score. */
    double at(double score) {
        double stretched = score + kurtosis * score * (score * score - 3) / 24;
        if (Math.abs(bend) < 1e-6) {
            return mean + deviation * stretched;
        }
        return mean + deviation * Math.expm1(bend * (stretched - bend / 2))
            / Math.copySign(Math.sqrt(Math.expm1(bend * bend)), bend);
    }
}
