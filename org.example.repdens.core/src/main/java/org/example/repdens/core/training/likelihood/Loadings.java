package org.example.repdens.core.training.likelihood;

import java.util.Arrays;
import java.util.stream.Stream;

import org.example.repdens.core.numeric.Vectors;

/**
 * What is known of the mean (column 0) and of the factors' loadings (the other columns), as basis coefficients.
 * Symmetric matrices are packed: their lower triangle, row by row. Never changed.
 *
 * @param means one row per column
 * @param covariances for each two columns, the symmetric part of their covariance, packed
 */
record Loadings(double[][] means, double[][][] covariances) {
    static int packedIndex(int row, int column) {
        return row >= column ? row * (row + 1) / 2 + column : column * (column + 1) / 2 + row;
    }

    static int packedLength(int size) {
        return size * (size + 1) / 2;
    }

    static Loadings certain(double[][] means) {
        return new Loadings(means, new double[means.length][means.length][packedLength(means[0].length)]);
    }

    int columns() {
        return means.length;
    }

    /** False once the estimates have run away. */
    boolean isSound() {
        return Stream.concat(Arrays.stream(means), Arrays.stream(covariances).flatMap(Arrays::stream))
            .flatMapToDouble(Arrays::stream).allMatch(entry -> Math.abs(entry) < 1e40);
    }

    /** New columns, each a combination of the present ones with the factors of one row. */
    Loadings mixed(double[][] rows) {
        int packed = covariances[0][0].length;
        double[][] newMeans = new double[rows.length][means[0].length];
        double[][][] newCovariances = new double[rows.length][rows.length][packed];
        for (int a = 0; a < rows.length; a++) {
            double[][] halfway = new double[columns()][packed];
            for (int k = 0; k < columns(); k++) {
                Vectors.addScaled(newMeans[a], rows[a][k], means[k]);
                for (int l = 0; l < columns(); l++) {
                    Vectors.addScaled(halfway[l], rows[a][k], covariances[k][l]);
                }
            }
            for (int b = 0; b <= a; b++) {
                for (int l = 0; l < columns(); l++) {
                    Vectors.addScaled(newCovariances[a][b], rows[b][l], halfway[l]);
                }
                newCovariances[b][a] = newCovariances[a][b];
            }
        }
        return new Loadings(newMeans, newCovariances);
    }

    /** The packed covariances with their off-diagonal entries doubled: a dot product with one is then a trace. */
    double[][] traceWeights() {
        int size = means[0].length;
        double[] twice = new double[packedLength(size)];
        Arrays.fill(twice, 2);
        for (int j = 0; j < size; j++) {
            twice[packedIndex(j, j)] = 1;
        }
        double[][] weights = new double[packedLength(columns())][];
        for (int k = 0; k < columns(); k++) {
            for (int l = 0; l <= k; l++) {
                weights[packedIndex(k, l)] = Vectors.product(covariances[k][l], twice);
            }
        }
        return weights;
    }
}
