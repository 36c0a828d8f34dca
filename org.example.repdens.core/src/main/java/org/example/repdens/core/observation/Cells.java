package org.example.repdens.core.observation;

import java.util.Arrays;
import java.util.stream.IntStream;

import org.example.repdens.core.InputException;

/**
 * Values that each take a stretch of the hidden axis: those of a list, and those at which many groups' values heap up.
 * A floor's stretch has no start, and a cap's no end. What lies between two such values is spread evenly over what
 * lies between their stretches, which in a list is nothing. The arrays rise, and are never changed.
 *
 * @param half from a value to the edge of its step
 * @param proportional whether the hidden axis goes on beyond the cells in proportion, and so stays positive
 */
public record Cells(double[] values, double[] starts, double[] ends, double half, boolean proportional) {
    public static final Cells NONE = new Cells(new double[0], new double[0], new double[0], 0, false);
    /** A longer list is as good as a smooth axis. */
    public static final int MOST = 200;

    public Cells {
        for (int k = 0; k < values.length; k++) {
            if (!(starts[k] < ends[k]) || k > 0 && !(values[k - 1] < values[k] && ends[k - 1] <= starts[k])) {
                throw new InputException("The values of a list must rise, and so must their stretches.");
            }
        }
    }

    boolean hasFloor() {
        return values.length > 0 && Double.isInfinite(starts[0]);
    }

    boolean hasCap() {
        return values.length > 0 && Double.isInfinite(ends[values.length - 1]);
    }

    /** Whether nothing can be recorded between its values. */
    public boolean isList() {
        return values.length > 1 && IntStream.range(1, values.length).allMatch(k -> ends[k - 1] == starts[k]);
    }

    /** The last cell whose value is at most y, but for rounding; −1 if there is none. */
    private int atOrBelow(double y) {
        return lastAtMost(values, y + Steps.SLACK * half);
    }

    private static int lastAtMost(double[] rising, double limit) {
        int found = Arrays.binarySearch(rising, limit + 0.0);
        return found >= 0 ? found : -found - 2;
    }

    /** The cell of this value; −1 if it has none. */
    int of(double y) {
        int k = atOrBelow(y);
        return k >= 0 && y - values[k] <= Steps.SLACK * half ? k : -1;
    }

    /** As {@link #of}, but the nearest cell for a value that cannot be recorded. */
    int nearest(double y) {
        int k = atOrBelow(y);
        if (k < 0) {
            return hasFloor() || values.length > 0 && values[0] - y < half ? 0 : -1;
        }
        if (k == values.length - 1) {
            return hasCap() || y - values[k] <= half ? k : -1;
        }
        int nearer = y - values[k] <= values[k + 1] - y ? k : k + 1;
        return ends[k] == starts[k + 1] || Math.abs(y - values[nearer]) <= half ? nearer : -1;
    }

    /** The hidden value for one that lies between the cells, or within the step of one. */
    double hidden(double y) {
        if (values.length == 0) {
            return y;
        }
        int k = atOrBelow(y);
        if (k < 0) {
            return hasFloor() ? starts[0] : starts[0] + slope(k) * Math.min(0, y - values[0] + half);
        }
        double slope = slope(k);
        double hidden = ends[k] + (slope == 0 ? 0 : slope * Math.max(0, y - values[k] - half));
        return k + 1 < values.length ? Math.min(starts[k + 1], hidden) : hidden;
    }

    /** Of {@link #hidden}. */
    double slopeAt(double y) {
        return values.length == 0 ? 1 : slope(atOrBelow(y));
    }

    /** After the cell, or for −1 before the first. */
    private double slope(int k) {
        if (k < 0) {
            return hasFloor() ? 0 : proportional ? starts[0] / (values[0] - half) : 1;
        }
        if (k == values.length - 1) {
            return hasCap() ? 0 : proportional ? ends[k] / (values[k] + half) : 1;
        }
        return ends[k] == starts[k + 1] ? 0 : (starts[k + 1] - ends[k]) / (values[k + 1] - values[k] - 2 * half);
    }

    /** What is recorded for a hidden value, before any rounding. An edge belongs to what lies above it. */
    double value(double hidden) {
        if (values.length == 0) {
            return hidden;
        }
        int k = lastAtMost(starts, hidden);
        if (k < 0) {
            return values[0] - half + (hidden - starts[0]) / slope(k);
        }
        return hidden < ends[k] || Double.isInfinite(ends[k]) ? values[k]
            : values[k] + half + (hidden - ends[k]) / slope(k);
    }
}
