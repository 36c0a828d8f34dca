package org.example.repdens.core.fitting;

import java.util.Arrays;

import org.example.repdens.core.data.Grid;
import org.example.repdens.core.data.Range;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.model.GridFamily;
import org.example.repdens.core.numeric.LogPartition;

/** A bounded family laid out for fitting, once for all groups. Never changed, so threads share it. */
final class GridModel {
    private final DensityFamily family;
    private final GridFamily tables;
    private final double[] base;
    private final double[][] functions;
    private final double[] reach;
    private final LogPartition origin;

    /**
     * What a fit needs of a sample.
     *
     * @param mean the sufficient statistic: the mean of each φ over the values
     * @param baseline the mean of μ and of the log Jacobian, which completes the likelihood
     */
    record Statistic(double size, double[] mean, double baseline) { }

    GridModel(DensityFamily family) {
        this.family = family;
        tables = family.tables();
        base = tables.mean();
        functions = tables.functions();
        reach = Arrays.stream(functions).mapToDouble(f -> Arrays.stream(f).map(Math::abs).max().orElse(0)).toArray();
        origin = new LogPartition(base, family.grid().weights(), functions);
        origin.moveTo(new double[0], 0);
        origin.differentiate(functions.length);
    }

    DensityFamily family() {
        return family;
    }

    GridFamily tables() {
        return tables;
    }

    int size() {
        return functions.length;
    }

    double[] function(int k) {
        return functions[k];
    }

    /** The most that a unit of θ_k changes the log density anywhere. */
    double reach(int k) {
        return reach[k];
    }

    /** B and its derivatives at θ = 0, where every fit starts. */
    LogPartition origin() {
        return origin;
    }

    /** Values outside the range count as its nearest end. */
    Statistic statistic(Sample sample) {
        double[] sums = new double[size()];
        double baseline = 0;
        double total = 0;
        for (int i = 0; i < sample.distinct(); i++) {
            baseline += add(sample.value(i), sample.count(i), sums);
            total += sample.count(i);
        }
        return averaged(total, sums, baseline);
    }

    /** The statistic after one observation of the value is taken away. */
    Statistic without(Statistic whole, double value) {
        double[] sums = new double[size()];
        Arrays.setAll(sums, k -> whole.mean[k] * whole.size);
        double baseline = whole.baseline * whole.size + add(value, -1, sums);
        return averaged(whole.size - 1, sums, baseline);
    }

    private static Statistic averaged(double total, double[] sums, double baseline) {
        for (int k = 0; k < sums.length; k++) {
            sums[k] /= total;
        }
        return new Statistic(total, sums, baseline / total);
    }

    private double add(double value, double count, double[] sums) {
        Range range = family.range();
        Grid grid = family.grid();
        double working = range.toWorking(value);
        int cell = grid.cell(working);
        double right = count * grid.fraction(cell, working);
        double left = count - right;
        for (int k = 0; k < sums.length; k++) {
            sums[k] += left * functions[k][cell] + right * functions[k][cell + 1];
        }
        return left * base[cell] + right * base[cell + 1] + count * range.scale().logJacobian(working);
    }
}
