package org.example.repdens.core.view;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.List;

import org.example.repdens.browser.Browser;
import org.example.repdens.core.data.Tail;
import org.example.repdens.core.evaluation.Comparison;
import org.example.repdens.core.evaluation.Comparison.Entry;
import org.example.repdens.core.evaluation.ComparisonFormat;
import org.example.repdens.core.evaluation.Estimator;
import org.example.repdens.core.evaluation.SizeBand;
import org.junit.ClassRule;
import org.junit.Test;

public class EvaluationPageTest {
    @ClassRule
    public static final Browser BROWSER = new Browser();

    private static final String FIRST = "#bands > :first-child ";

    @Test
    public void chartsAllGroupsAndThenEachBandWithTheBestOnTop() {
        BROWSER.open(Page.of(Examples.comparison()).html());
        assertEquals(List.of("All tested groups (20)", "Groups of up to 10 values (20)",
            "Groups of 11 to 35 values (20)"), BROWSER.texts("#bands h3"));
        assertEquals(List.of("MAP", "MLE", "Own values (KDE)", "Gamma", "GEV *"), BROWSER.texts(FIRST + ".row-name"));
        assertEquals(List.of("500 →", "no result"), BROWSER.texts(FIRST + ".label"));
        BROWSER.assertSound();
    }

    @Test
    public void theVerdictComesWithItsChartsAndItsCaveats() {
        BROWSER.open(Page.of(Examples.comparison()).html());
        assertEquals("It helps.", BROWSER.text("#verdict"));
        assertEquals(List.of("On </script><b>."), BROWSER.texts("#findings li"));
        assertEquals(List.of("Left out </script><b>."), BROWSER.texts("#caveats li"));
        assertEquals(List.of("Own values (KDE)", "Own values (KDE)"), BROWSER.texts("#gains .row-name"));
        assertEquals("All estimators: the low values", BROWSER.text("#tails-card h2"));
        BROWSER.assertSound();
    }

    @Test
    public void aLeadOfHundredthsShowsBesideALossOfTens() {
        BROWSER.open(Page.of(new Comparison(List.of(entry(Estimator.MAP, 0), entry(Estimator.POOLED, 0.02),
            entry(Estimator.KDE, 30)), Estimator.MAP, "", List.of(), Tail.UPPER, List.of())).html());
        double[] centres = BROWSER.evaluate(double[].class, "[...document.querySelectorAll('#bands [d$=z]')]"
            + ".map(mark => mark.getBBox()).map(box => box.x + box.width / 2)");
        assertEquals(3, centres.length);
        assertTrue(Arrays.toString(centres), centres[1] - centres[0] > 100 && centres[2] - centres[1] > 100);
    }

    private static Entry entry(Estimator estimator, double excess) {
        return new Entry(SizeBand.ALL, estimator, 20, 0, 4 + excess, 1, Double.NaN, excess, excess / 4,
            Examples.tails(1, 0));
    }

    @Test
    public void theTailsHaveTheirChartsAndTheirTable() {
        BROWSER.open(Page.of(Examples.comparison()).html()).click("#tails-card summary");
        assertEquals(List.of("How often the low 10% level was passed", "Quantile score of the low 10% level",
            "How often the low 1% level was passed", "Quantile score of the low 1% level"), BROWSER.texts("#tails h3"));
        assertEquals(List.of("60 →", "no result"), BROWSER.texts("#tails > :first-child .label"));
        assertEquals(List.of("30.0%", "0.55", "3.0%", "0.55"), BROWSER.texts("#tail-figures tbody tr:nth-child(4) td"));
        BROWSER.assertSound();
    }

    @Test
    public void aComparisonOfTheFirstReleaseShowsNoTails() {
        BROWSER.open(Page.of(ComparisonFormat.parse(List.of("MAP", "MAP did best.", "ALL", "MAP", "20", "0", "2.0",
            "0.3", "NaN", "0.0", "0.0"))).html()).assertSound();
        assertEquals(List.of("MAP"), BROWSER.texts(".row-name"));
        assertEquals("MAP did best.", BROWSER.text("#verdict"));
        assertEquals(List.of("", "", ""), BROWSER.texts("#gains-part, #caveats-part, #tails-card"));
    }

    @Test
    public void theTableHasEveryFigureAndADashWhereThereIsNone() {
        BROWSER.open(Page.of(Examples.comparison()).html()).click("summary");
        assertEquals(List.of("2.250", "0.250", "0.050", "0.500", "–", "0"),
            BROWSER.texts("#figures tbody tr:nth-child(4) td"));
        assertEquals(List.of("–", "–", "–", "–", "–", "20"), BROWSER.texts("#figures tbody tr:nth-child(6) td"));
    }
}
