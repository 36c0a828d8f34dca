package org.example.repdens.core.check;

import org.example.repdens.core.family.Density;
import org.example.repdens.core.text.Words;

/**
 * A point that parts the values in two.
 *
 * @param at a value in the user's unit, or the probability of a quantile
 */
public record Cut(Kind kind, double at) {
    /** A value so near is the same, but for decimals that are not exact in binary: 3 × 0.1 is 0.3. */
    private static final double SLACK = 1e-14;

    /** Where the cut lies. */
    public enum Kind {
        /** Just below the value. */
        BELOW,
        /** Just above the value. */
        UP_TO,
        /** At each group's own quantile, with ties counted towards the middle. */
        QUANTILE
    }

    static Cut below(double value) {
        return new Cut(Kind.BELOW, value);
    }

    static Cut upTo(double value) {
        return new Cut(Kind.UP_TO, value);
    }

    public boolean isQuantile() {
        return kind == Kind.QUANTILE;
    }

    /** As a cut at a value. */
    Cut in(Density estimate) {
        return !isQuantile() ? this : new Cut(at < 0.5 ? Kind.BELOW : Kind.UP_TO, estimate.quantile(at));
    }

    /** The chance of a value on the lower side. Like the next, for a cut at a value. */
    double chanceIn(Density estimate) {
        return Math.max(0, estimate.cumulativeProbability(at) - (kind == Kind.BELOW ? estimate.probability(at) : 0));
    }

    boolean hasBelow(double value) {
        double slack = SLACK * Math.abs(at);
        return kind == Kind.BELOW ? value < at - slack : value <= at + slack;
    }

    /** Orders the cuts at values, or those at quantiles. */
    double position() {
        return kind == Kind.BELOW ? Math.nextDown(at) : at;
    }

    /** As in: 9% at or below 250; the table has 2%. It speaks of the smaller side. */
    String contrast(double expected, double observed, String holder) {
        boolean upper = isQuantile() ? at >= 0.5 : expected + observed > 1;
        String side = switch (kind) {
            case BELOW -> (upper ? "at or above " : "below ") + Words.number(at);
            case UP_TO -> (upper ? "above " : "at or below ") + Words.number(at);
            case QUANTILE -> (upper ? "above" : "below") + " their group's q" + Words.exact(at);
        };
        return Shares.percent(upper ? 1 - expected : expected) + " " + side + "; " + holder + " has "
            + Shares.percent(upper ? 1 - observed : observed);
    }
}
