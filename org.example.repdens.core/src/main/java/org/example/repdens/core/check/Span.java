package org.example.repdens.core.check;

import java.util.List;

import org.example.repdens.core.data.Sample;

/** A stretch of values in the user's unit; infinite on a side where it is open. */
public record Span(double lower, double upper) {
    public static final Span OPEN = new Span(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** Ends at the last uncensored value, on each side on which values are censored. */
    static Span uncensored(List<Sample> samples) {
        double least = Double.POSITIVE_INFINITY;
        double greatest = Double.NEGATIVE_INFINITY;
        boolean below = false;
        boolean above = false;
        for (Sample sample : samples) {
            below |= sample.censoredBelow().distinct() > 0;
            above |= sample.censoredAbove().distinct() > 0;
            if (sample.distinct() > 0) {
                least = Math.min(least, sample.min());
                greatest = Math.max(greatest, sample.max());
            }
        }
        return least > greatest ? OPEN : new Span(below ? least : OPEN.lower, above ? greatest : OPEN.upper);
    }

    /** As far as a group's own uncensored values go, if that is further. */
    Span extendedBy(Sample sample) {
        return sample.distinct() == 0 ? this : new Span(Math.min(lower, sample.min()), Math.max(upper, sample.max()));
    }
}
