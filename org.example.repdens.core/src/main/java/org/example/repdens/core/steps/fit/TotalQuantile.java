package org.example.repdens.core.steps.fit;

import org.example.repdens.core.fitting.FittedDensity;
import org.example.repdens.core.fitting.Interval;
import org.example.repdens.core.text.Words;

/** The level that the total of a group's next so many values stays at or below, with this probability. */
record TotalQuantile(ResultColumn column, double probability, int count) implements Question {
    /** The members are too few to tell of a rarer total. */
    static final double RAREST = 0.001;
    /** Values that no data support decide a total if they move it by this share of its spread. */
    private static final double DECIDING = 0.2;

    TotalQuantile(double probability, int count) {
        this(column(new Quantile(probability).column(), count), probability, count);
    }

    private static ResultColumn column(ResultColumn single, int count) {
        return ResultColumn.value("total_" + single.name(),
            single.label() + " of the total of " + Words.count(count, "value"));
    }

    @Override
    public double estimate(GroupFit group) {
        return group.totals(count).quantile(probability);
    }

    @Override
    public Interval interval(GroupFit group) {
        double[] own = possible(group);
        int outside = (int) (own.length * (1 - group.level()) / 2);
        return new Interval(own[outside], own[own.length - 1 - outside]);
    }

    @Override
    public double[] possible(GroupFit group) {
        return group.totals(count).ownQuantiles(probability);
    }

    @Override
    public void mark(ResultMarks marks, GroupFit group, double estimate) {
        FittedDensity fit = group.fit();
        double tail = Math.min(probability, 1 - probability);
        marks.moments(column);
        // The most extreme among the values of such a total counts where it makes half of the total's deviation.
        double share = probability > 0.5 ? 1 - tail / count : tail / count;
        double extreme = fit.quantile(share);
        if (probability != 0.5 && 2 * Math.abs(extreme - fit.mean()) >= Math.abs(estimate - count * fit.mean())) {
            marks.value(column, extreme, share);
        }
        if (count * group.unseen() > tail / 10 && isDecidedByUnseen(group)) {
            marks.unseenTail(column);
        }
    }

    private boolean isDecidedByUnseen(GroupFit group) {
        GroupFit.RoughTotals rough = group.roughTotals(count);
        double total = rough.whole().quantile(probability);
        double spread = Math.max(rough.whole().quantile(0.95) - rough.whole().quantile(0.05),
            Math.abs(total - rough.whole().quantile(0.5)));
        return Math.abs(total - rough.supported().quantile(probability))
            > DECIDING * spread + group.fit().family().step();
    }
}
