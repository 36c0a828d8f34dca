package org.example.repdens.core.steps.predict;

import static org.example.repdens.core.testing.Checks.assertClose;
import static org.example.repdens.core.testing.Checks.assertMentions;
import static org.example.repdens.core.testing.Checks.assertRefused;
import static org.example.repdens.core.testing.Checks.assertWarned;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

import org.apache.commons.math3.distribution.NormalDistribution;
import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Tail;
import org.example.repdens.core.steps.Fitted;
import org.example.repdens.core.steps.fit.FitOptions;
import org.example.repdens.core.steps.fit.FitStep;
import org.example.repdens.core.steps.fit.FittedDensities;
import org.example.repdens.core.steps.fit.FittedSpec;
import org.example.repdens.core.steps.input.ColumnChoice;
import org.example.repdens.core.table.Column;
import org.example.repdens.core.testing.Families;
import org.example.repdens.core.testing.MemoryTable;
import org.example.repdens.core.testing.Written;
import org.junit.Test;

/** Rows placed within their groups, where each group's density is a known normal. */
public class PredictStepTest {
    /** Four values with mean 1 shrink to a mean of 0.8; the population's is 0. */
    private static final FittedDensities FITTED = Fitted.of(Families.shiftedNormals(),
        MemoryTable.sites().addGroup("a", 0, 1, 1, 2).addGroup("b", -6, -5, -5, -4).add("empty", null),
        FitOptions.defaults(), ColumnChoice.guessed(), Monitor.SILENT).densities();

    private Written written;
    private List<String> warnings;

    private void predict(FittedDensities fitted, MemoryTable table) {
        PredictStep step = PredictStep.prepare(fitted.spec(), ColumnChoice.guessed(), table.columns());
        written = new Written(step.layout());
        warnings = step.run(fitted, table, written, Monitor.SILENT);
    }

    private void assertNormal(int row, double mean) {
        NormalDistribution truth = new NormalDistribution(null, mean, 1);
        double value = (Double) written.column("depth").get(row);
        assertClose("density", truth.density(value), (Double) written.column("density").get(row), 1e-3);
        assertEquals(100 * truth.cumulativeProbability(value), (Double) written.column("percentile").get(row), 1e-3);
        assertClose("period", 1 / truth.cumulativeProbability(2 * mean - value),
            (Double) written.column("return_period").get(row), 1e-3);
    }

    @Test
    public void inTheLowerTailAReturnPeriodCountsValuesThatAreAsLow() {
        MemoryTable table = MemoryTable.sites().add("a", -2.0);
        PredictStep step = PredictStep.prepare(FITTED.spec(), ColumnChoice.guessed(), table.columns())
            .withTail(Tail.LOWER);
        Written low = new Written(step.layout());
        step.run(FITTED, table, low, Monitor.SILENT);
        assertClose("period", 1 / new NormalDistribution(null, 0.8, 1).cumulativeProbability(-2),
            low.numbers("return_period")[0], 1e-3);
    }

    @Test
    public void eachRowIsPlacedInItsOwnGroup() {
        predict(FITTED, MemoryTable.sites().add("b", -2.0).add("a", -2.0).add("a", 8.0));
        assertNormal(0, -4);
        assertNormal(1, 0.8);
        assertNormal(2, 0.8);
        assertEquals(List.of("ok", "ok", "ok"), written.column("status"));
        assertEquals(List.of(), warnings);
    }

    @Test
    public void anUnseenGroupIsMarkedAndGetsThePopulationsDensity() {
        predict(FITTED, MemoryTable.sites().add("A", 1.5).add("empty", -1.0));
        for (int row = 0; row < 2; row++) {
            assertNormal(row, 0);
            assertMentions(written.status(row), "population");
        }
        assertWarned(warnings, "2 rows", "row 1", "\"A\"");
    }

    @Test
    public void incompleteRowsAreKeptWithAStatus() {
        predict(FITTED, MemoryTable.sites().add(null, 1.0).add("a", null).add("a", Double.POSITIVE_INFINITY));
        assertEquals(Collections.nCopies(3, null), written.column("percentile"));
        assertEquals(List.of("no group", "no usable value", "no usable value"), written.column("status"));
        assertWarned(warnings, "3 rows", "row 1");
    }

    @Test
    public void valuesOutsideTheRangeAreMarked() {
        predict(FITTED, MemoryTable.sites().add("a", -11.0).add("new", 11.0));
        assertEquals(List.of(0.0, 0.0), written.column("density"));
        assertEquals(List.of(0.0, 100.0), written.column("percentile"));
        assertEquals(Arrays.asList(1.0, null), written.column("return_period"));
        assertMentions(written.status(0), "below");
        assertMentions(written.status(1), "above", "population");
        assertWarned(warnings, "2 values", "-10 to 10");
    }

    @Test
    public void otherColumnsPassThroughWhereverTheyStand() {
        predict(FITTED, new MemoryTable(Column.number("density"), Column.text("note"), Column.number("depth"),
            Column.text("site")).add(7.0, null, 0.8, "a"));
        assertEquals(Arrays.asList(7.0, null, 0.8, "a"), written.rows().get(0).subList(0, 4));
        assertEquals(1 / Math.sqrt(2 * Math.PI), written.numbers("density (#1)")[0], 1e-5);
    }

    @Test
    public void moreGroupsThanAreKeptReadyGetTheSameAnswersTwice() {
        MemoryTable table = MemoryTable.sites();
        IntStream.range(0, 1200).forEach(i -> table.add("g" + i % 600, i % 600 / 100.0));
        FitStep step = FitStep.prepare(FITTED.family().spec(), FitOptions.defaults().withLevel(0),
            ColumnChoice.guessed(), table.columns());
        predict(step.run(FITTED.family(), table, new Written(step.summaryLayout()), Optional.empty(), Monitor.SILENT)
            .densities(), table);
        assertEquals(written.rows().subList(0, 600), written.rows().subList(600, 1200));
        assertNormal(900, 2);
    }

    @Test
    public void aCensoredValueIsScoredByItsChance() {
        predict(FITTED, new MemoryTable(Column.text("site"), Column.text("depth")).add("a", "<-0.2").add("a", ">2.8"));

        NormalDistribution normal = new NormalDistribution(null, 0, 1);
        assertArrayEquals(new double[] {normal.cumulativeProbability(-1), normal.cumulativeProbability(-2)},
            written.numbers("density"), 1e-5);
        assertEquals(100 * normal.cumulativeProbability(2), written.numbers("percentile")[1], 1e-3);
        assertMentions(written.status(0), "censored", "below");
        assertMentions(written.status(1), "censored", "above");
        assertWarned(warnings, "2 censored values", "row 1");
    }

    @Test
    public void anEmptyTableGivesAWarning() {
        predict(FITTED, MemoryTable.sites());

        assertEquals(List.of(), written.rows());
        assertWarned(warnings, "no rows");
    }

    @Test
    public void anotherNumberOfGroupColumnsIsRefused() {
        assertRefused(() -> PredictStep.prepare(new FittedSpec(List.of("sex", "ward"), "depth"), ColumnChoice.guessed(),
            MemoryTable.sites().columns()), "2 group columns", "\"sex\", \"ward\"");
    }
}
