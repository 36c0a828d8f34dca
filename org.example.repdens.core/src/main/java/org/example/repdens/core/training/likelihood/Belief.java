package org.example.repdens.core.training.likelihood;

import java.util.Arrays;

import org.example.repdens.core.numeric.Cholesky;
import org.example.repdens.core.numeric.Matrices;
import org.example.repdens.core.numeric.Vectors;

/**
 * The normal posterior of a vector with independent normal priors around zero, given the data's information on it.
 *
 * @param variances of the priors; zero pins an entry
 * @param logVolume the log of the prior's volume over the posterior's: what Occam's razor charges for the vector
 */
record Belief(double[] variances, double[][] covariance, double logVolume) {
    /** Negative information, which chance can give a sum over few groups, counts as none. */
    static Belief of(double[] variances, double[][] information) {
        int size = variances.length;
        double[] deviations = Arrays.stream(variances).map(Math::sqrt).toArray();
        Cholesky factor = factor(deviations, information);
        if (!factor.isDefinite()) {
            factor = factor(deviations, Matrices.positivePart(information, Matrices.diagonalOf(information)));
        }
        double[][] covariance = new double[size][size];
        factor.invert(covariance);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                covariance[i][j] *= deviations[i] * deviations[j];
            }
        }
        return new Belief(variances, covariance, factor.isDefinite() ? factor.logDeterminant() / 2 : Double.NaN);
    }

    private static Cholesky factor(double[] deviations, double[][] information) {
        double[][] scaled = new double[deviations.length][deviations.length];
        for (int i = 0; i < scaled.length; i++) {
            for (int j = 0; j <= i; j++) {
                scaled[i][j] = deviations[i] * information[i][j] * deviations[j] + (i == j ? 1 : 0);
            }
        }
        return Cholesky.of(scaled);
    }

    /** What the prior and the razor add to the objective, for this value of the vector. */
    double logPrior(double[] vector) {
        return Vectors.dot(vector, priorGradient(vector)) / 2 - logVolume;
    }

    private double[] priorGradient(double[] vector) {
        double[] gradient = new double[vector.length];
        Arrays.setAll(gradient, i -> variances[i] > 0 ? -vector[i] / variances[i] : 0);
        return gradient;
    }

    /** Newton's step from the vector, given the data's gradient there. */
    double[] step(double[] vector, double[] dataGradient) {
        double[] gradient = priorGradient(vector);
        Vectors.addScaled(gradient, 1, dataGradient);
        return Matrices.times(covariance, gradient);
    }

    /** For each entry, the share of it that the data decide. */
    double[] decided() {
        double[] shares = new double[variances.length];
        Arrays.setAll(shares, i -> variances[i] > 0 ? Math.max(0, 1 - covariance[i][i] / variances[i]) : 0);
        return shares;
    }
}
