package org.example.repdens.core.model;

/** The limits of intervals for a group's true distribution, in the user's unit. The side is −1 or 1. */
public interface Limits {
    /** For the value with these masses below and above it, which add up to one. */
    double quantile(double massBelow, double massAbove, int side);

    /** For P(Y > y). */
    double above(double y, int side);

    double density(double y, int side);
}
