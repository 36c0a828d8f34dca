package org.example.repdens.core.observation;

import static org.example.repdens.core.testing.Checks.assertBetween;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;

import org.example.repdens.core.data.Sample;
import org.junit.Test;

/** What the table shows of a hidden logistic value, whose cdf has the value itself for its log odds. */
public class RecordedTest {
    private static final double OPEN = Double.POSITIVE_INFINITY;
    private static final Smooth LOGISTIC = new Smooth() {
        @Override
        public double logOdds(double hidden) {
            return hidden;
        }

        @Override
        public double quantile(double logOdds) {
            return logOdds;
        }

        @Override
        public double logDensity(double hidden) {
            return Math.log(cdf(hidden) * cdf(-hidden));
        }
    };
    private static final Recording WHOLE = Recording.PLAIN.with(new Steps(1, 0, Steps.Use.COARSE));
    private static final Recording CENTS = Recording.PLAIN.with(new Steps(0.01, 0, Steps.Use.FINE));
    private static final Recording DOSES = Recording.within(5, 40).with(new Steps(5, 5, Steps.Use.COARSE))
        .with(new Cells(
        new double[] {5, 10, 20, 40}, new double[] {-OPEN, -1, 0, 2}, new double[] {-1, 0, 2, OPEN}, 2.5, false));
    /** A heap at 0 that takes one unit of the hidden axis, and a cap at 2. */
    private static final Recording HEAPED = Recording.within(-OPEN, 2).with(new Cells(new double[] {0, 2},
        new double[] {0, 2}, new double[] {1, OPEN}, 0, false));

    private static double cdf(double hidden) {
        return 1 / (1 + Math.exp(-hidden));
    }

    private static Recorded shown(Recording recording) {
        return new Recorded(recording, Piles.NONE, LOGISTIC);
    }

    @Test
    public void chancesAreThoseOfTheRecordedValuesHoweverFineTheStep() {
        assertEquals(cdf(-2.5), shown(WHOLE).above(2), 1e-15);
        assertEquals(cdf(-2.5), shown(WHOLE).above(2.5), 1e-15);
        assertEquals(cdf(2.5) - cdf(1.5), shown(WHOLE).probability(2), 1e-15);
        assertEquals(0, shown(WHOLE).probability(2.5), 0);
        assertEquals(cdf(-0.305), shown(CENTS).above(0.3), 1e-12);
        assertEquals(0.3, shown(CENTS).quantile(0.3049), 0);
    }

    @Test
    public void aGroupOffFineStepsIsNotRounded() {
        assertEquals(0.3049, shown(CENTS.suiting(Sample.of(0.1, 0.304))).quantile(0.3049), 0);
        assertEquals(CENTS, CENTS.suiting(Sample.of(0.1, 0.3)));
    }

    @Test
    public void aListHasOnlyItsValues() {
        Recorded doses = shown(DOSES);
        assertArrayEquals(new double[] {cdf(-1), 0.5 - cdf(-1), 0, cdf(2) - 0.5, cdf(-2)},
            DoubleStream.of(5, 10, 15, 20, 40).map(doses::probability).toArray(), 1e-15);
        assertEquals(cdf(-2), doses.above(39), 1e-15);
        assertEquals(0, doses.above(40), 0);
        assertArrayEquals(new double[] {5, 10, 20, 40},
            DoubleStream.of(-30, -0.5, 1.9, 30).map(doses::quantile).toArray(), 0);
        assertTrue(DOSES.isOffList(35) && !DOSES.isOffList(40));
        assertEquals(40, DOSES.nearest(35), 0);
    }

    @Test
    public void aHeapAndACapTakeTheirStretchesAndTheRestIsSqueezedBetween() {
        Recorded heaped = shown(HEAPED);
        assertEquals(cdf(1) - 0.5, heaped.probability(0), 1e-15);
        assertEquals(cdf(-2), heaped.probability(2), 1e-15);
        assertEquals(cdf(1.5), heaped.below(1), 1e-15);
        assertEquals(cdf(1.5) * cdf(-1.5) / 2, Math.exp(heaped.logDensity(1)), 1e-15);
        assertEquals(1, heaped.quantile(1.5), 1e-15);
    }

    @Test
    public void aQuantileIsTheLeastValueThatReachesItsChance() {
        Random random = new Random(1);
        for (Recording recording : List.of(Recording.PLAIN, WHOLE, CENTS, DOSES, HEAPED)) {
            double[] values = DoubleStream.of(-2.2, -0.4, 1.6).map(recording::recorded).toArray();
            for (Piles piles : List.of(Piles.NONE, new Piles(values, new double[] {0.1, 0.3, 0.2}, 0.4, 10))) {
                Recorded recorded = new Recorded(recording, piles, LOGISTIC);
                for (double chance : random.doubles(300).toArray()) {
                    double quantile = recorded.quantile(Math.log(chance / (1 - chance)));
                    assertBetween("chance", recorded.below(quantile) - recorded.probability(quantile) - 1e-12,
                        recorded.below(quantile) + 1e-12, chance);
                    assertEquals(1, recorded.below(quantile) + recorded.above(quantile), 1e-12);
                }
            }
        }
    }

    @Test
    public void aLimitLeavesOutItsOwnStepAndARangeTakesInBoth() {
        assertEquals(2.5, Reading.of(2, OPEN, 1).start(WHOLE), 0);
        assertEquals(1.5, Reading.of(-OPEN, 2, 1).end(WHOLE), 0);
        assertEquals(19.5, Reading.of(20, 29, 1).start(WHOLE), 0);
        assertEquals(29.5, Reading.of(20, 29, 1).end(WHOLE), 0);
        assertEquals("beyond a cap", 2, Reading.of(40, OPEN, 1).start(DOSES), 0);
    }
}
