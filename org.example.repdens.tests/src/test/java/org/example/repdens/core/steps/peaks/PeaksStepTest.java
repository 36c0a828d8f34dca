package org.example.repdens.core.steps.peaks;

import static org.example.repdens.core.testing.Checks.assertRefused;
import static org.example.repdens.core.testing.Checks.assertWarned;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;

import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.DateOrder;
import org.example.repdens.core.data.Tail;
import org.example.repdens.core.steps.input.ColumnChoice;
import org.example.repdens.core.table.Column;
import org.example.repdens.core.testing.MemoryTable;
import org.example.repdens.core.testing.Written;
import org.junit.Test;

/** Yearly peaks, against a plain search of all days. */
public class PeaksStepTest {
    private static final LocalDate START = LocalDate.of(2001, 1, 1);

    private record Peaks(Written rows, List<String> warnings) { }

    private static MemoryTable table() {
        return new MemoryTable(Column.text("site"), Column.number("value"), Column.text("date"));
    }

    private static PeakOptions options(Tail tail, Month start, int days, double share) {
        return new PeakOptions(Optional.empty(), DateOrder.AUTOMATIC, List.of(), List.of(), tail, start, days, share);
    }

    private static Peaks peaks(MemoryTable table, PeakOptions options) {
        PeaksStep step = PeaksStep.prepare(options, ColumnChoice.guessed(), table.columns());
        Written rows = new Written(step.layout());
        return new Peaks(rows, step.run(table, rows, Monitor.SILENT));
    }

    private static Peaks highs(MemoryTable table) {
        return peaks(table, options(Tail.UPPER, Month.JANUARY, 1, 0.8));
    }

    private static MemoryTable fill(MemoryTable table, String site, String from, String until,
        Predicate<LocalDate> kept) {
        LocalDate.parse(from).datesUntil(LocalDate.parse(until)).filter(kept)
            .forEach(day -> table.add(site, day.getDayOfYear() + 0.5, day.toString()));
        return table;
    }

    @Test
    public void anyRecordInAnyOrderGivesThePeaksOfAPlainSearch() {
        Random random = new Random(1);
        for (int trial = 0; trial < 24; trial++) {
            Map<LocalDate, List<Double>> days = new TreeMap<>();
            MemoryTable table = table();
            random.ints(4000, 0, 1300).mapToObj(START::plusDays).forEach(day -> {
                double value = random.nextGaussian();
                days.computeIfAbsent(day, none -> new ArrayList<>()).add(value);
                table.add("a", value, day.toString());
            });
            PeakOptions options = options(Tail.values()[trial % 2], Month.of(1 + trial / 2), 1 + trial % 3 * 2, 0);
            Map<Integer, Map.Entry<LocalDate, Double>> expected = search(days, options);
            Written rows = peaks(table, options).rows;
            assertArrayEquals(expected.keySet().stream().mapToDouble(year -> year).toArray(), rows.numbers("year"), 0);
            assertArrayEquals(expected.values().stream().mapToDouble(Map.Entry::getValue).toArray(),
                rows.numbers("value"), 1e-10);
            assertEquals(expected.values().stream().map(peak -> peak.getKey().toString()).toList(),
                rows.column("date"));
        }
    }

    private static Map<Integer, Map.Entry<LocalDate, Double>> search(Map<LocalDate, List<Double>> days,
        PeakOptions options) {
        Map<Integer, Map.Entry<LocalDate, Double>> peaks = new TreeMap<>();
        double sign = options.tail() == Tail.UPPER ? 1 : -1;
        days.forEach((day, values) -> {
            List<LocalDate> run = day.minusDays(options.days() - 1).datesUntil(day.plusDays(1)).toList();
            List<Double> candidates = options.days() == 1 ? values : !days.keySet().containsAll(run) ? List.of()
                : List.of(run.stream().mapToDouble(one -> days.get(one).stream().mapToDouble(x -> x).average()
                    .orElseThrow()).average().orElseThrow());
            int year = day.plusMonths((13 - options.yearStart().getValue()) % 12).getYear();
            candidates.forEach(value -> peaks.merge(year, Map.entry(day, value),
                (old, other) -> sign * other.getValue() > sign * old.getValue() ? other : old));
        });
        return peaks;
    }

