package org.example.repdens.core.fitting;

/** The limits of an interval, in the unit of what it is for. */
public record Interval(double lower, double upper) {
    Interval including(double estimate) {
        return new Interval(Math.min(lower, estimate), Math.max(upper, estimate));
    }
}
