package org.example.repdens.core.training.likelihood;

import org.example.repdens.core.numeric.Cholesky;

/** The normal law of a group's basis coefficients. Never changed. */
record Prior(double[] mean, double[][] covariance, double[][] precision) {
    static Prior of(double[] mean, double[][] covariance) {
        double[][] precision = new double[mean.length][mean.length];
        Cholesky.of(covariance).invert(precision);
        return new Prior(mean, covariance, precision);
    }
}
