package org.example.repdens.core.training.likelihood;

import org.example.repdens.core.numeric.Cholesky;
import org.example.repdens.core.numeric.Vectors;

/**
 * The E step: sums, over groups, what their factor scores z and their own deviations e imply for the population. With
 * z̃ = (1, z), a group's coefficients are θ = W z̃ + e. Mutable, so one per slice of the groups.
 */
final class Expectations {
    private final Loadings loadings;
    private final double[][] traceWeights;
    private final double[] deviations;
    private final int size;
    private final int columns;

    /** Σ E[z̃_k z̃_l] H̃ for each packed pair of columns, where H̃ is a group's information about W z̃; packed. */
    private final double[][] information;
    private final double[][] linear;
    /** Σ E[z̃ z̃'], lower triangle. */
    private final double[][] scoreMoments;
    private final VarianceEvidence residuals;

    private final Cholesky factor;
    private final double[][] own;
    private final double[] ownPacked;
    private final double[] ownLinear;
    private final double[][] pulled;
    private final double[][] scoreMatrix;
    private final double[] scores;
    private final double[] column;

    /** The deviations are the standard deviations of e. */
    Expectations(Loadings loadings, double[][] traceWeights, double[] deviations) {
        this.loadings = loadings;
        this.traceWeights = traceWeights;
        this.deviations = deviations;
        size = deviations.length;
        columns = loadings.columns();
        information = new double[Loadings.packedLength(columns)][Loadings.packedLength(size)];
        linear = new double[columns][size];
        scoreMoments = new double[columns][columns];
        residuals = new VarianceEvidence(size);
        factor = new Cholesky(Math.max(size, columns));
        own = new double[size][size];
        ownPacked = new double[Loadings.packedLength(size)];
        ownLinear = new double[size];
        pulled = new double[columns][size];
        scoreMatrix = new double[columns][columns];
        scores = new double[columns];
        column = new double[columns];
    }

    /** Adds the group that was last expanded. */
    void add(Laplace group) {
        integrateDeviation(group.information(), group.linear());
        inferScores();
        addResiduals();
        factor.invert(scoreMatrix);
        for (int k = 0; k < columns; k++) {
            Vectors.addScaled(linear[k], score(k), ownLinear);
            for (int l = 0; l <= k; l++) {
                double moment = score(k) * score(l) + (l > 0 ? scoreMatrix[k - 1][l - 1] : 0);
                scoreMoments[k][l] += moment;
                Vectors.addScaled(information[Loadings.packedIndex(k, l)], moment, ownPacked);
            }
        }
    }

    private double score(int k) {
        return k == 0 ? 1 : scores[k - 1];
    }

    /** H̃ = (H⁻¹ + Var e)⁻¹ and its linear term, without inverting H, which is singular for a small group. */
    private void integrateDeviation(double[][] groupInformation, double[] groupLinear) {
        for (int j = 0; j < size; j++) {
            for (int i = 0; i <= j; i++) {
                own[j][i] = deviations[j] * groupInformation[j][i] * deviations[i];
            }
            own[j][j] += 1;
            ownLinear[j] = deviations[j] * groupLinear[j];
        }
        factor.factor(own, size);
        factor.solve(ownLinear);
        factor.invert(own);
        for (int j = 0, packed = 0; j < size; j++) {
            ownLinear[j] /= deviations[j];
            own[j][j] -= 1;
            for (int i = 0; i <= j; i++) {
                double entry = -own[j][i] / (deviations[j] * deviations[i]);
                own[j][i] = entry;
                own[i][j] = entry;
                ownPacked[packed++] = entry;
            }
        }
    }

    /** Leaves the scores' mean, and the factor of their precision. */
    private void inferScores() {
        double[][] means = loadings.means();
        for (int k = 0; k < columns; k++) {
            for (int j = 0; j < size; j++) {
                pulled[k][j] = Vectors.dot(own[j], means[k]);
            }
            if (k > 0) {
                scores[k - 1] = Vectors.dot(means[k], ownLinear) - expectedProduct(k, 0);
                for (int l = 1; l <= k; l++) {
                    scoreMatrix[k - 1][l - 1] = expectedProduct(k, l) + (k == l ? 1 : 0);
                }
            }
        }
        factor.factor(scoreMatrix, columns - 1);
        factor.solve(scores);
    }

    /** E[w_k' H̃ w_l]. */
    private double expectedProduct(int k, int l) {
        return Vectors.dot(pulled[k], loadings.means()[l])
            + Vectors.dot(ownPacked, traceWeights[Loadings.packedIndex(k, l)]);
    }

    private void addResiduals() {
        for (int j = 0; j < size; j++) {
            double residual = ownLinear[j] - pulled[0][j];
            for (int k = 1; k < columns; k++) {
                column[k - 1] = pulled[k][j];
                residual -= pulled[k][j] * scores[k - 1];
            }
            factor.solveLower(column);
            residuals.add(j, residual, Math.max(0, own[j][j] - Vectors.dot(column, column, columns - 1)));
        }
    }

    Expectations addAll(Expectations other) {
        for (int pair = 0; pair < information.length; pair++) {
            Vectors.addScaled(information[pair], 1, other.information[pair]);
        }
        for (int k = 0; k < columns; k++) {
            Vectors.addScaled(linear[k], 1, other.linear[k]);
            Vectors.addScaled(scoreMoments[k], 1, other.scoreMoments[k]);
        }
        residuals.addAll(other.residuals);
        return this;
    }

    double groups() {
        return scoreMoments[0][0];
    }

    /** Of coefficient i of column k with coefficient j of column l. */
    double information(int k, int i, int l, int j) {
        return information[Loadings.packedIndex(k, l)][Loadings.packedIndex(i, j)];
    }

    double linear(int k, int j) {
        return linear[k][j];
    }

    /** The mean over the groups of E[z̃_k z̃_l]. */
    double scoreMoment(int k, int l) {
        return scoreMoments[Math.max(k, l)][Math.min(k, l)] / groups();
    }

    VarianceEvidence residuals() {
        return residuals;
    }
}
