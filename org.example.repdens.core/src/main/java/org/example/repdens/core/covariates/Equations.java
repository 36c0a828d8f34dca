package org.example.repdens.core.covariates;

import java.util.Arrays;

import org.example.repdens.core.numeric.Cholesky;
import org.example.repdens.core.numeric.Vectors;

/**
 * The normal equations of the columns and the widest term, to be solved under any prior variances: one for each block,
 * then one for the widest term. That term's block is diagonal, so it is eliminated first (Schur's complement).
 */
final class Equations {
    private final Basis basis;
    private final double[][] gram;
    private final double[] right;
    /** Null without a wide term; the next three are then empty. */
    private final Categories widest;
    /** For each category, the weighted sum of its groups' rows; the first entry is its weight. */
    private final double[][] cross;
    private final double[] categoryWeights;
    private final double[] categorySums;

    Equations(Design design, double[] observations, double[] weights) {
        basis = design.basis();
        double[][] rows = design.rows();
        gram = new double[basis.width()][basis.width()];
        Symmetric.addOuterProducts(gram, rows, weights);
        right = new double[basis.width()];
        int term = design.widest();
        widest = term < 0 ? null : basis.wide().get(term);
        cross = new double[term < 0 ? 0 : widest.size()][basis.width()];
        categorySums = new double[cross.length];
        for (int i = 0; i < rows.length; i++) {
            Vectors.addScaled(right, weights[i] * observations[i], rows[i]);
            int code = term < 0 ? Categories.MISSING : design.codes(term)[i];
            if (code >= 0) {
                Vectors.addScaled(cross[code], weights[i], rows[i]);
                categorySums[code] += weights[i] * observations[i];
            }
        }
        categoryWeights = Arrays.stream(cross).mapToDouble(row -> row[0]).toArray();
    }

    Solution solve(double[] priors) {
        return new Solution(priors);
    }

    /** The posterior under some prior variances. */
    final class Solution {
        private final double[] priors;
        private final double[] coefficients = right.clone();
        private final double[][] covariance = Symmetric.copy(gram);
        private final Levels levels;
        /** By block, as the priors: the coefficients' sum of squares, and their effective number. */
        private final double[] squares;
        private final double[] freedoms;
        /** How the widest term's centre falls as the coefficients rise. */
        private final double[] centreSlopes = new double[right.length];
        private final double logDeterminantRatio;

        private Solution(double[] priors) {
            this.priors = priors;
            int blocks = basis.blocks();
            double[] eliminated = Arrays.stream(categoryWeights).map(weight -> -1 / (weight + 1 / priors[blocks]))
                .toArray();
            Symmetric.addOuterProducts(covariance, cross, eliminated);
            for (int code = 0; code < cross.length; code++) {
                Vectors.addScaled(coefficients, eliminated[code] * categorySums[code], cross[code]);
                Vectors.addScaled(centreSlopes, -eliminated[code] * widest.frequency(code), cross[code]);
            }
            // The intercept has no prior, and counts as a parameter: the ratio is that of the others.
            double ratio = -Math.log(gram[0][0]);
            for (int block = 0; block < blocks; block++) {
                for (int j = basis.blockStart(block); j < basis.blockStart(block + 1); j++) {
                    covariance[j][j] += 1 / priors[block];
                    ratio += Math.log(priors[block]);
                }
            }
            Cholesky factor = Cholesky.of(covariance);
            factor.solve(coefficients);
            factor.invert(covariance);
            squares = new double[priors.length];
            freedoms = new double[priors.length];
            for (int block = 0; block < blocks; block++) {
                for (int j = basis.blockStart(block); j < basis.blockStart(block + 1); j++) {
                    squares[block] += coefficients[j] * coefficients[j];
                    freedoms[block] += 1 - covariance[j][j] / priors[block];
                }
            }
            levels = widest == null ? null : solveWidest(blocks);
            logDeterminantRatio = ratio + factor.logDeterminant() + (widest == null ? 0 : levels.logDeterminantRatio());
        }

        private Levels solveWidest(int block) {
            double[] residuals = new double[cross.length];
            Arrays.setAll(residuals, code -> categorySums[code] - Vectors.dot(cross[code], coefficients));
            Levels given = Levels.given(widest, priors[block], categoryWeights, residuals);
            squares[block] = given.squares();
            freedoms[block] = given.freedom();
            for (int code = 0; code < cross.length; code++) {
                double variance = given.rawVariance(code);
                freedoms[block] -= variance * variance * Symmetric.quadratic(covariance, cross[code]) / priors[block];
            }
            return given;
        }

        double[] priors() {
            return priors;
        }

        double[] coefficients() {
            return coefficients;
        }

        double[][] covariance() {
            return covariance;
        }

        /** Of the widest term, if there is one. */
        Levels levels() {
            return levels;
        }

        double squares(int block) {
            return squares[block];
        }

        double freedom(int block) {
            return freedoms[block];
        }

        double logPrior() {
            double penalty = 0;
            for (int block = 0; block < priors.length; block++) {
                penalty += squares[block] / priors[block];
            }
            return -(penalty + logDeterminantRatio) / 2;
        }

        /** The logarithm of the evidence, but for a constant. */
        double evidence() {
            double explained = Vectors.dot(right, coefficients);
            for (int code = 0; code < cross.length; code++) {
                explained += categorySums[code] * levels.raw(code);
            }
            return (explained - logDeterminantRatio) / 2;
        }

        /** The variance of the centred effect of a row and its category in the widest term. */
        double variance(double[] row, int code) {
            double[] contrast = row.clone();
            contrast[0] = 0;
            if (code < 0) {
                return Symmetric.quadratic(covariance, contrast);
            }
            Vectors.addScaled(contrast, 1, centreSlopes);
            Vectors.addScaled(contrast, -levels.rawVariance(code), cross[code]);
            return Symmetric.quadratic(covariance, contrast) + levels.variance(code);
        }

        /** The variance of the fitted value, intercept and all. */
        double fitVariance(double[] row, int code) {
            if (code < 0) {
                return Symmetric.quadratic(covariance, row);
            }
            double[] contrast = row.clone();
            Vectors.addScaled(contrast, -levels.rawVariance(code), cross[code]);
            return Symmetric.quadratic(covariance, contrast) + levels.rawVariance(code);
        }

        /** Of the intercept with the widest term's centre in it. */
        double interceptVariance() {
            double[] contrast = centreSlopes.clone();
            contrast[0] -= 1;
            return Symmetric.quadratic(covariance, contrast) + (widest == null ? 0 : levels.centreVariance());
        }
    }
}
