package org.example.repdens.core.training.likelihood;

import static org.example.repdens.core.testing.Checks.assertBelow;
import static org.example.repdens.core.testing.Checks.assertBetween;
import static org.example.repdens.core.testing.Checks.assertClose;
import static org.example.repdens.core.testing.Checks.assertWarned;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.apache.commons.math3.distribution.ExponentialDistribution;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.GumbelDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.RealDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Group;
import org.example.repdens.core.data.Observation;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.Scale;
import org.example.repdens.core.family.Alignment;
import org.example.repdens.core.family.Density;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.fitting.ComponentRule;
import org.example.repdens.core.fitting.FittedDensity;
import org.example.repdens.core.fitting.Fitter;
import org.example.repdens.core.fitting.Fitting;
import org.example.repdens.core.fitting.Interval;
import org.example.repdens.core.fitting.Method;
import org.example.repdens.core.fitting.Uncertainty;
import org.example.repdens.core.testing.Families;
import org.example.repdens.core.testing.World;
import org.example.repdens.core.training.Training;
import org.example.repdens.core.training.TrainingResult;
import org.junit.Test;

/** What the default training chooses and recovers, on simulated groups whose truth is known. */
public class TailsTest {
    private static final Training DEFAULTS = Training.defaults();
    /** Floods of one shape, on rivers whose sizes span orders of magnitude. */
    private static final World RIVERS = random -> {
        double size = 30 * Math.exp(1.5 * random.nextGaussian());
        return new GumbelDistribution(null, size, 0.25 * size * Math.exp(0.15 * random.nextGaussian()));
    };

    @Test
    public void riversGetTheLogScaleAndTheirOwnLevels() {
        TrainingResult result = DEFAULTS.run(RIVERS.groups(400, 10, 40, 1), Monitor.SILENT);
        assertEquals(List.of(), result.warnings());
        assertWarned(result.notes(), "log scale", "own level");
        assertEquals(Double.POSITIVE_INFINITY, result.family().highestPossible(), 0);
        Fitter fitter = Fitting.of(result.family()).newFitter();
        Random random = new Random(2);
        for (int size : new int[] {0, 3, 20}) {
            double passed = 0;
            double held = 0;
            int rivers = 1000;
            for (int i = 0; i < rivers; i++) {
                RealDistribution truth = RIVERS.nextGroup(random);
                FittedDensity fit = fitter.fit(Sample.of(World.draw(truth, size, random)));
                passed += (1 - truth.cumulativeProbability(fit.returnLevel(100))) / rivers;
                Interval interval = fit.uncertainty(0.9).returnLevel(100);
                double level = truth.inverseCumulativeProbability(0.99);
                held += interval.lower() <= level && level <= interval.upper() ? 1.0 / rivers : 0;
            }
            assertBetween("passed with " + size, size == 0 ? 0.004 : 0.007, size == 0 ? 0.02 : 0.014, passed);
            assertBetween("held with " + size, 0.85, 0.95, held);
        }
    }

    @Test
    public void peaksAtFixedValuesAreNotAligned() {
        Random random = new Random(3);
        List<Group> groups = IntStream.range(0, 60).mapToObj(i -> {
            double young = random.nextDouble();
            return Group.of("g" + i, random.doubles(60)
                .map(draw -> (draw < young ? 25 : 65) + 7 * random.nextGaussian()).toArray());
        }).toList();
        assertEquals(Alignment.NONE, DEFAULTS.train(groups).alignment());
    }

    /** Six groups hardly tell the frames apart, but only an own level serves a group beyond their range. */
    @Test
    public void fewGroupsStillGetTheirOwnLevels() {
        World waits = random -> new ExponentialDistribution(null, Math.exp(random.nextGaussian()), 1e-9);
        Random random = new Random(12);
        double passed = IntStream.range(0, 20)
            .mapToObj(seed -> Fitting.of(DEFAULTS.train(waits.groups(6, 5, 40, seed))))
            .flatMapToDouble(fitting -> DoubleStream.generate(() -> {
                RealDistribution truth = waits.nextGroup(random);
                return 1 - truth.cumulativeProbability(fitting.fit(World.draw(truth, 3, random)).returnLevel(1000));
            }).limit(100)).average().orElseThrow();
        assertBetween("times in a thousand years", 0.5, 1.6, 1000 * passed);
    }

    @Test
    public void groupsOfTwoOrThreeShowTheirSpread() {
        World world = random -> new NormalDistribution(null, random.nextGaussian(), 1);
        List<Group> groups = world.groups(1200, 2, 3, 4);
        for (Training training : List.of(DEFAULTS, DEFAULTS.withAlignment(Alignment.NONE))) {
            assertEquals(1, training.train(groups).density().standardDeviation(), 0.05);
        }
    }

    @Test
    public void fineRoundingMovesNoTail() {
        World skewed = random -> new GammaDistribution(null, 9, Math.exp(0.2 * random.nextGaussian()) / 3);
        for (World world : List.of(World.NORMAL, skewed)) {
            List<Group> groups = world.groups(80, 10, 60, 5);
            Fitting exact = Fitting.of(DEFAULTS.train(groups));
            for (double step : new double[] {0.05, 0.02}) {
                List<Group> rounded = Families.mapped(groups, x -> step * Math.rint(x / step));
                Fitting fitting = Fitting.of(DEFAULTS.train(rounded));
                double most = 0;
                for (int i = 0; i < groups.size(); i++) {
                    Density before = exact.fit(groups.get(i).sample());
                    Density after = fitting.fit(rounded.get(i).sample());
                    for (double tail : new double[] {0.01, 0.99}) {
                        most = Math.max(most, Math.abs(after.quantile(tail) - before.quantile(tail)) - step / 2);
                    }
                }
                assertBelow("move, beyond the result's own rounding, at a step of " + step, 0.03, most);
            }
        }
    }

