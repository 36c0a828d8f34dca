package org.example.repdens.core.numeric;

import java.util.Arrays;

/**
 * The normalising constant B(θ) = log Σ w exp(μ + θ'φ) of an exponential family on a grid, with its gradient (the
 * mean of φ) and its Hessian (the covariance of φ), all from one set of masses. Mutable, so one per thread.
 */
public final class LogPartition {
    private final double[] base;
    private final double[] weights;
    private final double[][] functions;
    private final double[] masses;
    private final double[] scratch;
    private final double[] mean;
    private final double[][] covariance;
    private double value;
    private int differentiated;

    /** The arrays are shared, not copied. */
    public LogPartition(double[] base, double[] weights, double[][] functions) {
        this.base = base;
        this.weights = weights;
        this.functions = functions;
        masses = new double[base.length];
        scratch = new double[base.length];
        mean = new double[functions.length];
        covariance = new double[functions.length][];
        Arrays.setAll(covariance, k -> new double[k + 1]);
    }

    /** Another of the same family, for another thread. */
    public LogPartition sibling() {
        return new LogPartition(base, weights, functions);
    }

    /** Moves to the first {@code size} entries of θ, the others being zero. */
    public void moveTo(double[] theta, int size) {
        System.arraycopy(base, 0, scratch, 0, base.length);
        for (int k = 0; k < size; k++) {
            Vectors.addScaled(scratch, theta[k], functions[k]);
        }
        double top = Vectors.max(scratch);
        value = top + Math.log(Vectors.massesBelow(scratch, top, weights, masses));
        differentiated = 0;
    }

    /** Moves to where a sibling stands, taking over its derivatives. */
    public void moveTo(LogPartition sibling) {
        System.arraycopy(sibling.masses, 0, masses, 0, masses.length);
        value = sibling.value;
        differentiated = sibling.differentiated;
        for (int k = 0; k < differentiated; k++) {
            mean[k] = sibling.mean[k];
            System.arraycopy(sibling.covariance[k], 0, covariance[k], 0, k + 1);
        }
    }

    /** Makes the derivatives in the first {@code size} directions available; those already known are kept. */
    public void differentiate(int size) {
        for (; differentiated < size; differentiated++) {
            double[] function = functions[differentiated];
            double centre = expectation(differentiated);
            mean[differentiated] = centre;
            for (int i = 0; i < scratch.length; i++) {
                scratch[i] = masses[i] * (function[i] - centre);
            }
            Vectors.dots(scratch, functions, differentiated + 1, covariance[differentiated]);
        }
    }

    public double value() {
        return value;
    }

    /** The mean of one function, without the cost of {@link #differentiate}. */
    public double expectation(int k) {
        return Vectors.dot(masses, functions[k]);
    }

    public double mean(int k) {
        return mean[k];
    }

    /** For {@code j <= k}. */
    public double covariance(int k, int j) {
        return covariance[k][j];
    }
}
