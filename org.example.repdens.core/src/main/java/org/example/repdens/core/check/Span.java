package org.example.repdens.core.check;

import java.util.List;

import org.example.repdens.core.data.Ranges;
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
            above |= sample.censoredAbove().distinct() > 0 || sample.ranges().hasOpen();
            below |= !sample.ranges().isEmpty() && sample.ranges().from(0) == 0;
            Span known = known(sample);
            least = Math.min(least, known.lower);
            greatest = Math.max(greatest, known.upper);
        }
        return least > greatest ? OPEN : new Span(below ? least : OPEN.lower, above ? greatest : OPEN.upper);
    }

    /** As far as a group's own uncensored values go, if that is further. */
    Span extendedBy(Sample sample) {
        Span known = known(sample);
        return new Span(Math.min(lower, known.lower), Math.max(upper, known.upper));
    }

    /** Of the exact values and the ranges with two ends. One from zero says no more than a limit at its other end. */
    private static Span known(Sample sample) {
        double least = sample.distinct() > 0 ? sample.min() : Double.POSITIVE_INFINITY;
        double greatest = sample.distinct() > 0 ? sample.max() : Double.NEGATIVE_INFINITY;
        Ranges ranges = sample.ranges();
        for (int i = 0; i < ranges.distinct(); i++) {
            if (Double.isFinite(ranges.to(i))) {
                least = Math.min(least, ranges.from(i) == 0 ? ranges.to(i) : ranges.from(i));
                greatest = Math.max(greatest, ranges.to(i));
            }
        }
        return new Span(least, greatest);
    }
}
