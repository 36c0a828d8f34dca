package org.example.repdens.core.steps.sample;

import static org.example.repdens.core.testing.Checks.assertBelow;
import static org.example.repdens.core.testing.Checks.assertBetween;
import static org.example.repdens.core.testing.Checks.assertRefused;
import static org.example.repdens.core.testing.Checks.assertWarned;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.junit.Assert.fail;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;

import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.example.repdens.core.Monitor;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.steps.Fitted;
import org.example.repdens.core.steps.fit.FitOptions;
import org.example.repdens.core.steps.fit.FittedDensities;
import org.example.repdens.core.steps.fit.FittedSpec;
import org.example.repdens.core.steps.input.ColumnChoice;
import org.example.repdens.core.table.Value;
import org.example.repdens.core.testing.Families;
import org.example.repdens.core.testing.MemoryTable;
import org.example.repdens.core.testing.Watcher;
import org.example.repdens.core.testing.World;
import org.junit.Test;

/** Draws from groups whose densities are known normals. */
public class SampleStepTest {
    private static final DensityFamily FAMILY = Families.shiftedNormals();

    private static FittedDensities fit(MemoryTable table) {
        return Fitted.of(FAMILY, table, FitOptions.defaults(), ColumnChoice.guessed(), Monitor.SILENT).densities();
    }

    private static Map<String, List<Double>> draws(FittedDensities fitted, int draws, long seed, Monitor monitor) {
        Map<String, List<Double>> byGroup = new LinkedHashMap<>();
        SampleStep.prepare(fitted.spec(), draws, seed).run(fitted, (kept, added) -> byGroup
            .computeIfAbsent(kept.get(0), name -> new ArrayList<>()).add(((Value.Real) added.get(0)).number()),
            monitor);
        return byGroup;
    }

    private static double[] unboxed(List<Double> numbers) {
        return numbers.stream().mapToDouble(x -> x).toArray();
    }

    @Test
    public void drawsFollowEachGroupsDensityAndAreIndependent() {
        // These two names have the same hash code.
        Map<String, List<Double>> draws = draws(fit(MemoryTable.sites().addGroup("Aa", 0, 1, 1, 2)
            .addGroup("BB", -5, -5, -5, -5)), 20_000, 1, Monitor.SILENT);

        Map.of("Aa", 0.8, "BB", -4.0).forEach((name, mean) -> assertBelow(name, 1.63 / Math.sqrt(20_000),
            new KolmogorovSmirnovTest().kolmogorovSmirnovStatistic(new NormalDistribution(null, mean, 1),
                unboxed(draws.get(name)))));
        assertEquals(0, new PearsonsCorrelation().correlation(unboxed(draws.get("Aa")), unboxed(draws.get("BB"))),
            3 / Math.sqrt(20_000));
    }

    @Test
    public void aGroupsDrawsDependOnTheSeedAndNotOnOtherGroupsOrThreads() {
        FittedDensities alone = fit(MemoryTable.sites().addGroup("mine", 1, 2));
        FittedDensities among = fit(MemoryTable.sites().addGroups(World.NORMAL.groups(70, 1, 3, 1))
            .addGroup("mine", 1, 2));

        List<Double> first = draws(alone, 5, 7, Watcher.onThreads(1)).get("mine");

        assertEquals(first, draws(among, 9, 7, Watcher.onThreads(4)).get("mine").subList(0, 5));
        assertTrue(Collections.disjoint(first, draws(alone, 5, 8, Monitor.SILENT).get("mine")));
    }

    /** Three values leave the level the variance 1/4, so a total of ten has 10 + 100/4, where single draws give 10. */
    @Test
    public void aScenarioSharesWhatIsUnknownOfItsGroupWithNoOtherGroup() {
        FittedDensities fitted = fit(MemoryTable.sites().addGroup("a", 0, 1, 2).addGroup("b", 0, 1, 2));
        SampleStep step = SampleStep.prepare(fitted.spec(), 40_000, 1).inScenariosOf(10);
        assertEquals(List.of("site", "scenario", "value"), step.layout().names());
        double[][] totals = new double[2][4000];
        step.run(fitted, (kept, added) -> totals[kept.get(0).charAt(0) - 'a']
            [(int) ((Value.Whole) added.get(0)).number() - 1] += ((Value.Real) added.get(1)).number(), Monitor.SILENT);
        assertBelow("distance", 1.63 / Math.sqrt(4000), new KolmogorovSmirnovTest()
            .kolmogorovSmirnovStatistic(new NormalDistribution(null, 7.5, Math.sqrt(35)), totals[0]));
        assertEquals(0, new PearsonsCorrelation().correlation(totals[0], totals[1]), 3 / Math.sqrt(4000));
    }

    @Test
    public void scenariosNeedTheValuesAndMustBeWhole() {
        FittedDensities outlines = Fitted.of(MemoryTable.sites().addGroup("a", 1),
            FitOptions.defaults().withValuesKept(false)).densities();
        SampleStep step = SampleStep.prepare(outlines.spec(), 1000, 1);
        assertRefused(() -> step.inScenariosOf(0), "at least 1");
        assertRefused(() -> step.inScenariosOf(7), "multiple of 7", "1001");
        assertRefused(() -> step.inScenariosOf(10).run(outlines, (kept, added) -> fail("A row was written"),
            Monitor.SILENT), "keep the values");
    }

    @Test
    public void rowsAreStreamedSoThatCancellingStopsWithinAGroup() {
        FittedDensities fitted = fit(MemoryTable.sites().addGroup("a", 1));
        long[] rows = {0};

        assertThrows(CancellationException.class, () -> SampleStep.prepare(fitted.spec(), 1_000_000_000, 1)
            .run(fitted, (kept, added) -> rows[0]++, Watcher.cancellingFrom(1e-5)));

        assertBetween("rows", 10_000, 20_000, rows[0]);
    }

    @Test
    public void noGroupsGiveAWarning() {
        FittedDensities none = fit(MemoryTable.sites().add("a", null));

        assertWarned(SampleStep.prepare(none.spec(), 5, 1).run(none, (kept, added) -> fail("A row was written"),
            Monitor.SILENT), "no draws");
    }

    @Test
    public void aGroupColumnNamedValueIsNoClash() {
        assertEquals(List.of("value", "value (#1)"),
            SampleStep.prepare(new FittedSpec(List.of("value"), "depth"), 1, 1).layout().names());
    }

    @Test
    public void tooFewOrTooManyDrawsAreRefused() {
        FittedDensities fitted = fit(MemoryTable.sites().addGroup("a", 1).addGroup("b", 1));

        assertRefused(() -> SampleStep.prepare(fitted.spec(), 0, 1), "at least 1");
        assertRefused(() -> draws(fitted, Integer.MAX_VALUE, 1, Monitor.SILENT), "limit", "fewer");
    }
}
