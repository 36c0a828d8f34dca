package org.example.repdens.core.view;

import java.util.stream.IntStream;
import org.example.repdens.core.data.Grid;
import org.example.repdens.core.data.Range;
import org.example.repdens.core.family.Density;

/** The stretch of the working scale that a picture shows. Long tails would squeeze the mass into a corner. */
record Window(double lower, double upper) {
    /** No tail with more mass than this is cut off. */
    private static final double LARGEST_TAIL = 0.02;
    /** A tail is followed further while it is this high, relative to the peak. */
    private static final double VISIBLE = 0.01;
    private static final double MARGIN = 0.04;

    static Window of(Density density) {
        Grid grid = density.family().grid();
        Range range = density.family().range();
        double peak = IntStream.range(0, grid.size()).mapToDouble(density::workingDensityAt).max().orElseThrow();
        int[] visible = IntStream.range(0, grid.size()).filter(i -> density.workingDensityAt(i) >= VISIBLE * peak)
            .toArray();
        return new Window(range.toWorking(density.quantile(LARGEST_TAIL)),
            range.toWorking(density.quantile(1 - LARGEST_TAIL)))
            .with(new Window(grid.point(visible[0]), grid.point(visible[visible.length - 1])));
    }

    Window with(Window other) {
        return new Window(Math.min(lower, other.lower), Math.max(upper, other.upper));
    }

    /** Stretched to those of the values that lie within the given share of its length. */
    Window reaching(double[] values, double share) {
        Window reached = this;
        for (double value : values) {
            if (value >= lower - share * length() && value <= upper + share * length()) {
                reached = reached.with(new Window(value, value));
            }
        }
        return reached;
    }

    Window padded(Grid grid) {
        return new Window(grid.clamp(lower - MARGIN * length()), grid.clamp(upper + MARGIN * length()));
    }

    boolean contains(double working) {
        return working >= lower && working <= upper;
    }

    double length() {
        return upper - lower;
    }
}
