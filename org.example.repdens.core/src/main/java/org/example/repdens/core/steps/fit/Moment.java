package org.example.repdens.core.steps.fit;

import org.example.repdens.core.fitting.Interval;

/** The two results that every fit has. */
enum Moment implements Question {
    MEAN(new ResultColumn("mean", "mean", ResultColumn.Kind.VALUE, false)),
    DEVIATION(new ResultColumn("sd", "standard deviation", ResultColumn.Kind.VALUE, false));

    private final ResultColumn column;

    Moment(ResultColumn column) {
        this.column = column;
    }

    @Override
    public ResultColumn column() {
        return column;
    }

    @Override
    public double estimate(GroupFit group) {
        return this == MEAN ? group.fit().mean() : group.fit().standardDeviation();
    }

    @Override
    public Interval interval(GroupFit group) {
        throw new IllegalStateException("The column has no limits.");
    }

    @Override
    public void mark(ResultMarks marks, double estimate) {
        marks.moments(column);
    }
}
