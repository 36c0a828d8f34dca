package org.example.repdens.core.training.likelihood;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

import org.example.repdens.core.numeric.Cholesky;
import org.example.repdens.core.numeric.SymmetricEigen;
import org.example.repdens.core.numeric.Vectors;

/**
 * The model of the groups' basis coefficients, θ = m + W z + e, and its M step. The mean m, the loadings W and the
 * deviations e all have power-law priors, so rough shapes need strong evidence, and needless factors die out.
 */
final class Population {
    private static final int MOST_FACTORS = 6;
    /** A factor is dropped when less than this many of its coefficients are decided by the data. */
    private static final double LEAST_FREEDOM = 0.02;
    /** The laws' evidence treats the coefficients one at a time, and a full step would overshoot. */
    private static final double LAW_PACE = 0.7;
    /** The ratio of the total variance to that within groups from which they count as far apart. */
    private static final double FAR_APART = 10;

    private final Basis basis;
    private final int size;
    /** For the mean's plain coefficients: wide enough to leave them to the data. */
    private final double plainVariance;
    private final PowerLaw meanLaw;
    private final PowerLaw loadingLaw;
    private final PowerLaw deviationLaw;
    private Loadings loadings;

    /** Starts from normal groups with the spread that the values show within and between them. */
    Population(Basis basis, Variation variation, int groups) {
        this.basis = basis;
        size = basis.size();
        double within = Math.max(variation.within(), 1e-8 * variation.total());
        double ratio = Math.max(1, variation.total() / within);
        double[][] columns = new double[1 + Math.min(MOST_FACTORS, Math.min(size, groups - 1))][size];
        columns[0] = basis.project(t -> -(t - variation.mean()) * (t - variation.mean()) / within / 2);
        double[] amplitudes = new double[columns.length - 1];
        for (int j = 0; j < amplitudes.length; j++) {
            columns[j + 1][j] = j < basis.plain() ? ratio / 2 : 0.5 / basis.roughness(j);
            amplitudes[j] = j < basis.plain() ? ratio * ratio / 4 : 0.25;
        }
        loadings = Loadings.certain(columns);
        plainVariance = 100 * ratio * ratio;
        // Narrow groups far apart need huge plain coefficients, which must not raise the splines' variances with them.
        double roughShare = 1 / (1 + Math.pow(ratio / FAR_APART, 2));
        meanLaw = new PowerLaw(basis, new PowerLaw.Settings(basis.plain(), 1, 10, 0, 1), 4, 0.3);
        loadingLaw = new PowerLaw(basis, new PowerLaw.Settings(0, 1, 10, 0, roughShare), 4, amplitudes);
        deviationLaw = new PowerLaw(basis, new PowerLaw.Settings(0, 2, 6, 0.5, roughShare), 3, 0.02 / roughShare);
    }

