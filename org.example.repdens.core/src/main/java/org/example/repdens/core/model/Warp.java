package org.example.repdens.core.model;

/**
 * The coordinate t in which log densities are smooth: u itself in the bulk, and growing as its logarithm in the tails,
 * where values are too sparse for detail.
 */
public final class Warp {
    /** In robust standard deviations: the bulk holds 95% of a normal distribution. */
    public static final double BULK = 2;

    private Warp() {
    }

    public static double toT(double u) {
        double excess = Math.abs(u) - BULK;
        return excess <= 0 ? u : Math.copySign(BULK + Math.log(excess + Math.sqrt(1 + excess * excess)), u);
    }

    public static double toU(double t) {
        double excess = Math.abs(t) - BULK;
        if (excess <= 0) {
            return t;
        }
        double power = Math.exp(excess);
        return Math.copySign(BULK + (power - 1 / power) / 2, t);
    }

    /** dt/du. */
    public static double slope(double u) {
        double excess = Math.abs(u) - BULK;
        return excess <= 0 ? 1 : 1 / Math.sqrt(1 + excess * excess);
    }

    /** d²t/du², given the slope. */
    static double bend(double u, double slope) {
        return -Math.copySign(Math.max(0, Math.abs(u) - BULK), u) * slope * slope * slope;
    }
}
