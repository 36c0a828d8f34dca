package org.example.repdens.core.steps.fit;

import static org.example.repdens.core.testing.Checks.assertBelow;
import static org.example.repdens.core.testing.Checks.assertRefused;
import static org.example.repdens.core.testing.Checks.assertWarned;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.fail;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;

import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Group;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.fitting.ComponentRule;
import org.example.repdens.core.fitting.FittedDensity;
import org.example.repdens.core.fitting.Fitting;
import org.example.repdens.core.fitting.Interval;
import org.example.repdens.core.fitting.Method;
import org.example.repdens.core.steps.Fitted;
import org.example.repdens.core.steps.input.ColumnChoice;
import org.example.repdens.core.table.Column;
import org.example.repdens.core.table.RowSink;
import org.example.repdens.core.testing.Families;
import org.example.repdens.core.testing.MemoryTable;
import org.example.repdens.core.testing.Watcher;
import org.example.repdens.core.testing.WorkedExample;
import org.example.repdens.core.testing.World;
import org.example.repdens.core.testing.Written;
import org.junit.Test;

/** The fit step on ordinary, awkward and bad tables. */
public class FitStepTest {
    static final ColumnChoice COUNTED = ColumnChoice.guessed().withCount("times");
    private static final DensityFamily FAMILY = WorkedExample.FAMILY;
    private static final FitOptions DEFAULTS = FitOptions.defaults();

    static MemoryTable counted() {
        return new MemoryTable(Column.text("site"), Column.number("depth"), Column.number("times"));
    }

    @Test
    public void theSummaryHoldsEachGroupsFit() {
        Written summary = Fitted.of(MemoryTable.sites().addGroups(WorkedExample.NEW_GROUPS),
            DEFAULTS.withMethod(Method.BLUP).withQuantiles(List.of(0.25)).withReturnPeriods(List.of(3.0))
                .withLevel(0.8)).summary();
        for (int i = 0; i < WorkedExample.NEW_GROUPS.size(); i++) {
            Group group = WorkedExample.NEW_GROUPS.get(i);
            FittedDensity fit = Fitting.of(FAMILY).withMethod(Method.BLUP).fit(group.sample());
            Interval mean = fit.uncertainty(0.8).mean();
            Interval quantile = fit.uncertainty(0.8).quantile(0.25);
            Interval level = fit.uncertainty(0.8).returnLevel(3);
            List<Object> expected = new ArrayList<>(List.of(group.key().label(), group.sample().size(), 0L, "blup",
                (long) fit.components(), fit.logLikelihood(), fit.aic(), fit.mean(), mean.lower(), mean.upper(),
                fit.standardDeviation(), fit.quantile(0.25), quantile.lower(), quantile.upper(), fit.returnLevel(3),
                level.lower(), level.upper()));
            expected.add(null);
            Arrays.stream(fit.naturalParameters()).forEach(expected::add);
            expected.addAll(Collections.nCopies(6 - fit.components(), null));
            assertEquals(expected, summary.rows().get(i).subList(0, expected.size()));
        }
    }

    @Test
    public void aCurveIsADensityWithItsCdfAndBand() {
        Written curves = Fitted.of(MemoryTable.sites().addGroup("a", 1, 2)).curves();
        double[] x = curves.numbers("x");
        double[] density = curves.numbers("density");
        double[] area = new double[513];
        for (int i = 1; i < area.length; i++) {
            area[i] = area[i - 1] + (x[i] - x[i - 1]) * (density[i] + density[i - 1]) / 2;
        }
        assertArrayEquals(area, curves.numbers("cdf"), 1e-12);
        assertEquals(1, area[512], 1e-12);
        assertBelow("band", density[100], curves.numbers("density_lower")[100]);
        assertBelow("band", curves.numbers("density_upper")[100], density[100]);
    }

    @Test
    public void missingValuesAndGroupsAreSkippedAndCounted() {
        Fitted fitted = Fitted.of(MemoryTable.sites().add("a", 1.0).add("a", null).add(null, 2.0)
            .addGroup("a", Double.NaN, Double.POSITIVE_INFINITY, 0.5).add("b", Double.NEGATIVE_INFINITY));
        assertEquals(Fitted.of(MemoryTable.sites().addGroup("a", 1, 0.5)).summary().rows().get(0),
            fitted.summary().rows().get(0));
        assertWarned(fitted.warnings(), "4 rows", "\"depth\"", "row 2", "\"a\"");
        assertWarned(fitted.warnings(), "1 row", "\"site\"", "row 3");
    }

