package org.example.repdens.core.covariates;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;

import org.example.repdens.core.numeric.Cholesky;
import org.example.repdens.core.numeric.Vectors;

/**
 * The mean and covariance of the basis's columns over the training groups. From them the columns of missing terms are
 * guessed by regression on the known terms' lines, so that of two correlated covariates one stands in for the other.
 */
final class ColumnLaw {
    private static final int MOST_ROUNDS = 30;
    private static final double SETTLED = 1e-7;

    private final Basis basis;
    private final int groups;
    private final double[] mean;
    private final double[][] covariance;

    private ColumnLaw(Basis basis, int groups, double[] mean, double[][] covariance) {
        this.basis = basis;
        this.groups = groups;
        this.mean = mean;
        this.covariance = covariance;
    }

    /**
     * Estimates the law by expectation and maximisation, and leaves the rows completed and centred.
     *
     * @param incomplete for each set of missing terms, the rows that lack just those
     */
    static ColumnLaw fit(Basis basis, double[][] rows, Map<Long, int[]> incomplete) {
        int width = basis.width();
        ColumnLaw law = new ColumnLaw(basis, rows.length, knownMeans(basis, rows, incomplete),
            new double[width][width]);
        for (double[] row : rows) {
            Vectors.addScaled(row, -1, law.mean);
        }
        incomplete.forEach((missing, members) -> law.gap(missing).complete(rows, members));
        // The complete rows' share is taken once, about the first mean; the rounds need only the others.
        boolean[] lacking = new boolean[rows.length];
        incomplete.values().forEach(members -> Arrays.stream(members).forEach(i -> lacking[i] = true));
        double[][] whole = IntStream.range(0, rows.length).filter(i -> !lacking[i]).mapToObj(i -> rows[i])
            .toArray(double[][]::new);
        double[][] others = IntStream.range(0, rows.length).filter(i -> lacking[i]).mapToObj(i -> rows[i])
            .toArray(double[][]::new);
        double[] shares = new double[rows.length];
        Arrays.fill(shares, 1.0 / rows.length);
        double[][] fixed = new double[width][width];
        Symmetric.addOuterProducts(fixed, whole, shares);
        double[] drift = new double[width];
        double[][] guessed = new double[width][width];
        double change = Double.POSITIVE_INFINITY;
        for (int round = 0; round < MOST_ROUNDS && change > SETTLED; round++) {
            double[][] moments = Symmetric.copy(fixed);
            Symmetric.addOuterProducts(moments, others, shares);
            Arrays.fill(drift, 0);
            Arrays.stream(rows).forEach(row -> Vectors.addScaled(drift, 1.0 / rows.length, row));
            change = law.adopt(moments, guessed, drift);
            Arrays.stream(guessed).forEach(row -> Arrays.fill(row, 0));
            for (double[] row : others) {
                Vectors.addScaled(row, -1, drift);
            }
            incomplete.forEach((missing, members) -> {
                Gap gap = law.gap(missing);
                gap.complete(rows, members);
                gap.addTo(guessed, (double) members.length / rows.length);
            });
            for (double[] row : others) {
                Vectors.addScaled(row, 1, drift);
            }
        }
        Vectors.addScaled(law.mean, 1, drift);
        for (double[] row : rows) {
            Vectors.addScaled(row, -1, drift);
        }
        return law;
    }

    private static double[] knownMeans(Basis basis, double[][] rows, Map<Long, int[]> incomplete) {
        double[] means = new double[basis.width()];
        int[] missing = new int[means.length];
        Arrays.stream(rows).forEach(row -> Vectors.addScaled(means, 1, row));
        incomplete.forEach((set, members) -> Arrays.stream(basis.columns(set))
            .forEach(j -> missing[j] += members.length));
        Arrays.setAll(means, j -> means[j] / Math.max(1, rows.length - missing[j]));
        return means;
    }

    /** Gives the largest change. */
    private double adopt(double[][] moments, double[][] guessed, double[] drift) {
        double change = 0;
        for (int j = 0; j < drift.length; j++) {
            for (int k = 0; k <= j; k++) {
                double next = moments[j][k] + guessed[j][k] - drift[j] * drift[k];
                change = Math.max(change, Math.abs(next - covariance[j][k]));
                covariance[j][k] = next;
            }
        }
        Symmetric.mirrored(covariance);
        return change;
    }

