package org.example.repdens.core.steps.compact;

import java.util.List;

/**
 * The log odds of a cdf as a rising cubic Hermite spline, straight beyond its ends. In log odds both tails keep their
 * relative accuracy. A spline is a bare array with a position, a height and a slope for each knot, since a million of
 * them may be held at once.
 */
final class LogOddsSpline {
    static final int PER_KNOT = 3;
    /** Log odds of this size stand for a chance of exactly zero or one. */
    static final double CERTAIN = 40;

    /** A cubic rises throughout if no end is steeper than three times its chord (Fritsch and Carlson). */
    private static final double STEEPEST = 3;
    /** Enough for bisection alone to reach a double's precision. */
    private static final int MOST_STEPS = 60;

    private LogOddsSpline() {
    }

    /** A point of the curve. */
    record Knot(double position, double height, double slope) { }

    static float[] pack(List<Knot> knots) {
        float[] spline = new float[PER_KNOT * knots.size()];
        int at = 0;
        for (Knot knot : knots) {
            spline[at++] = (float) knot.position;
            spline[at++] = (float) knot.height;
            spline[at++] = (float) knot.slope;
        }
        return spline;
    }

    static boolean isValid(float[] spline) {
        boolean valid = spline.length > 0 && spline.length % PER_KNOT == 0;
        for (int i = 0; valid && i < spline.length; i++) {
            valid = Float.isFinite(spline[i]);
        }
        return valid;
    }

    private static Knot knot(float[] spline, int index) {
        return new Knot(spline[PER_KNOT * index], spline[PER_KNOT * index + 1], spline[PER_KNOT * index + 2]);
    }

    /** The last knot whose position (field 0) or height (field 1) is at most the target; −1 if there is none. */
    private static int search(float[] spline, int field, double target) {
        int low = -1;
        for (int high = spline.length / PER_KNOT; high - low > 1;) {
            int middle = (low + high) / 2;
            if (spline[PER_KNOT * middle + field] <= target) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private static boolean isBeyond(float[] spline, int index) {
        return index < 0 || index == spline.length / PER_KNOT - 1;
    }

    static Knot at(float[] spline, double position) {
        int index = search(spline, 0, position);
        if (isBeyond(spline, index)) {
            Knot end = knot(spline, Math.max(0, index));
            return new Knot(position, end.slope > 0 ? end.height + end.slope * (position - end.position) : end.height,
                end.slope);
        }
        return between(knot(spline, index), knot(spline, index + 1), position);
    }

    static Knot between(Knot left, Knot right, double position) {
        double width = right.position - left.position;
        double chord = Math.max(0, right.height - left.height) / width;
        double first = Math.min(left.slope, STEEPEST * chord);
        double last = Math.min(right.slope, STEEPEST * chord);
        double square = 3 * chord - 2 * first - last;
        double cube = first + last - 2 * chord;
        double share = (position - left.position) / width;
        return new Knot(position, left.height + width * share * (first + share * (square + share * cube)),
            Math.max(0, first + share * (2 * square + 3 * share * cube)));
    }

    /** Where the spline has this height: Newton's method, kept within a bracket. */
    static double positionOf(float[] spline, double height) {
        int index = search(spline, 1, height);
        Knot left = knot(spline, Math.max(0, index));
        if (isBeyond(spline, index)) {
            return left.slope > 0 ? left.position + (height - left.height) / left.slope : left.position;
        }
        Knot right = knot(spline, index + 1);
        double low = left.position;
        double high = right.position;
        double position = low + (high - low) * (height - left.height) / (right.height - left.height);
        for (int step = 0; step < MOST_STEPS; step++) {
            Knot here = between(left, right, position);
            double excess = here.height - height;
            if (Math.abs(excess) < 1e-12) {
                break;
            }
            low = excess < 0 ? position : low;
            high = excess < 0 ? high : position;
            double next = position - excess / here.slope;
            position = next > low && next < high ? next : (low + high) / 2;
        }
        return position;
    }
}
