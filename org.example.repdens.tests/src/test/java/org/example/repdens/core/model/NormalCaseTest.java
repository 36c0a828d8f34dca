package org.example.repdens.core.model;

import static org.example.repdens.core.testing.Checks.assertClose;
import static org.example.repdens.core.testing.Checks.assertRefused;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

import org.apache.commons.math3.distribution.NormalDistribution;
import org.example.repdens.core.data.Grid;
import org.example.repdens.core.data.Observation;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.fitting.FittedDensity;
import org.example.repdens.core.fitting.Fitting;
import org.example.repdens.core.fitting.Interval;
import org.example.repdens.core.fitting.Method;
import org.example.repdens.core.fitting.Typicality;
import org.example.repdens.core.numeric.Matrices;
import org.example.repdens.core.observation.Recording;
import org.example.repdens.core.testing.Laws;
import org.example.repdens.core.testing.World;
import org.junit.Test;

/** Normal groups, for which the answers have closed forms or come from R. The splines hold a normal law to 1e-3. */
public class NormalCaseTest {
    private static final NormalDistribution STANDARD = new NormalDistribution(null, 0, 1);
    private static final double Z = STANDARD.inverseCumulativeProbability(0.95);
    /** Of an interval's width: what a few hundred evenly spread draws leave of a limit. */
    private static final double LIMITS = 0.03;
    private static final Fitting LEVELS = Fitting.of(Laws.family(Laws.normal(4)));
    private static final Fitting MLE = Fitting.of(Laws.family(Laws.normal(4, 0.25))).withMethod(Method.MLE);

    @Test
    public void theConjugatePosterior() {
        for (double[] values : new double[][] {{}, {1.5}, {0.2, 1, 2.7}, {1, 2, 0.5, 1.5, 2.5, 0, 1.1, 1.9, 3, 1.2}}) {
            double variance = 1 / (0.25 + values.length);
            double mean = variance * Arrays.stream(values).sum();
            FittedDensity fit = LEVELS.fit(values);
            assertEquals(mean, fit.mean(), 0.01);
            assertClose("sd", Math.sqrt(1 + variance), fit.standardDeviation(), 5e-3);
            assertEquals(mean, LEVELS.withMethod(Method.MAP).fit(values).quantile(0.5), 5e-3);
            for (double period : new double[] {1.1, 2, 10, 1000}) {
                double score = STANDARD.inverseCumulativeProbability(1 - 1 / period);
                assertEquals(mean + score * Math.sqrt(1 + variance), fit.returnLevel(period),
                    0.013 * (1 + Math.abs(score)) * Math.sqrt(1 + variance));
                Interval interval = fit.uncertainty(0.9).returnLevel(period);
                // An interval is widened to hold the estimate.
                double width = reach(period, variance, -1) + reach(period, variance, 1);
                assertEquals(Math.min(fit.returnLevel(period), mean + score - reach(period, variance, -1)),
                    interval.lower(), LIMITS * width);
                assertEquals(Math.max(fit.returnLevel(period), mean + score + reach(period, variance, 1)),
                    interval.upper(), LIMITS * width);
            }
            Interval chance = fit.uncertainty(0.9).survivalProbability(2);
            assertClose("upper", STANDARD.cumulativeProbability(mean + Z * Math.sqrt(variance) - 2), chance.upper(),
                2 * LIMITS);
        }
    }

    /** From a level to its limit. Beyond the outermost 1%, the further log odds are only known to 15%. */
    private static double reach(double period, double levelVariance, int side) {
        double score = STANDARD.inverseCumulativeProbability(1 - 1 / period);
        double beyond = Math.max(0, Math.log((period - 1) / 99));
        double odds = (period - 1) * Math.exp(beyond / (1 - side * Z * 0.15) - beyond);
        return Math.hypot(Z * Math.sqrt(levelVariance),
            STANDARD.inverseCumulativeProbability(odds / (1 + odds)) - score);
    }

    /** An error in the coefficient of u moves every quantile by as much. */
    @Test
    public void theFamilysOwnErrorReachesTheIntervals() {
        double[][] doubt = new double[Splines.COEFFICIENTS][Splines.COEFFICIENTS];
        Matrices.addOuter(doubt, 0.01, Laws.fitted(u -> u));
        Interval interval = Fitting.of(Laws.family(Laws.normal(1e-4), doubt)).fit().uncertainty(0.9).returnLevel(10);
        assertClose("width", 2 * Z * Math.sqrt(0.0101), interval.upper() - interval.lower(), 0.01);
    }

