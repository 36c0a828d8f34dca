package org.example.repdens.core.model;

/** The lower and the upper limit of intervals for a group's true distribution, in the user's unit. */
public interface Limits {
    /** For the value with these masses below and above it, which add up to one. */
    double[] quantile(double massBelow, double massAbove);

    /** For P(Y > y). */
    double[] above(double y);

    double[] density(double y);
}
