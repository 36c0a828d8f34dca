package org.example.repdens.core.steps.total;

import static org.example.repdens.core.testing.Checks.assertBetween;
import static org.example.repdens.core.testing.Checks.assertClose;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.CauchyDistribution;
import org.apache.commons.math3.distribution.ExponentialDistribution;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.LevyDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.PascalDistribution;
import org.apache.commons.math3.distribution.RealDistribution;
import org.apache.commons.math3.distribution.UniformRealDistribution;
import org.example.repdens.core.numeric.Odds;
import org.example.repdens.core.observation.Cells;
import org.example.repdens.core.observation.Piles;
import org.example.repdens.core.observation.Recorded;
import org.example.repdens.core.observation.Recording;
import org.example.repdens.core.observation.Smooth;
import org.example.repdens.core.observation.Steps;
import org.junit.Test;

/** Totals of members whose sums have closed forms. */
public class TotalsTest {
    private static final double[] PROBABILITIES = {0.001, 0.01, 0.05, 0.3, 0.5, 0.9, 0.95, 0.99, 0.999};
    private static final Recording POSITIVE = Recording.within(0, Double.POSITIVE_INFINITY);

    private record Exact(DoubleUnaryOperator cdf, DoubleUnaryOperator inverse) implements Smooth {
        Exact(RealDistribution law) {
            this(law::cumulativeProbability, law::inverseCumulativeProbability);
        }

        @Override
        public double logOdds(double hidden) {
            return Odds.logOdds(cdf.applyAsDouble(hidden));
        }

        @Override
        public double quantile(double logOdds) {
            return inverse.applyAsDouble(Odds.probability(logOdds));
        }

        @Override
        public double logDensity(double hidden) {
            throw new AssertionError("A total needs no density.");
        }
    }

    private static Recorded member(Recording recording, RealDistribution law) {
        return new Recorded(recording, Piles.NONE, new Exact(law));
    }

    private static Totals total(Recorded member, int count) {
        return new Totals(List.of(member), count, 0);
    }

    /** The true chance up to each quantile is its probability, to within this in log odds. */
    private static void assertQuantiles(Totals totals, DoubleUnaryOperator cdf, double tolerance) {
        for (double p : PROBABILITIES) {
            assertEquals("at " + p, Odds.logOdds(p), Odds.logOdds(cdf.applyAsDouble(totals.quantile(p))), tolerance);
        }
    }

    @Test
    public void normalValuesInAnyUnitAndFromAnyOrigin() {
        for (int count : new int[] {1, 2, 7, 365, 100_000}) {
            for (double[] law : new double[][] {{0, 1}, {1e6, 0.01}, {-3e-20, 1e-20}}) {
                assertQuantiles(total(member(Recording.PLAIN, new NormalDistribution(null, law[0], law[1])), count),
                    new NormalDistribution(null, count * law[0], Math.sqrt(count) * law[1])::cumulativeProbability,
                    0.05);
            }
        }
    }

    @Test
    public void skewedValuesAddUpToAGammaLaw() {
        for (int count : new int[] {2, 10, 1000}) {
            assertQuantiles(total(member(POSITIVE, new ExponentialDistribution(null, 3)), count),
                new GammaDistribution(null, count, 3)::cumulativeProbability, 0.07);
        }
    }

    @Test
    public void tailsSoLongThatThereIsNoMean() {
        assertQuantiles(total(member(Recording.PLAIN, new CauchyDistribution(null, 0, 1)), 10),
            new CauchyDistribution(null, 0, 10)::cumulativeProbability, 0.06);
        Totals oneSided = total(member(POSITIVE, new LevyDistribution(null, 0, 1)), 10);
        for (double p : new double[] {0.01, 0.5, 0.9}) {
            assertClose("at " + p, new LevyDistribution(null, 0, 100).inverseCumulativeProbability(p),
                oneSided.quantile(p), 0.04);
        }
    }

    @Test
    public void whatIsUnknownOfTheLevelDoesNotAverageOut() {
        NormalDistribution level = new NormalDistribution(null, 50, 2);
        List<Recorded> members = IntStream.range(0, 256).mapToObj(m -> member(Recording.PLAIN,
            new NormalDistribution(null, level.inverseCumulativeProbability((m + 0.5) / 256), 8))).toList();
        Totals totals = new Totals(members, 16, 0);
        assertEquals(800 + 1.6449 * Math.hypot(32, 32), totals.quantile(0.95), 0.5);
        assertEquals(800 + 1.6449 * 32, totals.ownQuantiles(0.95)[128], 0.6);
    }

