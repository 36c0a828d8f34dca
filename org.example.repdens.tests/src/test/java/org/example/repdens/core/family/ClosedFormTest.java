package org.example.repdens.core.family;

import static org.example.repdens.core.testing.Checks.assertClose;
import static org.example.repdens.core.testing.Checks.assertRefused;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.List;

import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.Scale;
import org.example.repdens.core.fitting.ComponentRule;
import org.example.repdens.core.fitting.FittedDensity;
import org.example.repdens.core.fitting.Fitting;
import org.example.repdens.core.fitting.Interval;
import org.example.repdens.core.fitting.Method;
import org.example.repdens.core.fitting.Uncertainty;
import org.example.repdens.core.testing.Families;
import org.example.repdens.core.testing.World;
import org.example.repdens.core.training.Training;
import org.junit.Test;

/** Families whose members, components and estimates can be worked out on paper. */
public class ClosedFormTest {
    private static final DensityFamily EXPONENTIALS = Families.exponentials();
    private static final DensityFamily NORMALS = Families.shiftedNormals();
    private static final NormalDistribution STANDARD = new NormalDistribution(null, 0, 1);
    private static final double[] VALUES = {0.3, 1.9, 1.1, 0.7};

    /** The centred log densities are −rate (x − ½), and φ = √12 (x − ½) has unit norm. */
    @Test
    public void exponentialsHaveOneLinearComponent() {
        assertEquals(1, EXPONENTIALS.size());
        assertArrayEquals(Arrays.stream(EXPONENTIALS.points()).map(x -> Math.sqrt(12) * (x - 0.5)).toArray(),
            EXPONENTIALS.component(0).function(), 1e-5);
        assertArrayEquals(new double[2001], EXPONENTIALS.shapes().mean(), 1e-12);
        assertEquals(1, EXPONENTIALS.shapes().share(0), 1e-12);
    }

    /** The nine rates have squares that add up to 60, and a range of 8. */
    @Test
    public void divisorsAndLimitsAreTheMethods() {
        Component component = EXPONENTIALS.component(0);
        assertEquals(60.0 / 9 / 12, component.eigenvalue(), 1e-6);
        assertEquals(60.0 / 8 / 12, component.priorVariance(), 1e-6);
        assertEquals(-8 / Math.sqrt(12), component.lowerLimit(), 1e-5);
        assertEquals(8 / Math.sqrt(12), component.upperLimit(), 1e-5);
    }

    @Test
    public void aMemberIsTheTruncatedExponential() {
        double rate = 3;
        double mass = -Math.expm1(-rate);
        Density density = EXPONENTIALS.density(-rate / Math.sqrt(12));
        for (double x : new double[] {0, 0.1234, 0.5, 0.9999, 1}) {
            assertEquals(Math.log(rate / mass) - rate * x, density.logDensity(x), 1e-5);
            assertEquals(-Math.expm1(-rate * x) / mass, density.cumulativeProbability(x), 1e-6);
            assertEquals(-Math.log1p(-x * mass) / rate, density.quantile(x), 1e-6);
        }
        double mean = 1 / rate - 1 / Math.expm1(rate);
        assertEquals(mean, density.mean(), 1e-6);
        assertEquals(Math.sqrt(1 / (rate * rate) - Math.exp(rate) / Math.pow(Math.expm1(rate), 2)),
            density.standardDeviation(), 1e-6);
        assertEquals(Math.sqrt(12) * (mean - 0.5), EXPONENTIALS.momentCoordinates(-rate / Math.sqrt(12))[0], 1e-5);
    }

    @Test
    public void normalsOfAnyMeanAndSpreadHaveTwoComponentsAndTheUsualMle() {
        DensityFamily family = Families.given(-12, 12, List.of(x -> -x * x / 2, x -> -(x - 2) * (x - 2) / 4,
            x -> -(x + 2) * (x + 2), x -> -(x - 2) * (x - 2), x -> -(x + 1) * (x + 1) / 8));
        assertEquals(2, family.size());
        double[] values = {-1, 0, 0.5, 2.5};
        FittedDensity fit = Fitting.of(family).withMethod(Method.MLE).withComponents(ComponentRule.ALL).fit(values);
        double variance = StatUtils.populationVariance(values);
        assertEquals(0.5, fit.mean(), 1e-5);
        assertEquals(Math.sqrt(variance), fit.standardDeviation(), 1e-4);
        assertEquals(-2 * (Math.log(2 * Math.PI * variance) + 1), fit.logLikelihood(), 1e-3);
    }

    /** With a prior variance of one and N values of variance one, the mean is shrunk by N / (N + 1). */
    @Test
    public void mapAndBlupShrinkANormalMeanAsTheConjugatePriorDoes() {
        assertEquals(1, Fitting.of(NORMALS).withMethod(Method.MLE).fit(VALUES).mean(), 1e-6);
        assertEquals(0.8, Fitting.of(NORMALS).withMethod(Method.MAP).fit(VALUES).mean(), 1e-6);
        assertEquals(0.8, Fitting.of(NORMALS).withMethod(Method.BLUP).fit(VALUES).mean(), 1e-6);
    }

