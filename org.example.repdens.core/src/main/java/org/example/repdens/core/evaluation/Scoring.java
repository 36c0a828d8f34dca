package org.example.repdens.core.evaluation;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

import org.example.repdens.core.data.Tail;

/**
 * The terms in which forecasts are judged.
 *
 * @param column the name of the values
 * @param tail where the levels lie
 * @param scale that of the quantile scores; it must not fall
 * @param relative whether misses are on that scale too, which is then the logarithm, or else in the value's unit
 * @param tied whether many values may lie exactly at a level, or be censored
 * @param byRow whether the family foretells each value from covariates of its own row
 * @param since in a split by time, the first time that is tested
 */
record Scoring(String column, Tail tail, DoubleUnaryOperator scale, boolean relative, boolean tied,
    boolean byRow, Optional<String> since) {

    Scoring(String column, Tail tail, DoubleUnaryOperator scale, boolean relative, boolean tied, boolean byRow) {
        this(column, tail, scale, relative, tied, byRow, Optional.empty());
    }

    Scoring since(Optional<String> time) {
        return new Scoring(column, tail, scale, relative, tied, byRow, time);
    }
    /** The share of values that should lie at or below the level. */
    double probability(Level level) {
        return tail == Tail.UPPER ? 1 - level.chance() : level.chance();
    }

    double chanceAbove(Level level) {
        return tail == Tail.UPPER ? level.chance() : 1 - level.chance();
    }

    DoubleUnaryOperator missScale() {
        return relative ? scale : DoubleUnaryOperator.identity();
    }

    /** A mean miss as it is told: in the value's unit, or in percent. */
    double told(double miss) {
        return relative ? 100 * Math.expm1(miss) : miss;
    }
}
