package org.example.repdens.core.steps.compact;

import static org.example.repdens.core.testing.Checks.assertBelow;
import static org.example.repdens.core.testing.Checks.assertBetween;
import static org.example.repdens.core.testing.Checks.assertClose;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.Random;

import org.apache.commons.math3.distribution.NormalDistribution;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.Traits;
import org.example.repdens.core.family.Density;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.fitting.Fitting;
import org.example.repdens.core.fitting.Method;
import org.example.repdens.core.steps.Rivers;
import org.example.repdens.core.testing.Families;
import org.example.repdens.core.testing.WorkedExample;
import org.junit.Test;

/** Compact distributions beside the densities that they stand for. */
public class CompactDistributionTest {
    private static final double[] CHANCES = new Random(1).doubles(300, -7, 7).map(odds -> 1 / (1 + Math.exp(odds)))
        .toArray();

    private static void assertFollows(Density exact) {
        CompactDistribution made = CompactDistribution.of(exact);
        Distribution compact = CompactDistribution.restore(exact.family(), made.frame(), made.spline());

        for (double chance : CHANCES) {
            double x = exact.quantile(chance);
            assertClose("cdf at " + x, exact.cumulativeProbability(x), compact.cumulativeProbability(x), 1e-3);
            assertEquals("survival at " + x, exact.survivalProbability(x), compact.survivalProbability(x),
                1e-3 * exact.survivalProbability(x));
            assertClose("density at " + x, exact.density(x), compact.density(x), 2e-2);
            assertEquals("probability at " + x, exact.probability(x), compact.probability(x),
                2e-2 * exact.probability(x));
            double quantile = compact.quantile(chance);
            double upTo = compact.cumulativeProbability(quantile);
            assertBetween("chance at " + quantile, upTo - compact.probability(quantile) - 1e-9, upTo + 1e-9, chance);
        }
    }

    @Test
    public void aNormalIsKeptInAFewHundredBytes() {
        CompactDistribution compact = CompactDistribution.of(Fitting.of(Families.shiftedNormals()).fit(0, 1, 1, 2));

        NormalDistribution truth = new NormalDistribution(null, 0.8, 1);
        for (double chance : CHANCES) {
            assertEquals(truth.inverseCumulativeProbability(chance), compact.quantile(chance), 3e-4);
        }
        assertBelow("bytes", 500, compact.bytes());
    }

    @Test
    public void boundedAndBumpyDensitiesAreFollowed() {
        assertFollows(Families.exponentials().density(0.5));
        WorkedExample.NEW_GROUPS.forEach(group -> assertFollows(Fitting.of(WorkedExample.FAMILY).fit(group.sample())));
    }

    @Test
    public void openTailsZerosAndStepsAreFollowed() {
        for (DensityFamily family : List.of(Rivers.PLAIN, Rivers.UNBOUNDED, Rivers.WITH_ZEROS, Rivers.IN_STEPS)) {
            assertFollows(Fitting.of(family).fit(Sample.of(), Traits.NONE));
            assertFollows(Fitting.of(family).fit(1, 2, 2, 3));
            assertFollows(Fitting.of(family).withMethod(Method.MAP).fit(40, 70, 95));
        }
    }

    @Test
    public void nothingLiesBeyondABound() {
        Distribution compact = CompactDistribution.of(WorkedExample.FAMILY.density());

        assertArrayEquals(new double[] {0, 0, 1, 0, 1, 0}, new double[] {compact.density(-3.5),
            compact.cumulativeProbability(-3), compact.survivalProbability(-4), compact.density(3.5),
            compact.cumulativeProbability(3), compact.survivalProbability(4)}, 0);
        assertClose("at the bound", WorkedExample.FAMILY.density().density(3), compact.density(3), 1e-3);
        assertBetween("lowest draw", -3, -2.999, compact.quantile(0x1p-53));
    }
}
