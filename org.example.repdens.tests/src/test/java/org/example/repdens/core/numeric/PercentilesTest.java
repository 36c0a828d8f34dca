package org.example.repdens.core.numeric;

import static org.junit.Assert.assertArrayEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.example.repdens.core.data.Grid;
import org.junit.Test;

/** Weighted percentiles against a plain sort. */
public class PercentilesTest {
    @Test
    public void theyAreThoseOfTheSortedValuesAtTheMiddlesOfTheirWeights() {
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            double[] values = DoubleStream.generate(() -> Math.exp(2 * random.nextGaussian()))
                .limit(random.nextInt(2, 400)).sorted().toArray();
            double[] weights = random.doubles(values.length, 0.01, 1).toArray();
            double[] middles = new double[values.length];
            Arrays.setAll(middles, i -> Arrays.stream(weights, 0, i).sum() + weights[i] / 2);
            double total = Arrays.stream(weights).sum();
            double tail = random.nextDouble(0, 0.5);
            List<Integer> order = new ArrayList<>(IntStream.range(0, values.length).boxed().toList());
            Collections.shuffle(order, random);
            assertArrayEquals(DoubleStream.of(tail, 1 - tail).map(p -> Grid.of(middles).interpolate(values, p * total))
                .toArray(), Percentiles.outer(order.stream().mapToDouble(i -> values[i]).toArray(),
                order.stream().mapToDouble(i -> weights[i]).toArray(), tail), 1e-8);
        }
    }

    @Test
    public void equalAndInfiniteValuesStayAsTheyAre() {
        double[] weights = {1, 1, 1, 1, 1};
        assertArrayEquals(new double[] {2, 2}, Percentiles.outer(new double[] {2, 2, 2, 2, 2}, weights, 0.05), 0);
        assertArrayEquals(new double[] {Double.NEGATIVE_INFINITY, 3},
            Percentiles.outer(new double[] {3, Double.NEGATIVE_INFINITY, 1, 2, 3}, weights, 0.1), 0);
    }
}
