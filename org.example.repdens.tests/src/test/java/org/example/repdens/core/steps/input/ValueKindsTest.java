package org.example.repdens.core.steps.input;

import static org.example.repdens.core.testing.Checks.assertRefused;
import static org.example.repdens.core.testing.Checks.assertWarned;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.Scale;
import org.example.repdens.core.family.TrainingMethod;
import org.example.repdens.core.table.Column;
import org.example.repdens.core.testing.MemoryTable;
import org.example.repdens.core.training.Training;
import org.junit.Test;

/** Censored, weighted and coded values, as a table holds them. */
public class ValueKindsTest {
    private static final ColumnChoice NAMED = ColumnChoice.guessed().withGroups(List.of("site")).withValue("lead");
    private static final Training TRAINING = Training.defaults();

    private static MemoryTable texts(String... cells) {
        MemoryTable table = new MemoryTable(Column.text("site"), Column.text("lead"));
        Arrays.stream(cells).forEach(cell -> table.add("a", cell));
        return table;
    }

    private static MemoryTable full() {
        return new MemoryTable(Column.text("site"), Column.number("lead"), Column.text("sign"), Column.whole("n"),
            Column.number("w"));
    }

    private static GroupedTable<Object> read(Training training, ColumnChoice choice, MemoryTable table) {
        return GroupedTable.read(table, InputColumns.forTraining(training, choice, table.columns()), training,
            Monitor.SILENT);
    }

    private static GroupedTable<Object> read(MemoryTable table) {
        return read(TRAINING, table.columns().size() == 2 ? NAMED
            : NAMED.withCensoring("sign").withCount("n").withWeight("w"), table);
    }

    private static void assertSame(Sample expected, Sample actual) {
        assertEquals(expected.size(), actual.size());
        for (UnaryOperator<Sample> side : List.<UnaryOperator<Sample>>of(all -> all, Sample::censoredBelow,
            Sample::censoredAbove)) {
            assertArrayEquals(side.apply(expected).values(), side.apply(actual).values(), 0);
            assertArrayEquals(side.apply(expected).counts(), side.apply(actual).counts(), 1e-13);
        }
    }

    @Test
    public void textHoldsLimitsWithEitherDecimalMark() {
        Sample expected = Sample.of(0.2, 1.234, 3).withCensored(Sample.of(0.05, 0.05, 5e-5), Sample.of(90));
        for (String mark : List.of(".", ",")) {
            GroupedTable<Object> read = read(texts(Stream.of("1.234", "<0.05", " < 0.05", "≤5e-5", "> 90", "0.2", "3",
                "NA", "<NA>").map(cell -> cell.replace(".", mark)).toArray(String[]::new)));
            assertSame(expected, read.groups().get(0).sample());
            assertEquals(1, read.warnings().size());
            assertWarned(read.warnings(), "Skipped 2 rows");
        }
    }

    @Test
    public void aSignThatIncludesItsLimitIsNotTakenForOneThatDoesNot() {
        for (String cell : List.of(">=3", "≥3", ">= 3")) {
            assertEquals(List.of(3.0, Double.POSITIVE_INFINITY), Stream.of(read(texts("1", "2", cell)).groups().get(0)
                .sample().ranges()).flatMap(ranges -> Stream.of(ranges.from(0), ranges.to(0))).toList());
        }
        assertWarned(read(texts("5", "4", "<=3")).warnings(), "≤3", "<4");
        assertEquals(List.of(), read(texts("5", "4", "<=0.5")).warnings());
    }

    @Test
    public void thousandsAreNeverSilentlyReadAsDecimals() {
        assertRefused(() -> read(texts("1,234", "<0.5")), "\"1,234\"", "row 1", "decimal");
        assertRefused(() -> read(texts("<0.5", "1,234")), "\"1,234\"", "row 2", "decimal");
        assertWarned(read(texts("1,234", "567")).warnings(), "\"1,234\"", "thousands");
        assertWarned(read(texts("1.234", "567")).warnings(), "\"1.234\"", "thousands");
        assertEquals(1234.5, read(texts("1,234.5", "<0.5")).groups().get(0).sample().max(), 0);
    }

