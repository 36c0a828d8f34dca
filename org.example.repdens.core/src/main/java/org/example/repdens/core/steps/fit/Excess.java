package org.example.repdens.core.steps.fit;

import org.example.repdens.core.fitting.FittedDensity;
import org.example.repdens.core.fitting.Interval;
import org.example.repdens.core.model.Result;
import org.example.repdens.core.text.Words;

/** The expected amount above a level, counting zero where there is none. */
record Excess(ResultColumn column, double level) implements Question {
    /** Half of the amount lies within about so many times the mean of the excesses that occur. */
    private static final double HALF_WAY = 1.5;
    /** In a long tail, that mean is more than this share of the level's distance from the median. */
    private static final double LONG_TAIL = 0.25;

    Excess(double level) {
        this(ResultColumn.value("excess" + Words.exact(level), "expected excess above " + Words.exact(level)), level);
    }

    @Override
    public double estimate(GroupFit group) {
        return group.fit().excess(level);
    }

    @Override
    public Interval interval(GroupFit group) {
        return group.posterior().excess(level);
    }

    @Override
    public double[] possible(GroupFit group) {
        return group.possible(new Result.Excess(level));
    }

    @Override
    public void mark(ResultMarks marks, GroupFit group, double estimate) {
        FittedDensity fit = group.fit();
        double chance = fit.survivalProbability(level);
        if (level >= fit.family().lowestPossible()) {
            marks.threshold(column, level, chance);
        }
        if (!(estimate > 0 && chance > 0)) {
            return;
        }
        marks.moments(column);
        double usual = estimate / chance;
        double median = fit.quantile(0.5);
        // From a level below most values, the amount is mostly the way up to them.
        double far = Math.min(fit.family().highestPossible(),
            level + usual + (HALF_WAY - 1) * Math.min(usual, Math.max(0, level + usual - median)));
        marks.value(column, far, fit.cumulativeProbability(far));
        if (chance < 2 * group.unseen() && usual > LONG_TAIL * (level - median)) {
            marks.unseenTail(column);
        }
    }
}
