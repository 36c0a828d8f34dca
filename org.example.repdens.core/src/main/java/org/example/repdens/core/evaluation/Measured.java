package org.example.repdens.core.evaluation;

/** A mean over the tested groups, with its standard error. Either is NaN where it does not exist. */
public record Measured(double value, double error) {
    /** Two standard errors below the value or above it: the side is -1 or 1. */
    public double end(int side) {
        return value + (error > 0 ? 2 * side * error : 0);
    }

    public Measured times(double factor) {
        return new Measured(value * factor, error * factor);
    }
}