    /** The number of uncorrelated columns of equal variance that a block is worth (Satterthwaite's). */
    double dimensions(int block) {
        double trace = 0;
        double squares = Double.MIN_NORMAL;
        for (int j = basis.blockStart(block); j < basis.blockStart(block + 1); j++) {
            trace += covariance[j][j];
            for (int k = basis.blockStart(block); k < basis.blockStart(block + 1); k++) {
                squares += covariance[j][k] * covariance[j][k];
            }
        }
        return Math.max(1, trace * trace / squares);
    }

    double mean(int column) {
        return mean[column];
    }

    void centre(double[] row) {
        Vectors.addScaled(row, -1, mean);
    }

    Gap gap(long missing) {
        return new Gap(basis.columns(missing), basis.predictors(missing));
    }

    /** As if nothing were known beside the terms. */
    Gap alone(long terms) {
        return new Gap(basis.columns(terms), new int[0]);
    }

    void write(FieldSink sink) {
        sink.key("columns").whole(groups).numbers(mean);
        Fields.writeCovariance(sink, covariance);
    }

    static ColumnLaw read(FieldSource source, Basis basis) {
        return new ColumnLaw(basis, source.key("columns").whole(0, Integer.MAX_VALUE), source.numbers(basis.width()),
            Fields.readCovariance(source, basis.width()));
    }

    /** The law of some missing columns, given the predictors. */
    final class Gap {
        private final int[] missing;
        private final int[] predictors;
        private final Cholesky factor;
        /** Each missing column's covariances with the whitened predictors. */
        private final double[][] loadings;
        /** The guess's error in a new group over that in the groups that it was fitted to. */
        private final double optimism;
        private final double[][] residual;

        private Gap(int[] missing, int[] predictors) {
            this.missing = missing;
            this.predictors = predictors;
            double[][] known = new double[predictors.length][];
            for (int j = 0; j < known.length; j++) {
                known[j] = pick(covariance[predictors[j]], predictors);
                // One group's worth of ridge: a text's columns add up to a constant.
                known[j][j] += (known[j][j] + SETTLED) / groups;
            }
            factor = Cholesky.of(known);
            loadings = new double[missing.length][];
            residual = new double[missing.length][];
            for (int j = 0; j < missing.length; j++) {
                loadings[j] = pick(covariance[missing[j]], predictors);
                factor.solveLower(loadings[j]);
                residual[j] = pick(covariance[missing[j]], missing);
                for (int k = 0; k <= j; k++) {
                    residual[j][k] -= Vectors.dot(loadings[j], loadings[k]);
                }
            }
            Symmetric.mirrored(residual);
            optimism = (groups + predictors.length + 0.0) / Math.max(groups - predictors.length, 1);
        }

        /** Fills the missing columns of a centred row. */
        void complete(double[] row) {
            double[] known = pick(row, predictors);
            factor.solveLower(known);
            for (int j = 0; j < missing.length; j++) {
                row[missing[j]] = Vectors.dot(loadings[j], known);
            }
        }

        private void complete(double[][] rows, int[] members) {
            Arrays.stream(members).forEach(i -> complete(rows[i]));
        }

        private void addTo(double[][] moments, double share) {
            for (int j = 0; j < missing.length; j++) {
                for (int k = 0; k < missing.length; k++) {
                    moments[missing[j]][missing[k]] += share * residual[j][k];
                }
            }
        }

        /** The covariance of the guess's errors in two responses, given their coefficients. */
        double covariance(double[] coefficients, double[] others) {
            double[] picked = pick(others, missing);
            double sum = 0;
            for (int j = 0; j < missing.length; j++) {
                sum += coefficients[missing[j]] * Vectors.dot(residual[j], picked);
            }
            return optimism * sum;
        }

        /** The variance of the guess's error in a response whose coefficients are uncertain. */
        double variance(double[] coefficients, double[][] uncertainty) {
            double sum = 0;
            for (int j = 0; j < missing.length; j++) {
                sum += Vectors.dot(residual[j], pick(uncertainty[missing[j]], missing));
            }
            return Math.max(0, covariance(coefficients, coefficients)) + optimism * Math.max(0, sum);
        }
    }

    private static double[] pick(double[] values, int[] indices) {
        double[] picked = new double[indices.length];
        for (int j = 0; j < picked.length; j++) {
            picked[j] = values[indices[j]];
        }
        return picked;
    }
}
