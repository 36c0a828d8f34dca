package org.example.repdens.core.steps.fit;

import static org.example.repdens.core.testing.Checks.assertMentions;
import static org.example.repdens.core.testing.Checks.assertRefused;
import static org.example.repdens.core.testing.Checks.assertWarned;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Group;
import org.example.repdens.core.data.Tail;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.steps.Fitted;
import org.example.repdens.core.steps.Rivers;
import org.example.repdens.core.steps.input.ColumnChoice;
import org.example.repdens.core.steps.train.TrainStep;
import org.example.repdens.core.table.Column;
import org.example.repdens.core.testing.Families;
import org.example.repdens.core.testing.MemoryTable;
import org.example.repdens.core.testing.Watcher;
import org.example.repdens.core.testing.World;
import org.example.repdens.core.testing.Written;
import org.example.repdens.core.training.Training;
import org.junit.Test;

/** Means, excesses, limits, totals and ranks in a fit's summary. */
public class AnswersTest {
    private static final NormalDistribution NORMAL = new NormalDistribution();
    private static final double Z = NORMAL.inverseCumulativeProbability(0.95);
    /** Three values with the mean 1 give a group's level the posterior mean 0.75, and the deviation 0.5. */
    private static final DensityFamily CONJUGATE = Families.shiftedNormals();
    private static final FitOptions USUAL = FitOptions.defaults();
    private static final Between OWN = new Between(new Limit.InColumn("lsl"), new Limit.InColumn("USL"));

    private static Fitted conjugate(MemoryTable table, FitOptions options) {
        return Fitted.of(CONJUGATE, table, options, ColumnChoice.guessed(), Monitor.SILENT);
    }

    private static MemoryTable three() {
        return MemoryTable.sites().addGroup("a", 0.5, 1, 1.5);
    }

    private static double[] triple(Written summary, String name, int row) {
        return Stream.of("", "_lower", "_upper")
            .mapToDouble(end -> ((Number) summary.column(name + end).get(row)).doubleValue()).toArray();
    }

    private static Written rivers(DensityFamily family, FitOptions options, Object... depths) {
        return Rivers.fit(family, Rivers.add(Rivers.table(), "a", null, depths), options).summary();
    }

    @Test
    public void theConjugateCaseHasItsClosedForms() {
        Written summary = conjugate(three(), USUAL.withQuantiles(List.of(0.95)).withExcess(List.of(0.75))
            .withBetween(new Between(new Limit.Fixed(-0.25), new Limit.Fixed(2.75))).withTotal(16)).summary();
        assertArrayEquals(new double[] {0.75, 0.75 - Z / 2, 0.75 + Z / 2}, triple(summary, "mean", 0), 1e-3);
        assertEquals(NORMAL.density(0), summary.numbers("excess0.75")[0], 1e-3);
        assertEquals(NORMAL.probability(-1, 2), summary.numbers("between")[0], 1e-3);
        assertArrayEquals(new double[] {12 + Z * Math.hypot(4, 8), 12 + 4 * Z - 8 * Z, 12 + 4 * Z + 8 * Z},
            triple(summary, "total_q0.95", 0), 0.2);
        assertEquals("ok", summary.status(0));
    }

    @Test
    public void anExcessAboveZeroIsTheMeanAlsoWithZerosAndWholeNumbers() {
        for (DensityFamily family : List.of(Rivers.PLAIN, Rivers.WITH_ZEROS, Rivers.IN_STEPS)) {
            Written summary = rivers(family, USUAL.withExcess(List.of(0.0)), 2, 3, 3, 5);
            assertArrayEquals(triple(summary, "mean", 0), triple(summary, "excess0", 0), 0.02);
        }
    }

    @Test
    public void inWholeNumbersAnExcessFallsByTheChanceAboveAndTheUpperLimitCounts() {
        Written summary = rivers(Rivers.IN_STEPS, USUAL.withExcess(List.of(1.0, 2.0)).withThresholds(List.of(1.0, 2.0))
            .withBetween(new Between(new Limit.Fixed(1), new Limit.Fixed(2))), 0, 1, 1, 3);
        double above = summary.numbers("above1")[0];
        assertEquals(above, summary.numbers("excess1")[0] - summary.numbers("excess2")[0], 1e-3);
        assertEquals(above - summary.numbers("above2")[0], summary.numbers("between")[0], 1e-9);
    }

