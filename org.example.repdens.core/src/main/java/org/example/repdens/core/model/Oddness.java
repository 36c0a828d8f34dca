package org.example.repdens.core.model;

import java.util.Arrays;

import org.apache.commons.math3.special.Gamma;
import org.example.repdens.core.data.Grid;
import org.example.repdens.core.numeric.Cholesky;
import org.example.repdens.core.numeric.Matrices;
import org.example.repdens.core.numeric.Odds;
import org.example.repdens.core.numeric.Vectors;

/**
 * How far a group lies from the others, as independent normal scores. Its values are turned into normal scores v by
 * its posterior's mean member. Their mean, variance and four waves, plus what the member's distance from the prior's
 * centre has taken out of those, are normal with a known covariance if the group is like those in training.
 *
 * @param level like the next two, positive if the group has more than is usual; NaN if there is nothing to judge
 * @param shape the p-value of the waves
 * @param extreme the p-value of the farthest value, negative if that is the lowest
 */
public record Oddness(double level, double spread, double pile, double shape, double extreme) {
    private static final int WAVES = 4;
    private static final int TESTS = 2 + WAVES;
    /** The waves' normal law needs about so many values, and the farthest value needs two others. */
    private static final int LEAST_FOR_SHAPE = 8;
    private static final int LEAST_FOR_EXTREME = 3;
    /** Even steps in v from −4.4 to 4.4, for the trapezoid rule. */
    private static final int POINTS = 41;
    private static final double[] SCORES = Grid.even(-4.4, 4.4, POINTS).points();
    private static final double[] TAILS = Arrays.stream(SCORES).map(v -> Odds.beyond(v) / 2).toArray();
    private static final double[] WEIGHTS = Arrays.stream(SCORES)
        .map(v -> Math.exp(-v * v / 2) / Math.sqrt(2 * Math.PI) * (SCORES[1] - SCORES[0])).toArray();
    /** The tests' functions at those points: v, (v² − 1) / √2, and the waves less their part in those two. */
    private static final double[][] FUNCTIONS = new double[TESTS][POINTS];
    private static final double[] WAVE_MEANS = new double[TESTS];
    private static final double[][] NOISE = new double[TESTS][TESTS];

    static {
        for (int i = 0; i < POINTS; i++) {
            FUNCTIONS[0][i] = SCORES[i];
            FUNCTIONS[1][i] = (SCORES[i] * SCORES[i] - 1) / Math.sqrt(2);
            double[] waves = new double[TESTS];
            addWaves(SCORES[i], 1, waves);
            for (int k = 2; k < TESTS; k++) {
                FUNCTIONS[k][i] = waves[k];
            }
        }
        for (int k = 0; k < TESTS; k++) {
            WAVE_MEANS[k] = Vectors.dot(WEIGHTS, FUNCTIONS[k]);
            for (int i = 0; i < POINTS; i++) {
                FUNCTIONS[k][i] -= WAVE_MEANS[k];
            }
            for (int j = 0; j < 2 && k >= 2; j++) {
                Vectors.addScaled(FUNCTIONS[k], -Vectors.dot(Vectors.product(WEIGHTS, FUNCTIONS[j]), FUNCTIONS[k]),
                    FUNCTIONS[j]);
            }
            Vectors.dots(Vectors.product(WEIGHTS, FUNCTIONS[k]), FUNCTIONS, k + 1, NOISE[k]);
        }
        Matrices.mirror(NOISE);
    }

    /** Adds the weight times cos(kπ Φ(v)) for k = 3, 4, … to the waves' entries. They are bounded, unlike powers. */
    private static void addWaves(double v, double weight, double[] sums) {
        // A logistic curve is near enough to Φ: any rising function would do, since the waves are centred afterwards.
        double first = Math.cos(Math.PI * Odds.probability(1.7 * v));
        double before = first;
        double wave = 2 * first * first - 1;
        for (int k = 2; k < TESTS; k++) {
            double next = 2 * first * wave - before;
            before = wave;
            wave = next;
            sums[k] += weight * wave;
        }
    }

