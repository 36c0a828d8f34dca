package org.example.repdens.core.training.likelihood;

import java.util.stream.IntStream;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/**
 * Prior variances amplitude × roughness^−decay for the coefficients of some functions, each with its own amplitude.
 * They follow the evidence, which is how the data choose their own smoothness and needless functions die out.
 *
 * @param first the first coordinate that they cover
 * @param end the one after the last
 */
record Smoothness(Basis basis, int first, int end, double[] amplitudes, double decay) {
    /** The decay's prior is normal, around that of a spline whose third derivative is white noise. */
    static final double USUAL_DECAY = 6;
    private static final double DECAY_DEVIATION = 3;
    /** An amplitude changes by at most this factor in a round, since the evidence is only known nearby. */
    private static final double MOST_CHANGE = 10;
    /** A function with this variance changes no density; stopping here keeps the arithmetic sound. */
    private static final double LEAST_AMPLITUDE = 1e-10;

    double variance(int function, int coordinate) {
        return amplitudes[function] * profile(coordinate, decay);
    }

    double profile(int coordinate, double power) {
        return Math.pow((double) basis.roughness(coordinate) / basis.roughness(first), -power);
    }

    double logPrior() {
        return logPrior(decay);
    }

    private static double logPrior(double power) {
        return -Math.pow((power - USUAL_DECAY) / DECAY_DEVIATION, 2) / 2;
    }

    /**
     * MacKay's update, from the functions' coefficients and the share of each that the data decide. It maximises
     * −Σ (coefficient² / variance + share × log variance) / 2, which has the evidence's slope.
     */
    Smoothness updated(double[][] functions, double[][] decided) {
        UnivariateFunction gain = power -> {
            double sum = logPrior(power);
            for (int k = 0; k < functions.length; k++) {
                double amplitude = amplitude(k, functions[k], decided[k], power);
                for (int i = first; i < end; i++) {
                    double variance = amplitude * profile(i, power);
                    sum -= (functions[k][i] * functions[k][i] / variance + decided[k][i] * Math.log(variance)) / 2;
                }
            }
            return sum;
        };
        double best = new BrentOptimizer(1e-6, 1e-4).optimize(new UnivariateObjectiveFunction(gain),
            GoalType.MAXIMIZE, new SearchInterval(decay - 1, decay + 1, decay), MaxEval.unlimited()).getPoint();
        return new Smoothness(basis, first, end, IntStream.range(0, functions.length)
            .mapToDouble(k -> amplitude(k, functions[k], decided[k], best)).toArray(), best);
    }

    private double amplitude(int function, double[] coefficients, double[] decided, double power) {
        double squares = 0;
        double freedom = Double.MIN_NORMAL;
        for (int i = first; i < end; i++) {
            squares += coefficients[i] * coefficients[i] / profile(i, power);
            freedom += decided[i];
        }
        double present = amplitudes[function];
        return Math.max(LEAST_AMPLITUDE, Math.max(present / MOST_CHANGE, Math.min(present * MOST_CHANGE,
            squares / freedom)));
    }

    /** A share of the way to the other. */
    Smoothness towards(Smoothness other, double share) {
        return new Smoothness(basis, first, end, IntStream.range(0, amplitudes.length)
            .mapToDouble(k -> amplitudes[k] * Math.pow(other.amplitudes[k] / amplitudes[k], share)).toArray(),
            decay + share * (other.decay - decay));
    }
}