    @Test
    public void theTotalOfOneValueIsThatValueAndNeedsNoIntervals() {
        for (DensityFamily family : List.of(Rivers.PLAIN, Rivers.WITH_ZEROS, Rivers.IN_STEPS)) {
            Written summary = rivers(family, USUAL.withTotal(1).withLevel(0), 2, 3, 3, 5);
            for (String name : List.of("q0.1", "q0.5", "q0.9")) {
                double single = summary.numbers(name)[0];
                assertEquals(name, single, summary.numbers("total_" + name)[0], 0.01 * single);
            }
        }
    }

    private static MemoryTable withLimits() {
        return new MemoryTable(Column.text("part"), Column.number("lsl"), Column.number("usl"), Column.number("mm"));
    }

    @Test
    public void eachGroupHasItsOwnLimitsAndABadOneStopsNoOther() {
        MemoryTable table = withLimits();
        Double[][] limits = {{-0.25, 2.75}, {null, 1.75}, {null, null}, {2.0, 1.0}, {0.0, 1.0}};
        for (int part = 0; part < limits.length; part++) {
            table.add("p" + part, null, null, 0.5).add("p" + part, limits[part][0], limits[part][1], 1)
                .add("p" + part, null, part == 4 ? (Object) 2 : null, 1.5);
        }
        Fitted fitted = conjugate(table.shuffle(), USUAL.withBetween(OWN).withRank("between"));
        Written summary = fitted.summary();
        assertEquals(NORMAL.probability(-1, 2), (Double) summary.column("between").get(0), 1e-3);
        assertEquals(NORMAL.cumulativeProbability(1), (Double) summary.column("between").get(1), 1e-3);
        assertEquals(Arrays.asList(2L, 1L, null, null, null), summary.column("rank"));
        assertEquals(List.of("ok", "\"lsl\" is empty, so between has no limit on that side",
            "between was left empty, as it has no limits",
            "between was left empty, as its lower limit is not below its upper limit",
            "between was left empty, as its rows have different limits"), summary.column("status"));
        assertWarned(fitted.warnings(), "3 groups", "left empty", "\"p2\"");
    }

    @Test
    public void questionsThatCannotBeAnsweredAreRefusedBeforeAnyFit() {
        assertRefused(() -> conjugate(three(), USUAL.withBetween(OWN)), "lower limit column \"lsl\" is not in");
        assertRefused(() -> conjugate(three(), USUAL.withBetween(new Between(Limit.NONE, new Limit.InColumn("site")))),
            "upper limit column \"site\" does not hold numbers");
        assertRefused(() -> new Between(new Limit.Fixed(2), new Limit.Fixed(2)), "must be below");
        assertRefused(() -> new Between(Limit.NONE, Limit.NONE), "at least one");
        assertRefused(() -> conjugate(three(), USUAL.withRank("rl30")), "\"rl30\"", "mean, sd, q0.1, q0.5, q0.9");
        assertRefused(() -> USUAL.withTotal(0), "1 to 100,000");
        assertRefused(() -> conjugate(three(), USUAL.withTotal(5).withQuantiles(List.of())), "for each quantile");
        assertRefused(() -> conjugate(three(), USUAL.withTotal(5).withQuantiles(List.of(0.9999))), "0.001 to 0.999");
        assertRefused(() -> conjugate(three(), USUAL.withRank("mean").withLevel(0.999)), "at most 0.99,");
        assertRefused(() -> USUAL.withExcess(List.of(Double.NaN)), "finite");
    }

    /** The levels of a, b and c have the posterior means 0.75, 0 and −3.75, each with the deviation 0.5. */
    @Test
    public void ranksAndComparisonsTakeTheGroupsAsIndependent() {
        MemoryTable table = three().addGroup("b", -1, 0, 1).addGroup("c", -6, -5, -4).add("none", null);
        for (String result : List.of("mean", "q0.9", "above0", "excess0", "total_q0.5")) {
            Fitted fitted = conjugate(table, USUAL.withThresholds(List.of(0.0)).withExcess(List.of(0.0)).withTotal(2)
                .withRank(result));
            assertEquals(Arrays.asList(1L, 2L, 3L, null), fitted.summary().column("rank"));
            assertEquals(Arrays.asList(1L, 1L, 3L, null), fitted.summary().column("rank_lower"));
            assertEquals(Arrays.asList(2L, 2L, 3L, null), fitted.summary().column("rank_upper"));
            FittedDensities densities = fitted.densities();
            assertEquals(result, NORMAL.cumulativeProbability(0.75 / Math.hypot(0.5, 0.5)),
                densities.chanceHigher(densities.groups().get(0), densities.groups().get(1),
                    densities.summary().indexOf(result)).orElseThrow(), 0.005);
        }
    }

