package org.example.repdens.core.model;

import org.example.repdens.core.observation.Recorded;

/** The distribution of one value, in the user's unit. Immutable. */
public interface Distribution {
    /** See {@link Recorded#logDensity}. */
    double logDensity(double y);

    /** P(Y = y). */
    double probability(double y);

    /** P(Y ≤ y). */
    double below(double y);

    /** P(Y > y), with the digits of a small tail. */
    double above(double y);

    /** The y with these masses below and above it, which add up to one; the smaller has the digits. */
    double quantile(double massBelow, double massAbove);

    /** Its parts. */
    Recorded recorded();

    double mean();

    /** E max(Y − y, 0). */
    double excess(double y);

    double standardDeviation();

    /** Rising points at which to draw it. */
    double[] points();

    /** Whether the upper bound, not the data, decides the level that has this mass above it. */
    boolean isLimitedByRange(double massAbove);
}