    /** For a group not yet seen: the uncertainty of m and W is part of its covariance. */
    Prior prior() {
        double[][] covariance = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                for (int k = 0; k < loadings.columns(); k++) {
                    covariance[i][j] += loadings.covariances()[k][k][Loadings.packedIndex(i, j)]
                        + (k > 0 ? loadings.means()[k][i] * loadings.means()[k][j] : 0);
                }
            }
            covariance[i][i] += deviationLaw.variance(0, i);
        }
        return Prior.of(loadings.means()[0], covariance);
    }

    int factors() {
        return loadings.columns() - 1;
    }

    /** Gives empty sums for the present state, one for each slice of the groups. */
    Supplier<Expectations> expectations() {
        Loadings present = loadings;
        double[][] traceWeights = present.traceWeights();
        double[] deviations = new double[size];
        Arrays.setAll(deviations, j -> Math.sqrt(Math.max(1e-12, deviationLaw.variance(0, j))));
        return () -> new Expectations(present, traceWeights, deviations);
    }

    private double priorVariance(int column, int j) {
        if (column > 0) {
            return loadingLaw.variance(column - 1, j);
        }
        return j < basis.plain() ? plainVariance : meanLaw.variance(0, j);
    }

    /** The pace, up to 1, is the share of the way to the new estimates that is gone. False if they run away. */
    boolean update(Expectations sums, double pace) {
        Loadings previous = loadings;
        Loadings next = regress(sums);
        if (!next.isSound()) {
            return false;
        }
        loadings = next;
        List<VarianceEvidence> evidence = new ArrayList<>();
        double[] freedom = new double[loadings.columns()];
        double[] spent = new double[size];
        for (int k = 0; k < loadings.columns(); k++) {
            evidence.add(new VarianceEvidence(size));
            for (int j = 0; j < size; j++) {
                double variance = priorVariance(k, j);
                double decided = Math.max(0, 1 - loadings.covariances()[k][k][Loadings.packedIndex(j, j)] / variance);
                evidence.get(k).add(j, loadings.means()[k][j] / variance, decided / variance);
                freedom[k] += decided;
                spent[j] += decided;
                loadings.means()[k][j] += (1 - pace) * (previous.means()[k][j] - loadings.means()[k][j]);
            }
        }
        for (int j = 0; j < size; j++) {
            sums.residuals().spend(j, spent[j]);
        }
        meanLaw.update(evidence.subList(0, 1), pace * LAW_PACE);
        loadingLaw.update(evidence.subList(1, evidence.size()), pace * LAW_PACE);
        deviationLaw.update(List.of(sums.residuals()), pace * LAW_PACE);
        standardize(sums, freedom, pace);
        return true;
    }

    /** The joint normal posterior of m and W, given the groups' scores. */
    private Loadings regress(Expectations sums) {
        int columns = loadings.columns();
        int all = columns * size;
        double[] scales = new double[all];
        Arrays.setAll(scales, a -> Math.sqrt(priorVariance(a / size, a % size)));
        double[][] matrix = new double[all][all];
        double[] solution = new double[all];
        for (int a = 0; a < all; a++) {
            fillRow(sums, scales, a, matrix[a]);
            solution[a] = scales[a] * sums.linear(a / size, a % size);
        }
        Cholesky factor = Cholesky.of(matrix);
        factor.solve(solution);
        factor.invert(matrix);
        double[][] means = new double[columns][size];
        double[][][] covariances = new double[columns][columns][];
        for (int k = 0; k < columns; k++) {
            for (int j = 0; j < size; j++) {
                means[k][j] = scales[k * size + j] * solution[k * size + j];
            }
            for (int l = 0; l <= k; l++) {
                covariances[k][l] = block(matrix, scales, k * size, l * size);
                covariances[l][k] = covariances[k][l];
            }
        }
        return new Loadings(means, covariances);
    }

    private void fillRow(Expectations sums, double[] scales, int a, double[] row) {
        for (int b = 0; b <= a; b++) {
            row[b] = scales[a] * scales[b] * sums.information(a / size, a % size, b / size, b % size);
        }
        row[a] += 1;
    }

    private double[] block(double[][] matrix, double[] scales, int top, int left) {
        double[] packed = new double[Loadings.packedLength(size)];
        for (int i = 0, at = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                packed[at++] = (scales[top + i] * matrix[top + i][left + j] * scales[left + j]
                    + scales[top + j] * matrix[top + j][left + i] * scales[left + i]) / 2;
            }
        }
        return packed;
    }

    /**
     * Re-expresses the living factors so that their scores have mean zero and unit covariance, and their loadings are
     * orthogonal under the prior. The fit stays as it is, but plain EM would take hundreds of rounds to get there.
     */
    private void standardize(Expectations sums, double[] freedom, double pace) {
        int[] living = IntStream.range(1, freedom.length).filter(k -> freedom[k] > LEAST_FREEDOM).toArray();
        int count = living.length;
        double[][] rows = new double[count + 1][freedom.length];
        rows[0][0] = 1;
        if (count > 0) {
            double[][] spread = new double[count][count];
            for (int a = 0; a < count; a++) {
                rows[0][living[a]] = pace * sums.scoreMoment(living[a], 0);
                for (int b = 0; b <= a; b++) {
                    spread[a][b] = (a == b ? 1 - pace : 0) + pace * (sums.scoreMoment(living[a], living[b])
                        - sums.scoreMoment(living[a], 0) * sums.scoreMoment(living[b], 0));
                }
            }
            SymmetricEigen axes = SymmetricEigen.of(spread);
            double[][] whitening = new double[count][freedom.length];
            for (int a = 0; a < count; a++) {
                for (int b = 0; b < count; b++) {
                    whitening[a][living[b]] = Math.sqrt(Math.max(1e-6, axes.values()[a])) * axes.vectors()[a][b];
                }
            }
            double[][] rotation = SymmetricEigen.of(priorProducts(loadings.mixed(whitening))).vectors();
            for (int a = 0; a < count; a++) {
                for (int b = 0; b < count; b++) {
                    Vectors.addScaled(rows[a + 1], rotation[a][b], whitening[b]);
                }
            }
        }
        double[] amplitudes = new double[count];
        for (int a = 0; a < count; a++) {
            for (int k : living) {
                amplitudes[a] += rows[a + 1][k] * rows[a + 1][k] * loadingLaw.amplitudes()[k - 1];
            }
        }
        loadingLaw.setAmplitudes(amplitudes);
        loadings = loadings.mixed(rows);
    }

    /** E[w_k' S⁻¹ w_l], where S holds the loadings' prior variances at an amplitude of one. */
    private double[][] priorProducts(Loadings factors) {
        double[][] products = new double[factors.columns()][factors.columns()];
        for (int j = 0; j < size; j++) {
            double variance = loadingLaw.profile(j);
            for (int k = 0; k < products.length; k++) {
                for (int l = 0; l <= k; l++) {
                    products[k][l] += (factors.means()[k][j] * factors.means()[l][j]
                        + factors.covariances()[k][l][Loadings.packedIndex(j, j)]) / variance;
                }
            }
        }
        return products;
    }
}
