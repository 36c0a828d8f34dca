package org.example.repdens.core.model;

/** The distribution of one value, in the user's unit. Immutable. */
public interface Distribution {
    /** Of the probability at a pile of zeros, and of the probability over the step for coarse values. */
    double logDensity(double y);

    /** P(Y = y). */
    double probability(double y);

    /** P(Y ≤ y). */
    double below(double y);

    /** P(Y > y), with the digits of a small tail. */
    double above(double y);

    /** The y with these masses below and above it, which add up to one; the smaller has the digits. */
    double quantile(double massBelow, double massAbove);

    double mean();

    double standardDeviation();

    /** Rising points at which to draw it. */
    double[] points();

    /** Whether the upper bound, not the data, decides the level that has this mass above it. */
    boolean isLimitedByRange(double massAbove);
}
