package org.example.repdens.core.rows;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

import org.example.repdens.core.data.Grid;
import org.example.repdens.core.numeric.Odds;
import org.example.repdens.core.observation.Smooth;
import org.example.repdens.core.observation.Survival;

/**
 * A distribution on the working scale whose log odds are straight between knots, and beyond them.
 *
 * @param xs like odds, they rise, and are never changed
 */
record Knots(double[] xs, double[] odds) implements Smooth {
    /** Closest in the middle, and out to one in 50,000. */
    static final double[] ODDS = Arrays.stream(Grid.even(-2.3, 2.3, 49).points()).map(t -> 2.2 * Math.sinh(t))
        .toArray();

    static Knots of(DoubleUnaryOperator quantile) {
        return new Knots(Arrays.stream(ODDS).map(quantile).toArray(), ODDS);
    }

    @Override
    public double logOdds(double x) {
        return along(xs, odds, cell(xs, x), x);
    }

    /** Turns rising values into their log odds. */
    void toLogOdds(double[] rising) {
        int cell = 0;
        for (int i = 0; i < rising.length; i++) {
            while (cell < xs.length - 2 && xs[cell + 1] <= rising[i]) {
                cell++;
            }
            rising[i] = along(xs, odds, cell, rising[i]);
        }
    }

    @Override
    public double quantile(double logOdds) {
        return along(odds, xs, cell(odds, logOdds), logOdds);
    }

    private static double along(double[] from, double[] to, int cell, double at) {
        double length = from[cell + 1] - from[cell];
        return Double.isInfinite(at) ? at : length > 0
            ? to[cell] + (at - from[cell]) * (to[cell + 1] - to[cell]) / length
            : to[cell];
    }

    private static int cell(double[] rising, double at) {
        int found = Arrays.binarySearch(rising, at);
        return Math.max(0, Math.min(rising.length - 2, found >= 0 ? found : -found - 2));
    }

    @Override
    public double logDensity(double x) {
        int cell = cell(xs, x);
        double logOdds = logOdds(x);
        return Math.log((odds[cell + 1] - odds[cell]) / (xs[cell + 1] - xs[cell])) + Odds.logProbability(logOdds)
            + Odds.logProbability(-logOdds);
    }

    /** With the middles between the knots too. */
    @Override
    public Survival survival() {
        double[] points = new double[2 * xs.length - 1];
        double[] above = new double[points.length];
        for (int i = 0; i < points.length; i++) {
            points[i] = (xs[i / 2] + xs[(i + 1) / 2]) / 2;
            above[i] = Odds.probability(-(odds[i / 2] + odds[(i + 1) / 2]) / 2);
        }
        return new Survival(points, above, 0);
    }
}