    /** survreg(Surv(lo, hi, type = "interval2") ~ 1, dist = "gaussian") in R's package survival. */
    @Test
    public void censoredValuesAsInSurvival() {
        Sample sample = Sample.of(0.6, 1, 1.7, 0.2, 1.2, -0.3).withCensored(Sample.of(0, 0, 0.5), Sample.of(2, 1.5));
        FittedDensity fit = MLE.fit(sample);
        assertEquals(0.665074637, fit.mean(), 2e-3);
        assertEquals(1.193153017, fit.standardDeviation(), 2e-3);
        assertEquals(-14.235447748, fit.logLikelihood(), 5e-3);
        assertRefused(() -> MLE.withMethod(Method.BLUP).fit(sample), "BLUP", "censored", "MAP");
    }

    /** svymean and svyvar, the latter with divisor n, in R's package survey; Kish's size is 10,000 / 2,600. */
    @Test
    public void weightsAsInSurvey() {
        double[] values = {-1.1, -0.2, 0.3, 0.8, 1.5, 2.4};
        double[] weights = {10, 40, 25, 5, 15, 5};
        Sample sample = Sample.from(IntStream.range(0, values.length)
            .mapToObj(i -> Observation.of(values[i]).withWeight(weights[i])).toList());
        assertEquals(0.27, MLE.fit(sample).mean(), 2e-3);
        assertEquals(Math.sqrt(0.7441), MLE.fit(sample).standardDeviation(), 2e-3);
        Interval median = LEVELS.fit(sample).uncertainty(0.9).quantile(0.5);
        assertClose("width", 2 * Z / Math.sqrt(0.25 + 100 / 26.0), median.upper() - median.lower(), 3e-3);
    }

    @Test
    public void manyValuesAreMergedWithoutLoss() {
        double[] values = World.draw(new NormalDistribution(null, 1, 1.3), 5000, new Random(1));
        Sample sample = Sample.of(values);
        assertEquals(sample.mean(), MLE.fit(values).mean(), 1e-3);
        assertEquals(sample.standardDeviation(), MLE.fit(values).standardDeviation(), 2e-3);
    }

    /** The chance of a zero is the posterior mean of a logistic curve under a normal prior, here by a plain sum. */
    @Test
    public void aPileOfZeros() {
        double[] onZeros = new double[Splines.COEFFICIENTS];
        onZeros[Splines.SIZE] = 1;
        Frame frame = new Frame(Recording.within(0, Laws.OPEN).withPile(0), Transform.LOG, 0, 1, 1, 1, 1);
        FittedDensity fit = Fitting.of(Laws.family(new Law(frame, Laws.SPLINES, Laws.member(u -> -u * u / 2, -1),
            new double[][] {onZeros}, Matrices.diagonal(new double[] {4, 1})))).fit(0, 0, 0, 0, 0, 1, 2, 4);
        double total = 0;
        double chance = 0;
        for (double logOdds : Grid.even(-8, 6, 1401).points()) {
            double zero = 1 / (1 + Math.exp(-logOdds));
            double weight = STANDARD.density(logOdds + 1) * Math.pow(zero, 5) * Math.pow(1 - zero, 3);
            total += weight;
            chance += weight * zero;
        }
        double zeros = chance / total;
        assertEquals(zeros, fit.probability(0), 2e-3);
        assertEquals(fit.probability(0), fit.cumulativeProbability(0), 1e-12);
        assertEquals(0, fit.quantile(zeros - 0.01), 0);
        assertEquals(new Interval(0, 0), fit.uncertainty(0.9).quantile(0.1));
        double level = Math.log(8) / 3.25;
        assertClose("median of the rest", Math.exp(level), fit.quantile((1 + fit.probability(0)) / 2), 0.012);
        assertClose("mean", (1 - zeros) * Math.exp(level + (1 + 1 / 3.25) / 2), fit.mean(), 0.01);
    }

    @Test
    public void ownValuesWinOverTheOthersLevels() {
        FittedDensity fit = LEVELS.fit(999, 1000, 1001);
        assertEquals(1000, fit.quantile(0.5), 0.02);
        assertEquals(Typicality.Way.HIGH_LEVEL, fit.typicality().orElseThrow().way());
        assertTrue(fit.typicality().orElseThrow().isOdd());
    }

    @Test
    public void aDensityTooNarrowToIntegrateIsNotSettled() {
        Law law = new Law(Laws.frame(0, -Laws.OPEN, Laws.OPEN), Laws.SPLINES,
            Laws.member(u -> -2000 * u * u, Law.NO_PILE), new double[][] {Laws.fitted(u -> u)}, new double[][] {{1}});
        assertFalse(Fitting.of(Laws.family(law)).fit(0.01).isSettled());
    }
}
