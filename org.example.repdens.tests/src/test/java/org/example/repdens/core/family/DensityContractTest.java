package org.example.repdens.core.family;

import static org.example.repdens.core.testing.Checks.assertBetween;
import static org.example.repdens.core.testing.Checks.assertClose;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.example.repdens.core.data.Range;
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
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.junit.runners.Parameterized.Parameters;

/** What holds for every fitted density, however its family was trained. */
@RunWith(Parameterized.class)
public class DensityContractTest {
    private static final double[] PROBABILITIES = {1e-6, 0.001, 0.1, 0.37, 0.5, 0.63, 0.9, 0.999};
    private static final Map<Object, DensityFamily> FAMILIES = new HashMap<>();
    /** Gauss and Legendre's three-point rule on 0 to 1. */
    private static final double[] NODES = {0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)};
    private static final double[] WEIGHTS = {5.0 / 18, 8.0 / 18, 5.0 / 18};
    private static final List<Sample> SAMPLES = List.of(Sample.of(9), Sample.of(3.9, 4, 4.02, 4.05, 4.1),
        World.SKEWED.groups(1, 10, 10, 5).get(0).sample(), World.SKEWED.groups(1, 300, 300, 6).get(0).sample());

    private final DensityFamily family;
    private final Range range;
    private final List<FittedDensity> fits;

    public DensityContractTest(TrainingMethod trainedBy, Scale scale, Method method) {
        Training training = Training.defaults().withMethod(trainedBy).withScale(scale).withLower(0.25).withUpper(90);
        family = FAMILIES.computeIfAbsent(List.of(trainedBy, scale), key -> World.SKEWED.train(training, 25, 120, 1));
        range = new Range(family.lowestPossible(), family.highestPossible(), scale);
        fits = SAMPLES.stream().map(Fitting.of(family).withMethod(method)::fit).toList();
    }

    @Parameters(name = "{0} {1} {2}")
    public static List<Object[]> cases() {
        return Arrays.stream(TrainingMethod.values()).flatMap(trainedBy -> Arrays.stream(Scale.values()).flatMap(
            scale -> Stream.of(Method.MLE, Method.MAP, Method.BLUP, Method.PREDICTIVE)
                .filter(method -> method != Method.PREDICTIVE || trainedBy == TrainingMethod.LIKELIHOOD)
                .map(method -> new Object[] {trainedBy, scale, method}))).toList();
    }

    /** In the user's unit, from the lower bound, by a rule that the product does not use. */
    private double integral(DoubleUnaryOperator function, double to) {
        // The cells of a bounded family are its own; those of a predictive one differ from group to group.
        double[] points = !family.isPredictive() ? family.points()
            : DoubleStream.concat(Arrays.stream(range.evenGrid(5000).points()).map(range::toUser),
                fits.stream().flatMapToDouble(fit -> DoubleStream.concat(Arrays.stream(fit.points()),
                    IntStream.range(1, 2000).mapToDouble(i -> fit.quantile(i / 2000.0))))).sorted().toArray();
        double sum = 0;
        for (int i = 1; i < points.length && points[i - 1] < to; i++) {
            double width = Math.min(to, points[i]) - points[i - 1];
            for (int node = 0; node < NODES.length; node++) {
                sum += width * WEIGHTS[node] * function.applyAsDouble(points[i - 1] + width * NODES[node]);
            }
        }
        return sum;
    }

    @Test
    public void theDensityIntegratesToOneAndToTheCdf() {
        for (Density fit : fits) {
            assertEquals(1, integral(fit::density, range.upper()), family.isPredictive() ? 5e-6 : 1e-9);
            for (double x : new double[] {1, 4.01, 9, 30}) {
                assertEquals(integral(fit::density, x), fit.cumulativeProbability(x),
                    family.isPredictive() ? 5e-6 : 1e-9);
            }
        }
    }

    @Test
    public void quantileAndCdfUndoEachOther() {
        for (Density fit : fits) {
            for (double probability : PROBABILITIES) {
                assertClose("cdf", probability, fit.cumulativeProbability(fit.quantile(probability)), 1e-7);
            }
            assertEquals(range.lower(), fit.quantile(0), 0);
            assertEquals(range.upper(), fit.quantile(1), 0);
        }
    }

    @Test
    public void survivalAndItsInverseUndoEachOther() {
        for (Density fit : fits) {
            for (double probability : PROBABILITIES) {
                double x = fit.inverseSurvivalProbability(probability);
                assertClose("survival", probability, fit.survivalProbability(x), 1e-7);
                assertEquals(1 - probability, fit.cumulativeProbability(x), 1e-10);
            }
            assertEquals(range.upper(), fit.inverseSurvivalProbability(0), 0);
            assertEquals(range.lower(), fit.inverseSurvivalProbability(1), 0);
        }
    }

    @Test
    public void aReturnLevelIsAQuantile() {
        for (Density fit : fits) {
            for (double period : new double[] {1.01, 2, 30, 1e4}) {
                assertClose("level", fit.quantile(1 - 1 / period), fit.returnLevel(period), 1e-9);
            }
        }
    }

    @Test
    public void momentsAreThoseOfTheDensity() {
        for (FittedDensity fit : fits) {
            // A predictive family holds the far tails to where its values, and the group's, would reach.
            double unseen = family.isPredictive() ? 0.5 / (family.provenance().values() + fit.sampleSize()) : 0;
            double from = fit.quantile(unseen);
            double to = fit.inverseSurvivalProbability(unseen);
            DoubleUnaryOperator held = x -> Math.max(from, Math.min(to, x));
            double mean = integral(x -> held.applyAsDouble(x) * fit.density(x), range.upper());
            double deviation = Math.sqrt(integral(x -> Math.pow(held.applyAsDouble(x) - mean, 2) * fit.density(x),
                range.upper()));
            // The trapezoid rule leaves out the spread within a cell.
            int cell = family.grid().cell(range.toWorking(mean));
            double width = family.points()[cell + 1] - family.points()[cell];
            assertEquals(mean, fit.mean(), 1e-3 * deviation);
            assertEquals(deviation, fit.standardDeviation(), 1e-3 * deviation + width * width / 6 / deviation);
        }
    }

    @Test
    public void theLogDensityIsFiniteWithinTheRange() {
        double[] points = family.points();
        for (Density fit : fits) {
            assertArrayEquals(fit.densities(), Arrays.stream(points).map(fit::density).toArray(), 1e-9);
            for (int i = 0; i < points.length; i++) {
                assertTrue(Double.isFinite(fit.logDensity(points[i])));
                assertClose("density", fit.density(points[i]), Math.exp(fit.logDensity(points[i])), 1e-12);
                assertEquals(fit.cumulativeProbability(points[i]), fit.cumulativeProbabilityAt(i), 1e-12);
                assertEquals(fit.survivalProbability(points[i]), fit.survivalProbabilityAt(i), 1e-12);
            }
        }
    }

    @Test
    public void thereIsNoMassOutsideTheRange() {
        Density fit = fits.get(0);
        for (double x : new double[] {Double.NEGATIVE_INFINITY, -1, 0, 0.2499, 90.001, Double.POSITIVE_INFINITY}) {
            assertEquals(0, fit.density(x), 0);
            assertEquals(Double.NEGATIVE_INFINITY, fit.logDensity(x), 0);
            assertEquals(x > 1 ? 1 : 0, fit.cumulativeProbability(x), 0);
            assertEquals(x > 1 ? 0 : 1, fit.survivalProbability(x), 0);
        }
        assertTrue(DoubleStream.of(fit.density(Double.NaN), fit.cumulativeProbability(Double.NaN),
            fit.survivalProbability(Double.NaN)).allMatch(Double::isNaN));
    }

    @Test
    public void theLikelihoodIsThatOfTheValues() {
        for (int i = 0; i < fits.size(); i++) {
            FittedDensity fit = fits.get(i);
            double[] values = Families.observations(SAMPLES.get(i));
            assertEquals(values.length, fit.sampleSize());
            // Between two points the likelihood interpolates the log density, and the density itself.
            Density member = family.density(fit.naturalParameters());
            // A constant group stands for a narrow interval in a predictive family.
            boolean interval = family.isPredictive() && SAMPLES.get(i).distinct() < SAMPLES.get(i).size();
            assertEquals(Arrays.stream(values).map(member::logDensity).sum(), fit.logLikelihood(),
                (interval ? 0.5 : 0.02) * values.length);
            assertEquals(2 * fit.components() - 2 * fit.logLikelihood(), fit.aic(), 1e-9);
        }
    }

    /** An MLE solves ξ(θ) = φ̄, so fitting a density's own masses leads from its moments back to θ. */
    @Test
    public void naturalAndMomentCoordinatesUndoEachOther() {
        Fitting mle = Fitting.of(family).withMethod(Method.MLE).withComponents(ComponentRule.fixed(2));
        double[] theta = {0.3 * family.component(0).upperLimit(), 0.2 * family.component(1).lowerLimit()};
        Density density = family.density(theta);
        double[] masses = new double[family.grid().size()];
        Arrays.setAll(masses, i -> 1e6 * family.grid().weight(i) * density.workingDensityAt(i));
        double[] back = mle.fit(Sample.counted(family.points(), masses)).naturalParameters();
        for (int k = 0; k < theta.length; k++) {
            double[] function = family.component(k).function();
            double moment = IntStream.range(0, masses.length).mapToDouble(i -> masses[i] * function[i]).sum() / 1e6;
            // The functions are tabulated for the typical level and spread, which this member does not have.
            if (family.role(k) != Role.SHAPE || family.alignment() == Alignment.NONE) {
                assertEquals(family.role(k) == Role.SHAPE ? moment : theta[k], family.momentCoordinates(theta)[k],
                    family.isPredictive() ? 1e-3 : 1e-9);
            }
            assertClose("theta " + k, theta[k], back[k], family.isPredictive() ? 5e-3 : 1e-3);
        }
    }

    @Test
    public void intervalsHoldTheEstimateAndNestByLevel() {
        for (FittedDensity fit : fits) {
            Uncertainty narrow = fit.uncertainty(0.5);
            Uncertainty wide = fit.uncertainty(0.99);
            for (double probability : PROBABILITIES) {
                assertNested("q" + probability, fit.quantile(probability), narrow.quantile(probability),
                    wide.quantile(probability));
                assertBetween("lower", range.lower(), range.upper(), wide.quantile(probability).lower());
                assertBetween("upper", range.lower(), range.upper(), wide.quantile(probability).upper());
            }
            assertNested("rl30", fit.returnLevel(30), narrow.returnLevel(30), wide.returnLevel(30));
            List<Interval> inner = narrow.band();
            List<Interval> outer = wide.band();
            double[] densities = fit.densities();
            for (int i = 0; i < densities.length; i++) {
                assertNested("band", densities[i], inner.get(i), outer.get(i));
            }
        }
    }

    private static void assertNested(String what, double estimate, Interval inner, Interval outer) {
        assertBetween(what, inner.lower(), inner.upper(), estimate);
        assertBetween(what + " lower", 0, inner.lower(), outer.lower());
        assertBetween(what + " upper", inner.upper(), Double.MAX_VALUE, outer.upper());
    }
}
