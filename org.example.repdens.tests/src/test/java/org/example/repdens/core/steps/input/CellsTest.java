package org.example.repdens.core.steps.input;

import static org.example.repdens.core.testing.Checks.assertRefused;
import static org.example.repdens.core.testing.Checks.assertWarned;
import static org.junit.Assert.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Observation;
import org.example.repdens.core.data.Rows;
import org.example.repdens.core.table.Column;
import org.example.repdens.core.testing.MemoryTable;
import org.example.repdens.core.training.Training;
import org.junit.Test;

/** Units, durations, ranges and words, as cells hold them. */
public class CellsTest {

    private static final ColumnChoice NAMED = ColumnChoice.guessed().withGroups(List.of("site")).withValue("x");
    private static final double OPEN = Double.POSITIVE_INFINITY;

    private static GroupedTable<Object> read(Training training, ColumnChoice choice, MemoryTable table) {
        return GroupedTable.read(table, InputColumns.forTraining(training, choice, table.columns()), training,
            Monitor.SILENT);
    }

    private static MemoryTable texts(String... cells) {
        MemoryTable table = new MemoryTable(Column.text("site"), Column.text("x"));
        Arrays.stream(cells).forEach(cell -> table.add("a", cell));
        return table;
    }

    private static GroupedTable<Object> read(String... cells) {
        return read(Training.defaults(), NAMED, texts(cells));
    }

    /** Each row is a value and the cell of a second column. */
    private static GroupedTable<Object> read(ColumnChoice choice, Column second, Object... cells) {
        MemoryTable table = new MemoryTable(Column.text("site"), Column.number("x"), second);
        for (int at = 0; at < cells.length; at += 2) {
            table.add("a", cells[at], cells[at + 1]);
        }
        return read(Training.defaults(), choice, table);
    }

    private static void assertHolds(GroupedTable<Object> read, Observation... expected) {
        assertEquals(Set.of(expected), Rows.of(read.groups().get(0).sample()).entries().stream()
            .map(Rows.Entry::observation).collect(Collectors.toSet()));
    }

    @Test
    public void aUnitIsTakenOffAndNamed() {
        String[][] cases = {{"$1,200.50", "1200.5", "$"}, {"$1,200", "1200", "$"}, {"-$5", "-5", "$"},
            {"($5.25)", "-5.25", "$"}, {"$ -", "0", "$"}, {"1.200,50 €", "1200.5", "€"}, {"CHF 1'200", "1200", "CHF"},
            {"45%", "45", "%"}, {"4,5 mg/l", "4.5", "mg/L"}, {"12kg", "12", "kg"}, {"-3 °C", "-3", "°C"},
            {"1:23:45", "5025", "seconds"}, {"26:00:00.5", "93600.5", "seconds"}, {"-0:01:00", "-60", "seconds"},
            {"2 days 01:00:00", "176400", "seconds"}, {"PT1H23M45S", "5025", "seconds"}, {"P12D", "12", "days"},
            {"1:23", "83", "seconds if m:ss, or minutes if h:mm"}};
        for (String[] each : cases) {
            GroupedTable<Object> read = read(each[0]);
            assertHolds(read, Observation.of(Double.parseDouble(each[1])));
            assertEquals(each[2], read.unit());
            assertWarned(read.warnings(), "are in " + each[2]);
        }
    }

    @Test
    public void anyNumberComesBackFromAnyOfItsForms() {
        Random random = new Random(1);
        for (int i = 0; i < 300; i++) {
            long cents = 1 + random.nextInt(1 << 3 + random.nextInt(27));
            Locale locale = List.of(Locale.US, Locale.GERMANY, Locale.FRANCE).get(random.nextInt(3));
            String form = List.of("€%,.2f", "%,.2f €", "%,.2f%%", "%.2f kWh").get(random.nextInt(4));
            String low = String.format(locale, form, cents / 100.0);
            assertHolds(read(low, "<" + low, low + " - " + String.format(locale, form, 3 * cents / 100.0)),
                Observation.of(cents / 100.0), Observation.below(cents / 100.0),
                Observation.between(cents / 100.0, 3 * cents / 100.0));
        }
    }

    @Test
    public void mixedUnitsAreRefusedInEitherOrder() {
        String[][] pairs = {{"4.5 kg", "600 g"}, {"45%", "0.4"}, {"1.2k", "900"}, {"$5", "€5"}, {"5 mW", "5 MW"},
            {"8:30", "1:02:03"}, {"0.05 U", "0.3"}};
        for (String[] pair : pairs) {
            assertRefused(() -> read(pair[0], pair[1]), '"' + pair[0] + '"', '"' + pair[1] + '"', "row 1", "row 2");
            assertRefused(() -> read(pair[1], pair[0]), '"' + pair[0] + '"', '"' + pair[1] + '"');
        }
        assertHolds(read("0", "1 day", "2 days"), Observation.of(0), Observation.of(1), Observation.of(2));
        assertHolds(read("7", "$8"), Observation.of(7), Observation.of(8));
    }

    @Test
    public void whatIsNoValueIsRefusedWithItsCause() {
        assertRefused(() -> read("P1M3D"), "months", "days");
        assertRefused(() -> read("2024-03-05"), "a date");
        assertRefused(() -> read("29-20"), "lower end first");
        for (String cell : List.of("12o", "1:75:00", "5-7-9x", "ND", "$", "20-")) {
            assertRefused(() -> read("1.5", cell + "?"), cell, "row 2", "not a number");
        }
    }

