package org.example.repdens.core.steps.fit;

import java.util.Arrays;
import java.util.Optional;

import org.apache.commons.math3.distribution.NormalDistribution;
import org.example.repdens.core.data.Tail;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.fitting.Interval;
import org.example.repdens.core.observation.Recorded;
import org.example.repdens.core.text.Words;

/** The level that a group's values pass once in so many years on average, in whatever season. */
record YearlyLevel(ResultColumn column, double years, Tail tail) implements Question {
    /** Groups share the work on a quantile, so their paces are rounded to this on the log scale. */
    private static final double STEP = 0.01;
    private static final double SHORTEST = 1.001;
    private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

    YearlyLevel(double years, Tail tail) {
        this(ResultColumn.value(new ReturnLevel(years, tail).column().name(),
            Words.exact(years) + "-year " + (tail == Tail.UPPER ? "high" : "low")), years, tail);
    }

    /** With the pace so many standard errors higher. */
    private ReturnLevel inValues(GroupFit group, double errors) {
        Pace pace = group.pace();
        double log = STEP * Math.rint(Math.log(pace.perYear()) / STEP) + errors * pace.error();
        return new ReturnLevel(column, Math.max(SHORTEST, years * Math.exp(log)), tail);
    }

    @Override
    public Optional<String> obstacle(GroupFit group) {
        double values = years * group.pace().perYear();
        return values > SHORTEST ? Optional.empty() : Optional.of(Double.isNaN(values)
            ? "the group's number of values a year is not known" : "the group has no more than one value in that time");
    }

    @Override
    public double estimate(GroupFit group) {
        return inValues(group, 0).estimate(group.yearRound());
    }

    /** What is unknown of the distribution and of the pace is independent. */
    @Override
    public Interval interval(GroupFit group) {
        double level = estimate(group);
        Interval given = inValues(group, 0).interval(group.yearRound());
        double errors = NORMAL.inverseCumulativeProbability((1 + group.posteriorLevel()) / 2);
        double down = tail == Tail.UPPER ? -errors : errors;
        double lower = level - Math.hypot(level - given.lower(),
            level - inValues(group, down).estimate(group.yearRound()));
        double upper = level + Math.hypot(given.upper() - level,
            inValues(group, -down).estimate(group.yearRound()) - level);
        DensityFamily family = group.fit().family();
        Recorded steps = group.fit().distribution().recorded();
        return new Interval(steps.rounded(Math.max(family.lowestPossible(), lower)),
            steps.rounded(Math.min(family.highestPossible(), upper)));
    }

    @Override
    public double[] possible(GroupFit group) {
        double level = estimate(group);
        Interval given = inValues(group, 0).interval(group.yearRound());
        Interval whole = interval(group);
        double stretch = given.upper() > given.lower()
            ? (whole.upper() - whole.lower()) / (given.upper() - given.lower()) : 1;
        return Arrays.stream(inValues(group, 0).possible(group.yearRound()))
            .map(value -> level + stretch * (value - level)).toArray();
    }

    @Override
    public void mark(ResultMarks marks, GroupFit group, double estimate) {
        inValues(group, 0).mark(marks, group, estimate);
        marks.paced(column);
    }
}
