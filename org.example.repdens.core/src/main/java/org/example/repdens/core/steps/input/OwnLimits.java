package org.example.repdens.core.steps.input;

/**
 * The two limits that a group's rows give in columns of their own. Each is NaN if no row has it.
 *
 * @param agreed false if the rows contradict each other
 */
public record OwnLimits(double lower, double upper, boolean agreed) {
    public static final OwnLimits NONE = new OwnLimits(Double.NaN, Double.NaN, true);

    /** With what a further row says. */
    OwnLimits with(double newLower, double newUpper) {
        boolean contradicts = newLower < lower || newLower > lower || newUpper < upper || newUpper > upper;
        return !agreed || contradicts ? new OwnLimits(Double.NaN, Double.NaN, false)
            : new OwnLimits(Double.isNaN(lower) ? newLower : lower, Double.isNaN(upper) ? newUpper : upper, true);
    }
}
