package org.example.repdens.core.view;

import static org.example.repdens.core.testing.Checks.assertMentions;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.example.repdens.browser.Browser;
import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.Scale;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.steps.fit.FitOptions;
import org.example.repdens.core.steps.fit.Setting;
import org.example.repdens.core.steps.input.ColumnChoice;
import org.example.repdens.core.steps.train.TrainStep;
import org.example.repdens.core.table.Column;
import org.example.repdens.core.testing.MemoryTable;
import org.example.repdens.core.training.Training;
import org.junit.ClassRule;
import org.junit.Test;

/**
 * Suppliers' lead times. By sea they are three times as long as by air, twice as spread out and less often zero. Each
 * supplier has its own slope on the load, and being urgent adds a half.
 */
public class RowCovariatesPageTest {
    @ClassRule
    public static final Browser BROWSER = new Browser();

    private static final String SEA = Examples.MARKUP;
    private static final MemoryTable TABLE = orders();
    private static final DensityFamily FAMILY = TrainStep.prepare(
        Training.defaults().withScale(Scale.LOG).withCovariates(List.of("mode", "load", "urgent")),
        ColumnChoice.guessed().withGroups(List.of("supplier")).withValue("days"), TABLE.columns())
        .run(TABLE, Monitor.SILENT).family();

    /** The first supplier sends all by air. */
    private static MemoryTable orders() {
        Random random = new Random(3);
        MemoryTable table = new MemoryTable(Column.text("supplier"), Column.number("days"), Column.text("mode"),
            Column.number("load"), Column.number("urgent"));
        for (int group = 0; group < 40; group++) {
            double level = random.nextGaussian(2, 0.1);
            double slope = random.nextGaussian(0.2, 0.15);
            for (int row = 0; row < 100; row++) {
                boolean sea = group > 0 && random.nextBoolean();
                double load = random.nextGaussian();
                int urgent = random.nextInt(2);
                double days = (sea ? 3 : 1) * (1 + 0.5 * urgent)
                    * Math.exp(random.nextGaussian(level + slope * load, sea ? 0.4 : 0.2));
                table.add("s" + group, random.nextDouble() < (sea ? 0.1 : 0.4) ? 0 : days, sea ? SEA : "air", load,
                    urgent);
            }
        }
        return table;
    }

    private static double number(String text, String before) {
        Matcher found = Pattern.compile(Pattern.quote(before) + "([\\d.]*\\d)").matcher(text);
        assertTrue(text, found.find());
        return Double.parseDouble(found.group(1));
    }

    private static Browser openGroup(FitOptions options) {
        return BROWSER.open(Page.of(Examples.fit(FAMILY, options, TABLE)).html(), "#group=s0");
    }

    @Test
    public void aCategorysSentencesTellItsTrueEffects() {
        String text = BROWSER.open(Page.of(FAMILY).html()).text("#covariate-effect");
        assertEquals(3 * 0.9 / 0.6 * Math.exp((0.4 * 0.4 - 0.2 * 0.2) / 2), number(text, ": about "), 0.4);
        assertEquals(2, number(text, "other than 0 are about "), 0.2);
        assertEquals(10, number(text, "share at 0 ranges from "), 2);
        assertEquals(40, number(text, "% for \"" + SEA + "\" to "), 3);
        assertMentions(text, "as spread out for \"" + SEA + "\" as for \"air\"");
        assertMentions(BROWSER.text("#rows-note"), "own slope on \"load\"", "for an ordinary row");
        assertEquals(0, BROWSER.count("b"));
        BROWSER.assertSound();
    }

    @Test
    public void effectsThatAreNotThereAreNotTold() {
        BROWSER.open(Page.of(FAMILY).html()).select("#covariate", "urgent");
        String urgent = BROWSER.text("#covariate-effect");
        assertEquals(50, number(urgent, ": about "), 8);
        assertTrue(urgent, urgent.endsWith("% higher."));
        assertEquals(List.of("urgent 0", "urgent 1"), BROWSER.texts("#effect .row-name"));

        BROWSER.select("#covariate", "load");
        String load = BROWSER.text("#covariate-effect");
        assertEquals(100 * Math.expm1(0.2), number(load, ": about "), 7);
        assertMentions(load, "% higher for each 1 more. Each group has its own slope on load");
        BROWSER.assertSound();
    }

    @Test
    public void beforeItsValuesIsForRowsLikeTheGroupsOwn() {
        openGroup(FitOptions.defaults());
        assertMentions(BROWSER.text("#rows-note"), "for rows like the group's own");
        // By air, and not the quarter that all rows have.
        assertEquals(40, number(BROWSER.texts("#figures tbody td").get(1), ""), 4);
        assertTrue(BROWSER.texts("#density-legend li").containsAll(List.of("Values", "Before its values")));
        BROWSER.assertSound();
    }

    @Test
    public void nothingOfOtherRowsStandsBesideAnEstimateForChosenOnes() {
        openGroup(FitOptions.defaults().withAt(List.of(new Setting("mode", SEA))));
        assertMentions(BROWSER.text("#rows-note"), "for rows where mode is " + SEA);
        assertEquals(10, number(BROWSER.text("#figures tbody td"), ""), 4);
        for (String part : List.of("#density-legend", "#levels-legend", "#figures")) {
            assertFalse(BROWSER.text(part), BROWSER.text(part).toLowerCase(Locale.ROOT).contains("values"));
        }
        assertMentions(BROWSER.text("#density-note"), "values are not drawn");
        assertMentions(BROWSER.text("#shrinkage-note"), "ordinary row");
        assertMentions(BROWSER.text("#shrinkage-legend"), "Own values alone");
        assertEquals(0, BROWSER.count("b"));
        BROWSER.assertSound();
    }

    @Test
    public void withoutTheValuesNoReferenceIsKnownForTheGroupsRows() {
        openGroup(FitOptions.defaults().withValuesKept(false));
        assertMentions(BROWSER.text("#figures"), "This group");
        assertFalse(BROWSER.text("#group").contains("Before its values"));
        BROWSER.assertSound();
    }
}
