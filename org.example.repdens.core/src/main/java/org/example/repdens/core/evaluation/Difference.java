package org.example.repdens.core.evaluation;

import org.apache.commons.math3.distribution.TDistribution;

/**
 * A mean over the tested groups, and how far its 95% interval reaches to each side. The verdict and the charts both
 * take from here what counts as beyond chance.
 *
 * @param margin NaN where too few groups tell it
 */
public record Difference(double value, double margin) {
    private static final double CONFIDENCE = 0.975;

    /** By Student's t, for a mean of so many groups. */
    public static Difference of(Measured mean, long groups) {
        return new Difference(mean.value(), groups < 2 ? Double.NaN
            : mean.error() * new TDistribution(null, groups - 1).inverseCumulativeProbability(CONFIDENCE));
    }

    /** 1 if it lies above zero beyond chance, −1 if below, and else 0. */
    int clearSign() {
        return Math.abs(value) > margin ? (int) Math.signum(value) : 0;
    }

    /** The side is −1 or 1. */
    public double end(int side) {
        return value + (margin > 0 ? side * margin : 0);
    }

    public Difference times(double factor) {
        return new Difference(value * factor, margin * Math.abs(factor));
    }
}
