package org.example.repdens.core.steps.fit;

import org.example.repdens.core.fitting.Interval;
import org.example.repdens.core.model.Result;
import org.example.repdens.core.observation.Recorded;
import org.example.repdens.core.steps.total.Totals;

/** The two results that every fit has. */
enum Moment implements Question {
    MEAN(ResultColumn.value("mean", "mean")),
    DEVIATION(new ResultColumn("sd", "standard deviation", ResultColumn.Kind.VALUE, false));

    private final ResultColumn column;

    private record Deviation() implements Result {
        @Override
        public double of(Recorded member) {
            return Totals.standardDeviation(member, member.smooth().survival().unseen());
        }
    }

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
        return group.posterior().mean();
    }

    @Override
    public double[] possible(GroupFit group) {
        return group.possible(this == MEAN ? new Result.Mean() : new Deviation());
    }

    @Override
    public void mark(ResultMarks marks, GroupFit group, double estimate) {
        marks.moments(column);
    }
}
