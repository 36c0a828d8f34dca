package org.example.repdens.core.training.logspline;

import java.util.Arrays;

import org.example.repdens.core.data.Grid;
import org.example.repdens.core.data.Sample;

/**
 * A sample on the range from 0 to 1, each value shared between its two grid points. A log density is linear between
 * those points, so the shares give its likelihood exactly, at a cost that does not grow with the sample.
 */
final class BinnedSample {
    /** Knots closer than this many cells would bend the spline where the grid cannot show it. */
    private static final double CELLS_BETWEEN_KNOTS = 2 - 1e-6;

    private final Grid grid;
    private final double[] points;
    private final double[] shares;
    private final double[] values;
    private final double[] ranks;

    BinnedSample(Sample sample, Grid range) {
        points = Arrays.stream(range.points()).map(x -> (x - range.lower()) / range.length()).toArray();
        grid = Grid.of(points);
        values = Arrays.stream(sample.values()).map(x -> (range.clamp(x) - range.lower()) / range.length()).toArray();
        ranks = sample.counts();
        for (int i = 1; i < ranks.length; i++) {
            ranks[i] += ranks[i - 1];
        }
        shares = new double[points.length];
        for (int i = 0; i < values.length; i++) {
            int cell = grid.cell(values[i]);
            double fraction = grid.fraction(cell, values[i]);
            shares[cell] += (1 - fraction) * sample.count(i) / size();
            shares[cell + 1] += fraction * sample.count(i) / size();
        }
    }

    Grid grid() {
        return grid;
    }

    /** The grid's points; not to be changed. */
    double[] points() {
        return points;
    }

    double size() {
        return ranks[ranks.length - 1];
    }

    /** The sample mean of a function that is given at the grid's points. */
    double mean(double[] function) {
        double sum = 0;
        for (int i = 0; i < shares.length; i++) {
            sum += shares[i] * function[i];
        }
        return sum;
    }

    /** The value with the given rank, from 1 to the size. */
    double orderStatistic(double rank) {
        int found = Arrays.binarySearch(ranks, Math.rint(rank) - 0.499);
        return values[Math.min(values.length - 1, found >= 0 ? found : -found - 1)];
    }

    /** The number of observations below x. */
    double countBelow(double x) {
        return countWhile(x, false);
    }

    /** The number of observations up to and including x. */
    double countUpTo(double x) {
        return countWhile(x, true);
    }

    private double countWhile(double x, boolean inclusive) {
        int low = 0;
        int high = values.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (values[middle] < x || inclusive && values[middle] == x) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low == 0 ? 0 : ranks[low - 1];
    }

    /** Whether the grid is fine enough for knots at both places. */
    boolean resolves(double left, double right) {
        return position(right) - position(left) >= CELLS_BETWEEN_KNOTS;
    }

    private double position(double x) {
        int cell = grid.cell(x);
        return cell + grid.fraction(cell, x);
    }
}
