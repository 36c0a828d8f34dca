package org.example.repdens.core.data;

import java.util.Objects;

import org.example.repdens.core.InputException;
import org.example.repdens.core.text.Words;

/**
 * All that is known of a value: a point, a limit or a range, with a count and a weight.
 *
 * <pre>Sample tap = Sample.from(List.of(Observation.of(0.8), Observation.below(0.05).withCount(3)));</pre>
 *
 * @param value the value, the limit of a censored one, or the lower end of a range
 * @param count how often it was observed; more observations give narrower intervals
 * @param weight the survey weight of each of them; only the ratios within a group matter
 * @param upTo the upper end of a range, which may be infinite; for all others the value
 */
public record Observation(double value, Censoring censoring, long count, double weight, double upTo) {
    /** Weights other than zero lie between this and its inverse, so that the sum of their squares is a number. */
    public static final double LARGEST_WEIGHT = 1e100;

    public Observation {
        Objects.requireNonNull(censoring, "censoring");
        if (!Double.isFinite(value)) {
            throw new InputException("An observation's value must be finite, not " + value + ".");
        }
        if (censoring == Censoring.WITHIN ? !(upTo > value) : upTo != value) {
            throw new InputException("A range must end above its start, and only a range has an end, unlike "
                + Words.exact(value) + " to " + Words.exact(upTo) + ".");
        }
        if (count < 0) {
            throw new InputException("An observation's count must be zero or more, not " + count + ".");
        }
        if (!isWeight(weight)) {
            throw new InputException("An observation's weight must be zero, or from 1E-100 to 1E+100, not "
                + Words.exact(weight) + ".");
        }
    }

    /** For all but a range. */
    public Observation(double value, Censoring censoring, long count, double weight) {
        this(value, censoring, count, weight, value);
    }

    public static boolean isWeight(double weight) {
        return weight == 0 || weight >= 1 / LARGEST_WEIGHT && weight <= LARGEST_WEIGHT;
    }

    public static Observation of(double value) {
        return new Observation(value, Censoring.NONE, 1, 1);
    }

    public static Observation below(double limit) {
        return new Observation(limit, Censoring.BELOW, 1, 1);
    }

    public static Observation above(double limit) {
        return new Observation(limit, Censoring.ABOVE, 1, 1);
    }

    /** Both ends belong to it, which matters where values come in steps. The upper one may be infinite. */
    public static Observation between(double from, double to) {
        return from == to ? of(from) : new Observation(from, Censoring.WITHIN, 1, 1, to);
    }

    public Observation withCount(long times) {
        return new Observation(value, censoring, times, weight, upTo);
    }

    public Observation withWeight(double surveyWeight) {
        return new Observation(value, censoring, count, surveyWeight, upTo);
    }
}
