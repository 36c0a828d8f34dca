package org.example.repdens.core.steps.total;

import java.util.Arrays;

/** The cdf of one member's total: straight between its knots, with a jump where a total has a chance of its own. */
final class SumCurve {
    private final double[] knots;
    /** The chance below each knot, and that up to it. */
    private final double[] below;
    private final double[] upTo;

    /** Each lump is spread evenly, as wide as its variance says and the bounds of the total allow. */
    SumCurve(Lumps lumps, double origin, double lowest, double highest) {
        int count = lumps.size();
        double[] ends = new double[2 * count + 2];
        for (int i = 0; i < count; i++) {
            double mean = Math.max(lowest, Math.min(highest, origin + lumps.means()[i]));
            double half = Math.min(Math.sqrt(3 * lumps.variances()[i]), Math.min(mean - lowest, highest - mean));
            ends[2 * i] = mean - half + 0.0;
            ends[2 * i + 1] = mean + half + 0.0;
        }
        Arrays.fill(ends, 2 * count, ends.length, origin + 0.0);
        double[] sorted = ends.clone();
        Arrays.sort(sorted);
        int distinct = 0;
        for (double end : sorted) {
            if (distinct == 0 || end > sorted[distinct - 1]) {
                sorted[distinct++] = end;
            }
        }
        knots = Arrays.copyOf(sorted, distinct);
        below = new double[distinct];
        upTo = new double[distinct];
        for (int i = 0; i <= count; i++) {
            spread(i < count ? lumps.masses()[i] : lumps.atOrigin(), ends[2 * i], ends[2 * i + 1]);
        }
        for (int k = 0; k < distinct; k++) {
            below[k] += k == 0 ? 0 : upTo[k - 1];
            upTo[k] += below[k];
        }
    }

    /** Notes how much the cdf rises on the way to each knot, and at it. */
    private void spread(double mass, double from, double to) {
        int k = Arrays.binarySearch(knots, from);
        upTo[k] += from < to ? 0 : mass;
        for (; knots[k] < to; k++) {
            below[k + 1] += mass * (knots[k + 1] - knots[k]) / (to - from);
        }
    }

    /** The last knot at or below the total; −1 if there is none. */
    private int place(double total) {
        int found = Arrays.binarySearch(knots, total + 0.0);
        return found >= 0 ? found : -found - 2;
    }

    /** Minus infinity if there is none. */
    double knotUpTo(double total) {
        int k = place(total);
        return k < 0 ? Double.NEGATIVE_INFINITY : knots[k];
    }

    double chanceUpTo(double total) {
        int k = place(total);
        return k < 0 ? 0 : k == knots.length - 1 ? 1
            : upTo[k] + (below[k + 1] - upTo[k]) * (total - knots[k]) / (knots[k + 1] - knots[k]);
    }

    /** The least total with this chance at or below it. */
    double quantile(double probability) {
        int k = 0;
        while (k < knots.length - 1 && upTo[k] < probability) {
            k++;
        }
        return k == 0 || below[k] <= probability ? knots[k]
            : knots[k - 1] + (knots[k] - knots[k - 1]) * (probability - upTo[k - 1]) / (below[k] - upTo[k - 1]);
    }
}
