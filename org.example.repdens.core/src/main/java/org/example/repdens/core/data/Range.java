package org.example.repdens.core.data;

import org.example.repdens.core.InputException;
import org.example.repdens.core.text.Words;

/** Where the values can lie, in the user's unit, and the scale on which their shapes are learnt. */
public record Range(double lower, double upper, Scale scale) {
    public Range {
        if (!(lower < upper && Double.isFinite(upper - lower))) {
            throw new InputException("The range must be finite, with its lower bound (" + Words.exact(lower)
                + ") below its upper bound (" + Words.exact(upper) + ").");
        }
        if (scale == Scale.LOG && lower <= 0) {
            throw new InputException("On the log scale the lower bound must be above zero, not "
                + Words.exact(lower) + ".");
        }
    }

    public boolean contains(double value) {
        return value >= lower && value <= upper;
    }

    public double clamp(double value) {
        return Math.max(lower, Math.min(upper, value));
    }

    /** The value on the working scale, after moving it to the nearest end if it lies outside. */
    public double toWorking(double value) {
        return scale.toWorking(clamp(value));
    }

    /** Back to the user's unit; the ends come back exactly. */
    public double toUser(double working) {
        if (scale == Scale.LINEAR) {
            return clamp(working);
        }
        if (working <= scale.toWorking(lower)) {
            return lower;
        }
        return working >= scale.toWorking(upper) ? upper : clamp(scale.toUser(working));
    }

    /** The sample on the working scale, with values outside moved to the nearest end. */
    public Sample toWorking(Sample sample) {
        boolean unchanged = scale == Scale.LINEAR && sample.within(lower, upper) == sample;
        return unchanged ? sample : sample.map(this::toWorking);
    }

    /** Points that are evenly spaced on the working scale. */
    public Grid evenGrid(int size) {
        return Grid.even(scale.toWorking(lower), scale.toWorking(upper), size);
    }

    @Override
    public String toString() {
        // Enough digits to tell the ends apart, also far from the origin.
        int digits = 4 + (int) Math.log10(Math.max(1, Math.max(-lower, upper) / (upper - lower)));
        return Words.number(lower, digits) + " to " + Words.number(upper, digits);
    }
}
