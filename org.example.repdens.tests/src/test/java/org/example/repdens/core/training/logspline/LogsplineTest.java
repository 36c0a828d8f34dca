package org.example.repdens.core.training.logspline;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

import org.apache.commons.math3.distribution.BetaDistribution;
import org.example.repdens.core.data.Grid;
import org.example.repdens.core.data.Sample;
import org.junit.Test;

public class LogsplineTest {
    private static final Grid UNIT = Grid.even(0, 1, 512);

    private static Sample evenQuantiles(int size, DoubleUnaryOperator quantile) {
        return Sample.of(IntStream.range(0, size).mapToDouble(i -> (i + 0.5) / size).map(quantile).toArray());
    }

    private static double[] fit(Sample sample, Grid grid) {
        return Logspline.logDensity(sample, grid).orElseThrow();
    }

    @Test
    public void recoversATruncatedExponential() {
        double[] fitted = fit(evenQuantiles(2000, p -> -Math.log(1 - p * (1 - Math.exp(-3))) / 3), UNIT);
        double[] truth = Arrays.stream(UNIT.points()).map(x -> Math.log(3 / (1 - Math.exp(-3))) - 3 * x).toArray();
        assertArrayEquals(truth, fitted, 0.01);
    }

    @Test
    public void isCloseToTheLogsplinePackageOfR() {
        // dlogspline(c(.1, .2, .4, .6), logspline(qbeta((1:200 - .5) / 200, 2, 5), lbound = 0, ubound = 1))
        double[] expected = {1.667, 2.426, 1.638, 0.384};
        double[] fitted = fit(evenQuantiles(200, new BetaDistribution(2, 5)::inverseCumulativeProbability), UNIT);
        assertArrayEquals(expected, Arrays.stream(new double[] {0.1, 0.2, 0.4, 0.6})
            .map(x -> Math.exp(UNIT.interpolate(fitted, x))).toArray(), 0.2);
    }

    @Test
    public void addsTheKnotsThatThreeHumpsNeed() {
        Random random = new Random(1);
        double[] fitted = fit(Sample.of(IntStream.range(0, 3000)
            .mapToDouble(i -> 0.2 + 0.3 * (i % 3) + 0.04 * random.nextGaussian()).toArray()), UNIT);
        double peak = Math.log(1 / (3 * 0.04 * Math.sqrt(2 * Math.PI)));
        for (double centre : new double[] {0.2, 0.5, 0.8}) {
            assertEquals(peak, UNIT.interpolate(fitted, centre), 0.15);
        }
        assertTrue(UNIT.interpolate(fitted, 0.35) < peak - 4);
    }

    @Test
    public void keepsTheSampleMeanAndIgnoresUnitAndOrigin() {
        Random random = new Random(2);
        Grid moved = Grid.even(-7000, -2000, 512);
        for (int round = 0; round < 20; round++) {
            double power = 0.5 + 2 * random.nextDouble();
            double[] values = random.doubles(20 + random.nextInt(200)).map(x -> Math.pow(x, power)).toArray();
            double[] fitted = fit(Sample.of(values), UNIT);
            assertEquals(1, UNIT.integrate(Arrays.stream(fitted).map(Math::exp).toArray()), 1e-12);
            // x is a natural spline, so maximum likelihood matches its mean.
            assertEquals(Arrays.stream(values).average().orElseThrow(), UNIT.integrate(
                IntStream.range(0, 512).mapToDouble(i -> UNIT.point(i) * Math.exp(fitted[i])).toArray()), 1e-6);
            double[] other = fit(Sample.of(Arrays.stream(values).map(x -> 5000 * x - 7000).toArray()), moved);
            assertArrayEquals(fitted, Arrays.stream(other).map(y -> y + Math.log(5000)).toArray(), 1e-5);
        }
    }

    @Test
    public void staysSmoothBetweenWholeNumbers() {
        Grid grid = Grid.even(0, 10, 512);
        double[] counts = {10, 45, 120, 210, 252, 210, 120, 45, 10};
        double[] fitted = fit(Sample.counted(new double[] {1, 2, 3, 4, 5, 6, 7, 8, 9},
            Arrays.stream(counts).map(count -> 1000.5 * count).toArray()), grid);
        assertEquals(0.246, Math.exp(grid.interpolate(fitted, 5)), 0.03);
        assertEquals(0.235, Math.exp(grid.interpolate(fitted, 4.5)), 0.03);
    }

    @Test
    public void fitsAPileAtTheBound() {
        double[] fitted = fit(evenQuantiles(300, p -> Math.max(0, (p - 0.7) / 0.3)), UNIT);
        double upperHalf = UNIT.integrate(
            IntStream.range(0, 512).mapToDouble(i -> i < 256 ? 0 : Math.exp(fitted[i])).toArray());
        assertEquals(0.15, upperHalf, 0.04);
    }

    @Test
    public void declinesWhatItCannotFit() {
        assertEquals(Optional.empty(), Logspline.logDensity(Sample.of(), UNIT));
        assertEquals(Optional.empty(), Logspline.logDensity(evenQuantiles(9, p -> p), UNIT));
        assertEquals(Optional.empty(), Logspline.logDensity(evenQuantiles(100, p -> 0.5), UNIT));
        assertEquals(Optional.empty(), Logspline.logDensity(evenQuantiles(100, p -> Math.rint(2 * p) / 2), UNIT));
        assertEquals(Optional.empty(), Logspline.logDensity(evenQuantiles(100, p -> 0.5 + p / 1000), UNIT));
        assertEquals(Optional.empty(), Logspline.logDensity(evenQuantiles(100, p -> 2 + p), UNIT));
    }

    @Test
    public void awkwardSamplesGiveADensityOrNothing() {
        Random random = new Random(3);
        int fitted = 0;
        for (int round = 0; round < 100; round++) {
            double width = Math.pow(10, -2.5 * random.nextDouble());
            double step = Math.pow(10, -1 - 4 * random.nextDouble());
            double centre = random.nextDouble();
            Sample sample = Sample.of(random.doubles(10 + random.nextInt(150))
                .map(p -> step * Math.rint((centre + width * Math.tan(3 * (p - 0.5))) / step)).toArray());
            Optional<double[]> result = Logspline.logDensity(sample, UNIT);
            if (result.isPresent()) {
                fitted++;
                assertEquals(1, UNIT.integrate(Arrays.stream(result.get()).map(Math::exp).toArray()), 1e-9);
            }
        }
        assertTrue("fitted " + fitted, fitted > 70);
    }
}
