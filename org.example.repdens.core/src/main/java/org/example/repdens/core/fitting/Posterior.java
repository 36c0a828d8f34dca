package org.example.repdens.core.fitting;

import java.util.Arrays;

import org.example.repdens.core.data.Grid;
import org.example.repdens.core.family.Density;
import org.example.repdens.core.numeric.Cholesky;
import org.example.repdens.core.numeric.Vectors;

/**
 * The normal (Laplace) approximation to a group's posterior over all components, carried over to its log density and
 * to the log odds of its cdf at each grid point by the delta method.
 */
final class Posterior {
    private final Density mode;
    private final double[] logDensityVariance;
    private final double[] logOddsVariance;

    /** The factor is that of the log posterior's curvature at the mode, per observation. */
    Posterior(Model model, Density mode, Cholesky factor, double sampleSize) {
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

    Density mode() {
        return mode;
    }

    double logDensityDeviation(int point) {
        return Math.sqrt(logDensityVariance[point]);
    }

    double logOddsDeviation(int point) {
        return Math.sqrt(logOddsVariance[point]);
    }
}
