package org.example.repdens.core.check;

import static org.example.repdens.core.check.Worlds.NORMALS;
import static org.example.repdens.core.check.Worlds.evenNormal;
import static org.example.repdens.core.testing.Checks.assertBelow;
import static org.example.repdens.core.testing.Checks.assertMentions;
import static org.example.repdens.core.testing.Checks.assertWarned;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.example.repdens.core.Monitor;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.steps.Fitted;
import org.example.repdens.core.steps.Rivers;
import org.example.repdens.core.steps.fit.FitOptions;
import org.example.repdens.core.testing.Families;
import org.example.repdens.core.testing.MemoryTable;
import org.example.repdens.core.testing.Resources;
import org.example.repdens.core.testing.StoredFamilies;
import org.example.repdens.core.testing.Written;
import org.example.repdens.core.view.Page;
import org.example.repdens.core.view.Pictures;
import org.junit.Test;

/** What is wrong with a family or a fit reaches each later step, and only the results that it touches. */
public class MarksTest {
    private static final FitOptions OPTIONS = FitOptions.defaults();
    private static final DensityFamily SOUND = Tables.train(Worlds.DEFAULTS, Tables.exact(NORMALS)).family();
    private static final MemoryTable ORDINARY = Tables.exact(Map.of("a", evenNormal(10, 50, 2)));
    private static final double OPEN = Double.POSITIVE_INFINITY;

    private static DensityFamily with(boolean settled, Finding... findings) {
        return Tables.stored(SOUND.checked(SOUND.provenance(),
            new FamilyCheck(settled, 40, 60, Span.OPEN, Span.OPEN, List.of(), List.of(findings))));
    }

    private static String status(DensityFamily family, MemoryTable table, FitOptions options) {
        return Tables.fit(family, table, options).summary().status(0);
    }

    @Test
    public void aSoundFamilyMarksNothing() {
        Fitted fitted = Tables.fit(SOUND, ORDINARY, OPTIONS.withReturnPeriods(List.of(100.0)));
        assertEquals("ok", fitted.summary().status(0));
        assertEquals(10, Tables.countOk(Tables.predict(fitted, ORDINARY).rows()));
        assertEquals(List.of(), Tables.sample(fitted, 1000));
    }

    @Test
    public void aFindingMarksTheResultsInItsStretch() {
        DensityFamily family = with(true,
            new Finding(new Comparison(Stratum.ALL, Cut.upTo(53), 0.91, 0.98), 52, OPEN));
        String words = "misfit in training (the family expects 9% above 53; the table has 2%)";
        for (boolean kept : new boolean[] {true, false}) {
            Fitted fitted = Tables.fit(family, ORDINARY, OPTIONS.withThresholds(List.of(51.0, 54.0))
                .withValuesKept(kept));
            assertEquals(words + ": q0.9, above54", fitted.summary().status(0));
            assertWarned(fitted.warnings(), "1 group", "does not fit its training table");
            Tables.Predicted predicted = Tables.predict(fitted, Tables.exact(Map.of("a", new double[] {50, 53})));
            assertEquals(List.of("ok", words), predicted.rows().column("status"));
            assertWarned(predicted.warnings(), "1 value", "cannot be trusted");
            assertWarned(Tables.sample(fitted, 200), "1 group", words);
        }
        Fitted median = Tables.fit(family, ORDINARY, OPTIONS.withQuantiles(List.of(0.5)));
        assertEquals("ok", median.summary().status(0));
        assertMentions(Page.of(median.densities()).answer("group 0"), "level that 1 in 30 exceeds", "9% above 53");
    }

    @Test
    public void aFindingKeepsToItsGroupsAndAGrossOneTouchesTheMean() {
        DensityFamily family = with(true, new Finding(new Comparison(new Stratum(Stratum.By.SIZE, -OPEN, 5),
            new Cut(Cut.Kind.QUANTILE, 0.9), 0.9, 0.7), 0.75, OPEN));
        assertEquals("ok", status(family, ORDINARY, OPTIONS));
        assertEquals("misfit in training (in groups of up to 5 values, the family expects 10% above their group's "
            + "q0.9; the table has 30%): mean, sd, q0.9",
            status(family, Tables.exact(Map.of("a", evenNormal(5, 50, 2))), OPTIONS));
    }

    @Test
    public void aFamilyThatDidNotSettleGivesNoOk() {
        Fitted fitted = Tables.fit(with(false), ORDINARY, OPTIONS);
        assertEquals("training did not settle", fitted.summary().status(0));
        assertEquals(0, Tables.countOk(Tables.predict(fitted, ORDINARY).rows()));
        assertMentions(Tables.predict(fitted, Tables.exact(Map.of("new", new double[] {50}))).rows().status(0),
            "did not settle");
        assertWarned(Tables.sample(fitted, 1), "did not settle");
        assertMentions(Page.of(fitted.densities()).data(), "Training did not settle");
    }

    @Test
    public void onlyASoundFamilyCallsAGroupOdd() {
        MemoryTable high = Tables.exact(Map.of("a", evenNormal(10, 58, 2)));
        assertMentions(status(SOUND, high, OPTIONS), "odd: ");
        String unsound = status(with(true, new Finding(new Comparison(Stratum.ALL, Cut.upTo(0), 0.05, 0), -OPEN, 1)),
            high, OPTIONS);
        assertMentions(unsound, "the family does not suit the group");
        assertFalse(unsound, unsound.contains("odd"));
    }

