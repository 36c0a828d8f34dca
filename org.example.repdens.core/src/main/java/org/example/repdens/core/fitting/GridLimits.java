package org.example.repdens.core.fitting;

import java.util.Arrays;

import org.apache.commons.math3.special.Erf;
import org.example.repdens.core.data.Grid;
import org.example.repdens.core.model.GridDensity;
import org.example.repdens.core.model.GridFamily;
import org.example.repdens.core.model.Limits;
import org.example.repdens.core.numeric.Cholesky;
import org.example.repdens.core.numeric.Odds;
import org.example.repdens.core.numeric.Vectors;

/**
 * The normal (Laplace) approximation to a group's posterior in a bounded family, carried over to its log density and
 * to the log odds of its cdf at each grid point by the delta method.
 */
final class GridLimits implements Limits {
    private final GridFamily family;
    private final GridDensity mode;
    private final double deviations;
    private final double[] logDensityVariance;
    private final double[] logOddsVariance;

    /** The factor is that of the log posterior's curvature at the mode, per observation. */
    GridLimits(GridModel model, GridDensity mode, Cholesky factor, double sampleSize, double level) {
        family = model.tables();
        deviations = Math.sqrt(2) * Erf.erfInv(level);
        this.mode = mode;
        Grid grid = model.family().grid();
        double[] heights = new double[grid.size()];
        Arrays.setAll(heights, mode::workingDensityAt);
        double[] masses = Vectors.product(heights, grid.weights());
        logDensityVariance = new double[grid.size()];
        logOddsVariance = new double[grid.size()];
        int median = 0;
        while (mode.cumulativeProbabilityAt(median + 1) < 0.5) {
            median++;
        }
        double[] direction = new double[model.size()];
        double[] change = new double[grid.size()];
        for (int k = 0; k < direction.length; k++) {
            // One standard deviation along the k-th of the posterior's independent directions.
            Arrays.fill(direction, 0);
            direction[k] = 1 / Math.sqrt(sampleSize);
            factor.solveUpper(direction);
            Arrays.fill(change, 0);
            for (int j = 0; j <= k; j++) {
                Vectors.addScaled(change, direction[j], model.function(j));
            }
            double centre = Vectors.dot(change, masses);
            for (int i = 0; i < change.length; i++) {
                double deviation = change[i] - centre;
                logDensityVariance[i] += deviation * deviation;
                change[i] = deviation * heights[i];
            }
            addTail(grid, change, 0, median, 1);
            addTail(grid, change, grid.size() - 1, median + 1, -1);
        }
        int last = grid.size() - 1;
        for (int i = 1; i < last; i++) {
            double slope = mode.cumulativeProbabilityAt(i) * mode.survivalProbabilityAt(i);
            logOddsVariance[i] /= slope * slope;
        }
        logOddsVariance[0] = logDensityVariance[0];
        logOddsVariance[last] = logDensityVariance[last];
    }

    /** Adds the squared change of the tail's mass. Each tail is summed from its own end, to keep its digits. */
    private void addTail(Grid grid, double[] densityChange, int from, int to, int direction) {
        double sum = 0;
        for (int i = from; i != to; i += direction) {
            int next = i + direction;
            sum += (grid.point(next) - grid.point(i)) * (densityChange[i] + densityChange[next]) / 2;
            logOddsVariance[next] += sum * sum;
        }
    }

    @Override
    public double[] quantile(double massBelow, double massAbove) {
        return new double[] {quantile(massBelow, massAbove, -1), quantile(massBelow, massAbove, 1)};
    }

    private double quantile(double massBelow, double massAbove, int side) {
        double centre = mode.quantile(massBelow, massAbove);
        double logOdds = Math.log(massBelow / massAbove);
        if (Double.isInfinite(logOdds)) {
            return centre;
        }
        int cell = family.grid().cell(family.range().toWorking(centre));
        return side * Math.max(side * centre, side * limit(side < 0 ? cell : cell + 1, side, logOdds));
    }

    @Override
    public double[] above(double y) {
        return new double[] {above(y, -1), above(y, 1)};
    }

    private double above(double y, int side) {
        double variance = family.grid().interpolate(logOddsVariance, family.range().toWorking(y));
        return Odds.probability(Math.log(mode.above(y) / mode.below(y)) + side * deviations * Math.sqrt(variance));
    }

    @Override
    public double[] density(double y) {
        return new double[] {density(y, -1), density(y, 1)};
    }

    private double density(double y, int side) {
        Grid grid = family.grid();
        double working = family.range().toWorking(y);
        double centre = Math.exp(mode.logDensity(y));
        double factor = Math.exp(side * deviations * Math.sqrt(grid.interpolate(logDensityVariance, working)));
        // No density on the grid can be higher than this; far out in a tail the normal law does not know.
        double ceiling = Math.exp(family.range().scale().logJacobian(working))
            / grid.interpolate(family.weights(), working);
        return centre > 0 ? Math.min(ceiling, centre * factor) : 0;
    }

    /** The x beyond the start at which the interval for the cdf's log odds last holds the given ones. */
    private double limit(int start, int direction, double logOdds) {
        int outer = start;
        while (excess(outer, direction, logOdds) < 0) {
            outer += direction;
        }
        // The ends have infinite log odds, so the walk stops; between two points the deviation is taken as linear.
        int inner = outer - direction;
        double inside = excess(inner, direction, logOdds);
        double fraction = inside / (inside - excess(outer, direction, logOdds));
        double deviation = logOddsDeviation(inner);
        if (fraction > 0 && fraction <= 1) {
            deviation += fraction * (logOddsDeviation(outer) - deviation);
        }
        double shifted = logOdds + direction * deviations * deviation;
        double tail = 1 / (1 + Math.exp(Math.abs(shifted)));
        return shifted < 0 ? mode.quantile(tail, 1 - tail) : mode.quantile(1 - tail, tail);
    }

    /** How far the given log odds lie outside the interval at a point; negative while they are inside. */
    private double excess(int point, int direction, double logOdds) {
        double here = Math.log(mode.cumulativeProbabilityAt(point) / mode.survivalProbabilityAt(point));
        return direction * (here - logOdds) - deviations * logOddsDeviation(point);
    }

    private double logOddsDeviation(int point) {
        return Math.sqrt(logOddsVariance[point]);
    }
}
