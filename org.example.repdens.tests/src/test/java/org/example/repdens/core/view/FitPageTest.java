package org.example.repdens.core.view;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

import org.example.repdens.browser.Browser;
import org.example.repdens.core.data.Group;
import org.example.repdens.core.data.Tail;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.fitting.FittedDensity;
import org.example.repdens.core.fitting.Fitting;
import org.example.repdens.core.fitting.Interval;
import org.example.repdens.core.fitting.Method;
import org.example.repdens.core.steps.fit.FitOptions;
import org.example.repdens.core.steps.fit.FittedDensities;
import org.example.repdens.core.testing.Checks;
import org.junit.ClassRule;
import org.junit.Test;
import org.openqa.selenium.Keys;

public class FitPageTest {
    @ClassRule
    public static final Browser BROWSER = new Browser();

    private static final DensityFamily FAMILY = Examples.TRAINING.train(Examples.stations());
    private static final List<Group> GROUPS = List.of(Group.of("Old Bern", 12, 15, 19, 22), Group.of("Bern", 30, 41),
        Group.of("Zürich", 20, 21, 25), Group.of(Examples.MARKUP, 18), Group.of("Bernau", 9, 9, 9));

    private static Browser open(FitOptions options) {
        return open(options, "#group=Bern");
    }

    private static Browser open(FitOptions options, String fragment) {
        return BROWSER.open(Page.of(Examples.fit(FAMILY, options, GROUPS)).html(), fragment);
    }

    @Test
    public void theSearchFindsAGroupWhateverItsCaseAndAccents() {
        String first = open(FitOptions.defaults()).curve();
        BROWSER.chooseGroup("zuri");
        assertEquals("Zürich", BROWSER.text("#name"));
        assertEquals("3 values", BROWSER.text("#size"));
        assertNotEquals(first, BROWSER.curve());
        for (String drawn : List.of("#density .band", "#density .kde", "#density .population", "#density .values",
            "#levels .estimate", "#levels .band", "#shrinkage .rival", "#shrinkage .family")) {
            assertEquals(drawn, 1, BROWSER.count(drawn));
        }
        assertEquals("rain", BROWSER.text("#density .axis-title"));
        BROWSER.assertSound();
    }

    @Test
    public void theBestMatchesComeFirstAndKeysOrAClickPickOne() {
        open(FitOptions.defaults()).type("#search input", "bern");
        assertEquals(List.of("Bern", "Bernau", "Old Bern"), BROWSER.texts("#search-matches bdi"));
        BROWSER.type("#search input", Keys.ARROW_DOWN, Keys.ENTER);
        assertEquals("Bernau", BROWSER.text("#name"));
        BROWSER.type("#search input", "bern");
        BROWSER.click("#search-matches-2");
        assertEquals("Old Bern", BROWSER.text("#name"));
        BROWSER.chooseGroup("Basel");
        assertEquals("No group on this page has that name", BROWSER.text("#search-matches"));
        assertEquals("Old Bern", BROWSER.text("#name"));
        BROWSER.assertSound();
    }

    @Test
    public void theAddressNamesTheGroupAndFollowsTheChoice() {
        open(FitOptions.defaults(), "#group=Old%20Bern");
        assertEquals("Old Bern", BROWSER.text("#name"));
        BROWSER.chooseGroup("Zürich");
        assertEquals("#group=Z%C3%BCrich", BROWSER.evaluate(String.class, "location.hash"));
        BROWSER.click("#show-table");
        assertEquals("", BROWSER.evaluate(String.class, "location.hash"));
        BROWSER.back();
        assertEquals("Zürich", BROWSER.text("#name"));
        BROWSER.assertSound();
    }

    @Test
    public void aWrongNameInTheAddressShowsNoOtherGroup() {
        open(FitOptions.defaults(), "#group=Basel");
        assertEquals("No group on this page is named “Basel”.", BROWSER.text("#message"));
        assertEquals("", BROWSER.text("#group"));
        assertEquals("5 groups", BROWSER.text("#listed"));
    }

    @Test
    public void itsTermsAreExplainedWhereTheyStand() {
        BROWSER.open(Page.of(Examples.fit(Examples.ALIGNED, FitOptions.defaults(), GROUPS)).html(), "#group=Bern");
        Checks.assertMentions(BROWSER.text("#curves"), "The axis is logarithmic", "“Before its values” is what",
            "of groups like those in training have values as unusual");
    }

    @Test
    public void withTheLowerTailItSpeaksOfLowValues() {
        open(FitOptions.defaults().withReturnPeriods(List.of(20.0)).withTail(Tail.LOWER)).hover("#levels svg");
        FittedDensity fit = Fitting.of(FAMILY).fit(GROUPS.get(1).sample());
        assertEquals("1-in-20 low\n5.0% below", BROWSER.text("#figures tbody tr:last-child th"));
        assertEquals(fit.quantile(0.05), Double.parseDouble(BROWSER.text("#levels .label").split(" ")[0]), 0.051);
        String[] tip = BROWSER.text("#levels .tip").split("At most 1 in | falls below |\n");
        assertEquals(fit.quantile(1 / Double.parseDouble(tip[1])), Double.parseDouble(tip[2]), 0.3);
        BROWSER.click("#show-table");
        assertEquals("Bernau", BROWSER.text("#groups tbody th"));
        BROWSER.assertSound();
    }

