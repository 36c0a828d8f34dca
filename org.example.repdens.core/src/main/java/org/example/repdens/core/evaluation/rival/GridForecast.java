package org.example.repdens.core.evaluation.rival;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;

import org.example.repdens.core.data.Grid;
import org.example.repdens.core.data.Range;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.training.logspline.Logspline;
import org.example.repdens.core.training.pilot.Bandwidth;
import org.example.repdens.core.training.pilot.Kde;

/** A density that is tabulated on the working scale: a group's own KDE, or that of all groups pooled. */
public final class GridForecast implements Forecast {
    private final Range range;
    private final Grid grid;
    private final double[] logs;
    private final double[] below;
    private final double[] above;

    private GridForecast(Range range, Grid grid, double[] logs) {
        this.range = range;
        this.grid = grid;
        this.logs = logs;
        double[] heights = DoubleStream.of(logs).map(Math::exp).toArray();
        IntToDoubleFunction mass = i -> (grid.point(i + 1) - grid.point(i)) * (heights[i] + heights[i + 1]) / 2;
        below = new double[logs.length];
        above = new double[logs.length];
        for (int up = 1, down = logs.length - 2; down >= 0; up++, down--) {
            below[up] = below[up - 1] + mass.applyAsDouble(up - 1);
            above[down] = above[down + 1] + mass.applyAsDouble(down);
        }
    }

    /** With a bandwidth of its own for each sample. */
    public static Forecaster ownKde(Range range, Grid grid) {
        return (sample, traits) -> sample.distinct() == 0 ? Optional.empty()
            : Optional.of(new GridForecast(range, grid, kde(range.toWorking(sample), grid)));
    }

    /**
     * One density for the values of all training groups. It is a logspline, because the KDE of so many values has a
     * bandwidth that chases their rounding and leaves holes in a long tail.
     */
    public static Forecaster pooled(List<Sample> training, Range range, Grid grid) {
        Sample pool = range.toWorking(Sample.counted(
            training.stream().flatMapToDouble(sample -> Arrays.stream(sample.values())).toArray(),
            training.stream().flatMapToDouble(sample -> Arrays.stream(sample.counts())).toArray()));
        Optional<Forecast> forecast = Optional.of(new GridForecast(range, grid,
            Logspline.logDensity(pool, grid).orElseGet(() -> kde(pool, grid))));
        return (sample, traits) -> forecast;
    }

    private static double[] kde(Sample working, Grid grid) {
        return new Kde(grid, Bandwidth.of(working, grid)).logDensity(working);
    }

    @Override
    public double logDensity(double x) {
        return grid.interpolate(logs, range.toWorking(x)) + range.scale().logJacobian(range.toWorking(x));
    }

    @Override
    public double cumulativeProbability(double x) {
        return grid.interpolate(below, range.toWorking(x));
    }

    @Override
    public double survivalProbability(double x) {
        return grid.interpolate(above, range.toWorking(x));
    }

    @Override
    public double quantile(double probability) {
        int cell = 0;
        while (cell < below.length - 2 && below[cell + 1] < probability) {
            cell++;
        }
        double mass = below[cell + 1] - below[cell];
        double fraction = mass > 0 ? Math.min(1, (probability - below[cell]) / mass) : 0;
        return range.toUser(grid.point(cell) + fraction * (grid.point(cell + 1) - grid.point(cell)));
    }
}
