package org.example.repdens.core.view;

import static org.junit.Assert.assertEquals;

import java.util.List;

import org.example.repdens.browser.Browser;
import org.junit.ClassRule;
import org.junit.Test;

public class EvaluationPageTest {
    @ClassRule
    public static final Browser BROWSER = new Browser();

    private static final String FIRST = "#bands > :first-child ";

    @Test
    public void chartsAllGroupsAndThenEachBandWithTheBestOnTop() {
        BROWSER.open(Page.of(Examples.comparison()).html());
        assertEquals("MAP did best on </script><b>.", BROWSER.text("#verdict"));
        assertEquals(List.of("All tested groups (20)", "Groups of up to 10 values (20)",
            "Groups of 11 to 35 values (20)"), BROWSER.texts("#bands h3"));
        assertEquals(List.of("MAP", "MLE", "Own KDE", "Gamma", "GEV *"), BROWSER.texts(FIRST + ".row-name"));
        assertEquals(List.of("50 →", "no result"), BROWSER.texts(FIRST + ".label"));
        BROWSER.assertSound();
    }

    @Test
    public void theTableHasEveryFigureAndADashWhereThereIsNone() {
        BROWSER.open(Page.of(Examples.comparison()).html());
        assertEquals(List.of("2.250", "0.250", "0.050", "0.500", "–", "0"),
            BROWSER.texts("#figures tbody tr:nth-child(4) td"));
        assertEquals(List.of("–", "–", "–", "–", "–", "20"), BROWSER.texts("#figures tbody tr:nth-child(6) td"));
    }
}
