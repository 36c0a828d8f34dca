package org.example.repdens.core.training.likelihood;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

import org.example.repdens.core.data.Grid;

/** Places the family's grid points: evenly if that shows the groups well, else closer where the values are. */
final class GridLayout {
    /** Cells per standard deviation of a typical group: what an even grid must offer, and what any must. */
    private static final double AMPLE = 12;
    static final double LEAST = 2.5;
    private static final int MOST_POINTS = 4096;

    private GridLayout() {
    }

    /** Has more points than the even grid only where the groups are too narrow for so few. */
    static Grid follow(Grid even, Pool pool, Warp warp) {
        if (!warp.curved() && resolution(even, pool) >= AMPLE) {
            return even;
        }
        double start = warp.apply(even.lower());
        double length = warp.apply(even.upper()) - start;
        DoubleUnaryOperator position = x -> ((x - even.lower()) / even.length() + 2 * (warp.apply(x) - start) / length
            + pool.share(x)) / 4;
        Grid grid = place(even, even.size(), position);
        double wanted = Math.min(MOST_POINTS, even.size() * LEAST / resolution(grid, pool));
        return wanted > even.size() ? place(even, 2 * Integer.highestOneBit((int) wanted - 1), position) : grid;
    }

    /** The median, over the groups whose values differ, of the cells in one standard deviation. */
    static double resolution(Grid grid, Pool pool) {
        double[] cells = pool.groups().stream().filter(group -> group.distinct() > 1).mapToDouble(group -> {
            int cell = grid.cell(group.quantile(0.5));
            return group.standardDeviation() / (grid.point(cell + 1) - grid.point(cell));
        }).sorted().toArray();
        return cells.length == 0 ? AMPLE : cells[cells.length / 2];
    }

    private static Grid place(Grid range, int size, DoubleUnaryOperator position) {
        double[] points = new double[size];
        points[0] = range.lower();
        for (int i = 1; i < size; i++) {
            double low = points[i - 1];
            double high = range.upper();
            for (int halving = 0; halving < 48 && i < size - 1; halving++) {
                double middle = (low + high) / 2;
                if (position.applyAsDouble(middle) * (size - 1) < i) {
                    low = middle;
                } else {
                    high = middle;
                }
            }
            points[i] = high;
        }
        return Grid.of(Arrays.stream(points).distinct().toArray());
    }
}
