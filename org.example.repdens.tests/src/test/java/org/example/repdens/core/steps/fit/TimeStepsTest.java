package org.example.repdens.core.steps.fit;

import static org.example.repdens.core.testing.Checks.assertBelow;
import static org.example.repdens.core.testing.Checks.assertClose;
import static org.example.repdens.core.testing.Checks.assertRefused;
import static org.example.repdens.core.testing.Checks.assertWarned;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;

import org.apache.commons.math3.stat.StatUtils;
import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Tail;
import org.example.repdens.core.evaluation.EvaluateStep;
import org.example.repdens.core.evaluation.Evaluated;
import org.example.repdens.core.evaluation.EvaluationOptions;
import org.example.repdens.core.evaluation.SplitRule;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.steps.Fitted;
import org.example.repdens.core.steps.input.ColumnChoice;
import org.example.repdens.core.steps.predict.PredictStep;
import org.example.repdens.core.steps.store.FittedFormat;
import org.example.repdens.core.steps.train.TrainStep;
import org.example.repdens.core.table.Column;
import org.example.repdens.core.testing.MemoryTable;
import org.example.repdens.core.testing.Written;
import org.example.repdens.core.training.Training;
import org.junit.Test;

/** Floods over a threshold at sites with 1 to 6 a year, whose excess is exponential with the mean 10. */
public class TimeStepsTest {
    private static final int SITES = 18;
    private static final MemoryTable FLOODS = floods();
    private static final Training TIMED = Training.defaults().withTime("date").withLower(30);
    private static final DensityFamily FAMILY = train(TIMED);
    private static final FitOptions CENTURY = FitOptions.defaults().withReturnPeriods(List.of(100.0));

    private static MemoryTable table() {
        return new MemoryTable(Column.text("site"), Column.number("value"), Column.text("date"));
    }

    private static MemoryTable floods() {
        Random random = new Random(1);
        MemoryTable table = table();
        for (int site = 0; site < SITES; site++) {
            for (int i = 0; i < 20 * (1 + site % 6); i++) {
                LocalDate day = LocalDate.of(2000, 1, 1).plusDays(site + i == 0 ? 7304 : random.nextInt(7305));
                table.add("s" + site, 30 + 10 * random.nextExponential(),
                    day.getMonthValue() + "/" + day.getDayOfMonth() + "/" + day.getYear());
            }
        }
        return table;
    }

    private static DensityFamily train(Training training) {
        return TrainStep.prepare(training, ColumnChoice.guessed(), FLOODS.columns()).run(FLOODS, Monitor.SILENT)
            .family();
    }

    private static Fitted fit(DensityFamily family, FitOptions options) {
        return Fitted.of(family, FLOODS, options, ColumnChoice.guessed(), Monitor.SILENT);
    }

    private static Written predict(FittedDensities fitted, MemoryTable rows) {
        PredictStep step = PredictStep.prepare(fitted.spec(), ColumnChoice.guessed(), rows.columns(),
            new Forecasting(List.of(), List.of(100.0), Tail.UPPER, List.of(), 0.9, PeriodUnit.YEARS));
        Written written = new Written(step.layout());
        step.run(fitted, rows, written, Monitor.SILENT);
        return written;
    }

    @Test
    public void aLevelInYearsIsPassedOnceInSoManyYears() {
        Fitted fitted = fit(FAMILY, CENTURY.withPeriodUnit(PeriodUnit.YEARS));
        for (int site = 0; site < SITES; site++) {
            assertClose("pace", 1 + site % 6, fitted.summary().numbers("per_year")[site], 0.12);
            assertClose("level", 30 + 10 * Math.log(100 * (1 + site % 6)), fitted.summary().numbers("rl100")[site],
                0.12);
        }
        assertTrue(fitted.warnings().toString(),
            fitted.warnings().stream().noneMatch(one -> one.contains("count values")));
        double level = fitted.summary().numbers("rl100")[5];
        Written rows = predict(fitted.densities(), table().add("s5", level, "12/31/2019").add("new", level, null));
        assertClose("the level's own period", 100, (Double) rows.column("return_period").get(0), 0.02);
        assertEquals(level, (Double) rows.column("rl100").get(0), 1e-6);
        assertEquals(Arrays.asList(null, null),
            Arrays.asList(rows.column("rl100").get(1), rows.column("return_period").get(1)));
        assertTrue(rows.status(1), rows.status(1).contains("values a year is not known"));
    }