    @Test
    public void aGroupWithoutAUsableValueKeepsItsRow() {
        Fitted fitted = Fitted.of(MemoryTable.sites().add("a", null).add("b", 1.0));
        assertEquals(List.of(0L, 1L), fitted.summary().column("n"));
        assertEquals(List.of("no usable value", "ok"), fitted.summary().column("status"));
        assertEquals(null, fitted.summary().column("mean").get(0));
        assertEquals(Set.of("b"), new HashSet<>(fitted.curves().column("site")));
        assertWarned(fitted.warnings(), "1 group", "\"a\"");
    }

    @Test
    public void oneValueConstantGroupsAndTiesGetFiniteAnswers() {
        MemoryTable table = counted().add("one", 0.3, 1).add("constant", 2.0, 500).add("end", 3.0, 1e12)
            .add("ties", -1, 70).add("ties", 0, 1).add("ties", 1, 70);
        for (Method method : new Method[] {Method.MLE, Method.MAP, Method.BLUP}) {
            Written summary = Fitted.of(FAMILY, table, DEFAULTS.withMethod(method).withReturnPeriods(List.of(1e12)),
                COUNTED, Monitor.SILENT).summary();
            assertEquals(List.of(500L, 1_000_000_000_000L, 1L, 141L), summary.column("n"));
            for (String name : summary.names().subList(4, summary.names().indexOf("typicality"))) {
                assertFalse(method + " " + name, summary.column(name).contains(null));
            }
        }
    }

    @Test
    public void withoutTheTechnicalColumnsTheStatusComesFirstAndTheNumbersStay() {
        MemoryTable table = FitRangeTest.withOutsiders().add("d", null);
        FitOptions options = DEFAULTS.withQuantiles(List.of(0.5));
        Written all = Fitted.of(table, options).summary();

        Written plain = Fitted.of(table, options.withTechnicalColumns(false)).summary();

        assertEquals(List.of("site", "n", "status", "mean", "mean_lower", "mean_upper", "sd", "q0.5", "q0.5_lower",
            "q0.5_upper"), plain.names());
        plain.names().forEach(name -> assertEquals(all.column(name), plain.column(name)));
    }

    @Test
    public void anEmptyTableGivesEmptyResultsWhereThatIsAskedFor() {
        RowSink<Object> none = (kept, added) -> fail("A row was written");

        FitStep.Result result = FitStep.prepare(FAMILY.spec(), DEFAULTS, ColumnChoice.guessed(),
            MemoryTable.sites().columns()).acceptingEmptyTable()
            .run(FAMILY, MemoryTable.sites(), none, Optional.of(none), Monitor.SILENT);

        assertEquals(List.of(), result.densities().groups());
        assertWarned(result.warnings(), "no rows");
    }

    @Test
    public void thePredictiveMethodIsRefusedForThePapersFamiliesBeforeTheyAreTrained() {
        assertRefused(() -> FitStep.prepare(FAMILY.spec(), DEFAULTS.withMethod(Method.PREDICTIVE),
            ColumnChoice.guessed(), MemoryTable.sites().columns()), "likelihood", "automatic");
    }

    @Test
    public void countsEqualRepeatedRows() {
        Fitted counted = Fitted.of(counted().add("a", 1.5, 2).add("a", 5.0, 3).add("a", -1.0, 0).add("a", 1.5, 1)
            .add("a", -9.0, 0), COUNTED);
        assertEquals(Fitted.of(MemoryTable.sites().addGroup("a", 1.5, 1.5, 1.5, 5, 5, 5)).summary().rows(),
            counted.summary().rows());
    }

    @Test
    public void aBadCountIsNamed() {
        for (Double count : Arrays.asList(-1.0, 2.5, 1e13, Double.POSITIVE_INFINITY, Double.NaN, null)) {
            assertRefused(() -> Fitted.of(counted().add("a", 1.0, 1).add("b", 1.0, count), COUNTED), "\"times\"",
                "row 2", "\"b\"", "whole number");
        }
    }

    @Test
    public void aLargeGroupIsFittedAsIfAllItsValuesWereKept() {
        double[] values = new Random(1).doubles(20_000).map(FAMILY.density(1, 0.2)::quantile).toArray();
        FittedDensity exact = Fitting.of(FAMILY).fit(values);
        Fitted fitted = Fitted.of(MemoryTable.sites().addGroup("a", values));
        assertEquals(List.of(20_000L), fitted.summary().column("n"));
        assertEquals(exact.logLikelihood(), fitted.summary().numbers("log_likelihood")[0], 1e-6);
        assertEquals(exact.quantile(0.9), fitted.summary().numbers("q0.9")[0], 1e-9);
        assertBelow("values kept", 514, fitted.densities().groups().get(0).sample().distinct());
    }

