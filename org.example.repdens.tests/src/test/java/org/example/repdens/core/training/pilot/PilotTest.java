package org.example.repdens.core.training.pilot;

import static org.example.repdens.core.testing.Checks.assertClose;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

import org.apache.commons.math3.distribution.NormalDistribution;
import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Grid;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.testing.WorkedExample;
import org.junit.Test;

/** Kernel density pilots and their bandwidths. */
public class PilotTest {
    private static final Grid GRID = Grid.even(0, 10, 101);

    @Test
    public void theKdeIsThePapersWeightedSum() {
        double[] values = {0, 0.2, 0.2, 3, 9.9};
        NormalDistribution kernel = new NormalDistribution(null, 0, 0.7);
        double[] heights = Arrays.stream(GRID.points()).map(x -> Arrays.stream(values).map(v -> kernel.density(x - v))
            .sum() / kernel.probability(x - 10, x)).toArray();
        assertArrayEquals(Arrays.stream(heights).map(height -> Math.log(height / GRID.integrate(heights))).toArray(),
            new Kde(GRID, 0.7).logDensity(Sample.of(values)), 1e-12);
    }

    @Test
    public void itsLogHasNoFloor() {
        double[] logs = new Kde(GRID, 0.1).logDensity(Sample.of(2));
        assertEquals(-60 * 60 / 2, logs[80] - logs[20], 1e-8);
    }

    /** For a normal, the best bandwidth is (4 / 3n)^(1/5) standard deviations. */
    @Test
    public void aLargeNormalSampleGetsTheBestBandwidth() {
        NormalDistribution truth = new NormalDistribution(null, 5, 3);
        Sample sample = Sample.of(IntStream.range(0, 20_000)
            .mapToDouble(i -> truth.inverseCumulativeProbability((i + 0.5) / 20_000)).toArray());
        assertClose("bandwidth", 3 * Math.pow(4.0 / 3 / 20_000, 0.2), Bandwidth.sheatherJones(sample).orElseThrow(),
            0.04);
    }

    @Test
    public void groupsWithoutASolutionStayOutOfTheMedianAndSilvermanComesLast() {
        Sample tied = Sample.counted(new double[] {1, 5}, new double[] {90, 10});
        Sample plain = WorkedExample.sample("t02");
        assertEquals(OptionalDouble.empty(), Bandwidth.sheatherJones(tied));
        assertEquals(Bandwidth.sheatherJones(plain).orElseThrow(),
            Bandwidth.common(List.of(tied, plain, tied), GRID, Monitor.SILENT), 0);
        assertEquals(0.9 * Math.sqrt(16 * 0.09 * 100 / 99) * Math.pow(100, -0.2),
            Bandwidth.common(List.of(tied, Sample.of(3, 3)), GRID, Monitor.SILENT), 1e-12);
    }
}
