package org.example.repdens.core.steps.compact;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;

import org.example.repdens.core.steps.compact.LogOddsSpline.Knot;

/** Halves a spline's pieces until each meets the curve at its middle. */
final class KnotSearch {
    /** In log odds, and so relative to the nearer tail's chance. */
    private static final double HEIGHT_TOLERANCE = 2e-4;
    /** Relative, and so to the density. */
    private static final double SLOPE_TOLERANCE = 2e-3;
    /** Beyond these log odds, one value in a thousand, the tolerances grow with the square: no data say as much. */
    private static final double BODY = 7;
    /** Pieces wholly beyond these log odds, one value in a million, are left as they are. */
    private static final double FAR = 14;
    /** A thousandth of a first piece is finer than a family's grid. */
    private static final int MOST_HALVINGS = 10;

    private final DoubleFunction<Knot> curve;
    private final List<Knot> knots = new ArrayList<>();

    private KnotSearch(DoubleFunction<Knot> curve) {
        this.curve = curve;
    }

    /** The starts are rising positions that become knots. Each is rounded to a float, as it will be kept. */
    static float[] spline(DoubleFunction<Knot> curve, double[] starts) {
        KnotSearch search = new KnotSearch(curve);
        Knot last = null;
        for (double start : starts) {
            double position = (float) start;
            if (Double.isFinite(position) && (last == null || position > last.position())) {
                Knot next = curve.apply(position);
                if (last != null) {
                    search.refine(last, next, MOST_HALVINGS);
                }
                search.knots.add(next);
                last = next;
            }
        }
        return LogOddsSpline.pack(search.knots);
    }

    private void refine(Knot left, Knot right, int halvings) {
        double position = (float) ((left.position() + right.position()) / 2);
        boolean isFar = left.height() > FAR || right.height() < -FAR;
        if (halvings == 0 || isFar || !(position > left.position() && position < right.position())) {
            return;
        }
        Knot truth = curve.apply(position);
        Knot guess = LogOddsSpline.between(left, right, position);
        double slack = Math.max(1, truth.height() * truth.height() / (BODY * BODY));
        if (Math.abs(guess.height() - truth.height()) > slack * slack * HEIGHT_TOLERANCE
            || Math.abs(guess.slope() - truth.slope()) > slack * slack * SLOPE_TOLERANCE * truth.slope()) {
            refine(left, truth, halvings - 1);
            knots.add(truth);
            refine(truth, right, halvings - 1);
        }
    }
}