    @Test
    public void cutYearsAreLeftOutEvenWhereMostAreCut() {
        Peaks peaks = highs(fill(fill(table(), "a", "2001-07-01", "2003-04-01", day -> true), "b", "2001-07-01",
            "2002-07-01", day -> true));
        assertEquals(List.of(List.of("a", 2002L, 365.5, "2002-12-31")), peaks.rows.rows());
        assertWarned(peaks.warnings, "Left out 4 years", "usual 365 days", "2001 of \"a\"");
        assertWarned(peaks.warnings, "No year is left of 1 group", "\"b\"");
    }

    @Test
    public void aSharedSeasonAndWeeklyReadingsAreWhole() {
        Predicate<LocalDate> summer = day -> day.getMonthValue() >= 4 && day.getMonthValue() <= 10;
        for (Predicate<LocalDate> kept : List.of(summer, day -> day.getDayOfWeek() == DayOfWeek.MONDAY,
            day -> day.getDayOfMonth() == 15)) {
            Peaks peaks = highs(fill(table(), "a", "2001-01-01", "2007-01-01", kept));
            assertEquals(6, peaks.rows.rows().size());
            assertEquals(List.of(), peaks.warnings);
        }
        MemoryTable winter = fill(fill(table(), "a", "2001-01-01", "2007-01-01", summer), "b", "2001-01-01",
            "2001-08-01", day -> true);
        assertWarned(highs(winter).warnings, "Left out 1 year", "usual 214 days", "2001 of \"b\"");
    }

    @Test
    public void missingValuesAreNoDaysAndCodesAreNamed() {
        MemoryTable table = fill(table(), "a", "2001-01-01", "2004-03-01", day -> true);
        LocalDate.of(2004, 3, 1).datesUntil(LocalDate.of(2005, 1, 1))
            .forEach(day -> table.add("a", null, day.toString()));
        Peaks peaks = highs(table.add("a", -999.0, "2002-05-05").add("a", 500.0, null));
        assertEquals(List.of(365.5, 365.5, 365.5), peaks.rows.column("value"));
        assertWarned(peaks.warnings, "Skipped 306 rows with a missing");
        assertWarned(peaks.warnings, "Skipped 1 row without a time");
        assertWarned(peaks.warnings, "-999", "looks like a code");
        assertWarned(peaks.warnings, "1 row on a date that the group has already");
        assertEquals(List.of(1.5, 1.5, 1.5), peaks(table, new PeakOptions(Optional.of("date"), DateOrder.AUTOMATIC,
            List.of(-999.0), List.of(), Tail.LOWER, Month.JANUARY, 1, 0.8)).rows.column("value"));
    }

    private static Object peakOf(Tail tail, int days, String... cells) {
        MemoryTable table = new MemoryTable(Column.text("site"), Column.text("value"), Column.text("date"));
        IntStream.range(0, cells.length).forEach(i -> table.add("a", cells[i], START.plusDays(i).toString()));
        PeaksStep step = PeaksStep.prepare(options(tail, Month.JANUARY, days, 0),
            ColumnChoice.guessed().withValue("value"), table.columns());
        Written rows = new Written(step.layout());
        step.run(table, rows, Monitor.SILENT);
        return rows.column("value").get(0);
    }

    @Test
    public void aPeakIsCensoredAsFarAsTheValuesLeaveItOpen() {
        assertEquals("7", peakOf(Tail.UPPER, 1, "<5", "7", "3"));
        assertEquals("3 to 5", peakOf(Tail.UPPER, 1, "<5", "2", "3"));
        assertEquals(">95", peakOf(Tail.UPPER, 1, ">90", "95"));
        assertEquals("<2", peakOf(Tail.LOWER, 1, "<5", "2", ">9"));
        assertEquals("4 to 4.5", peakOf(Tail.UPPER, 2, "2", "<1", "8", "<1"));
        assertEquals("0 to 4.5", peakOf(Tail.UPPER, 2, "-2", "2", "<1", "8"));
    }

    @Test
    public void badSettingsAndColumnsAreRefused() {
        assertRefused(() -> options(Tail.UPPER, Month.MAY, 0, 0.8), "1 to 365 days");
        assertRefused(() -> options(Tail.UPPER, Month.MAY, 1, 80), "from 0 to 1");
        assertRefused(() -> highs(MemoryTable.sites()), "Choose the time column");
        assertRefused(() -> highs(table().add("a", 1.0, "2001")), "holds years", "need dates");
        assertWarned(highs(table()).warnings, "no rows");
    }
}
