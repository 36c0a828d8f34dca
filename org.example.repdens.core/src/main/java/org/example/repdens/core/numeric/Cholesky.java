package org.example.repdens.core.numeric;

/**
 * The factor L of a small symmetric matrix L L', for use in inner loops: unlike the library's, it allocates nothing
 * and survives a matrix that rounding has made singular. Mutable, so one per thread.
 */
public final class Cholesky {
    private static final double LEAST_PIVOT = 1e-13;

    private final double[][] lower;
    private final double[] reciprocals;
    private int size;
    private boolean definite;

    public Cholesky(int capacity) {
        lower = new double[capacity][capacity];
        reciprocals = new double[capacity];
    }

    public static Cholesky of(double[][] matrix) {
        Cholesky factor = new Cholesky(matrix.length);
        factor.factor(matrix, matrix.length);
        return factor;
    }

    /** Factors the matrix's leading block, reading its lower triangle only. */
    public void factor(double[][] matrix, int order) {
        size = order;
        definite = true;
        for (int i = 0; i < size; i++) {
            double[] row = lower[i];
            for (int j = 0; j < i; j++) {
                row[j] = (matrix[i][j] - Vectors.dot(row, lower[j], j)) * reciprocals[j];
            }
            double least = Math.max(LEAST_PIVOT * Math.abs(matrix[i][i]), Double.MIN_NORMAL);
            double pivot = matrix[i][i] - Vectors.dot(row, row, i);
            definite &= pivot > least;
            row[i] = Math.sqrt(Math.max(least, pivot));
            reciprocals[i] = 1 / row[i];
        }
    }

    /** False if a pivot had to be raised: the matrix was singular or worse, and solutions mean little. */
    public boolean isDefinite() {
        return definite;
    }

    /** Overwrites the vector with the solution of the matrix's system. */
    public void solve(double[] vector) {
        solveLower(vector);
        solveUpper(vector);
    }

    /** Overwrites the vector v with L⁻¹ v. */
    public void solveLower(double[] vector) {
        for (int i = 0; i < size; i++) {
            vector[i] = (vector[i] - Vectors.dot(lower[i], vector, i)) * reciprocals[i];
        }
    }

    /** Overwrites the vector v with L'⁻¹ v. */
    public void solveUpper(double[] vector) {
        for (int i = size - 1; i >= 0; i--) {
            double value = vector[i] * reciprocals[i];
            double[] row = lower[i];
            vector[i] = value;
            for (int j = 0; j < i; j++) {
                vector[j] -= value * row[j];
            }
        }
    }

    /** L v. */
    public double[] timesLower(double[] vector) {
        double[] product = new double[size];
        for (int i = 0; i < size; i++) {
            product[i] = Vectors.dot(lower[i], vector, i + 1);
        }
        return product;
    }

    /** Writes the matrix's inverse into the target's leading block. */
    public void invert(double[][] target) {
        // From L' X = L⁻¹, whose upper triangle is known without inverting L.
        double[] column = new double[size];
        for (int i = size - 1; i >= 0; i--) {
            for (int k = 0; k < size; k++) {
                column[k] = k > i ? lower[k][i] * reciprocals[i] : 0;
            }
            double diagonal = reciprocals[i] * reciprocals[i];
            for (int j = i + 1; j < size; j++) {
                double[] row = target[j];
                double sum = 0;
                for (int k = i + 1; k < size; k++) {
                    sum -= column[k] * row[k];
                }
                target[i][j] = sum;
                row[i] = sum;
                diagonal -= column[j] * sum;
            }
            target[i][i] = diagonal;
        }
    }

    public double logDeterminant() {
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += Math.log(lower[i][i]);
        }
        return 2 * sum;
    }

    public double[][] inverse() {
        double[][] inverse = new double[size][size];
        invert(inverse);
        return inverse;
    }

    /** An entry of L. */
    public double lower(int row, int column) {
        return lower[row][column];
    }
}
