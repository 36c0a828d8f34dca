package org.example.repdens.core.steps.fit;

import org.example.repdens.core.data.Tail;
import org.example.repdens.core.fitting.Interval;
import org.example.repdens.core.steps.compact.Distribution;
import org.example.repdens.core.text.Words;

/** The level that one value in so many exceeds, or in the lower tail falls to. */
record ReturnLevel(ResultColumn column, double period, Tail tail) implements Question {
    ReturnLevel(double period, Tail tail) {
        this(ResultColumn.value((tail == Tail.UPPER ? "rl" : "low") + Words.exact(period),
            "1-in-" + Words.exact(period) + (tail == Tail.UPPER ? " high" : " low")), period, tail);
    }

    private double probability() {
        return tail == Tail.UPPER ? 1 - 1 / period : 1 / period;
    }

    @Override
    public double estimate(GroupFit group) {
        return tail == Tail.UPPER ? group.fit().returnLevel(period) : group.fit().quantile(probability());
    }

    @Override
    public Interval interval(GroupFit group) {
        return tail == Tail.UPPER ? group.posterior().returnLevel(period) : group.posterior().quantile(probability());
    }

    @Override
    public double[] possible(GroupFit group) {
        return group.possibleValues(probability());
    }

    @Override
    public void mark(ResultMarks marks, GroupFit group, double estimate) {
        marks.quantile(column, probability(), estimate);
        marks.rareShare(column, 1 / period, tail);
    }

    @Override
    public double fromCurve(Distribution curve) {
        return curve.quantile(probability());
    }
}
