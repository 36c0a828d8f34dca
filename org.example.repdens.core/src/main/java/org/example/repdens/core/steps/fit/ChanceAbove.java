package org.example.repdens.core.steps.fit;

import org.example.repdens.core.fitting.Interval;
import org.example.repdens.core.model.Result;
import org.example.repdens.core.steps.compact.Distribution;
import org.example.repdens.core.text.Words;

/** The chance of a value above a threshold. */
record ChanceAbove(ResultColumn column, double threshold) implements Question {
    ChanceAbove(double threshold) {
        this(ResultColumn.chance("above" + Words.exact(threshold), "chance above " + Words.exact(threshold)),
            threshold);
    }

    @Override
    public double estimate(GroupFit group) {
        return group.fit().survivalProbability(threshold);
    }

    @Override
    public Interval interval(GroupFit group) {
        return group.isBeyondBounds(threshold) ? new Interval(estimate(group), estimate(group))
            : group.posterior().survivalProbability(threshold);
    }

    @Override
    public double[] possible(GroupFit group) {
        return group.possible(new Result.Above(threshold));
    }

    @Override
    public void mark(ResultMarks marks, GroupFit group, double estimate) {
        marks.threshold(column, threshold, estimate);
    }

    @Override
    public double fromCurve(Distribution curve) {
        return curve.survivalProbability(threshold);
    }
}
