package org.example.repdens.core.model;

import static org.example.repdens.core.testing.Checks.assertBetween;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.example.repdens.core.data.Sample;
import org.example.repdens.core.family.Density;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.fitting.Fitter;
import org.example.repdens.core.fitting.Fitting;
import org.example.repdens.core.fitting.Method;
import org.example.repdens.core.fitting.Typicality;
import org.example.repdens.core.fitting.Typicality.Way;
import org.example.repdens.core.numeric.Cholesky;
import org.example.repdens.core.testing.Laws;
import org.junit.Test;

/** Typicality is even among groups that are drawn from the family itself, and names what is odd about others. */
public class TypicalityTest {
    private static final Law LAW = Laws.skewed(Laws.frame(2, -Laws.OPEN, Laws.OPEN));
    private static final DensityFamily FAMILY = Laws.family(LAW);
    private static final int GROUPS = 1500;

    @Test
    public void itIsEvenForOrdinaryGroupsOfAnySize() {
        Random random = new Random(1);
        Cholesky root = Cholesky.of(LAW.prior().covariance());
        Fitter fitter = Fitting.of(FAMILY).withMethod(Method.MAP).newFitter();
        for (int size : new int[] {1, 2, 5, 12, 100}) {
            double[] chances = IntStream.range(0, GROUPS).mapToDouble(i -> {
                Density truth = FAMILY.density(root.timesLower(DoubleStream.generate(random::nextGaussian).limit(3)
                    .toArray()));
                return fitter.fit(Sample.of(random.doubles(size).map(truth::quantile).toArray())).typicality()
                    .orElseThrow().probability();
            }).toArray();
            for (double mark : new double[] {0.01, 0.1, 0.5}) {
                // Three standard errors, and a tenth for the approximations.
                double slack = 3 * Math.sqrt(mark * (1 - mark) / GROUPS) + mark / 10;
                assertBetween(size + " values, below " + mark, mark - slack, mark + slack,
                    (double) Arrays.stream(chances).filter(chance -> chance < mark).count() / GROUPS);
            }
        }
    }

    @Test
    public void itNamesTheWay() {
        double[] usual = IntStream.range(0, 60).mapToDouble(i -> FAMILY.density().quantile((i + 0.5) / 60)).toArray();
        Map<Way, DoubleUnaryOperator> changes = Map.of(Way.HIGH_LEVEL, x -> x + 6, Way.LOW_LEVEL, x -> x - 6,
            Way.WIDE_SPREAD, x -> 5 * x, Way.NARROW_SPREAD, x -> x / 5, Way.SHAPE, x -> Math.signum(x) + x / 10,
            Way.HIGH_VALUE, x -> x == usual[59] ? 9 : x, Way.LOW_VALUE, x -> x == usual[0] ? -7 : x);
        changes.forEach((way, change) -> {
            Typicality typicality = Fitting.of(FAMILY).fit(Arrays.stream(usual).map(change).toArray()).typicality()
                .orElseThrow();
            assertEquals(way, typicality.way());
            assertTrue(way.name(), typicality.isOdd());
        });
        assertFalse(Fitting.of(FAMILY).fit(usual).typicality().orElseThrow().isOdd());
        assertEquals(Optional.empty(), Fitting.of(FAMILY).fit().typicality());
    }
}