    @Test
    public void aRankIsByItsOwnResultAndEqualGroupsShareIt() {
        DensityFamily family = World.NORMAL.train(Training.defaults(), 60, 20, 1);
        MemoryTable table = Rivers.table();
        for (int i = 0; i < 300; i++) {
            double score = NORMAL.inverseCumulativeProbability((i + 0.5) / 300);
            table.add("steady", 1 + score, null).add("twin", 1 + score, null).add("wild", 1.4 * score, null)
                .add("low", 0.7 * score - 2, null);
        }
        assertEquals(List.of(4L, 1L, 1L, 3L), Rivers.fit(family, table, USUAL.withRank("q0.1").withLevel(0))
            .summary().column("rank"));
        Written bySpread = Rivers.fit(family, table, USUAL.withRank("sd")).summary();
        assertEquals(List.of(4L, 2L, 2L, 1L), bySpread.column("rank_lower"));
        assertEquals(List.of(4L, 3L, 3L, 1L), bySpread.column("rank_upper"));
    }

    @Test
    public void neitherNamesNorOrderNorThreadsChangeARank() {
        List<Group> groups = World.SKEWED.groups(300, 2, 8, 1);
        MemoryTable named = Rivers.table();
        MemoryTable renamed = Rivers.table();
        for (int i = 0; i < groups.size(); i++) {
            for (double value : Families.observations(groups.get(i).sample())) {
                named.add("" + i, value, null);
                renamed.add("" + (groups.size() - i), value, null);
            }
        }
        FitOptions options = USUAL.withRank("q0.9");
        Written first = Rivers.fit(Rivers.PLAIN, named, options).summary();
        Written second = Fitted.of(Rivers.PLAIN, renamed.shuffle(), options, Rivers.columns(), Watcher.onThreads(3))
            .summary();
        for (int row = 0; row < groups.size(); row++) {
            assertArrayEquals(triple(first, "rank", row), triple(second, "rank", groups.size() - 1 - row), 0);
        }
    }

    @Test
    public void whatValuesRarerThanAnySeenDecideIsMarked() {
        World longTailed = random -> new LogNormalDistribution(null, 0.3 * random.nextGaussian(), 1.8);
        DensityFamily family = longTailed.train(Training.defaults(), 40, 20, 1);
        FitOptions options = USUAL.withQuantiles(List.of(0.5, 0.99)).withExcess(List.of(5.0, 5000.0));
        Object[] values = {0.2, 0.7, 1, 3, 9};
        assertEquals("values rarer than any that were seen decide excess5000, total_q0.99",
            rivers(family, options.withTotal(50), values).status(0));
        assertEquals("ok", rivers(Rivers.UNBOUNDED, options.withTotal(50), 0.1, 0.5, 0.3).status(0));
    }

    @Test
    public void theEndOfABoundedRangeMarksAllThatItDecides() {
        String status = Fitted.of(three(), USUAL.withExcess(List.of(3.5)).withTail(Tail.LOWER)
            .withReturnPeriods(List.of(1e4)).withBetween(new Between(Limit.NONE, new Limit.Fixed(4)))).summary()
            .status(0);
        assertEquals("the end of the range decides low10000, excess3.5, between", status);
        assertEquals("ok", conjugate(three(), USUAL.withTail(Tail.LOWER).withReturnPeriods(List.of(1e4))).summary()
            .status(0));
    }

    @Test
    public void resultsPastTheLastUncensoredValueAreMarked() {
        MemoryTable table = Rivers.table();
        for (Group group : World.SKEWED.groups(60, 20, 20, 1)) {
            for (double value : group.sample().values()) {
                table.add(group.key().label(), value > 9 ? ">9" : value, null);
            }
        }
        DensityFamily family = TrainStep.prepare(Training.defaults(), Rivers.columns(), table.columns())
            .run(table, Monitor.SILENT).family();
        FitOptions options = USUAL.withQuantiles(List.of(0.9)).withExcess(List.of(8.0)).withTotal(3)
            .withBetween(new Between(new Limit.Fixed(5), new Limit.Fixed(40)));
        assertMentions(rivers(family, options, 5, 8, ">9", ">9", ">9").status(0),
            "far past the last uncensored value: mean, sd, q0.9, excess8, between, total_q0.9");
        // The level is within the uncensored values, but the amount above it is not.
        assertEquals("far past the last uncensored value: excess8", rivers(family,
            USUAL.withQuantiles(List.of()).withExcess(List.of(8.0)).withThresholds(List.of(8.0)),
            5, 5, 6, 6, 7, 7, 8, 8).status(0));
    }
}
