package org.example.repdens.core.steps.fit;

import static org.example.repdens.core.testing.Checks.assertBetween;
import static org.example.repdens.core.testing.Checks.assertClose;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.apache.commons.math3.stat.StatUtils;
import org.example.repdens.core.data.Clock;
import org.example.repdens.core.data.DateOrder;
import org.example.repdens.core.data.Observation;
import org.example.repdens.core.data.Rows;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.TimeColumn;
import org.junit.Test;

/** Each group's number of values a year, against the calendars and the rates that made its dates. */
public class FittedTimesTest {
    private static final TimeColumn DATE = new TimeColumn("date", Clock.DATES, DateOrder.AUTOMATIC);

    private static Sample at(DoubleStream times) {
        return new Rows(List.of("date"), times.mapToObj(time -> new Rows.Entry(Observation.of(1), new double[] {time},
            new String[1])).toList()).sample();
    }

    private static Sample days(String from, String until, Predicate<LocalDate> kept) {
        return at(LocalDate.parse(from).datesUntil(LocalDate.parse(until)).filter(kept)
            .mapToDouble(LocalDate::toEpochDay));
    }

    private static void assertPace(double expected, Sample group, Sample... others) {
        Pace pace = new FittedTimes(DATE, Stream.concat(Stream.of(group), Stream.of(others)).toList()).pace(group);
        assertClose("values a year", expected, pace.perYear(), 0.06);
        assertEquals(Optional.empty(), pace.doubt());
    }

    @Test
    public void regularReadingsHaveTheirCalendarsPaceWhateverTheirGaps() {
        Sample daily = days("2000-01-01", "2020-01-01", day -> true);
        assertPace(365, days("2010-02-01", "2010-05-01", day -> true), daily);
        assertPace(365, days("2003-01-01", "2012-01-01", day -> day.getYear() != 2005 && day.getYear() != 2009), daily);
        assertPace(12, days("2015-01-01", "2016-07-01", day -> day.getDayOfMonth() == 1), daily);
        assertPace(261, days("2010-01-01", "2013-01-01", day -> day.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) < 0));
    }

    @Test
    public void aSeasonIsNoGap() {
        Predicate<LocalDate> summer = day -> day.getMonthValue() >= 4 && day.getMonthValue() <= 10;
        Sample shared = days("2000-01-01", "2020-01-01", summer);
        assertPace(214, shared);
        assertPace(214, days("2005-05-01", "2005-08-01", summer), shared);
        assertPace(214, shared, days("2000-01-01", "2020-01-01", day -> true));
    }

    @Test
    public void yearlyPeaksHaveOneAYearThoughTheirYearStartsInOctober() {
        Random random = new Random(1);
        List<Sample> groups = Stream.generate(() -> at(IntStream.range(1990, 2020).filter(year -> random.nextInt(4) > 0)
            .mapToDouble(year -> LocalDate.of(year, 10, 1).toEpochDay() + random.nextInt(200)))).limit(10).toList();
        FittedTimes timeline = new FittedTimes(DATE, groups);
        assertEquals(Pace.YEARLY, timeline.pace(groups.get(0)));
        assertEquals(Optional.empty(), timeline.warning(PeriodUnit.AUTOMATIC));
    }

    /** A third of the records start late, and another third lack eight years. */
    @Test
    public void theErrorOfEventsHoldsTheirTrueRate() {
        Random random = new Random(2);
        for (Clock clock : List.of(Clock.DATES, Clock.YEARS)) {
            double[] rates = random.doubles(600, 1, 6).toArray();
            List<Sample> groups = IntStream.range(0, rates.length).mapToObj(i -> at(DoubleStream
                .iterate(random.nextExponential() / rates[i], t -> t < 25, t -> t + random.nextExponential() / rates[i])
                .filter(t -> i % 3 == 0 || (i % 3 == 1 ? t > 18 : t < 5 || t > 13))
                .map(t -> Math.floor(clock == Clock.YEARS ? 2000 + t : t * 365.25)))).toList();
            FittedTimes timeline = new FittedTimes(new TimeColumn("date", clock, DateOrder.AUTOMATIC), groups);
            double[] misses = IntStream.range(0, rates.length).filter(i -> groups.get(i).size() > 0).mapToDouble(
                i -> Math.log(timeline.pace(groups.get(i)).perYear() / rates[i]) / timeline.pace(groups.get(i)).error())
                .toArray();
            assertBetween(clock + " held", 0.84, 0.96,
                DoubleStream.of(misses).filter(miss -> Math.abs(miss) < 1.645).count() / (double) misses.length);
            assertEquals(clock + " bias", 0, StatUtils.mean(misses), 0.3);
        }
    }

    @Test
    public void fewTimesAndAShortTableAreDoubted() {
        Sample spring = days("2010-02-01", "2010-05-01", day -> true);
        assertTrue(new FittedTimes(DATE, List.of(spring)).pace(spring).doubt().orElseThrow()
            .contains("less than a year"));
        Sample twice = at(DoubleStream.of(12_000, 16_000));
        Pace pace = new FittedTimes(DATE, List.of(twice, days("2000-01-01", "2020-01-01", day -> true))).pace(twice);
        assertClose("two in twenty years", 0.1, pace.perYear(), 0.02);
        assertTrue(pace.doubt().orElseThrow().contains("too few"));
    }
}
