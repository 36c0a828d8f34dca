package org.example.repdens.core.numeric;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

import org.example.repdens.core.data.Grid;
import org.example.repdens.core.data.Sample;

/**
 * Linear binning: each value is shared between the two grid points around it. That keeps the sum of every function
 * that is linear between the points, in fixed memory.
 */
public final class Bins {
    private final Grid grid;
    private final double[] counts;

    public Bins(Grid grid) {
        this.grid = grid;
        counts = new double[grid.size()];
    }

    public void add(double x, double count) {
        int cell = grid.cell(x);
        double share = grid.fraction(cell, x) * count;
        counts[cell] += count - share;
        counts[cell + 1] += share;
    }

    public Bins add(Sample sample) {
        for (int i = 0; i < sample.distinct(); i++) {
            add(sample.value(i), sample.count(i));
        }
        return this;
    }

    public double[] counts() {
        return counts.clone();
    }

    /** The occupied points, transformed, with their counts. */
    public Sample toSample(DoubleUnaryOperator transform) {
        return Sample.counted(Arrays.stream(grid.points()).map(transform).toArray(), counts);
    }
}
