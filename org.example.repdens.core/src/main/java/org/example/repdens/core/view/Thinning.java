package org.example.repdens.core.view;

import java.util.stream.IntStream;

import org.example.repdens.core.view.chart.Window;

/** Leaves out the points of a curve that no one would miss, which keeps the pages small. */
final class Thinning {
    /** As a share of the curve's height: a third of a pixel. */
    private static final double TOLERANCE = 1e-3;
    /** As a share of the window. A band, and the shares at the pointer, need points where the curve is straight. */
    private static final double WIDEST_GAP = 1.0 / 40;

    private Thinning() {
    }

    /** The indices of the points to draw, the first and the last among them. */
    static IntStream keep(double[] xs, double[] ys, Window window, double height) {
        IntStream.Builder kept = IntStream.builder().add(0);
        int from = 0;
        for (int to = 2; to < xs.length; to++) {
            if (xs[to] - xs[from] > WIDEST_GAP * window.length() || !isStraight(xs, ys, from, to, TOLERANCE * height)) {
                from = to - 1;
                kept.add(from);
            }
        }
        return kept.add(xs.length - 1).build();
    }

    private static boolean isStraight(double[] xs, double[] ys, int from, int to, double tolerance) {
        if (xs[to] == xs[from]) {
            return false;
        }
        double slope = (ys[to] - ys[from]) / (xs[to] - xs[from]);
        for (int i = from + 1; i < to; i++) {
            if (Math.abs(ys[from] + slope * (xs[i] - xs[from]) - ys[i]) > tolerance) {
                return false;
            }
        }
        return true;
    }
}