    @Test
    public void rangesAreReadAsPeopleAndProgramsWriteThem() {
        for (String cell : List.of("20-29", "20 – 29", "20 to 29", "20..29", "[20, 29)", "(20,29]", "20-29 years")) {
            assertHolds(read(cell), Observation.between(20, 29));
        }
        for (String cell : List.of("90+", "90 and over", "90+ years", "[90, inf)")) {
            assertHolds(read(cell), Observation.between(90, OPEN));
        }
        assertHolds(read("-5--1", "1e-3", "7-7", "Under 3", "(-inf, 2]", "over 9"), Observation.between(-5, -1),
            Observation.of(0.001), Observation.of(7), Observation.below(3), Observation.below(2), Observation.above(9));
        assertHolds(read("$20,000-$39,999", "$0-$999"), Observation.between(20000, 39999), Observation.between(0, 999));
    }

    @Test
    public void listedWordsAreSkippedAndCounted() {
        Training training = Training.defaults().withMissingWords(List.of("not captured", "ND"));
        GroupedTable<Object> read = read(training, NAMED, texts("4", " Not Captured", "nd"));
        assertHolds(read, Observation.of(4));
        assertWarned(read.warnings(), "Skipped 2 rows");
        assertWarned(read.warnings(), "\"nd\"", "too high");
        assertRefused(() -> read("4", "Not captured"), "codes for missing");
    }

    @Test
    public void anUpToColumnGivesRangesAndAMissingEndIsNoEnd() {
        ColumnChoice choice = NAMED.withUpTo("end");
        assertHolds(read(choice, Column.number("end"), 6, 12, 18, null, null, 3, 7, 7, null, null),
            Observation.between(6, 12), Observation.above(18), Observation.below(3), Observation.of(7));
        assertRefused(() -> read(choice, Column.number("end"), 12, 6), "\"end\"", "row 1", "below");
        assertRefused(() -> read(choice, Column.text("end"), 12, ">20"), "\"end\"", "Both ends");
    }

    @Test
    public void aStatusMarksLimitsHoweverItsCellsAreSpelled() {
        assertHolds(read(NAMED.withAboveWhen("s", "0"), Column.text("s"), 1, "0.0", 2, "1"), Observation.above(1),
            Observation.of(2));
        assertHolds(read(NAMED.withBelowWhen("s", "true"), Column.text("s"), 1, "TRUE", 2, null), Observation.below(1),
            Observation.of(2));
        assertHolds(read(NAMED.withAboveWhen("s", "running, (blank)").withBelowWhen("s", "dead"), Column.text("s"), 1,
            "Running", 2, null, 3, "dead", 4, "failed"), Observation.above(1), Observation.above(2),
            Observation.below(3), Observation.of(4));
        assertRefused(() -> read(NAMED.withAboveWhen("s", "0").withBelowWhen("s", "0.0"), Column.text("s"), 1, "0"),
            "both above and below");
    }

    @Test
    public void aStatusThatMayBeMisreadIsPointedOut() {
        ColumnChoice choice = NAMED.withAboveWhen("s", "running");
        assertWarned(read(choice, Column.text("s"), 1, "0", 2, "1").warnings(), "No row has \"running\"",
            "\"0\", \"1\"");
        assertWarned(read(choice, Column.text("s"), 1, "running", 2, "failed", 3, "sold").warnings(),
            "\"failed\", \"sold\"", "exact");
        assertWarned(read(choice, Column.text("s"), 1, "running", 2, "failed", 3, null).warnings(), "without a status",
            "row 3");
        assertEquals(List.of(), read(choice, Column.text("s"), 1, "running", 2, "failed").warnings());
    }

    @Test
    public void namesInTheFirstRowsAloneAreTakenForMergedCells() {
        MemoryTable table = new MemoryTable(Column.text("site"), Column.number("x"));
        IntStream.range(0, 12).forEach(row -> table.add(row % 3 == 0 ? "s" + row : null, row));
        assertRefused(() -> read(Training.defaults(), NAMED, table), "merged", "Missing Value node");
        assertWarned(read(Training.defaults(), NAMED, table.add("s0", 5)).warnings(), "Skipped 8 rows", "merged");
    }

    private static List<String> bucketWarnings(String counts, IntBinaryOperator count) {
        MemoryTable table = new MemoryTable(Column.text("site"), Column.number("x"), Column.whole(counts));
        IntStream.range(0, 24).forEach(row -> table.add("s" + row / 6, 1 << row % 6,
            count.applyAsInt(row / 6, row % 6)));
        return read(Training.defaults(), NAMED.withCount(counts), table).warnings();
    }

    @Test
    public void cumulativeCountsAreNamed() {
        assertWarned(bucketWarnings("n", (site, bucket) -> site + 7 * bucket), "cumulative", "Subtract");
        assertRefused(() -> bucketWarnings("cum_n", (site, bucket) -> site + 7 * bucket), "cumulative", "up-to");
        assertEquals(List.of(), bucketWarnings("n", (site, bucket) -> 1 + site + bucket * (6 - bucket)));
    }
}
