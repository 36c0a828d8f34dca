package org.example.repdens.core.data;

import static org.example.repdens.core.testing.Checks.assertRefused;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.stream.IntStream;

import org.junit.Test;

public class ObservationTest {
    @Test
    public void eachKindGoesToItsSide() {
        Sample sample = Sample.from(List.of(Observation.of(2), Observation.below(0.5).withCount(3), Observation.of(1),
            Observation.above(9), Observation.of(2), Observation.of(7).withCount(0), Observation.of(8).withWeight(0)));
        assertArrayEquals(new double[] {1, 2}, sample.values(), 0);
        assertArrayEquals(new double[] {1, 2}, sample.counts(), 0);
        assertArrayEquals(new double[] {3}, sample.censoredBelow().counts(), 0);
        assertArrayEquals(new double[] {9}, sample.censoredAbove().values(), 0);
        assertEquals(7, sample.size());
    }

    /** The weights 1, 1, 2 and 4 have Kish's size 8² / 22. */
    @Test
    public void weightsAddUpToKishsSizeInAnyUnit() {
        for (double unit : new double[] {1, 1e-9, 1234.5}) {
            Sample sample = Sample.from(List.of(Observation.of(0).withCount(2).withWeight(unit),
                Observation.of(10).withWeight(2 * unit), Observation.below(3).withWeight(4 * unit)));
            assertArrayEquals(new double[] {16.0 / 22, 16.0 / 22}, sample.counts(), 1e-15);
            assertEquals(32.0 / 22, sample.censoredBelow().weight(), 1e-15);
            assertEquals(5, sample.mean(), 1e-14);
            assertEquals(4, sample.size());
        }
    }

    @Test
    public void fractionalCountsThatAverageOneSurviveCollecting() {
        SampleBuilder builder = new SampleBuilder();
        IntStream.range(0, 300).forEach(i -> builder.add(i, i % 2 == 0 ? 0.5 : 1.5));
        assertArrayEquals(IntStream.range(0, 300).mapToDouble(i -> i % 2 == 0 ? 0.5 : 1.5).toArray(),
            builder.build().counts(), 0);
    }

    @Test
    public void noObservationsGiveAnEmptySample() {
        assertEquals(0, Sample.from(List.of()).weight(), 0);
    }

    @Test
    public void badObservationsAreRefused() {
        assertRefused(() -> Observation.of(Double.NaN), "value");
        assertRefused(() -> Observation.of(1).withCount(-1), "count");
        assertRefused(() -> Observation.of(1).withWeight(-1), "weight");
        assertRefused(() -> Observation.of(1).withWeight(Double.NaN), "weight");
    }
}