    @Test
    public void rowOrderThreadsAndLocaleChangeNothing() {
        MemoryTable table = MemoryTable.sites().addGroups(World.NORMAL.groups(40, 1, 9, 1));
        FitOptions options = DEFAULTS.withReturnPeriods(List.of(2.5));
        Fitted plain = Fitted.of(FAMILY, table, options, ColumnChoice.guessed(), Watcher.onThreads(1));
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
            Fitted other = Fitted.of(FAMILY, table.shuffle(), options, ColumnChoice.guessed(), Watcher.onThreads(4));
            assertEquals(plain.summary().names(), other.summary().names());
            assertEquals(plain.summary().rows(), other.summary().rows());
            assertEquals(plain.curves().rows(), other.curves().rows());
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    public void groupNamesAreKeptExactly() {
        List<String> names = List.of("007", "7", "7.0", "a", "a ", "A", "=1+1", "</script>", "Zürich\n東京");
        MemoryTable table = MemoryTable.sites();
        names.forEach(name -> table.add(name, 1.0));
        List<Object> written = Fitted.of(table).summary().column("site");
        assertEquals(names.stream().sorted().toList(), written.stream().map(String.class::cast).sorted().toList());
    }

    @Test
    public void severalGroupColumnsKeepTheirCellsAndStayApart() {
        MemoryTable table = new MemoryTable(Column.whole("year"), Column.text("a"), Column.text("b"),
            Column.number("depth")).add(10, "x / y", "z", 1.0).add(10, "x", "y / z", 1.0).add(9, "x", "", 1.0)
            .add(10, "x", null, 1.0).add(10, "x", "y / z", 2.0);
        Fitted fitted = Fitted.of(table, ColumnChoice.guessed().withGroups(List.of("year", "a", "b")));
        assertEquals(List.of(List.of(9, "x", "", 1L), List.of(10, "x", "y / z", 2L), List.of(10, "x / y", "z", 1L)),
            fitted.summary().rows().stream().map(row -> row.subList(0, 4)).toList());
        assertWarned(fitted.warnings(), "1 row", "without a group", "row 4");
    }

    @Test
    public void tablesWithNothingToFitAreRefused() {
        assertRefused(() -> Fitted.of(MemoryTable.sites()), "empty");
        assertRefused(() -> Fitted.of(MemoryTable.sites().add(null, 1.0)), "\"site\"", "missing");
    }

    @Test
    public void badSettingsAreRefused() {
        for (double bad : new double[] {0, 1, 50, -0.1, Double.NaN}) {
            assertRefused(() -> DEFAULTS.withQuantiles(List.of(0.5, bad)), "quantile");
        }
        for (double bad : new double[] {1, 0.5, -30, Double.POSITIVE_INFINITY, Double.NaN}) {
            assertRefused(() -> DEFAULTS.withReturnPeriods(List.of(bad)), "return period");
        }
        for (double bad : new double[] {1, 90, -0.1, Double.NaN}) {
            assertRefused(() -> DEFAULTS.withLevel(bad), "level");
        }
        assertRefused(() -> DEFAULTS.withThresholds(List.of(Double.NaN)), "threshold");
        assertRefused(() -> DEFAULTS.withQuantiles(Collections.nCopies(1001, 0.5)), "1000");
    }

    @Test
    public void tooManyComponentsAreRefusedAsSoonAsThatIsKnown() {
        assertRefused(() -> FitStep.prepare(FAMILY.spec(), DEFAULTS.withComponents(ComponentRule.fixed(7)),
            ColumnChoice.guessed(), MemoryTable.sites().columns()), "7 components", "6");
        assertRefused(() -> Fitted.of(Families.shiftedNormals(), FitRangeTest.withOutsiders(),
            DEFAULTS.withComponents(ComponentRule.fixed(2)), ColumnChoice.guessed(), Monitor.SILENT), "2 components");
    }

    @Test
    public void tooManyCurveRowsAreRefusedBeforeAnyIsWritten() {
        DensityFamily family = Families.shiftedNormals();
        MemoryTable table = MemoryTable.sites();
        IntStream.rangeClosed(0, (int) (FitStep.MAX_CURVE_ROWS / 2001)).forEach(i -> table.add("g" + i, 0.0));
        RowSink<Object> none = (kept, added) -> fail("A row was written");
        assertRefused(() -> FitStep.prepare(family.spec(), DEFAULTS, ColumnChoice.guessed(), table.columns())
            .run(family, table, none, Optional.of(none), Monitor.SILENT), "limit", "Switch the curves off");
    }

    @Test
    public void progressIsShownAndCancellingStopsTheWork() {
        MemoryTable table = MemoryTable.sites().addGroups(World.NORMAL.groups(40, 1, 3, 1));
        Watcher watcher = Watcher.onThreads(2);
        Fitted.of(FAMILY, table, DEFAULTS, ColumnChoice.guessed(), watcher);
        watcher.assertSteadyProgress();
        assertThrows(CancellationException.class,
            () -> Fitted.of(FAMILY, table, DEFAULTS, ColumnChoice.guessed(), Watcher.cancellingFrom(0.5)));
    }
}
