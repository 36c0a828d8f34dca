package org.example.repdens.core.fitting;

import static org.example.repdens.core.testing.Checks.assertBelow;
import static org.example.repdens.core.testing.Checks.assertBetween;
import static org.example.repdens.core.testing.Checks.assertClose;
import static org.example.repdens.core.testing.Checks.assertRefused;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.example.repdens.core.data.Group;
import org.example.repdens.core.data.Range;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.Scale;
import org.example.repdens.core.family.Component;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.testing.StoredFamilies;
import org.example.repdens.core.testing.WorkedExample;
import org.example.repdens.core.testing.World;
import org.example.repdens.core.training.Training;
import org.junit.Test;

/** Fits against the conditions that define them, and against doing the same work the long way. */
public class FittingTest {
    private static final DensityFamily KDE = WorkedExample.FAMILY;
    private static final DensityFamily FORMAT_1 = StoredFamilies.named(StoredFamilies.BY_LIKELIHOOD);
    private static final DensityFamily LIKELIHOOD = Training.defaults().train(World.SKEWED.groups(60, 5, 60, 1));

    /** Ordinary samples, and ones that no training group resembles: piles, narrow clumps and the range's ends. */
    private static List<Sample> samples(DensityFamily family) {
        Random random = new Random(2);
        Range range = family.range();
        List<Sample> samples = new ArrayList<>(List.of(Sample.of(range.lower()), Sample.of(range.upper()),
            Sample.of(range.lower(), range.upper())));
        for (int i = 0; i < 40; i++) {
            double width = Math.pow(10, -3 * random.nextDouble());
            double start = random.nextDouble() * (1 - width);
            double[] values = random.doubles(1 + random.nextInt(12), start, start + width)
                .map(family.density()::quantile).toArray();
            double[] counts = new double[values.length];
            Arrays.fill(counts, i % 4 == 0 ? 1e4 : 1);
            samples.add(Sample.counted(values, counts));
        }
        return samples;
    }

    private static double meanOf(DensityFamily family, int component, Sample sample) {
        double[] function = family.component(component).function();
        return IntStream.range(0, sample.distinct())
            .mapToDouble(i -> sample.count(i) * family.grid().interpolate(function,
                family.range().toWorking(sample.value(i)))).sum()
            / sample.size();
    }

    /** N (θ'φ̄ − B(θ)) up to a constant, with B from plain sums. */
    private static double logLikelihood(DensityFamily family, double[] theta, Sample sample) {
        double[] logs = family.shapes().mean();
        double linear = 0;
        for (int k = 0; k < theta.length; k++) {
            double[] function = family.component(k).function();
            for (int i = 0; i < logs.length; i++) {
                logs[i] += theta[k] * function[i];
            }
            linear += theta[k] * meanOf(family, k, sample);
        }
        double top = StatUtils.max(logs);
        double integral = family.grid().integrate(Arrays.stream(logs).map(log -> Math.exp(log - top)).toArray());
        return sample.size() * (linear - top - Math.log(integral));
    }

    private static double logPrior(DensityFamily family, double[] theta) {
        return IntStream.range(0, theta.length)
            .mapToDouble(k -> -theta[k] * theta[k] / family.component(k).priorVariance() / 2).sum();
    }

    @Test
    public void noNearbyParametersBeatTheMap() {
        assertMaximal(Method.MAP);
    }

    @Test
    public void noNearbyParametersWithinTheLimitsBeatTheMle() {
        assertMaximal(Method.MLE);
    }

    /** Both objectives are concave, so a local maximum is the global one. */
    private static void assertMaximal(Method method) {
        Random random = new Random(3);
        for (DensityFamily family : List.of(KDE, FORMAT_1)) {
            for (Sample sample : samples(family)) {
                ToDoubleFunction<double[]> objective = theta -> logLikelihood(family, theta, sample)
                    + (method == Method.MAP ? logPrior(family, theta) : 0);
                double[] best = Fitting.of(family).withMethod(method).withComponents(ComponentRule.ALL).fit(sample)
                    .naturalParameters();
                double height = objective.applyAsDouble(best);
                for (int trial = 0; trial < 2 * best.length; trial++) {
                    double[] near = best.clone();
                    Component component = family.component(trial / 2);
                    double moved = near[trial / 2] + (trial % 2 - 0.5) * Math.sqrt(component.eigenvalue())
                        * Math.pow(10, -2 * random.nextDouble());
                    near[trial / 2] = method == Method.MAP ? moved
                        : Math.max(component.lowerLimit(), Math.min(component.upperLimit(), moved));
                    assertBelow("gain per value", 1e-6, (objective.applyAsDouble(near) - height) / sample.size());
                }
            }
        }
    }

