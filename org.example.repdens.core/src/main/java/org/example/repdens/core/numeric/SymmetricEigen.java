package org.example.repdens.core.numeric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;

import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;

/**
 * Eigenvalues of a symmetric matrix, largest first, with their unit vectors.
 *
 * @param vectors one row per eigenvalue
 */
public record SymmetricEigen(double[] values, double[][] vectors) {
    /** Reads the lower triangle only. If that is not finite, nor is the result. */
    public static SymmetricEigen of(double[][] matrix) {
        int size = matrix.length;
        double unit = Double.MIN_NORMAL;
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                unit = Math.max(unit, Math.abs(matrix[i][j]));
            }
        }
        if (!Double.isFinite(unit)) {
            double[] unknown = new double[size];
            Arrays.fill(unknown, Double.NaN);
            return new SymmetricEigen(unknown, Matrices.diagonal(unknown));
        }
        // The library wants exact symmetry, and fails to converge on eigenvalues near zero: so all are raised by one.
        double[][] scaled = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                // Entries that are lost beside that one would only underflow in its reflections.
                scaled[i][j] = Math.abs(matrix[i][j]) < 1e-20 * unit ? 0 : matrix[i][j] / unit;
                scaled[j][i] = scaled[i][j];
            }
            scaled[i][i] += 1;
        }
        EigenDecomposition eigen = new EigenDecomposition(new Array2DRowRealMatrix(scaled, false));
        double[] values = eigen.getRealEigenvalues();
        for (int k = 0; k < size; k++) {
            values[k] = (values[k] - 1) * unit;
        }
        return new SymmetricEigen(values, eigen.getVT().getData());
    }

    /** The leading pairs of a large matrix that is known by its products, from a Krylov subspace (Lanczos). */
    public static SymmetricEigen leading(UnaryOperator<double[]> matrix, int dimension, int count) {
        int steps = Math.min(dimension, 4 * count + 40);
        Random random = new Random(1);
        List<double[]> basis = new ArrayList<>();
        double[][] projected = new double[steps][steps];
        double[] next = new double[dimension];
        for (int i = 0; i < steps; i++) {
            while (!orthonormalize(next, basis)) {
                next = random.doubles(dimension, -1, 1).toArray();
            }
            basis.add(next);
            next = matrix.apply(next);
            for (int j = 0; j <= i; j++) {
                projected[i][j] = Vectors.dot(next, basis.get(j));
            }
        }
        SymmetricEigen small = of(projected);
        double[] values = new double[Math.min(count, steps)];
        double[][] vectors = new double[values.length][dimension];
        for (int k = 0; k < values.length; k++) {
            values[k] = small.values[k];
            for (int j = 0; j < steps; j++) {
                Vectors.addScaled(vectors[k], small.vectors[k][j], basis.get(j));
            }
        }
        return new SymmetricEigen(values, vectors);
    }

    /** False if nothing of the vector lies outside the basis. */
    private static boolean orthonormalize(double[] vector, List<double[]> basis) {
        double before = Math.sqrt(Vectors.dot(vector, vector));
        for (int pass = 0; pass < 2; pass++) {
            for (double[] other : basis) {
                Vectors.addScaled(vector, -Vectors.dot(vector, other), other);
            }
        }
        double after = Math.sqrt(Vectors.dot(vector, vector));
        Vectors.scale(vector, 1 / after);
        return after > 1e-12 * before;
    }
}
