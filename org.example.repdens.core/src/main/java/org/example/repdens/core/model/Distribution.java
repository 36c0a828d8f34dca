package org.example.repdens.core.model;

import org.example.repdens.core.observation.Recorded;

/** The distribution of one value, in the user's unit. Immutable. */
public interface Distribution {
    /** See {@link Recorded#logDensity}. */
    default double logDensity(double y) {
        return recorded().logDensity(y);
    }

    /** P(Y = y). */
    default double probability(double y) {
        return recorded().probability(y);
    }

    /** P(Y ≤ y). */
    default double below(double y) {
        return recorded().below(y);
    }

    /** P(Y > y), with the digits of a small tail. */
    default double above(double y) {
        return recorded().above(y);
    }

    /** The y with these masses below and above it, which add up to one; the smaller has the digits. */
    default double quantile(double massBelow, double massAbove) {
        return recorded().quantile(Math.log(massBelow / massAbove));
    }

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
