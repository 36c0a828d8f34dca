package org.example.repdens.cli.study;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;

import org.example.repdens.core.data.Grid;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.training.pilot.Bandwidth;
import org.example.repdens.core.training.pilot.Kde;

/**
 * An estimator that needs no training.
 *
 * @param logDensity from a group's values to its log density at the grid's points
 */
record Rival(String name, Function<Sample, double[]> logDensity) {
    static final String KDE = "kde";

    static Rival kde(Grid grid) {
        return new Rival(KDE, sample -> new Kde(grid, Bandwidth.of(sample, grid)).logDensity(sample));
    }

    /** Maximum likelihood among a list of densities. */
    static Rival likeliest(String name, Grid grid, List<DoubleUnaryOperator> logShapes) {
        List<double[]> candidates = logShapes.stream()
            .map(shape -> grid.normalizeLog(Arrays.stream(grid.points()).map(shape).toArray())).toList();
        return new Rival(name, sample -> {
            double[] best = candidates.get(0);
            double highest = Double.NEGATIVE_INFINITY;
            for (double[] candidate : candidates) {
                double logLikelihood = logLikelihood(candidate, grid, sample);
                if (logLikelihood > highest) {
                    highest = logLikelihood;
                    best = candidate;
                }
            }
            return best;
        });
    }

    static double logLikelihood(double[] logDensity, Grid grid, Sample sample) {
        double sum = 0;
        for (int i = 0; i < sample.distinct(); i++) {
            sum += sample.count(i) * grid.interpolate(logDensity, sample.value(i));
        }
        return sum;
    }
}
