package org.example.repdens.core.data;

import static org.example.repdens.core.testing.Checks.assertClose;
import static org.example.repdens.core.testing.Checks.assertRefused;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.example.repdens.core.testing.Families;
import org.junit.Test;

/** A group's summary against the plain list of its values. */
public class SampleTest {
    private static double[] tiedValues(int size, int seed) {
        return new Random(seed).doubles(size, -3, 3).map(x -> Math.rint(x * x * x)).toArray();
    }

    @Test
    public void statisticsAreThoseOfTheRepeatedValues() {
        for (int size : new int[] {1, 2, 7, 300}) {
            double[] values = tiedValues(size, size);
            Sample sample = Sample.of(values);
            assertEquals(size, sample.size());
            assertEquals(StatUtils.mean(values), sample.mean(), 1e-12);
            assertEquals(Math.sqrt(StatUtils.variance(values)), sample.standardDeviation(), 1e-12);
            Percentile typeSeven = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
            for (int percent = 1; percent <= 100; percent += 3) {
                assertEquals(typeSeven.evaluate(values, percent), sample.quantile(percent / 100.0), 1e-9);
            }
        }
    }

    @Test
    public void theSpreadSurvivesAnyUnitAndOrigin() {
        assertEquals(1, Sample.of(1e12, 1e12 + 1, 1e12 + 2).standardDeviation(), 1e-12);
        assertClose("tiny", 1e-200, Sample.of(0, 1e-200, 2e-200).standardDeviation(), 1e-12);
        assertClose("huge", 1e200, Sample.of(0, 1e200, 2e200).standardDeviation(), 1e-12);
    }

    @Test
    public void equalValuesAreMergedAndThoseThatNeverOccurredDropped() {
        Sample sample = Sample.counted(new double[] {2, -0.0, 5, 0.0, 2}, new double[] {1, 2, 0, 3, 1});
        assertArrayEquals(new double[] {0, 2}, sample.values(), 0);
        assertArrayEquals(new double[] {5, 2}, sample.counts(), 0);
    }

    @Test
    public void valuesCanBeLeftOut() {
        Sample sample = Sample.of(1, 2, 2, 3);
        assertArrayEquals(new double[] {2, 2, 3}, Families.observations(sample.withoutOne(0)), 0);
        assertArrayEquals(new double[] {1, 2, 3}, Families.observations(sample.withoutOne(1)), 0);
        assertArrayEquals(new double[] {1, 2, 2}, Families.observations(sample.within(1, 2)), 0);
        assertEquals(0, sample.within(4, 5).size());
    }

    @Test
    public void aBuilderGivesWhatCountingByHandDoes() {
        Random random = new Random(1);
        for (int kinds : new int[] {1, 5, 70, 100_000}) {
            for (int mostCount : new int[] {1, 3}) {
                SampleBuilder builder = new SampleBuilder();
                Map<Double, Double> counts = new TreeMap<>();
                for (int i = 0; i < 1000; i++) {
                    double value = random.nextInt(kinds);
                    double count = i < 200 ? 1 : 1 + random.nextInt(mostCount);
                    builder.add(value, count);
                    counts.merge(value, count, Double::sum);
                    assertTrue(builder.distinctAtLeast() <= counts.size());
                }
                assertEquals(List.copyOf(counts.keySet()), Arrays.stream(builder.build().values()).boxed().toList());
                assertEquals(List.copyOf(counts.values()), Arrays.stream(builder.build().counts()).boxed().toList());
            }
        }
    }

    @Test
    public void impossibleValuesAndCountsAreRefused() {
        assertRefused(() -> Sample.of(1, Double.NaN), "finite");
        assertRefused(() -> Sample.of(Double.NEGATIVE_INFINITY), "finite");
        assertRefused(() -> Sample.counted(new double[] {1}, new double[] {-1}), "count");
        assertRefused(() -> Sample.counted(new double[] {1}, new double[] {Double.NaN}), "count");
        assertRefused(() -> Sample.counted(new double[] {1, 2}, new double[] {1}), "counts");
    }
}