    @Test
    public void aGroupsNameStaysText() {
        open(FitOptions.defaults()).type("#search input", "<b>");
        assertEquals(Examples.MARKUP, BROWSER.text("#search-matches bdi"));
        BROWSER.type("#search input", Keys.ENTER);
        assertEquals(Examples.MARKUP, BROWSER.text("#name"));
        assertEquals(0, BROWSER.count("b"));
        BROWSER.assertSound();
    }

    @Test
    public void everyMethodDrawsEveryGroupEvenOfOneValue() {
        for (Method method : new Method[] {Method.MLE, Method.MAP, Method.BLUP}) {
            open(FitOptions.defaults().withMethod(method));
            for (int i = 0; i < GROUPS.size(); i++) {
                BROWSER.click("#next");
                String shown = BROWSER.evaluate(String.class, "document.querySelector('main').innerHTML");
                assertFalse(method + " " + i, shown.matches("(?s).*(NaN|Infinity|undefined).*"));
            }
            assertTrue(BROWSER.texts("#density-legend li").contains("Estimate (" + method + ")"));
            BROWSER.assertSound();
        }
    }

    @Test
    public void theTableAndThePointerGiveTheFitsFigures() {
        open(FitOptions.defaults().withReturnPeriods(List.of(50.0))).chooseGroup("Old Bern");
        FittedDensity fit = Fitting.of(FAMILY).fit(GROUPS.get(0).sample());
        Interval ends = fit.uncertainty(0.9).returnLevel(50);
        assertEquals(String.format(Locale.ROOT, "%.1f\n%.1f to %.1f", fit.returnLevel(50), ends.lower(), ends.upper()),
            BROWSER.text("#figures tr:last-child td"));
        BROWSER.hover("#density svg");
        String[] tip = BROWSER.text("#density .tip").split("Above |:\nThis group: |%");
        assertEquals(100 * fit.survivalProbability(Double.parseDouble(tip[1])), Double.parseDouble(tip[2]), 0.4);
    }

    @Test
    public void withoutTheValuesTheFiguresAreTheSameAndNoValueIsSent() {
        FitOptions options = FitOptions.defaults().withReturnPeriods(List.of(50.0)).withThresholds(List.of(25.0));
        open(options).chooseGroup("Old Bern");
        List<String> figures = BROWSER.texts("#figures tbody tr");
        assertTrue(figures.get(6), figures.get(6).startsWith("Chance above 25"));
        open(options.withValuesKept(false)).chooseGroup("Old Bern");
        // The outline is exact to a part in ten thousand, which can still tip the last digit shown.
        assertArrayEquals(numbersIn(figures), numbersIn(BROWSER.texts("#figures tbody tr")), 0.101);
        assertEquals("4 values", BROWSER.text("#size"));
        assertEquals(2, BROWSER.count("#density .band, #levels .level.solid"));
        assertFalse(BROWSER.evaluate(String.class, "byId('data').textContent")
            .matches(".*\"(label\":\"Values|style\":\"kde)\".*"));
        BROWSER.assertSound();
    }

    private static double[] numbersIn(List<String> texts) {
        return Arrays.stream(String.join(" ", texts).split("[^0-9.]+")).filter(text -> !text.isEmpty())
            .mapToDouble(Double::parseDouble).toArray();
    }

    @Test
    public void levelZeroHasNoBands() {
        open(FitOptions.defaults().withLevel(0)).hover("#levels svg");
        assertTrue(BROWSER.text("#levels .tip"),
            BROWSER.text("#levels .tip").matches("At most 1 in \\d+ exceeds [\\d.]+"));
        assertEquals(0, BROWSER.count(".band, #figures td small, .limit"));
        BROWSER.assertSound();
    }

    @Test
    public void withoutGroupsItSaysSo() {
        FittedDensities some = Examples.fit(FAMILY, FitOptions.defaults(), GROUPS);
        BROWSER.open(Page.of(new FittedDensities(some.spec(), FAMILY, some.options(), List.of())).html());
        assertEquals("No group has an estimate.", BROWSER.text("#summary"));
        BROWSER.assertSound();
    }

    @Test
    public void aFileHasEveryGroupsRowAndTheCurvesOfTheHighestAndLowest() {
        Page page = Page.of(Examples.fit(FAMILY, FitOptions.defaults().withLevel(0),
            IntStream.rangeClosed(1, 1011).mapToObj(i -> Group.of("g" + i, 15 + i / 100.0)).toList()));
        assertTrue(page.warnings().toString(),
            page.warnings().get(0).startsWith("The file has curves for 1,000 groups"));
        assertEquals("1–100 of 1,011", BROWSER.open(page.html()).text("#listed"));
        assertEquals(page.warnings(), BROWSER.texts("#notices .notice"));
        BROWSER.chooseGroup("g1011");
        assertEquals(1, BROWSER.count("#density .estimate"));
        BROWSER.chooseGroup("g506");
        assertEquals("Nothing is drawn, because this file has no curves for it.", BROWSER.text("#status"));
        assertEquals("", BROWSER.text("#curves"));
        assertEquals(Fitting.of(FAMILY).fit(20.06).mean(), Double.parseDouble(BROWSER.text("#figures td")), 0.051);
        BROWSER.assertSound();
    }
}
