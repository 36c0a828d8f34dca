package org.example.repdens.core.time;

import java.util.Arrays;

import org.example.repdens.core.InputException;

/**
 * How alike a group's neighbouring values are: two rows a time t apart have the correlation share × exp(−t / length).
 */
public record Runs(double share, double length) {
    public static final Runs NONE = new Runs(0, 1);

    public Runs {
        if (!(share >= 0 && share < 1 && length > 0)) {
            throw new InputException("Its runs are not ones that training could have found.");
        }
    }

    /** What each value counts for in the series' mean, against an independent one. */
    public double independence(Series series) {
        if (share == 0 || series.size() == 0) {
            return 1;
        }
        double pairs = 0;
        double before = 0;
        for (int j = 0; j < series.size(); j++) {
            double count = series.entries().get(j).count();
            before *= memory(series, j);
            pairs += count * (count + 2 * before);
            before += count;
        }
        return Math.min(1, 1 / (1 - share + share * pairs / series.count()));
    }

    /** The correlation of the run at a row with that at the row before. */
    private double memory(Series series, int row) {
        return row == 0 || row == series.size() || share == 0 ? 0
            : Math.exp((series.time(row - 1) - series.time(row)) / length);
    }

    /**
     * Multiplies the rows, in place, by the inverse of the series' correlation matrix: Kalman's filter forwards, and
     * de Jong's smoother back. Gives that matrix's log determinant, but for a constant.
     */
    double solve(Series series, double[][] rows) {
        double[] memories = new double[rows.length];
        double[] gains = new double[rows.length];
        double[] state = new double[rows[0].length];
        double unsure = share;
        double logDeterminant = 0;
        for (int j = 0; j < rows.length; j++) {
            Series.Entry entry = series.entries().get(j);
            double noise = 1 / entry.information() - share;
            double variance = unsure + noise / entry.count();
            logDeterminant += Math.log(variance) + (entry.count() - 1) * Math.log(noise);
            memories[j] = memory(series, j + 1);
            gains[j] = memories[j] * unsure / variance;
            double[] row = rows[j];
            for (int k = 0; k < row.length; k++) {
                double surprise = row[k] - state[k];
                state[k] = memories[j] * state[k] + gains[j] * surprise;
                row[k] = surprise / variance;
            }
            unsure = share + memories[j] * memories[j] * (unsure * (1 - unsure / variance) - share);
        }
        Arrays.fill(state, 0);
        for (int j = rows.length - 1; j >= 0 && share > 0; j--) {
            double[] row = rows[j];
            for (int k = 0; k < row.length; k++) {
                row[k] -= gains[j] * state[k];
                state[k] = row[k] + memories[j] * state[k];
            }
        }
        return logDeterminant;
    }
}