    /** The prior is the group's before any widening. */
    public static Oddness of(Population population, Posterior posterior, Prior prior) {
        Observed observed = posterior.observed();
        double pile = population.law().frame().recording().pile().isPresent() ? pile(population, posterior, prior)
            : Double.NaN;
        if (!(observed.weight > 0)) {
            return new Oddness(Double.NaN, Double.NaN, pile, Double.NaN, Double.NaN);
        }
        NormalScores scores = new NormalScores(population.law(), posterior.typical, observed);
        double size = Math.max(1, observed.weight);
        double[][] slopes = scores.slopes(SCORES, TAILS, WEIGHTS, FUNCTIONS);
        double[][] byTheta = new double[TESTS][population.law().size()];
        double[][] byCoefficient = new double[TESTS][];
        int placement = population.law().placement();
        for (int k = 0; k < TESTS; k++) {
            byCoefficient[k] = Arrays.copyOfRange(slopes[k], 2, Score.SIZE);
            System.arraycopy(slopes[k], 0, byTheta[k], 0, placement);
            double[] form = Matrices.times(population.law().loadings(), byCoefficient[k]);
            System.arraycopy(form, 0, byTheta[k], placement, form.length);
        }
        double[][] covariance = Matrices.sandwich(byTheta, prior.covariance());
        Matrices.addScaled(covariance, 1, Matrices.sandwich(byCoefficient, population.doubt().covariance()));
        double[][] noise = Matrices.copy(NOISE);
        noise[1][1] *= size / Math.max(size - 1, 1e-9);
        Matrices.addScaled(covariance, 1 / size, noise);

        double[] distance = posterior.mean();
        Vectors.addScaled(distance, -1, prior.centre());
        double[] tests = Matrices.times(byTheta, distance);
        Vectors.addScaled(tests, 1, statistics(scores, size));
        Cholesky.of(covariance).solveLower(tests);
        double waves = Vectors.dot(tests, tests) - tests[0] * tests[0] - tests[1] * tests[1];
        double noiseOfLevel = covariance[0][0] / byTheta[0][0] / byTheta[0][0] - prior.covariance()[0][0];
        return new Oddness(prior.levels().score(tests[0], prior.covariance()[0][0], Math.max(0, noiseOfLevel)),
            size >= 2 ? tests[1] : Double.NaN, pile,
            size < LEAST_FOR_SHAPE ? Double.NaN : Gamma.regularizedGammaQ(WAVES / 2.0, Math.min(1e4, waves / 2)),
            size < LEAST_FOR_EXTREME ? Double.NaN : scores.extreme(size, population.values()));
    }

    private static double[] statistics(NormalScores scores, double size) {
        double[] statistics = new double[TESTS];
        double mean = scores.mean();
        double variance = scores.variance();
        statistics[0] = mean;
        if (size >= 2 && variance > 0) {
            // Wilson and Hilferty's cube root makes the chi-squared law of the variance normal.
            double part = 2 / (9 * (size - 1));
            double score = (Math.cbrt(variance * size / (size - 1)) - 1 + part) / Math.sqrt(part);
            statistics[1] = score / Math.sqrt(size - 1);
            double perDeviation = 1 / Math.sqrt(variance);
            scores.forEach((v, share) -> addWaves((v - mean) * perDeviation, share, statistics));
            Vectors.addScaled(statistics, -1, WAVE_MEANS);
        }
        return statistics;
    }

    private static double pile(Population population, Posterior posterior, Prior prior) {
        Law law = population.law();
        Observed observed = posterior.observed();
        double logOdds = posterior.typical.pileOdds();
        double expected = observed.size() * Odds.probability(logOdds);
        double others = observed.size() * Odds.probability(-logOdds);
        double deviance = 2 * (timesLog(observed.piled, expected) + timesLog(observed.unpiled, others));
        double noise = 1 / expected + 1 / others;
        double own = logOdds + Math.copySign(Math.sqrt(Math.max(0, deviance) * noise), observed.piled - expected);
        double variance = prior.covariance()[law.placement()][law.placement()]
            + population.doubt().covariance()[Splines.SIZE][Splines.SIZE];
        return (own - law.member(prior.centre()).coefficients()[Splines.SIZE]) / Math.sqrt(variance + noise);
    }

    private static double timesLog(double count, double expected) {
        return count > 0 ? count * Math.log(count / expected) : 0;
    }
}
