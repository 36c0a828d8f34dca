package org.example.repdens.core.model;

import static org.example.repdens.core.testing.Checks.assertClose;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

import org.example.repdens.core.data.Sample;
import org.example.repdens.core.fitting.FittedDensity;
import org.example.repdens.core.fitting.Fitting;
import org.example.repdens.core.fitting.Interval;
import org.example.repdens.core.fitting.Uncertainty;
import org.example.repdens.core.observation.Recording;
import org.example.repdens.core.observation.Steps;
import org.example.repdens.core.testing.BruteForce;
import org.example.repdens.core.testing.Laws;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.junit.runners.Parameterized.Parameters;

/** A group's posterior, predictive estimate and intervals against brute-force integration. */
@RunWith(Parameterized.class)
public class PosteriorTest {
    private static final Map<String, BruteForce> EXACT = new HashMap<>();
    private static final Sample TEN = Sample.of(-0.9, -0.3, 0.1, 0.2, 0.45, 0.7, 0.9, 1.4, 2.1, 3.6);
    /** As a share of the interval's width, for any one limit; {@link TrainedPosteriorTest} has their average. */
    private static final double LIMITS = 0.06;
    private static final Sample NONE = Sample.of();

    private final Law law;
    private final BruteForce exact;
    private final Lattice lattice;
    private final FittedDensity fit;
    private final double step;

    public PosteriorTest(String name, Law law, Sample sample) {
        this.law = law;
        step = law.frame().recording().step();
        exact = EXACT.computeIfAbsent(name, key -> new BruteForce(law, BruteForce.likelihoodOf(sample, step),
            law.size() == 3 ? new int[] {131, 41, 15} : new int[] {121, 121}));
        lattice = new Integrator(law).integrate(Observed.of(sample, law.frame(), 1e9), law.prior(), Optional.empty());
        fit = Fitting.of(Laws.family(law)).fit(sample);
    }

    @Parameters(name = "{0}")
    public static List<Object[]> cases() {
        Law open = Laws.skewed(Laws.frame(2, -Laws.OPEN, Laws.OPEN));
        Law coarse = Laws.skewed(new Frame(Recording.PLAIN.with(new Steps(1, 0, Steps.Use.COARSE)), Transform.LINEAR,
            0, 1, 2, 1, 1));
        Law unaligned = new Law(Laws.frame(0, -Laws.OPEN, Laws.OPEN), Laws.SPLINES, open.centre(),
            new double[][] {Laws.fitted(u -> 3 * Math.tanh(u / 3)), open.loadings()[0]},
            new double[][] {{0.3, 0}, {0, 0.1}});
        return List.of(new Object[] {"no value", open, NONE}, new Object[] {"one value", open, Sample.of(1.3)},
            new Object[] {"three values", open, Sample.of(-0.4, 0.1, 1.9)}, new Object[] {"ten values", open, TEN},
            new Object[] {"weighted", open, Sample.counted(new double[] {-1, 0.3, 2}, new double[] {0.4, 1.7, 0.6})},
            new Object[] {"censored", open, Sample.of(0.6, 1, 1.7).withCensored(Sample.of(0, 0, 0.5), Sample.of(2))},
            new Object[] {"all censored", open, NONE.withCensored(Sample.of(-0.5, -0.5, 0), NONE)},
            new Object[] {"coarse", coarse, Sample.of(-1, 0, 0, 0, 1, 1, 3)},
            new Object[] {"bounded", Laws.skewed(Laws.frame(2, -1.2, Laws.OPEN)), TEN},
            new Object[] {"unaligned", unaligned, Sample.of(-0.4, 0.1, 1.9, 0.8, 1.1)});
    }

    @Test
    public void theEvidenceAndTheMean() {
        assertTrue(lattice.settled() && fit.isSettled());
        assertEquals(exact.logEvidence(), lattice.logEvidence(), 0.015);
        for (int k = 0; k < law.size(); k++) {
            int entry = k;
            assertEquals("theta " + k, exact.mean(point -> point.theta(entry)), fit.naturalParameters()[k],
                0.015 * Math.sqrt(law.prior().covariance()[k][k]));
        }
    }

    @Test
    public void thePredictiveTails() {
        for (double tail : new double[] {0.5, 0.1, 0.01, 0.001}) {
            double high = fit.inverseSurvivalProbability(tail);
            double low = fit.quantile(tail);
            double tolerance = tail < 0.05 ? 0.06 : 0.015;
            assertClose("above " + tail, exact.mean(point -> 1 - point.below(high + step / 2)),
                fit.survivalProbability(high), tolerance);
            assertClose("below " + tail, exact.mean(point -> point.below(low + step / 2)),
                fit.cumulativeProbability(low), tolerance);
        }
    }

    @Test
    public void theIntervalsOfReturnLevels() {
        for (double period : new double[] {1.25, 2, 10, 100}) {
            double[] expected = exact.interval(point -> point.quantile(1 - 1 / period));
            Interval interval = fit.uncertainty(0.9).returnLevel(period);
            assertArrayEquals("period " + period, expected, new double[] {interval.lower(), interval.upper()},
                LIMITS * (expected[1] - expected[0]) + step / 2);
        }
    }

    @Test
    public void theIntervalsOfExpectations() {
        double level = fit.quantile(0.7) + step / 2;
        Uncertainty uncertainty = fit.uncertainty(0.9);
        assertLimits(exact.interval(point -> expected(point, x -> x)), uncertainty.mean());
        assertLimits(exact.interval(point -> expected(point, x -> Math.max(0, x - level))), uncertainty.excess(level));
        assertLimits(exact.interval(point -> point.below(level) - point.below(level - 1)),
            uncertainty.between(level - 1, level));
    }

    private double expected(BruteForce.Point point, DoubleUnaryOperator function) {
        return step == 0 ? point.expected(function) : IntStream.rangeClosed(-12, 12)
            .mapToDouble(y -> function.applyAsDouble(y) * (point.below(y + 0.5) - point.below(y - 0.5))).sum();
    }

    private static void assertLimits(double[] expected, Interval interval) {
        assertArrayEquals(expected, new double[] {interval.lower(), interval.upper()},
            LIMITS * (expected[1] - expected[0]));
    }

    @Test
    public void equallyLikelyMembersSpreadAsThePosteriorDoes() {
        double threshold = fit.quantile(0.6);
        Result result = new Result.Above(threshold);
        double[] expected = exact.interval(point -> 1 - point.below(threshold + step / 2));
        double[] values = fit.uncertainty(0.9).values(result, 50);
        assertLimits(expected, new Interval(values[2], values[47]));
        assertEquals(fit.survivalProbability(threshold),
            fit.uncertainty(0.9).members(128).stream().mapToDouble(result::of).average().orElseThrow(), 0.015);
    }

    @Test
    public void theIntervalOfAChance() {
        double threshold = fit.quantile(0.8);
        double[] expected = exact.interval(point -> 1 - point.below(threshold + step / 2));
        assertLimits(expected, fit.uncertainty(0.9).survivalProbability(threshold));
    }
}