    @Test
    public void limitsHoldAndAreReportedWhenReached() {
        Set<Boolean> seen = new HashSet<>();
        for (Method method : List.of(Method.MLE, Method.BLUP)) {
            for (Sample sample : samples(KDE)) {
                FittedDensity fit = Fitting.of(KDE).withMethod(method).fit(sample);
                boolean atLimit = false;
                for (int k = 0; k < fit.components(); k++) {
                    Component component = KDE.component(k);
                    double theta = fit.naturalParameters()[k];
                    assertBetween("theta", component.lowerLimit() - 1e-9, component.upperLimit() + 1e-9, theta);
                    atLimit |= Math.min(theta - component.lowerLimit(), component.upperLimit() - theta) < 1e-6;
                }
                assertEquals(atLimit, fit.reachedLimit());
                seen.add(atLimit);
            }
        }
        assertEquals(Set.of(true, false), seen);
    }

    @Test
    public void mapHasNoLimits() {
        FittedDensity fit = Fitting.of(KDE).fit(Sample.counted(new double[] {3}, new double[] {1e4}));
        assertBelow("limit", fit.naturalParameters()[0], KDE.component(0).upperLimit());
        assertFalse(fit.reachedLimit());
    }

    @Test
    public void aicStopsAtTheFirstRiseEvenIfItFallsLater() {
        int fallsLater = 0;
        for (Method method : List.of(Method.MLE, Method.MAP, Method.BLUP)) {
            Fitting fitting = Fitting.of(KDE).withMethod(method);
            for (Sample sample : samples(KDE)) {
                double[] aics = IntStream.rangeClosed(1, KDE.size())
                    .mapToDouble(size -> fitting.withComponents(ComponentRule.fixed(size)).fit(sample).aic()).toArray();
                int size = 1;
                while (size < aics.length && aics[size] < aics[size - 1]) {
                    size++;
                }
                FittedDensity chosen = fitting.withComponents(ComponentRule.AIC).fit(sample);
                assertEquals(size, chosen.components());
                assertEquals(aics[size - 1], chosen.aic(), 1e-5 * sample.size());
                fallsLater += StatUtils.min(aics) < aics[size - 1] ? 1 : 0;
            }
        }
        assertTrue("No case tells the first rise from the minimum", fallsLater > 0);
    }

    @Test
    public void leavingOneOutEqualsFittingWithoutIt() {
        for (DensityFamily family : List.of(KDE, LIKELIHOOD)) {
            double[] values = DoubleStream.of(0.02, 0.1, 0.1, 0.15, 0.2, 0.3, 0.3, 0.3, 0.8, 0.995)
                .map(family.density()::quantile).toArray();
            Sample sample = Sample.of(values);
            for (Method method : List.of(Method.MLE, Method.MAP, Method.BLUP)) {
                for (ComponentRule rule : List.of(ComponentRule.AIC, ComponentRule.ALL, ComponentRule.fixed(1))) {
                    Fitting fitting = Fitting.of(family).withMethod(method).withComponents(rule);
                    double[] quick = fitting.newFitter().leaveOneOutLogDensities(sample);
                    for (int out = 0; out < values.length; out++) {
                        double[] rest = Arrays.copyOf(values, values.length - 1);
                        System.arraycopy(values, out + 1, rest, out, rest.length - out);
                        assertEquals(method + " " + rule, fitting.fit(rest).logDensity(values[out]),
                            quick[Arrays.binarySearch(sample.values(), values[out])], 1e-6);
                    }
                }
            }
        }
    }

    @Test
    public void aFitterRemembersNothingOfTheLastGroup() {
        for (Method method : List.of(Method.MLE, Method.MAP, Method.BLUP)) {
            Fitting fitting = Fitting.of(KDE).withMethod(method);
            Fitter reused = fitting.newFitter();
            for (Sample sample : samples(KDE)) {
                assertArrayEquals(fitting.fit(sample).naturalParameters(), reused.fit(sample).naturalParameters(), 0);
            }
        }
    }

    @Test
    public void thePriorFadesAsTheGroupGrows() {
        Sample sample = WorkedExample.sample("n08");
        Sample huge = Sample.counted(sample.values(), Arrays.stream(sample.counts()).map(n -> n * 1e6).toArray());
        Fitting fitting = Fitting.of(KDE).withComponents(ComponentRule.fixed(3));
        double[] mle = fitting.withMethod(Method.MLE).fit(sample).naturalParameters();
        assertArrayEquals(mle, fitting.withMethod(Method.MAP).fit(huge).naturalParameters(), 1e-4);
        assertArrayEquals(mle, fitting.withMethod(Method.BLUP).fit(huge).naturalParameters(), 1e-4);
    }