    @Test
    public void nonDetectsDoNotBiasTheMedian() {
        List<Group> whole = World.SKEWED.groups(120, 12, 12, 6);
        List<Group> censored = whole.stream().map(group -> new Group(group.key(),
            detected(group.sample().values(), 6))).toList();
        assertClose("a new group's median", Fitting.of(DEFAULTS.train(whole)).fit().quantile(0.5),
            Fitting.of(DEFAULTS.train(censored)).fit().quantile(0.5), 0.02);
    }

    /** Most groups then have all of their quartiles at the limit, and many have no measured value at all. */
    @Test
    public void mostlyNonDetectsStillSettleAndTellTheMedians() {
        Random random = new Random(13);
        double held = 0;
        for (int seed = 1; seed <= 4; seed++) {
            TrainingResult result = DEFAULTS.run(World.SKEWED.groups(60, 5, 40, seed).stream()
                .map(group -> new Group(group.key(), detected(group.sample().values(), 11))).toList(), Monitor.SILENT);
            assertEquals(List.of(), result.warnings());
            for (int i = 0; i < 50; i++) {
                RealDistribution truth = World.SKEWED.nextGroup(random);
                Interval interval = Fitting.of(result.family()).fit(detected(World.draw(truth, 20, random), 11))
                    .uncertainty(0.9).quantile(0.5);
                double median = truth.inverseCumulativeProbability(0.5);
                held += interval.lower() <= median && median <= interval.upper() ? 1.0 / 200 : 0;
            }
        }
        assertBetween("medians held", 0.82, 0.97, held);
    }

    private static Sample detected(double[] values, double limit) {
        return Sample.from(Arrays.stream(values).mapToObj(y -> y < limit ? Observation.below(limit) : Observation.of(y))
            .toList());
    }

    @Test
    public void yesAndNoGiveTheShareOfYes() {
        Random random = new Random(7);
        DensityFamily family = DEFAULTS.train(IntStream.range(0, 40).mapToObj(i -> Group.of("g" + i,
            random.doubles(100).map(draw -> draw < 0.1 + i / 60.0 ? 1 : 0).toArray())).toList());
        FittedDensity fit = Fitting.of(family).fit(Sample.counted(new double[] {0, 1}, new double[] {770, 230}));
        assertEquals(0.23, fit.mean(), 0.002);
        assertEquals(fit.mean(), fit.probability(1), 1e-9);
        assertEquals(Math.sqrt(0.23 * 0.77), fit.standardDeviation(), 0.002);
        assertArrayEquals(new double[] {0, 1}, fit.points(), 0);
    }

    /** With unit variances BLUP shrinks n values by n / (n + 1), if it takes the spread of the law and not of modes. */
    @Test
    public void blupShrinksAsTheClosedFormSays() {
        World world = random -> new NormalDistribution(null, random.nextGaussian(), 1);
        Fitting blup = Fitting.of(DEFAULTS.withAlignment(Alignment.NONE).train(world.groups(1000, 3, 3, 8)))
            .withMethod(Method.BLUP).withComponents(ComponentRule.fixed(1));
        assertEquals(2.0 / 3, (blup.fit(0.5, 1.5).mean() - blup.fit(-1.5, -0.5).mean()) / 2, 0.03);
    }

    /** All groups of one family share its error, so it takes several families to see how often the intervals hold. */
    @Test
    public void aLargeGroupsIntervalHoldsInTheSharedTail() {
        World spreads = random -> new NormalDistribution(null, 2 * random.nextGaussian(),
            Math.exp(random.nextGaussian()));
        Training training = DEFAULTS.withScale(Scale.LINEAR).withAlignment(Alignment.LEVEL_AND_SPREAD);
        Random random = new Random(10);
        double held = IntStream.range(0, 12)
            .mapToObj(seed -> Fitting.of(training.train(spreads.groups(100, 5, 80, seed))))
            .flatMapToDouble(fitting -> DoubleStream.generate(() -> {
                RealDistribution truth = spreads.nextGroup(random);
                Interval interval = fitting.fit(World.draw(truth, 2000, random)).uncertainty(0.9).returnLevel(1000);
                double level = truth.inverseCumulativeProbability(0.999);
                return interval.lower() <= level && level <= interval.upper() ? 1 : 0;
            }).limit(15)).average().orElseThrow();
        assertBetween("1000-year levels held", 0.87, 1, held);
    }

    @Test
    public void aLongTailMakesNoLargeGroupOdd() {
        World student = random -> new TDistribution(null, 3, 1e-9);
        Random random = new Random(11);
        Fitting fitting = Fitting.of(DEFAULTS.withAlignment(Alignment.LEVEL).train(student.groups(100, 20, 40, 1)));
        long odd = IntStream.range(0, 60).filter(i -> fitting.fit(World.draw(student.nextGroup(random), 1000, random))
            .typicality().orElseThrow().isOdd()).count();
        assertBelow("odd groups among 60", 5, odd);
    }

    @Test
    public void intervalsWidenPastTheValues() {
        Uncertainty uncertainty = Fitting.of(DEFAULTS.train(World.NORMAL.groups(10, 30, 30, 9)))
            .fit(World.draw(new NormalDistribution(null, 0, 1), 30, new Random(1))).uncertainty(0.9);
        double[] widths = DoubleStream.of(10, 1e3, 1e5, 1e8).mapToObj(uncertainty::returnLevel)
            .mapToDouble(interval -> interval.upper() - interval.lower()).toArray();
        IntStream.range(1, widths.length).forEach(i -> assertBelow("width", widths[i] / 1.3, widths[i - 1]));
    }
}
