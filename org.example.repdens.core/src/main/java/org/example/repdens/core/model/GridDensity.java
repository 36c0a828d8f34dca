package org.example.repdens.core.model;

import java.util.Arrays;

import org.example.repdens.core.data.Grid;
import org.example.repdens.core.data.Range;
import org.example.repdens.core.numeric.Odds;
import org.example.repdens.core.numeric.Vectors;
import org.example.repdens.core.observation.Piles;
import org.example.repdens.core.observation.Recorded;
import org.example.repdens.core.observation.Recording;
import org.example.repdens.core.observation.Smooth;
import org.example.repdens.core.observation.Survival;

/**
 * One member of a bounded family, in the user's unit. Immutable. On the working scale it is linear between the grid's
 * points, and zero outside the range.
 */
public final class GridDensity implements Distribution {
    private final Grid grid;
    private final Range range;
    private final double[] points;
    private final double[] weights;
    /** Less {@link #logTotal}, the log density on the working scale: exact however small the density is. */
    private final double[] logs;
    private final double logTotal;
    private final double[] heights;
    private final double[] below;
    /** Summed from the top, so that a small upper tail keeps its digits. */
    private final double[] above;
    private final double mean;

    public GridDensity(GridFamily family, double[] theta) {
        grid = family.grid();
        range = family.range();
        points = family.points();
        weights = family.weights();
        logs = family.mean().clone();
        for (int k = 0; k < theta.length; k++) {
            Vectors.addScaled(logs, theta[k], family.functions()[k]);
        }
        double top = Vectors.max(logs);
        heights = new double[logs.length];
        Vectors.expBelow(logs, top, heights);
        double total = Vectors.dot(heights, weights);
        Vectors.scale(heights, 1 / total);
        logTotal = top + Math.log(total);
        below = new double[logs.length];
        above = new double[logs.length];
        double mass = 0;
        double moment = 0;
        for (int i = 1; i < logs.length; i++) {
            above[i - 1] = (grid.point(i) - grid.point(i - 1)) * (heights[i - 1] + heights[i]) / 2;
            mass += above[i - 1];
            below[i] = mass;
            moment += weights[i] * heights[i] * (points[i] - points[0]);
        }
        Vectors.sumFromTop(above);
        mean = points[0] + moment;
    }

    /** Finite everywhere in the range, and minus infinity outside. */
    @Override
    public double logDensity(double x) {
        if (!range.contains(x)) {
            return Double.isNaN(x) ? x : Double.NEGATIVE_INFINITY;
        }
        double working = range.toWorking(x);
        int cell = grid.cell(working);
        double fraction = grid.fraction(cell, working);
        double left = logs[cell] + Math.log1p(-fraction);
        double right = logs[cell + 1] + Math.log(fraction);
        return Math.max(left, right) + Math.log1p(Math.exp(-Math.abs(left - right))) - logTotal
            + range.scale().logJacobian(working);
    }

    /** The density at the grid's points. */
    public double[] densities() {
        double[] densities = new double[logs.length];
        Arrays.setAll(densities, i -> Math.exp(logs[i] - logTotal + range.scale().logJacobian(grid.point(i))));
        return densities;
    }

    /** The density on the working scale at one of the grid's points. */
    public double workingDensityAt(int point) {
        return heights[point];
    }

    /** P(X ≤ x) at one of the grid's points. */
    public double cumulativeProbabilityAt(int point) {
        return below[point] < above[point] ? below[point] : 1 - above[point];
    }

    /** P(X > x) at one of the grid's points. */
    public double survivalProbabilityAt(int point) {
        return above[point] < below[point] ? above[point] : 1 - below[point];
    }

    @Override
    public double below(double x) {
        double working = range.toWorking(x);
        int cell = grid.cell(working);
        double part = (working - grid.point(cell)) * (heights[cell] + grid.interpolate(heights, working)) / 2;
        return x >= range.upper() ? 1 : Math.min(1, below[cell] + part);
    }

    @Override
    public double above(double x) {
        double working = range.toWorking(x);
        int next = grid.cell(working) + 1;
        double part = (grid.point(next) - working) * (heights[next] + grid.interpolate(heights, working)) / 2;
        return x <= range.lower() ? 1 : Math.min(1, above[next] + part);
    }

    @Override
    public double quantile(double massBelow, double massAbove) {
        return massBelow <= massAbove ? fromBelow(massBelow) : fromAbove(massAbove);
    }

    /** At the end, the density is still half its average beyond the level, so a wider range would have moved it. */
    @Override
    public boolean isLimitedByRange(double massAbove) {
        double rest = grid.upper() - range.toWorking(quantile(1 - massAbove, massAbove));
        return rest <= 0 || heights[heights.length - 1] * rest > massAbove / 2;
    }

    private double fromBelow(double mass) {
        int low = 0;
        for (int high = below.length - 1; high - low > 1;) {
            int middle = (low + high) >>> 1;
            if (below[middle] < mass) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return advance(low, low + 1, mass - below[low]);
    }

    private double fromAbove(double mass) {
        int high = above.length - 1;
        for (int low = 0; high - low > 1;) {
            int middle = (low + high) >>> 1;
            if (above[middle] < mass) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return advance(high, high - 1, mass - above[high]);
    }

    /** Goes from a point towards its neighbour until the mass is covered: the root of a quadratic. */
    private double advance(int from, int to, double mass) {
        double width = grid.point(to) - grid.point(from);
        double start = heights[from] * Math.abs(width);
        double slope = heights[to] * Math.abs(width) - start;
        double fraction = 2 * mass / (start + Math.sqrt(Math.max(0, start * start + 2 * slope * mass)));
        return range.toUser(grid.point(from) + width * (mass > 0 ? Math.min(1, fraction) : 0));
    }

    @Override
    public double mean() {
        return mean;
    }

    @Override
    public double excess(double y) {
        return y <= range.lower() ? mean - y : recorded().excess(y);
    }

    @Override
    public double standardDeviation() {
        double perLength = 1 / (range.upper() - range.lower());
        double sum = 0;
        for (int i = 0; i < points.length; i++) {
            double deviation = (points[i] - mean) * perLength;
            sum += weights[i] * heights[i] * deviation * deviation;
        }
        return Math.sqrt(sum) / perLength;
    }

    @Override
    public double[] points() {
        return points.clone();
    }

    @Override
    public double probability(double x) {
        return 0;
    }

    @Override
    public Recorded recorded() {
        return new Recorded(Recording.within(range.lower(), range.upper()), Piles.NONE, new Smooth() {
            @Override
            public double logOdds(double hidden) {
                return Math.log(below(hidden) / above(hidden));
            }

            @Override
            public double quantile(double logOdds) {
                return GridDensity.this.quantile(Odds.probability(logOdds), Odds.probability(-logOdds));
            }

            @Override
            public double logDensity(double hidden) {
                return GridDensity.this.logDensity(hidden);
            }

            @Override
            public Survival survival() {
                return new Survival(points, above, 0);
            }
        });
    }
}
