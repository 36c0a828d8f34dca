package org.example.repdens.core.time;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

import org.example.repdens.core.numeric.Matrices;
import org.example.repdens.core.numeric.Vectors;

/**
 * The products x′V⁻¹z of some columns, where V is the covariance of the values. The first column is the level's, and
 * the last holds the values. Each coefficient that is integrated out joins V. Mutable.
 */
final class Marginal {
    /** A column that keeps less than this share beside the level's is constant, but for rounding. */
    private static final double CONSTANT = 1e-10;

    private final double[][] products;
    private double logDeterminant;

    Marginal(double[][] products) {
        this.products = products;
    }

    /** Of these rows, with the given covariance's inverse applied in the second set. */
    static Marginal of(double[][] rows, double[][] solved) {
        double[][] products = new double[rows[0].length][rows[0].length];
        for (int j = 0; j < rows.length; j++) {
            for (int k = 0; k < products.length; k++) {
                if (rows[j][k] != 0) {
                    Vectors.addScaled(products[k], rows[j][k], solved[j]);
                }
            }
        }
        return new Marginal(products);
    }

    Marginal select(int... columns) {
        double[][] chosen = new double[columns.length][columns.length];
        for (int i = 0; i < columns.length; i++) {
            for (int j = 0; j < columns.length; j++) {
                chosen[i][j] = products[columns[i]][columns[j]];
            }
        }
        return new Marginal(chosen);
    }

    Marginal copy() {
        return new Marginal(Matrices.copy(products));
    }

    /** The index of the values' column. */
    int values() {
        return products.length - 1;
    }

    /** Shared, so not to be changed. */
    double[] row(int column) {
        return products[column];
    }

    double get(int column, int other) {
        return products[column][other];
    }

    double squares() {
        return products[values()][values()];
    }

    /** What has been integrated out has added so much to that of V. */
    double logDeterminant() {
        return logDeterminant;
    }

    /** For V times a factor. */
    void divide(double factor) {
        Arrays.stream(products).forEach(row -> Vectors.scale(row, 1 / factor));
    }

    /** Multiplies one column. */
    void scale(int column, double factor) {
        Vectors.scale(products[column], factor);
        Arrays.stream(products).forEach(row -> row[column] *= factor);
    }

    /** Takes a multiple of one column from the values. */
    void subtract(int column, double factor) {
        Vectors.addScaled(products[values()], -factor, products[column]);
        Arrays.stream(products).forEach(row -> row[values()] -= factor * row[column]);
    }

    /** Integrates the level out, under a flat prior. Gives each column's weighted mean. */
    double[] freeLevel() {
        double[] before = Matrices.diagonalOf(products);
        double[] means = products[0].clone();
        if (before[0] > 0) {
            logDeterminant += Math.log(before[0]);
            Vectors.scale(means, 1 / before[0]);
            eliminate(0, 1 / before[0], 0);
            IntStream.range(1, before.length).filter(k -> products[k][k] <= CONSTANT * before[k])
                .forEach(k -> scale(k, 0));
        }
        return means;
    }

    /** Integrates out the coefficients of the columns after the level's, which are normal with these variances. */
    void integrate(double[] variances) {
        for (int k = 0; k < variances.length; k++) {
            double ratio = 1 + variances[k] * products[k + 1][k + 1];
            if (ratio > 1) {
                logDeterminant += Math.log(ratio);
                eliminate(k + 1, variances[k] / ratio, 1 / ratio);
            }
        }
    }

    /** The pivot's own row is scaled, as a difference would lose its digits. */
    private void eliminate(int column, double weight, double kept) {
        double[] pivot = products[column].clone();
        for (int i = 0; i < products.length; i++) {
            if (pivot[i] != 0) {
                Vectors.addScaled(products[i], -weight * pivot[i], pivot);
            }
        }
        for (int i = 0; i < products.length; i++) {
            products[i][column] = kept * pivot[i];
            products[column][i] = kept * pivot[i];
        }
    }

    /** The posterior means of coefficients that were integrated out with these variances. */
    double[] means(double[] variances) {
        return IntStream.range(0, variances.length).mapToDouble(k -> variances[k] * products[k + 1][values()])
            .toArray();
    }

    /** How those means rise with the common variance of some of the coefficients. */
    double[] slopes(double[] variances, IntPredicate some) {
        double[] scores = IntStream.range(0, variances.length)
            .mapToDouble(k -> some.test(k) ? products[k + 1][values()] : 0).toArray();
        return IntStream.range(0, scores.length).mapToDouble(k -> scores[k]
            - variances[k] * Vectors.dot(Arrays.copyOfRange(products[k + 1], 1, 1 + scores.length), scores)).toArray();
    }

    /** The posterior covariance of those coefficients. */
    double[][] covariance(double[] variances) {
        double[][] covariance = Matrices.diagonal(variances);
        for (int i = 0; i < variances.length; i++) {
            for (int j = 0; j <= i && variances[i] > 0; j++) {
                covariance[i][j] -= variances[i] * products[i + 1][j + 1] * variances[j];
            }
        }
        Matrices.mirror(covariance);
        return covariance;
    }
}