    @Test
    public void mostlyZerosAddUpToExactlyZeroAsOftenAsAllAreZero() {
        Recording recording = POSITIVE.withPile(0);
        Totals totals = total(new Recorded(recording, Piles.NONE.beside(recording, Odds.logOdds(0.95)),
            new Exact(new ExponentialDistribution(null, 3))), 12);
        BinomialDistribution claims = new BinomialDistribution(null, 12, 0.05);
        assertEquals(0, totals.quantile(claims.probability(0) - 1e-6), 0);
        for (double p : new double[] {claims.probability(0) + 0.01, 0.7, 0.9, 0.99}) {
            double total = totals.quantile(p);
            assertEquals(p, claims.probability(0) + IntStream.rangeClosed(1, 12).mapToDouble(k -> claims.probability(k)
                * new GammaDistribution(null, k, 3).cumulativeProbability(total)).sum(), 0.02 * p * (1 - p));
        }
    }

    /** An exponential value that is rounded down is geometric. */
    @Test
    public void wholeNumbersAddUpToTheWholeNumbersOfANegativeBinomialLaw() {
        for (double scale : new double[] {0.4, 3, 20}) {
            Recorded counts = new Recorded(POSITIVE.with(new Steps(1, 0, Steps.Use.COARSE)), Piles.NONE,
                new Exact(x -> -Math.expm1(-(x + 0.5) / scale), p -> -scale * Math.log1p(-p) - 0.5));
            for (int count : new int[] {3, 30}) {
                PascalDistribution exact = new PascalDistribution(null, count, -Math.expm1(-1 / scale));
                Totals totals = total(counts, count);
                for (double p : PROBABILITIES) {
                    double total = totals.quantile(p);
                    assertEquals(Math.rint(total), total, 0);
                    double slack = 0.05 * p * (1 - p);
                    assertBetween(scale + " " + count, exact.cumulativeProbability((int) total - 1) - slack,
                        exact.cumulativeProbability((int) total) + slack, p);
                }
            }
        }
    }

    /** The prices 1, 2.5 and 100, with the chances 0.6, 0.38 and 0.02. */
    @Test
    public void listedValuesAddUpToSumsOfThem() {
        Recording list = Recording.within(1, 100).with(new Steps(1.5, 1, Steps.Use.COARSE)).with(new Cells(
            new double[] {1, 2.5, 100}, new double[] {Double.NEGATIVE_INFINITY, 0.6, 0.98},
            new double[] {0.6, 0.98, Double.POSITIVE_INFINITY}, 0.75, false));
        Totals totals = total(member(list, new UniformRealDistribution(null, 0, 1)), 2);
        // Up to 2, 3.5, 5, 101 and 102.5 the chances are 0.36, 0.816, 0.9604, 0.9844 and 0.9996.
        assertArrayEquals(new double[] {2, 3.5, 3.5, 5, 101, 102.5},
            DoubleStream.of(0.35, 0.37, 0.81, 0.96, 0.961, 0.99).map(totals::quantile).toArray(), 1e-9);
    }

    /** Four in five values reach the cap of 10, and so both of two do with the chance 0.64. */
    @Test
    public void cappedValuesAddUpToNoMoreThanTheirCaps() {
        Recording capped = Recording.within(0, 10).with(new Cells(new double[] {10}, new double[] {10},
            new double[] {Double.POSITIVE_INFINITY}, 0, false));
        Totals totals = total(member(capped, new UniformRealDistribution(null, 0, 50)), 2);
        assertEquals(20, totals.quantile(0.37), 1e-9);
        // One at the cap and one below 5 has the chance 0.16, and two below the cap with a sum up to 15 have 0.035.
        assertEquals(15, totals.quantile(0.195), 0.03);
    }

    @Test
    public void theStandardDeviationCountsUnseenTailsAtTheirStart() {
        Recorded uniform = member(Recording.PLAIN, new UniformRealDistribution(null, 0, 1));
        assertEquals(Math.sqrt(1.0 / 12), Totals.standardDeviation(uniform, 0), 1e-6);
        assertEquals(Math.sqrt(0.5 / 48 + 0.5 / 16), Totals.standardDeviation(uniform, 0.25), 1e-6);
    }
}