    @Test
    public void aValueWithoutItsLimitIsNotQuietlyDropped() {
        for (String cell : List.of("ND", "<LOD", "<")) {
            assertRefused(() -> read(texts("1", cell)), cell, "row 2", "\"a\"", "<0.05");
        }
        assertWarned(read(full().add("a", null, "<", 1, 1)).warnings(), "without a limit", "biases");
    }

    /** The weights 2, 2, 2, 1 and 3 have the sum 10 and the sum of squares 22. */
    @Test
    public void countsSignsAndWeightsTogether() {
        Sample expected = Sample.counted(new double[] {4}, new double[] {10.0 / 22}).withCensored(
            Sample.counted(new double[] {1}, new double[] {60.0 / 22}),
            Sample.counted(new double[] {4}, new double[] {30.0 / 22})).withSize(5);
        GroupedTable<Object> read = read(full().add("a", 1, "<", 3, 2).add("a", 4, "=", 1, 1).add("a", 4, ">", 1, 3)
            .add("a", 7, null, 2, 0).add("a", 8, "", 0, null));
        assertSame(expected, read.groups().get(0).sample());
        assertWarned(read.warnings(), "2 values with a weight of zero", "row 4");
    }

    @Test
    public void badSignsAndWeightsNameTheirRow() {
        assertRefused(() -> read(full().add("a", 1, "E", 1, 1)), "censoring", "\"E\"", "row 1", "\"a\"");
        assertRefused(() -> read(full().add("a", 1, "<3", 1, 1)), "censoring", "\"<3\"");
        assertRefused(() -> read(full().add("a", 1, null, 1, -2)), "weight", "-2", "row 1");
        assertRefused(() -> read(full().add("a", 1, null, 1, null)), "no weight", "row 1");
        assertRefused(() -> read(full().add("a", 1, null, 0.7, 1)), "0.7", "weight column");
        assertRefused(() -> read(TRAINING, NAMED.withCensoring("sign"),
            new MemoryTable(Column.text("site"), Column.text("lead"), Column.text("sign")).add("a", "<1", ">")),
            "opposite");
    }

    @Test
    public void codesAreLeftOutAndCountedAlsoFromSinglePrecision() {
        GroupedTable<Object> read = read(TRAINING.withScale(Scale.LOG).withMissingCodes(List.of(-99.0, 999.9)),
            NAMED.withCount("n"), full().add("a", 1, null, 1, 1).add("a", -99, null, 3, 1)
                .add("a", 999.9f, null, 1, 1));
        assertSame(Sample.of(1), read.groups().get(0).sample());
        assertWarned(read.warnings(), "Left out 4 values", "-99", "row 2");
    }

    @Test
    public void aLimitIsOutsideTheBoundsOnlyIfAllThatItAllowsIs() {
        GroupedTable<Object> read = read(TRAINING.withLower(1).withUpper(5), NAMED,
            texts("<1", "<2", "<9", ">0", ">5", "3"));
        assertSame(Sample.of(3).withCensored(Sample.of(2, 9), Sample.of(0)), read.groups().get(0).sample());
        assertWarned(read.warnings(), "2 values", "bounds");
    }

    @Test
    public void whatAMethodCannotTakeIsRefusedWithOneThatCan() {
        Training log = TRAINING.withScale(Scale.LOG);
        assertEquals(0, read(log, NAMED, texts("0", "2")).groups().get(0).sample().min(), 0);
        assertRefused(() -> read(log, NAMED, texts("-2")), "logarithm", "linear", "\"a\"");
        assertRefused(() -> read(log, NAMED, texts("<0")), "<0", "logarithm");
        assertRefused(() -> read(log.withMethod(TrainingMethod.KDE), NAMED, texts("0")), "logarithm", "likelihood");
        assertRefused(() -> read(TRAINING.withMethod(TrainingMethod.KDE), NAMED, texts("<1")), "<1", "likelihood");
    }

    @Test
    public void onlyTheChosenColumnsAreAskedFor() {
        assertArrayEquals(new int[] {0, 1, 4}, InputColumns.find(NAMED.withWeight("w"), full().columns()).indices());
        assertArrayEquals(new int[] {0, 1, 3},
            InputColumns.forTraining(TRAINING.withCovariates(List.of("n", "site")), NAMED, full().columns()).indices());
    }
}