    @Test
    public void storedFamiliesOfEveryVersionAreHeldAgainstTheGroup() {
        for (String name : List.of(StoredFamilies.BY_KDE, StoredFamilies.BY_LIKELIHOOD, StoredFamilies.PREDICTIVE)) {
            DensityFamily family = StoredFamilies.named(name);
            double middle = family.density().quantile(0.5);
            double[] piled = DoubleStream.concat(new Random(2).doubles(150, middle, 1.001 * middle), new Random(1)
                .doubles(150, 0.01, 0.99).map(family.density()::quantile)).toArray();
            MemoryTable table = Tables.exact(Map.of("a", piled));
            Fitted fitted = Tables.fit(family, table, OPTIONS);
            assertMentions(fitted.summary().status(0), "the estimate does not fit the group's values");
            assertFalse(name, fitted.summary().status(0).contains("odd"));
            assertMentions(Tables.predict(fitted, table).rows().status(0), "does not fit");
            assertWarned(Tables.sample(fitted, 1), "does not fit");
        }
    }

    @Test
    public void binningALargeGroupIsNoMisfit() {
        double[] values = new Random(1).doubles(60_000).map(Worlds.NORMAL::inverseCumulativeProbability).toArray();
        assertEquals("ok", status(Families.shiftedNormals(), Tables.exact(Map.of("a", values)), OPTIONS));
        assertEquals("ok", status(SOUND, Tables.exact(Map.of("a", Arrays.stream(values).map(z -> 50 + 2 * z)
            .toArray())), OPTIONS.withThresholds(List.of(50.0))));
    }

    @Test
    public void oneGiantDoesNotVouchForTheOthersTails() {
        Map<String, double[]> groups = Worlds.normals(30, 5, 1);
        groups.put("giant", evenNormal(5000, 50, 2));
        MemoryTable table = Tables.exact(groups);
        Fitted fitted = Tables.fit(Tables.train(Worlds.DEFAULTS, table).family(), table,
            OPTIONS.withQuantiles(List.of(0.5, 0.99)));
        assertTrue(fitted.summary().status(0), fitted.summary().status(0).endsWith("too few groups and values: q0.99"));
        assertEquals("ok", fitted.summary().status(fitted.summary().column("site").indexOf("giant")));
    }

    @Test
    public void aFamilyThatBrokeDownStopsNoStepAndGivesNoAbsurdOk() {
        DensityFamily broken = StoredFamilies.named("check/broken-2.family");
        MemoryTable table = MemoryTable.sites();
        MemoryTable two = MemoryTable.sites();
        Resources.lines("check/wells.csv").stream().skip(1).map(line -> line.split(",")).forEach(cells -> {
            table.add(cells[0], Double.valueOf(cells[1]));
            if (List.of("g0", "g35").contains(cells[0])) {
                two.add(cells[0], Double.valueOf(cells[1]));
            }
        });
        // The curve of g35 reaches infinity.
        Fitted withCurves = Fitted.of(broken, two, OPTIONS, Rivers.columns(), Monitor.SILENT);
        assertNotEquals("ok", withCurves.summary().status(1));
        assertTrue(withCurves.curves().column("site").contains("g0"));
        for (boolean kept : new boolean[] {true, false}) {
            Fitted fitted = Tables.fit(broken, table, OPTIONS.withValuesKept(kept).withLevel(0));
            Written summary = fitted.summary();
            assertEquals(40, summary.rows().size());
            assertBelow("ok", 40, Tables.countOk(summary));
            for (int row = 0; row < 40; row++) {
                // The highest of the wells' own means is 7.2, with a standard error of 1.2.
                assertTrue(summary.rows().get(row).toString(), !summary.status(row).equals("ok")
                    || (Double) summary.column("mean").get(row) < 7.2 + 2 * 1.2);
            }
            assertFalse(Tables.predict(fitted, table).warnings().isEmpty());
            assertWarned(Tables.sample(fitted, 100), "Take care");
            int misfit = IntStream.range(0, 40).filter(row -> summary.status(row).contains("does not fit")).findFirst()
                .orElseThrow();
            assertMentions(Page.of(fitted.densities()).answer("group " + misfit), "does not fit");
            assertBelow("bytes", Pictures.group(fitted.densities(), fitted.densities().groups().get(misfit)).length,
                1000);
        }
        assertTrue(Page.of(broken).answer("scores 0").matches("(?s).*\"(figures|failure)\".*"));
    }

    @Test
    public void aGroupWhoseComputationBreaksDownStopsNoOther() {
        MemoryTable table = Tables.exact(Map.of("a", evenNormal(10, 50, 2), "wild",
            new double[] {1e-300, 1, 1e300, Double.MAX_VALUE}));
        Fitted fitted = Tables.fit(SOUND, table, OPTIONS);
        assertEquals(1, Tables.countOk(fitted.summary()));
        assertEquals(10, Tables.countOk(Tables.predict(fitted, table).rows()));
        assertTrue(Tables.sample(fitted, 100).size() <= 1);
        assertMentions(Page.of(fitted.densities()).answer("group 0"), "figures");
    }
}
