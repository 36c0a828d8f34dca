package org.example.repdens.cli.study;

import java.util.Arrays;

import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.stat.StatUtils;
import org.example.repdens.core.data.Grid;
import org.example.repdens.core.data.Sample;

/** The posterior predictive density under the true population, which no estimator beats in mean divergence. */
final class BayesLimit {
    private static final int DRAWS = 20_000;
    /** Draws whose log likelihood is this far below the best add nothing. */
    private static final double NEGLIGIBLE = 12;

    private final Grid grid;
    /** A row for each grid point, a column for each density drawn from the population. */
    private final float[][] logs;
    private final float[][] densities;

    BayesLimit(Scenario scenario, RandomGenerator random) {
        grid = scenario.grid();
        logs = new float[grid.size()][DRAWS];
        densities = new float[DRAWS][grid.size()];
        for (int draw = 0; draw < DRAWS; draw++) {
            double[] density = scenario.draw(random).density();
            for (int i = 0; i < density.length; i++) {
                densities[draw][i] = (float) density[i];
                logs[i][draw] = (float) Math.log(density[i]);
            }
        }
    }

    /** At the grid's points. */
    double[] logDensity(Sample sample) {
        double[] likelihoods = new double[DRAWS];
        for (int i = 0; i < sample.distinct(); i++) {
            int cell = grid.cell(sample.value(i));
            float[] nearest = logs[cell + (int) Math.round(grid.fraction(cell, sample.value(i)))];
            double count = sample.count(i);
            for (int draw = 0; draw < DRAWS; draw++) {
                likelihoods[draw] += count * nearest[draw];
            }
        }
        double best = StatUtils.max(likelihoods);
        double[] mixture = new double[grid.size()];
        for (int draw = 0; draw < DRAWS; draw++) {
            if (likelihoods[draw] > best - NEGLIGIBLE) {
                double weight = Math.exp(likelihoods[draw] - best);
                float[] density = densities[draw];
                for (int i = 0; i < mixture.length; i++) {
                    mixture[i] += weight * density[i];
                }
            }
        }
        return grid.normalizeLog(Arrays.stream(mixture).map(Math::log).toArray());
    }
}
