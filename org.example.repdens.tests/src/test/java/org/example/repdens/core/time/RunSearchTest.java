package org.example.repdens.core.time;

import static org.example.repdens.core.testing.Checks.assertBelow;
import static org.junit.Assert.assertEquals;

import java.util.Random;
import java.util.stream.IntStream;

import org.junit.Test;

/** Runs are found as they were drawn: an autoregression with 60% of the variance, and noise. */
public class RunSearchTest {
    private static final int TIMES = 80;

    private static Runs found(double length) {
        Random random = new Random(1);
        double kept = Math.exp(-1 / length);
        return RunSearch.besideTrends(IntStream.range(0, 100).mapToObj(group -> {
            double[][] rows = new double[TIMES][];
            double run = random.nextGaussian();
            for (int t = 0; t < TIMES; t++) {
                run = kept * run + Math.sqrt(1 - kept * kept) * random.nextGaussian();
                rows[t] = new double[] {1, group + Math.sqrt(0.6) * run + Math.sqrt(0.4) * random.nextGaussian()};
            }
            return new RunSearch.Residuals(new Series(IntStream.range(0, TIMES)
                .mapToObj(t -> new Series.Entry(t, rows[t][1], 1)).toList()), rows, new double[0]);
        }).toList(), Runs.NONE);
    }

    @Test
    public void shareAndLengthAreRecovered() {
        Runs runs = found(6);
        assertEquals(0.6, runs.share(), 0.04);
        assertEquals(6, runs.length(), 1);
        assertEquals(Runs.NONE, found(0.01));
    }

    @Test
    public void whatLastsAsLongAsARecordIsLeftToTheTrend() {
        assertBelow("length", TIMES / 15.0, found(TIMES).length());
    }
}
