package org.example.repdens.core.model;

import static org.example.repdens.core.testing.Checks.assertBelow;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

import org.example.repdens.core.data.Group;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.Scale;
import org.example.repdens.core.family.Alignment;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.fitting.FittedDensity;
import org.example.repdens.core.fitting.Fitter;
import org.example.repdens.core.fitting.Fitting;
import org.example.repdens.core.fitting.Interval;
import org.example.repdens.core.testing.World;
import org.example.repdens.core.training.Training;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.junit.runners.Parameterized.Parameters;

/** Groups of any level, spread, shape and size get numbers that follow their values, or are marked. */
@RunWith(Parameterized.class)
public class WildGroupsTest {
    private static final int[] SIZES = {1, 2, 3, 10, 200, 3000};

    private final DensityFamily family;
    private final DoubleUnaryOperator recording;

    public WildGroupsTest(String name, Training training, World world, DoubleUnaryOperator recording) {
        this.recording = recording;
        family = training.train(world.groups(60, 5, 80, 1).stream()
            .map(group -> new Group(group.key(), group.sample().map(recording))).toList());
    }

    @Parameters(name = "{0}")
    public static List<Object[]> families() {
        Training linear = Training.defaults().withScale(Scale.LINEAR);
        Training aligned = linear.withAlignment(Alignment.LEVEL_AND_SPREAD);
        DoubleUnaryOperator exact = y -> y;
        return List.of(new Object[] {"open", aligned, World.NORMAL, exact},
            new Object[] {"unaligned", linear.withAlignment(Alignment.NONE), World.NORMAL, exact},
            new Object[] {"log", aligned.withScale(Scale.LOG), World.SKEWED, (DoubleUnaryOperator) Math::abs},
            new Object[] {"bounded", aligned.withUpper(100), World.SKEWED,
                (DoubleUnaryOperator) y -> Math.min(100, Math.abs(y))},
            new Object[] {"zeros", Training.defaults(), World.SKEWED, (DoubleUnaryOperator) y -> Math.max(0, y - 5)},
            new Object[] {"coarse", Training.defaults(), World.SKEWED,
                (DoubleUnaryOperator) y -> Math.rint(Math.abs(y) / 3)});
    }

    private Sample wild(Random random) {
        double level = 8 * random.nextDouble() * Math.pow(10, random.nextBoolean() ? 0 : random.nextDouble(-3, 4));
        double spread = Math.pow(10, random.nextBoolean() ? random.nextDouble(-0.5, 0.7) : random.nextDouble(-4, 3));
        DoubleSupplier[] shapes = {random::nextGaussian, random::nextDouble, random::nextExponential,
            () -> random.nextGaussian() / random.nextGaussian(), () -> random.nextGaussian(5 * random.nextInt(2), 0.3)};
        DoubleSupplier shape = shapes[random.nextInt(shapes.length)];
        return Sample.of(DoubleStream.generate(() -> recording.applyAsDouble(level + spread * shape.getAsDouble()))
            .limit(SIZES[random.nextInt(SIZES.length)]).toArray());
    }

    @Test
    public void whatIsNotMarkedIsFiniteOrderedAndNearTheValues() {
        Random random = new Random(2);
        Fitter fitter = Fitting.of(family).newFitter();
        int unmarked = 0;
        for (int trial = 0; trial < 300; trial++) {
            Sample sample = wild(random);
            FittedDensity fit = fitter.fit(sample);
            Interval interval = fit.uncertainty(0.9).returnLevel(100);
            if (fit.isSettled() && !fit.typicality().orElseThrow().isOdd()) {
                unmarked++;
                assertTrue("trial " + trial, Double.isFinite(fit.mean() + fit.standardDeviation() + interval.lower()
                    + interval.upper()) && fit.quantile(0.01) <= fit.quantile(0.5)
                    && fit.quantile(0.5) <= fit.returnLevel(100));
                assertNear("trial " + trial, sample, fit);
            }
        }
        assertBelow("unmarked groups", unmarked, 20);
    }

    /** Its likelihood is far from concave in the placement, and the more so the larger it is. */
    @Test
    public void aConstantGroupOfAnySizeGetsAnAnswer() {
        for (double size = 10; size < 1e9; size *= 10) {
            FittedDensity fit = Fitting.of(family).fit(Sample.counted(new double[] {2}, new double[] {size}));
            Interval median = fit.uncertainty(0.9).quantile(0.5);
            assertTrue(size + " values", Double.isFinite(median.upper() - median.lower()));
            // Without a spread of its own, no member is narrow enough.
            assertTrue(size + " values", fit.isSettled() || family.alignment() != Alignment.LEVEL_AND_SPREAD);
        }
    }

    /** Within Kolmogorov's distance at the 0.1% level, and a little for the family's smoothness. */
    private static void assertNear(String what, Sample sample, FittedDensity fit) {
        double upTo = 0;
        for (int i = 0; i < sample.distinct(); i++) {
            upTo += sample.count(i) / sample.size();
            assertEquals(what, upTo, fit.cumulativeProbability(sample.value(i)), 0.04 + 2 / Math.sqrt(sample.size()));
        }
    }
}
