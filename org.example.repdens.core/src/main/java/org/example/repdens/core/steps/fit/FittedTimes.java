package org.example.repdens.core.steps.fit;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

import org.example.repdens.core.InputException;
import org.example.repdens.core.data.Clock;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.TimeColumn;
import org.example.repdens.core.data.Traits;
import org.example.repdens.core.steps.input.Cadence;
import org.example.repdens.core.text.Words;

/** What all groups of a fitted table say of time: its span, its season, and so each group's pace. Immutable. */
final class FittedTimes {
    /** Values that come more often are seldom separate events. */
    private static final double MANY_A_YEAR = 50;
    private static final double MOST_OF_A_YEAR = 0.9;

    private final TimeColumn column;
    private final DoubleSummaryStatistics span;
    private final Cadence cadence;
    private final Season season;
    private final boolean hasValues;

    FittedTimes(TimeColumn column, List<Sample> groups) {
        this.column = column;
        hasValues = groups.stream().anyMatch(group -> group.size() > 0);
        span = groups.stream().flatMapToDouble(group -> Arrays.stream(column.times(group).values()))
            .summaryStatistics();
        cadence = Cadence.of(column.clock() == Clock.NUMBERS ? Stream.empty() : groups.stream().map(column::times),
            column.clock());
        season = column.clock().hasDates() ? Season.EVEN.following(groups.stream().map(column::times)) : Season.EVEN;
    }

    /** Empty if no value has a time. */
    OptionalDouble latest() {
        return span.getCount() == 0 ? OptionalDouble.empty() : OptionalDouble.of(span.getMax());
    }

    /** Over all seasons, and at the latest time if it has none. */
    Occasion yearRound(Occasion rows) {
        OptionalDouble time = rows.time(column).isPresent() ? rows.time(column) : latest();
        return time.isEmpty() ? rows : rows.asOf(column, time.getAsDouble());
    }

    /** A row without a time is taken to be of the latest, in any season. */
    Occasion ofRow(Traits covariates) {
        return covariates.has(column.name()) ? Occasion.of(covariates) : yearRound(Occasion.of(covariates));
    }

    /** The fit, ready for return periods in years. */
    GroupFit inYears(GroupFit fit, Occasion asked) {
        return fit.inYears(pace(fit.sample()), asked, yearRound(asked));
    }

    Pace pace(Sample group) {
        Sample times = column.times(group);
        if (cadence.isYearly() || times.distinct() == 0) {
            return cadence.isYearly() ? Pace.YEARLY : Pace.UNKNOWN;
        }
        boolean dated = column.clock().hasDates();
        DoubleUnaryOperator years = dated ? season.following(Stream.of(times))::years : time -> time;
        // The last day or year belongs to the table in full.
        double end = Math.floor(span.getMax()) + 1;
        Pace pace = Pace.of(Arrays.stream(times.values()).map(years).toArray(), group.size(),
            years.applyAsDouble(Math.floor(span.getMin())), years.applyAsDouble(end),
            !dated && Arrays.stream(times.values()).allMatch(time -> time == Math.rint(time)) ? 1 : 0);
        return dated && end - span.getMin() < MOST_OF_A_YEAR * Clock.DAYS_PER_YEAR
            ? pace.doubted("the table spans less than a year, and the other seasons were taken to be alike") : pace;
    }

    /** For a step that gives return periods in this unit. */
    Optional<String> warning(PeriodUnit unit) {
        if (unit == PeriodUnit.YEARS && cadence.values() > MANY_A_YEAR * Math.max(cadence.years(), 1)) {
            return Optional.of("The groups have many values a year, and each one beyond a level counts, also where "
                + "several belong to one flood or drought. For the level that a year's peak passes, take yearly peaks "
                + "first (the Peaks node, or repdens peaks).");
        }
        return unit == PeriodUnit.AUTOMATIC ? cadence.warning(column.name(), true) : Optional.empty();
    }

    void requireFor(PeriodUnit unit) {
        if (unit == PeriodUnit.YEARS && (column.clock() == Clock.NUMBERS || latest().isEmpty() && hasValues)) {
            throw new InputException("Return periods in years need dates or years in " + Words.quoted(column.name())
                + (column.clock() == Clock.NUMBERS ? ", which holds plain numbers."
                : ", and the fitted table has none.")
                + " Count them in values, or add the dates.");
        }
    }
}