    @Test
    public void unlikelyGroupsGetFiniteAnswersAndIntervals() {
        for (DensityFamily family : List.of(KDE, LIKELIHOOD)) {
            List<Sample> samples = samples(family);
            for (double value : new double[] {family.range().lower(), 1.234, family.range().upper()}) {
                samples.add(Sample.counted(new double[] {value}, new double[] {1e12}));
            }
            for (Method method : List.of(Method.MLE, Method.MAP, Method.BLUP, Method.AUTOMATIC)) {
                samples.forEach(sample -> assertFinite(Fitting.of(family).withMethod(method).fit(sample)));
            }
        }
    }

    private static void assertFinite(FittedDensity fit) {
        DensityFamily family = fit.family();
        String name = fit.method() + " of " + fit.sampleSize() + " values at " + fit.mean();
        assertTrue(name, Double.isFinite(fit.logLikelihood() + fit.mean() + fit.standardDeviation()));
        Uncertainty uncertainty = fit.uncertainty(0.9);
        for (double probability : new double[] {1e-9, 0.1, 0.5, 0.9, 1 - 1e-9}) {
            assertBetween(name, family.lowestPossible(), fit.quantile(probability),
                uncertainty.quantile(probability).lower());
            assertBetween(name, fit.quantile(probability), Math.min(Double.MAX_VALUE, family.highestPossible()),
                uncertainty.quantile(probability).upper());
        }
        assertTrue(name, uncertainty.band().stream().allMatch(at -> at.lower() >= 0 && Double.isFinite(at.upper())));
    }

    @Test
    public void valuesOutsideCountAsTheNearestEnd() {
        assertArrayEquals(Fitting.of(KDE).fit(-3, 1, 3, 3).naturalParameters(),
            Fitting.of(KDE).fit(-40, 1, 3.5, 1e300).naturalParameters(), 1e-12);
    }

    @Test
    public void theDefaultIsPredictiveWhereTheFamilyAndTheComponentsAllowIt() {
        assertEquals(Method.PREDICTIVE, Fitting.of(LIKELIHOOD).method());
        assertEquals(Method.MAP, Fitting.of(LIKELIHOOD).withComponents(ComponentRule.AIC).method());
        assertEquals(Method.MAP, Fitting.of(FORMAT_1).method());
        assertEquals(ComponentRule.ALL, Fitting.of(FORMAT_1).components());
        assertRefused(() -> Fitting.of(FORMAT_1).withMethod(Method.PREDICTIVE), "predictive", "MAP");
        assertRefused(() -> Fitting.of(LIKELIHOOD).withMethod(Method.PREDICTIVE).withComponents(ComponentRule.AIC),
            "all components");
        assertEquals(LIKELIHOOD.size(), Fitting.of(LIKELIHOOD).fit(5).components());
        assertEquals(ComponentRule.AIC, Fitting.of(LIKELIHOOD).withMethod(Method.MLE).components());
        assertEquals(ComponentRule.AIC, Fitting.of(KDE).components());
    }

    @Test
    public void impossibleRequestsAreRefused() {
        Fitting fitting = Fitting.of(KDE);
        assertRefused(fitting::fit, "at least one value");
        assertRefused(() -> fitting.fit(1, Double.NaN), "finite");
        assertRefused(() -> fitting.withComponents(ComponentRule.fixed(7)), "7 components", "6");
        assertRefused(() -> ComponentRule.fixed(0), "components");
        assertRefused(() -> fitting.newFitter().leaveOneOutLogDensities(Sample.of(1)), "two");
        for (double level : new double[] {0, 1, 90, Double.NaN}) {
            assertRefused(() -> fitting.fit(1).uncertainty(level), "level");
        }
    }

    @Test
    public void theGuidesThreeLinesGiveAReturnLevel() {
        List<Group> stations = World.SKEWED.groups(50, 40, 60, 4);
        LogNormalDistribution truth = new LogNormalDistribution(null, 2.4, 0.6);
        double[] tenYears = IntStream.range(0, 10).mapToDouble(i -> truth.inverseCumulativeProbability((i + 0.5) / 10))
            .toArray();

        DensityFamily family = Training.defaults().withScale(Scale.LOG).train(stations);
        FittedDensity station = Fitting.of(family).withMethod(Method.BLUP).fit(tenYears);
        double level = station.returnLevel(30);

        assertClose("level", truth.inverseCumulativeProbability(29.0 / 30), level, 0.2);
    }
}