    /** The posterior of the mean is normal, with variance 1 / (N + 1), and each quantile moves with the mean. */
    @Test
    public void intervalsOfALargeGroupAreExact() {
        int size = 900;
        Sample sample = Sample.counted(new double[] {-1, 1}, new double[] {size / 2, size / 2});
        double half = 1.644854 / Math.sqrt(size + 1);
        Interval interval = Fitting.of(NORMALS).fit(sample).uncertainty(0.9).returnLevel(10);
        assertArrayEquals(new double[] {1.281552 - half, 1.281552 + half},
            new double[] {interval.lower(), interval.upper()}, 0.02 * half);
    }

    @Test
    public void intervalsAreThoseOfTheConjugatePosterior() {
        Uncertainty uncertainty = Fitting.of(NORMALS).fit(VALUES).uncertainty(0.9);
        double half = STANDARD.inverseCumulativeProbability(0.95) / Math.sqrt(5);
        for (double probability : new double[] {0.05, 0.5, 0.9, 0.99}) {
            double centre = 0.8 + STANDARD.inverseCumulativeProbability(probability);
            // The normal law is taken for the log odds, in which the mean is not quite linear.
            assertEquals(centre - half, uncertainty.quantile(probability).lower(), 0.15 * half);
            assertEquals(centre + half, uncertainty.quantile(probability).upper(), 0.15 * half);
        }
    }

    @Test
    public void theFarUpperTailKeepsItsDigits() {
        Density standard = NORMALS.density();
        double tail = STANDARD.cumulativeProbability(-8.5);
        assertClose("survival", tail, standard.survivalProbability(8.5), 2e-3);
        assertEquals(8.5, standard.inverseSurvivalProbability(tail), 1e-3);
        assertEquals(8.5, standard.returnLevel(1 / tail), 1e-3);
    }

    @Test
    public void theLogDensityIsRightWhereTheDensityUnderflows() {
        Density steep = EXPONENTIALS.density(-1000 / Math.sqrt(12));
        assertEquals(-900, steep.logDensity(0.9) - steep.logDensity(0), 1e-3);
    }

    @Test
    public void lognormalsOnTheLogScaleAnswerInTheUsersUnit() {
        World world = random -> new LogNormalDistribution(null, 1 + random.nextGaussian() / 2, 0.5);
        DensityFamily family = world.train(Training.defaults().withMethod(TrainingMethod.GIVEN).withScale(Scale.LOG)
            .withLower(0.02).withUpper(400).withGridSize(2001), 12, 0, 1);
        double[] values = {1, 3, 9};
        FittedDensity fit = Fitting.of(family).withMethod(Method.MLE).fit(values);
        LogNormalDistribution truth = new LogNormalDistribution(null, Math.log(3), 0.5);
        assertEquals(1, family.size());
        assertClose("density", truth.density(5), fit.density(5), 1e-4);
        assertClose("mean", truth.getNumericalMean(), fit.mean(), 1e-4);
        assertClose("sd", Math.sqrt(truth.getNumericalVariance()), fit.standardDeviation(), 1e-4);
        assertClose("level", truth.inverseCumulativeProbability(0.99), fit.returnLevel(100), 1e-4);
        assertEquals(Arrays.stream(values).map(truth::logDensity).sum(), fit.logLikelihood(), 1e-3);
    }

    @Test
    public void theRangeDecidesALevelOnlyWhereItCutsTheDensityOff() {
        assertTrue(EXPONENTIALS.density().isLimitedByRange(30));
        assertTrue(EXPONENTIALS.density(-1).isLimitedByRange(100));
        assertFalse(NORMALS.density().isLimitedByRange(30));
        assertFalse(NORMALS.density().isLimitedByRange(1e9));
    }

    @Test
    public void impossibleArgumentsAreRefused() {
        Density density = NORMALS.density();
        for (double probability : new double[] {-0.1, 1.1, Double.NaN}) {
            assertRefused(() -> density.quantile(probability), "probability");
            assertRefused(() -> density.inverseSurvivalProbability(probability), "probability");
        }
        for (double period : new double[] {1, 0, -3, Double.NaN}) {
            assertRefused(() -> density.returnLevel(period), "return period");
        }
        assertRefused(() -> NORMALS.density(1, 2), "parameter");
        assertRefused(() -> NORMALS.density(Double.NaN), "parameter");
        assertRefused(() -> NORMALS.momentCoordinates(Double.POSITIVE_INFINITY), "parameter");
    }

    @Test
    public void arraysThatAreHandedOutAreCopies() {
        DensityFamily family = Families.exponentials();
        double[] theta = {0.5};
        Density density = family.density(theta);
        for (double[] array : List.of(theta, density.naturalParameters(), density.densities(), family.points(),
                family.shapes().mean(), family.component(0).function(), family.grid().points(), family.grid().weights(),
                family.provenance().scores().get(0).scores())) {
            Arrays.fill(array, 7);
        }
        assertEquals(Families.text(EXPONENTIALS), Families.text(family));
        assertEquals(EXPONENTIALS.density(0.5).mean(), density.mean(), 0);
        assertArrayEquals(new double[] {0.5}, density.naturalParameters(), 0);
    }
}
