package org.example.repdens.core.covariates;

import java.util.Arrays;

import org.example.repdens.core.numeric.Vectors;

/** The two loops that take nearly all of a regression's time. Both go four rows at a time, which saves on memory. */
final class Symmetric {
    private Symmetric() {
    }

    /** Adds each row's outer product, times its weight, to the lower triangle; entries above it become arbitrary. */
    static void addOuterProducts(double[][] matrix, double[][] rows, double[] weights) {
        int i = 0;
        for (; i < rows.length - 3; i += 4) {
            for (int j = 0; j < matrix.length; j++) {
                addFour(matrix[j], j + 1, rows, i, weights[i] * rows[i][j], weights[i + 1] * rows[i + 1][j],
                    weights[i + 2] * rows[i + 2][j], weights[i + 3] * rows[i + 3][j]);
            }
        }
        for (; i < rows.length; i++) {
            for (int j = 0; j < matrix.length; j++) {
                Vectors.addScaled(matrix[j], weights[i] * rows[i][j], rows[i]);
            }
        }
    }

    /** The mean of the rows' outer products. */
    static double[][] meanOuterProduct(double[][] rows) {
        double[][] matrix = new double[rows[0].length][rows[0].length];
        double[] weights = new double[rows.length];
        Arrays.fill(weights, 1.0 / rows.length);
        addOuterProducts(matrix, rows, weights);
        return mirrored(matrix);
    }

    /** z' M z for a covariance matrix M; never negative. */
    static double quadratic(double[][] matrix, double[] z) {
        double[] below = new double[z.length];
        double sum = 0;
        int blocked = z.length - z.length % 4;
        for (int i = 0; i < blocked; i += 4) {
            addFour(below, i, matrix, i, z[i], z[i + 1], z[i + 2], z[i + 3]);
            for (int j = i; j < i + 4; j++) {
                double[] row = matrix[j];
                sum += z[j] * (row[i] * z[i] + row[i + 1] * z[i + 1] + row[i + 2] * z[i + 2] + row[i + 3] * z[i + 3]);
            }
        }
        for (int i = blocked; i < z.length; i++) {
            sum += z[i] * (2 * Vectors.dot(matrix[i], z, i) + matrix[i][i] * z[i]);
        }
        return Math.max(0, sum + 2 * Vectors.dot(below, z));
    }

    /** Copies the lower triangle over the upper one. */
    static double[][] mirrored(double[][] matrix) {
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < i; j++) {
                matrix[j][i] = matrix[i][j];
            }
        }
        return matrix;
    }

    static double[][] copy(double[][] matrix) {
        return Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
    }

    private static void addFour(double[] target, int length, double[][] rows, int first, double a, double b, double c,
        double d) {
        double[] r0 = rows[first];
        double[] r1 = rows[first + 1];
        double[] r2 = rows[first + 2];
        double[] r3 = rows[first + 3];
        for (int k = 0; k < length; k++) {
            target[k] += a * r0[k] + b * r1[k] + (c * r2[k] + d * r3[k]);
        }
    }
}
