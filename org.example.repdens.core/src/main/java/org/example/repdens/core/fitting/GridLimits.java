package org.example.repdens.core.fitting;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

import org.apache.commons.math3.special.Erf;
import org.example.repdens.core.data.Grid;
import org.example.repdens.core.model.GridDensity;
import org.example.repdens.core.model.GridFamily;
import org.example.repdens.core.model.Limits;
import org.example.repdens.core.model.Result;
import org.example.repdens.core.model.Scores;
import org.example.repdens.core.numeric.Cholesky;
import org.example.repdens.core.numeric.Matrices;
import org.example.repdens.core.numeric.Odds;
import org.example.repdens.core.numeric.Vectors;
import org.example.repdens.core.observation.Recorded;

/**
 * The normal (Laplace) approximation to a group's posterior in a bounded family, carried over to its log density and
 * to the log odds of its cdf at each grid point by the delta method.
 */
final class GridLimits implements Limits {
    private final GridFamily family;
    private final GridDensity mode;
    private final double[] theta;
    private final double deviations;
    /** One standard deviation of θ along each of the posterior's independent directions. */
    private final double[][] directions;
    private final double[] masses;
    private final double[] logDensityVariance;
    private final double[] logOddsVariance;

    /** The factor is that of the log posterior's curvature at the mode, per observation. */
    GridLimits(GridModel model, double[] theta, GridDensity mode, Cholesky factor, double sampleSize, double level) {
        this.theta = theta;
        family = model.tables();
        deviations = Math.sqrt(2) * Erf.erfInv(level);
        this.mode = mode;
        Grid grid = model.family().grid();
        double[] heights = new double[grid.size()];
        Arrays.setAll(heights, mode::workingDensityAt);
        masses = Vectors.product(heights, grid.weights());
        logDensityVariance = new double[grid.size()];
        logOddsVariance = new double[grid.size()];
        int median = 0;
        while (mode.cumulativeProbabilityAt(median + 1) < 0.5) {
            median++;
        }
        directions = new double[model.size()][model.size()];
        double[] change = new double[grid.size()];
        for (int k = 0; k < directions.length; k++) {
            double[] direction = directions[k];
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

    @Override
    public double[] mean() {
        double half = deviations * deviation(family.points());
        return new double[] {Math.max(family.range().lower(), mode.mean() - half),
            Math.min(family.range().upper(), mode.mean() + half)};
    }

    @Override
    public double[] excess(double y) {
        double most = family.range().upper() - y;
        return y <= family.range().lower() ? Arrays.stream(mean()).map(mean -> mean - y).toArray()
            : most <= 0 ? new double[2] : Arrays.stream(ofShare(mode.excess(y) / most,
                Arrays.stream(family.points()).map(x -> Math.max(0, x - y) / most).toArray()))
                .map(share -> share * most).toArray();
    }

    @Override
    public double[] between(Result.Between limits) {
        Grid grid = family.grid();
        double start = family.range().toWorking(limits.from());
        double end = family.range().toWorking(limits.to());
        double[] inside = new double[grid.size()];
        for (int i = 0; i < inside.length; i++) {
            double left = (grid.point(Math.max(0, i - 1)) + grid.point(i)) / 2;
            double right = (grid.point(i) + grid.point(Math.min(inside.length - 1, i + 1))) / 2;
            inside[i] = Math.max(0, Math.min(end, right) - Math.max(start, left)) / (right - left);
        }
        return ofShare(mode.recorded().between(limits.from(), limits.to()), inside);
    }

    /** For the expectation of a function between zero and one, in log odds. */
    private double[] ofShare(double share, double[] function) {
        if (!(share > 0 && share < 1)) {
            return new double[] {share, share};
        }
        double half = deviations * deviation(function) / (share * (1 - share));
        return new double[] {Odds.probability(Odds.logOdds(share) - half),
            Odds.probability(Odds.logOdds(share) + half)};
    }

    /** Of the expectation of a function, which is given at the grid's points. */
    private double deviation(double[] function) {
        double[] centred = function.clone();
        Vectors.add(centred, -Vectors.dot(function, masses));
        double[] slopes = new double[directions.length];
        Vectors.dots(Vectors.product(centred, masses), family.functions(), slopes.length, slopes);
        double[] parts = Matrices.times(directions, slopes);
        return Math.sqrt(Vectors.dot(parts, parts));
    }

    @Override
    public List<Recorded> members(int count) {
        return IntStream.range(0, count).mapToObj(m -> {
            double[] drawn = theta.clone();
            for (int k = 0; k < directions.length; k++) {
                Vectors.addScaled(drawn, Scores.of(m / Scores.BLOCK, k)[m % Scores.BLOCK], directions[k]);
            }
            return new GridDensity(family, drawn).recorded();
        }).toList();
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
