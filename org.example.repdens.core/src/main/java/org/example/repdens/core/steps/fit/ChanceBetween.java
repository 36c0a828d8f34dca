package org.example.repdens.core.steps.fit;

import java.util.Optional;

import org.example.repdens.core.fitting.Interval;
import org.example.repdens.core.model.Result;
import org.example.repdens.core.steps.input.OwnLimits;
import org.example.repdens.core.text.Words;

/** The chance of a value between two limits. A group that lacks one of its own has none on that side. */
record ChanceBetween(ResultColumn column, Between limits) implements Question {
    ChanceBetween(Between limits) {
        this(ResultColumn.chance("between", limits.lower() instanceof Limit.Open ? "chance up to "
            + words(limits.upper()) : limits.upper() instanceof Limit.Open ? "chance above " + words(limits.lower())
            : "chance between " + words(limits.lower()) + " and " + words(limits.upper())), limits);
    }

    private static String words(Limit limit) {
        return limit instanceof Limit.Fixed fixed ? Words.exact(fixed.value()) : limit.column().orElseThrow();
    }

    private double from(GroupFit group) {
        return end(limits.lower(), group.ownLimits().lower(), Double.NEGATIVE_INFINITY);
    }

    private double to(GroupFit group) {
        return end(limits.upper(), group.ownLimits().upper(), Double.POSITIVE_INFINITY);
    }

    private static double end(Limit limit, double own, double open) {
        return limit instanceof Limit.Fixed fixed ? fixed.value() : Double.isNaN(own) ? open : own;
    }

    @Override
    public Optional<String> obstacle(GroupFit group) {
        OwnLimits own = group.ownLimits();
        if (!own.agreed()) {
            return Optional.of("its rows have different limits");
        }
        if (Double.isNaN(own.lower()) && Double.isNaN(own.upper()) && Double.isInfinite(from(group))
            && Double.isInfinite(to(group))) {
            return Optional.of("it has no limits");
        }
        return from(group) < to(group) ? Optional.empty() : Optional.of("its lower limit is not below its upper limit");
    }

    @Override
    public double estimate(GroupFit group) {
        return group.fit().probabilityBetween(from(group), to(group));
    }

    @Override
    public Interval interval(GroupFit group) {
        return group.posterior().between(result(group));
    }

    private Result.Between result(GroupFit group) {
        return new Result.Between(from(group), to(group), !limits.hasColumn());
    }

    @Override
    public double[] possible(GroupFit group) {
        return group.possible(result(group));
    }

    @Override
    public void mark(ResultMarks marks, GroupFit group, double estimate) {
        mark(marks, group, limits.lower(), group.ownLimits().lower(), from(group));
        mark(marks, group, limits.upper(), group.ownLimits().upper(), to(group));
    }

    private void mark(ResultMarks marks, GroupFit group, Limit limit, double own, double end) {
        if (Double.isFinite(end)) {
            marks.threshold(column, end, group.fit().survivalProbability(end));
        } else if (Double.isNaN(own)) {
            limit.column().ifPresent(name -> marks.add(Remark.ONE_LIMIT,
                Words.quoted(name) + " is empty, so between has no limit on that side"));
        }
    }
}
