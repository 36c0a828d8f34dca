package org.example.repdens.core.steps.fit;

import org.example.repdens.core.fitting.Interval;
import org.example.repdens.core.steps.compact.Distribution;
import org.example.repdens.core.text.Words;

/** The value with this share at or below it. */
record Quantile(ResultColumn column, double probability) implements Question {
    Quantile(double probability) {
        this(ResultColumn.value("q" + Words.exact(probability),
            probability == 0.5 ? "median" : Words.number(100 * probability, 12) + "% level"), probability);
    }

    @Override
    public double estimate(GroupFit group) {
        return group.fit().quantile(probability);
    }

    @Override
    public Interval interval(GroupFit group) {
        return group.posterior().quantile(probability);
    }

    @Override
    public double[] possible(GroupFit group) {
        return group.possibleValues(probability);
    }

    @Override
    public void mark(ResultMarks marks, GroupFit group, double estimate) {
        marks.quantile(column, probability, estimate);
    }

    @Override
    public double fromCurve(Distribution curve) {
        return curve.quantile(probability);
    }
}