    @Test
    public void periodsInValuesAreWarnedOfUnlessTheyAreChosen() {
        assertWarned(fit(FAMILY, CENTURY).warnings(), "count values", "\"date\"", "--period-unit years", "Peaks");
        DensityFamily timeless = train(TIMED.withoutTime());
        assertWarned(fit(timeless, CENTURY).warnings(), "count values", "\"date\"", "as the time column");
        assertTrue(fit(timeless, CENTURY.withPeriodUnit(PeriodUnit.VALUES)).warnings().stream()
            .noneMatch(warning -> warning.contains("count values")));
        assertRefused(() -> fit(timeless, CENTURY.withPeriodUnit(PeriodUnit.YEARS)), "need a time column");
    }

    @Test
    public void theResultsSayWhichTimeTheyAreFor() {
        Fitted latest = fit(FAMILY, FitOptions.defaults());
        assertEquals("2019-12-31", latest.summary().column("time").get(3));
        assertEquals(Optional.of("2019-12-31, the table's latest time, over all seasons"),
            latest.densities().rowsInWords());
        Map.of("3/4/2010", "2010-03-04", "2012", "2012").forEach((cell, time) -> assertEquals(time,
            fit(FAMILY, FitOptions.defaults().withAt(List.of(new Setting("Date", cell)))).summary().column("time")
            .get(0)));
        assertRefused(() -> fit(FAMILY, FitOptions.defaults().withAt(List.of(new Setting("date", "31/3/2010")))),
            "month first");
    }

    /** The site's excess has tripled since 2012. */
    private static Fitted fitChanged(int since) {
        Random random = new Random(2);
        MemoryTable table = table();
        for (int month = 0; month < 240; month += 2) {
            LocalDate day = LocalDate.of(2000, 1, 15).plusMonths(month);
            double value = 30 + (day.getYear() < 2012 ? 5 : 15) * random.nextExponential();
            if (day.getYear() >= since) {
                table.add("changed", value, day.toString());
            }
        }
        return Fitted.of(FAMILY, table, FitOptions.defaults(), ColumnChoice.guessed(), Monitor.SILENT);
    }

    @Test
    public void aGroupThatHasChangedIsMarkedAndTheAdviceHelps() {
        Fitted whole = fitChanged(2000);
        assertTrue(whole.summary().status(0),
            whole.summary().status(0).matches(".*has changed: from about 201[0-3].*higher.*"));
        assertWarned(whole.warnings(), "\"changed\"", "only the rows since then");
        Fitted late = fitChanged(2012);
        assertFalse(late.summary().status(0), late.summary().status(0).contains("changed"));
        assertBelow("the miss", Math.abs(whole.summary().numbers("mean")[0] - 45),
            Math.abs(late.summary().numbers("mean")[0] - 45));
    }

    @Test
    public void aTimeFarPastTheDataIsMarked() {
        assertNotEquals("ok", fit(FAMILY, FitOptions.defaults().withAt(List.of(new Setting("date", "2100")))).summary()
            .status(0));
    }

    @Test
    public void storedDensitiesKeepTheirTimeAndUnit() throws IOException {
        FittedDensities fitted = fit(FAMILY, CENTURY.withPeriodUnit(PeriodUnit.YEARS)).densities();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        FittedFormat.write(fitted, out, Monitor.SILENT);
        FittedDensities read = FittedFormat.read(new ByteArrayInputStream(out.toByteArray()), Monitor.SILENT);
        assertEquals(fitted.options(), read.options());
        MemoryTable rows = table().add("s2", 70.0, "1/2/2020");
        assertEquals(predict(fitted, rows).rows(), predict(read, rows).rows());
    }

    @Test
    public void anEvaluationForetellsTheLatestFifth() {
        EvaluateStep step = EvaluateStep.prepare(TIMED, EvaluationOptions.defaults().withSensitivity(false),
            ColumnChoice.guessed(), FLOODS.columns());
        Evaluated<Object> evaluated = step.run(FLOODS, Monitor.SILENT);
        Written groups = new Written(step.groupsLayout());
        evaluated.writeGroups(groups);
        int estimators = evaluated.comparison().estimators().size();
        assertEquals(20 * 3.5 * SITES / 5, StatUtils.sum(groups.numbers("n")) / estimators, 3);
        assertTrue(evaluated.comparison().verdict(),
            evaluated.comparison().verdict().matches("(?s).*The time column made no clear.*from 201[56]-.*"));
        assertRefused(() -> EvaluateStep.prepare(Training.defaults(), EvaluationOptions.defaults()
            .withSplit(SplitRule.TIME), ColumnChoice.guessed(), FLOODS.columns()), "needs a time column");
    }
}
