package org.example.repdens.core.model;

import java.util.Arrays;

/** One density of u. Any thread may use it. */
final class Shape {
    /** Quantiles of a shared shape are kept at even log odds, so many to a unit and out to this size. */
    private static final int PER_UNIT = 8;
    private static final int REACH = 10;

    final double[] coefficients;
    private final Splines splines;
    /** Null for a shape that only one group asks; NaN where not yet known. */
    private final float[] quantiles;
    /** Made when first needed, by any thread that misses it. */
    private Curve curve;

    Shape(Splines splines, double[] coefficients, boolean shared) {
        this.coefficients = coefficients;
        this.splines = splines;
        quantiles = shared ? new float[2 * PER_UNIT * REACH + 1] : null;
        if (shared) {
            Arrays.fill(quantiles, Float.NaN);
        }
    }

    Curve curve() {
        Curve known = curve;
        if (known == null) {
            known = splines.curve(coefficients);
            curve = known;
        }
        return known;
    }

    double quantile(double logOdds) {
        if (quantiles == null || !(Math.abs(logOdds) < REACH)) {
            return curve().quantile(logOdds);
        }
        double position = (logOdds + REACH) * PER_UNIT;
        int at = (int) position;
        double left = known(at);
        return left + (position - at) * (known(at + 1) - left);
    }

    private float known(int at) {
        float quantile = quantiles[at];
        if (Float.isNaN(quantile)) {
            quantile = (float) curve().quantile((double) at / PER_UNIT - REACH);
            quantiles[at] = quantile;
        }
        return quantile;
    }
}
