package org.example.repdens.cli.study;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

import org.apache.commons.math3.random.RandomGenerator;
import org.example.repdens.core.data.Grid;
import org.example.repdens.core.data.Sample;

/** A simulated group's density on a grid: it draws the group's values, and measures the loss of an estimate. */
final class TrueDensity {
    private final Grid grid;
    private final double[] logDensity;
    private final double[] density;
    private final double[] cdf;

    /** The density that is proportional to the exponential of the function. */
    TrueDensity(Grid grid, DoubleUnaryOperator logShape) {
        this.grid = grid;
        logDensity = grid.normalizeLog(Arrays.stream(grid.points()).map(logShape).toArray());
        density = Arrays.stream(logDensity).map(Math::exp).toArray();
        cdf = new double[grid.size()];
        for (int i = 1; i < cdf.length; i++) {
            cdf[i] = cdf[i - 1] + (grid.point(i) - grid.point(i - 1)) * (density[i - 1] + density[i]) / 2;
        }
    }

    double[] density() {
        return density.clone();
    }

    Sample draw(int size, RandomGenerator random) {
        double[] values = new double[size];
        Arrays.setAll(values, i -> quantile(random.nextDouble()));
        return Sample.of(values);
    }

    double quantile(double share) {
        double probability = share * cdf[cdf.length - 1];
        int found = Arrays.binarySearch(cdf, probability);
        if (found >= 0) {
            return grid.point(found);
        }
        int cell = -found - 2;
        double fraction = (probability - cdf[cell]) / (cdf[cell + 1] - cdf[cell]);
        return grid.point(cell) + fraction * (grid.point(cell + 1) - grid.point(cell));
    }

    /** The Kullback-Leibler divergence of an estimate, given by its log density at the grid's points. */
    double divergence(double[] logEstimate) {
        double sum = 0;
        for (int i = 0; i < density.length; i++) {
            sum += grid.weight(i) * density[i] * (logDensity[i] - logEstimate[i]);
        }
        return sum;
    }
}
