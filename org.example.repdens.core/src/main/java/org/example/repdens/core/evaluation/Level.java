package org.example.repdens.core.evaluation;

import org.example.repdens.core.data.Tail;

/** The levels in a tail at which an evaluation judges the estimators. */
public enum Level {
    TENTH(10),
    HUNDREDTH(1);

    private final int percent;

    Level(int percent) {
        this.percent = percent;
    }

    /** The share of values that should pass it. */
    public double chance() {
        return percent / 100.0;
    }

    public String label() {
        return percent + "%";
    }

    /** Such as "1% level", or "low 1% level". */
    public String name(Tail tail) {
        return (tail == Tail.LOWER ? "low " : "") + label() + " level";
    }

    /** The name of a column that is about this level, such as {@code passed_10}. */
    String column(String figure) {
        return figure + "_" + percent;
    }
}
