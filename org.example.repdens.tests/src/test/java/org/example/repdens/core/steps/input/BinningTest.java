package org.example.repdens.core.steps.input;

import static org.example.repdens.core.testing.Checks.assertBelow;
import static org.example.repdens.core.testing.Checks.assertClose;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.example.repdens.core.data.Censoring;
import org.example.repdens.core.data.Sample;
import org.junit.Test;

/** A large group's bins stand in for its values, on either scale. Each expected value is a sum over the raw ones. */
public class BinningTest {
    private static final int SIZE = 30_000;
    private final Random random = new Random(1);

    private static Sample binned(double... values) {
        Tally tally = new Tally(null, null);
        Arrays.stream(values).forEach(value -> tally.add(value, Censoring.NONE, 1, 1, Binning.Rule.OWN_RANGE));
        Sample sample = tally.finish(Binning.Rule.OWN_RANGE, false);
        assertBelow("points", 1025, sample.distinct());
        assertEquals(values.length, sample.weight(), 1e-7);
        return sample;
    }

    private static double[] draw(DoubleSupplier next) {
        return DoubleStream.generate(next).limit(SIZE).toArray();
    }

    private static double mean(Sample sample, DoubleUnaryOperator function) {
        return IntStream.range(0, sample.distinct())
            .mapToDouble(i -> sample.count(i) * function.applyAsDouble(sample.value(i))).sum() / sample.weight();
    }

    /** Compares the means of waves down to a fifth of a standard deviation per radian, on the given scale. */
    private static void assertAccurate(double[] values, DoubleUnaryOperator scale, double tolerance) {
        Sample raw = Sample.of(values).map(scale);
        Sample bins = binned(values).map(scale);
        double mean = raw.mean();
        double sd = raw.standardDeviation();
        for (double frequency : new double[] {0.5, 2, 5}) {
            DoubleUnaryOperator wave = x -> Math.cos(frequency * (x - mean) / sd + 1);
            assertEquals(mean(raw, wave), mean(bins, wave), tolerance);
        }
        assertEquals(raw.min(), bins.min(), 0);
        assertEquals(raw.max(), bins.max(), 0);
    }

    @Test
    public void onTheLinearScaleAtAnyOriginAndUnit() {
        for (double origin : new double[] {0, -3, 1e6}) {
            for (double unit : new double[] {1e-200, 1, 1e200}) {
                assertAccurate(draw(() -> unit * (origin + random.nextGaussian())), x -> x, 1e-6);
            }
        }
    }

    @Test
    public void onBothScalesAtOnce() {
        for (double spread : new double[] {0.1, 1, 4}) {
            double[] values = draw(() -> Math.exp(spread * random.nextGaussian()));
            assertAccurate(values, x -> x, 1e-5);
            assertAccurate(values, Math::log, 1e-5);
        }
    }

    @Test
    public void overHundredsOfOrdersOfMagnitude() {
        assertAccurate(draw(() -> Math.pow(10, 600 * random.nextDouble() - 300)), Math::log, 0.05);
    }

    @Test
    public void aNarrowPeakFarFromAWideOneKeepsItsShape() {
        double[] values = draw(() -> random.nextBoolean() ? random.nextGaussian() : 100 + 0.3 * random.nextGaussian());
        DoubleUnaryOperator near = x -> Math.exp(-Math.pow((x - 100.1) / 0.2, 2));
        assertEquals(mean(Sample.of(values), near), mean(binned(values), near), 1e-5);
    }

    @Test
    public void zerosAreKeptAndNeverMade() {
        double[] wet = draw(() -> Math.pow(random.nextDouble(), 40) + Double.MIN_VALUE);
        assertTrue(binned(wet).min() > 0);
        assertEquals(0, binned(draw(random::nextGaussian)).within(0, 0).size());
        double[] days = draw(() -> random.nextBoolean() ? 0 : random.nextGaussian());
        assertEquals(Arrays.stream(days).filter(x -> x == 0).count(), binned(days).within(0, 0).weight(), 0);
    }

    @Test
    public void wholeNumbersStayWholeAndKeepTheirMean() {
        double[] values = draw(() -> Math.ceil(Math.exp(6 + 1.5 * random.nextGaussian())));
        Sample sample = binned(values);
        assertTrue(Arrays.stream(sample.values()).allMatch(x -> x >= 1 && x == Math.rint(x)));
        assertClose("mean", Arrays.stream(values).average().orElseThrow(), sample.mean(), 1e-10);
        assertAccurate(values, Math::log, 1e-4);
    }

    @Test
    public void theOrderChangesOnlyTheRounding() {
        double[] values = draw(() -> Math.sinh(2 * random.nextGaussian()));
        Sample shuffled = binned(values);
        for (int direction : new int[] {1, -1}) {
            Sample sorted = binned(Arrays.stream(values).map(x -> direction * x).sorted().map(x -> direction * x)
                .toArray());
            assertArrayEquals(shuffled.values(), sorted.values(), 1e-7);
            assertArrayEquals(shuffled.counts(), sorted.counts(), 1e-6);
        }
    }

    @Test
    public void fewDistinctValuesAreKeptExactly() {
        double[] values = draw(() -> random.nextInt(1024) / 7.0);
        assertArrayEquals(Sample.of(values).values(), binned(values).values(), 0);
        assertArrayEquals(Sample.of(values).counts(), binned(values).counts(), 0);
    }
}
