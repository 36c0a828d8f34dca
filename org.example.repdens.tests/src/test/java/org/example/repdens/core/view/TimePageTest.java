package org.example.repdens.core.view;

import static org.example.repdens.core.testing.Checks.assertMentions;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.apache.commons.math3.distribution.NormalDistribution;
import org.example.repdens.browser.Browser;
import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Scale;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.steps.fit.FitOptions;
import org.example.repdens.core.steps.fit.FittedDensities;
import org.example.repdens.core.steps.fit.PeriodUnit;
import org.example.repdens.core.steps.input.ColumnChoice;
import org.example.repdens.core.steps.train.TrainStep;
import org.example.repdens.core.table.Column;
import org.example.repdens.core.testing.MemoryTable;
import org.example.repdens.core.training.Training;
import org.example.repdens.core.view.chart.Layer;
import org.example.repdens.core.view.chart.Style;
import org.junit.ClassRule;
import org.junit.Test;

/** Four values a year for twenty years, which rise by 3 from the first day to the last. */
public class TimePageTest {
    @ClassRule
    public static final Browser BROWSER = new Browser();
    private static final MemoryTable TABLE = readings();
    private static final DensityFamily FAMILY = TrainStep.prepare(
        Training.defaults().withScale(Scale.LINEAR).withTime(Examples.MARKUP), ColumnChoice.guessed(), TABLE.columns())
        .run(TABLE, Monitor.SILENT).family();

    private static MemoryTable readings() {
        Random random = new Random(1);
        MemoryTable table = new MemoryTable(Column.text("site"), Column.number("value"), Column.text(Examples.MARKUP));
        for (int row = 0; row < 20 * 80; row++) {
            table.add("s" + row % 20, random.nextGaussian(10 + row % 20 + 3.0 * (row / 20) / 79, 1),
                LocalDate.of(2000, 1, 1).plusMonths(3 * (row / 20)).toString());
        }
        return table;
    }

    private static Browser open(FitOptions options) {
        return BROWSER.open(Page.of(Examples.fit(FAMILY, options, TABLE)).html(), "#group=s0");
    }

    @Test
    public void aGroupsValuesStandOverTimeAndASentenceTellsTheTrend() {
        open(FitOptions.defaults().withReturnPeriods(List.of(100.0)).withPeriodUnit(PeriodUnit.YEARS));
        assertMentions(BROWSER.text("#rows-note"), "2019-10-01, the table's latest time", "The values rose by ");
        Matcher medians = Pattern.compile("from ([\\d.]+) \\(2000-01-01\\) to ([\\d.]+) \\(2019-10-01\\)")
            .matcher(BROWSER.text("#history-note"));
        assertTrue(BROWSER.text("#history-note"), medians.find());
        assertEquals(10, Double.parseDouble(medians.group(1)), 0.4);
        assertEquals(13, Double.parseDouble(medians.group(2)), 0.4);
        assertMentions(BROWSER.text("#history-legend"), "Values", "Median", "10% and 90% levels", "90% interval");
        assertMentions(BROWSER.text("#history"), "2005", "2015", Examples.MARKUP);
        assertEquals(3, BROWSER.count("#history path.band"));
        assertMentions(BROWSER.text("#levels"), "Return period (in years)");
        assertMentions(BROWSER.text("#figures"), "100-year high");
        assertEquals(0, BROWSER.count("b"));
        BROWSER.assertSound();
    }

    @Test
    public void theCurveOfReturnLevelsPassesThroughTheLevelInYears() {
        FittedDensities fitted = Examples.fit(FAMILY, FitOptions.defaults().withPeriodUnit(PeriodUnit.YEARS), TABLE);
        Layer curve = ReturnLevels.of(ShownGroup.of(fitted, 0).forReturnPeriods(fitted)).layers().stream()
            .filter(layer -> layer.style() == Style.ESTIMATE).findFirst().orElseThrow();
        int last = curve.xs().length - 1;
        assertEquals(new NormalDistribution(null, 13, 1)
            .inverseCumulativeProbability(1 - Math.exp(-curve.xs()[last]) / 4),
            curve.ys()[last], 0.3);
    }

    @Test
    public void withoutTheValuesNoneAreDrawnOverTime() {
        open(FitOptions.defaults().withValuesKept(false));
        assertEquals(0, BROWSER.count("#history svg"));
        assertMentions(BROWSER.text("#rows-note"), "2019-10-01");
        BROWSER.assertSound();
    }

    @Test
    public void theFamilysPageTellsTheTrend() {
        assertMentions(BROWSER.open(Page.of(FAMILY).html()).text("#rows-note"), "The values rose by ", "ordinary time");
        BROWSER.assertSound();
    }
}
