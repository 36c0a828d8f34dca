package org.example.repdens.core.model;

import java.util.Arrays;

import org.example.repdens.core.numeric.Cholesky;
import org.example.repdens.core.numeric.Vectors;

/**
 * {@link Scores#BLOCK} shapes, drawn from a normal law of θ's entries after the lead. A number that each of them has is
 * an array over the draws, which lets the JIT compiler use vector instructions. Immutable.
 */
final class Block {
    final int number;
    final Shape[] shapes = new Shape[Scores.BLOCK];
    /** For each entry of θ after the lead. */
    final double[][] thetas;
    /** The log density of the law that they come from, but for a constant. */
    final double[] logProposal = new double[Scores.BLOCK];

    /** @param root the factor of the law's covariance */
    Block(Law law, int number, double[] mean, Cholesky root, boolean shared) {
        this.number = number;
        thetas = new double[mean.length][Scores.BLOCK];
        for (int k = 0; k < mean.length; k++) {
            double[] scores = Scores.of(number, law.dimensionOf(law.lead() + k));
            Vectors.addProduct(logProposal, -0.5, scores, scores);
            Arrays.fill(thetas[k], mean[k]);
            for (int j = 0; j <= k; j++) {
                Vectors.addScaled(thetas[k], root.lower(k, j), Scores.of(number, law.dimensionOf(law.lead() + j)));
            }
        }
        double[][] coefficients = new double[Splines.SIZE][Scores.BLOCK];
        for (int j = 0; j < Splines.SIZE; j++) {
            Arrays.fill(coefficients[j], law.centre().coefficients()[j]);
            for (int k = 0; k < mean.length; k++) {
                Vectors.addScaled(coefficients[j], law.loadings()[law.lead() - law.placement() + k][j], thetas[k]);
            }
        }
        for (int i = 0; i < shapes.length; i++) {
            double[] own = new double[Splines.SIZE];
            for (int j = 0; j < own.length; j++) {
                own[j] = coefficients[j][i];
            }
            shapes[i] = mean.length == 0 && i > 0 ? shapes[0] : new Shape(law.splines(), own, shared);
        }
    }
}
