package org.example.repdens.core.numeric;

import java.util.Arrays;

/** Small dense matrices as arrays of rows. They may be empty, which the library's cannot. */
public final class Matrices {
    private Matrices() {
    }

    public static double[][] copy(double[][] matrix) {
        return Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
    }

    /** Without its first rows and columns. */
    public static double[][] trailing(double[][] matrix, int first) {
        return Arrays.stream(matrix).skip(first).map(row -> Arrays.copyOfRange(row, first, row.length))
            .toArray(double[][]::new);
    }

    public static double[][] diagonal(double[] entries) {
        double[][] matrix = new double[entries.length][entries.length];
        for (int i = 0; i < entries.length; i++) {
            matrix[i][i] = entries[i];
        }
        return matrix;
    }

    /** M v. */
    public static double[] times(double[][] matrix, double[] vector) {
        double[] product = new double[matrix.length];
        Vectors.dots(vector, matrix, matrix.length, product);
        return product;
    }

    /** M′v, for a matrix of so many columns. */
    public static double[] combine(double[][] rows, double[] factors, int columns) {
        double[] sum = new double[columns];
        for (int i = 0; i < rows.length; i++) {
            Vectors.addScaled(sum, factors[i], rows[i]);
        }
        return sum;
    }

    public static double[][] transpose(double[][] matrix, int columns) {
        double[][] transposed = new double[columns][matrix.length];
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < columns; j++) {
                transposed[j][i] = matrix[i][j];
            }
        }
        return transposed;
    }

    /** R M R′, for a symmetric M. */
    public static double[][] sandwich(double[][] rows, double[][] middle) {
        double[][] product = new double[rows.length][rows.length];
        for (int i = 0; i < rows.length; i++) {
            Vectors.dots(times(middle, rows[i]), rows, i + 1, product[i]);
        }
        mirror(product);
        return product;
    }

    /** v′M v. */
    public static double quadratic(double[][] matrix, double[] vector) {
        double sum = 0;
        for (int i = 0; i < vector.length; i++) {
            sum += vector[i] * Vectors.dot(vector, matrix[i]);
        }
        return sum;
    }

    /** Copies the lower triangle to the upper. */
    public static void mirror(double[][] matrix) {
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < i; j++) {
                matrix[j][i] = matrix[i][j];
            }
        }
    }

    public static void addScaled(double[][] target, double factor, double[][] source) {
        for (int i = 0; i < target.length; i++) {
            Vectors.addScaled(target[i], factor, source[i]);
        }
    }

    /** Adds factor × v v′. */
    public static void addOuter(double[][] target, double factor, double[] vector) {
        for (int i = 0; i < target.length; i++) {
            if (vector[i] != 0) {
                Vectors.addScaled(target[i], factor * vector[i], vector);
            }
        }
    }

    /** The symmetric matrix without its negative eigenvalues, which are judged in the given squared units. */
    public static double[][] positivePart(double[][] matrix, double[] squaredUnits) {
        int size = matrix.length;
        double[] units = Arrays.stream(squaredUnits).map(unit -> unit > 0 ? Math.sqrt(unit) : 1).toArray();
        double[][] scaled = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                scaled[i][j] = matrix[i][j] / units[i] / units[j];
            }
        }
        SymmetricEigen eigen = SymmetricEigen.of(scaled);
        double[][] positive = new double[size][size];
        for (int k = 0; k < size && eigen.values()[k] > 0; k++) {
            addOuter(positive, eigen.values()[k], Vectors.product(eigen.vectors()[k], units));
        }
        return positive;
    }

    public static double[] diagonalOf(double[][] matrix) {
        double[] entries = new double[matrix.length];
        Arrays.setAll(entries, i -> matrix[i][i]);
        return entries;
    }

    public static boolean isFinite(double[]... rows) {
        return Arrays.stream(rows).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite);
    }
}
