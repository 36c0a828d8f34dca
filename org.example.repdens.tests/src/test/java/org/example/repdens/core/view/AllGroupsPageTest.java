package org.example.repdens.core.view;

import static org.example.repdens.core.testing.Checks.assertMentions;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;

import org.apache.commons.math3.distribution.NormalDistribution;
import org.example.repdens.browser.Browser;
import org.example.repdens.core.data.Group;
import org.example.repdens.core.fitting.FittedDensity;
import org.example.repdens.core.fitting.Fitting;
import org.example.repdens.core.fitting.Interval;
import org.example.repdens.core.steps.fit.FitOptions;
import org.example.repdens.core.steps.fit.FittedDensities;
import org.example.repdens.core.table.Column;
import org.example.repdens.core.testing.MemoryTable;
import org.example.repdens.core.view.chart.Style;
import org.junit.ClassRule;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.openqa.selenium.Keys;

/** The table, the comparison, saving and printing: as a file, and in the frame that answers as KNIME does. */
@RunWith(Parameterized.class)
public class AllGroupsPageTest {
    @ClassRule
    public static final Browser BROWSER = new Browser();

    private static final String NAMES = "#groups tbody th";
    /** Each group's values are a multiple of these, so the multiples give the order of all results. */
    private static final double[] VALUES = {12, 14, 17, 19, 20, 22, 25, 29, 33};
    private static final FitOptions OPTIONS = FitOptions.defaults().withThresholds(List.of(25.0));
    private static final FittedDensities FEW = Examples.fit(Examples.ALIGNED, OPTIONS, table());
    private static final List<String> FALLING = List.of("Giant", "Zürich", "Basel", "Bern", Examples.MARKUP, "Aarau");

    @Parameterized.Parameter
    public Showing showing;

    @Parameterized.Parameters(name = "{0}")
    public static Showing[] showings() {
        return Showing.values();
    }

    private static MemoryTable table() {
        MemoryTable table = new MemoryTable(Column.text("station"), Column.number("rain"));
        Map.of("Aarau", 0.7, Examples.MARKUP, 0.85, "Bern", 1.0, "Basel", 1.1, "Zürich", 1.3, "Giant", 20.0)
            .forEach((name, factor) -> DoubleStream.of(VALUES).forEach(value -> table.add(name, factor * value)));
        table.add("Empty", Double.NaN);
        table.add("Bern", 20.0);
        return table;
    }

    private Browser open() {
        return showing.open(BROWSER, FEW);
    }

    private static FittedDensity fit(String name) {
        return Fitting.of(Examples.ALIGNED).fit(FEW.groups().stream().filter(group -> group.key().label().equals(name))
            .findFirst().orElseThrow().sample());
    }

    private static void tick(String... names) {
        Stream.of(names).forEach(name -> BROWSER.click("input[aria-label='Compare " + name + "']"));
    }

    @Test
    public void itOpensOnAllGroupsWithTheHighestFirstAndThoseWithoutAnEstimateLast() {
        open().select("#result", "90% level");
        assertEquals(Stream.concat(FALLING.stream(), Stream.of("Empty")).toList(), BROWSER.texts(NAMES));
        Interval ends = fit("Bern").uncertainty(0.9).quantile(0.9);
        assertArrayEquals(new double[] {10, fit("Bern").quantile(0.9), ends.lower(), ends.upper()},
            BROWSER.texts("#groups tr:nth-child(4) :is(.size, .number, .limit)").stream()
                .mapToDouble(Double::parseDouble).toArray(), 0.051);
        assertEquals(List.of("0", "–"), BROWSER.texts("#groups tbody tr:last-child :is(.size, .number)"));
        assertEquals(0, BROWSER.count("b"));
        BROWSER.assertSound();
    }

    @Test
    public void allDotsAndIntervalsLieOnTheAxisOfTheHeading() {
        open();
        double[] ticks = centres("thead .track span");
        double[] percents = BROWSER.texts("thead .track span").stream()
            .mapToDouble(text -> Double.parseDouble(text.replace("%", ""))).toArray();
        DoubleUnaryOperator pixel = chance -> ticks[0]
            + (ticks[1] - ticks[0]) * (100 * chance - percents[0]) / (percents[1] - percents[0]);
        assertArrayEquals(FALLING.stream().mapToDouble(name -> fit(name).survivalProbability(25)).map(pixel).toArray(),
            centres("tbody .track em"), 1);
        assertArrayEquals(FALLING.stream().map(name -> fit(name).uncertainty(0.9).survivalProbability(25))
            .mapToDouble(ends -> (ends.lower() + ends.upper()) / 2).map(pixel).toArray(), centres("tbody .track i"), 1);
    }

    private static double[] centres(String selector) {
        return BROWSER.evaluate(double[].class, "[...document.querySelectorAll('" + selector + "')]"
            + ".map(item => item.getBoundingClientRect()).map(box => box.x + box.width / 2)");
    }

    @Test
    public void itSortsSearchesAndFilters() {
        open().click("#sort-estimate");
        assertEquals(List.of("Aarau", Examples.MARKUP, "Bern", "Basel", "Zürich", "Giant", "Empty"),
            BROWSER.texts(NAMES));
        BROWSER.click("#sort-size");
        assertEquals("Bern", BROWSER.text(NAMES));
        BROWSER.click("#sort-name");
        BROWSER.select("#which", "Result above…");
        BROWSER.type("#bound", Double.toString(Math.ceil(100 * fit("Bern").survivalProbability(25))));
        assertEquals(List.of("Basel", "Giant", "Zürich"), BROWSER.texts(NAMES));
        BROWSER.select("#which", "Whole interval above…");
        assertFalse(BROWSER.texts(NAMES).contains("Basel"));
        BROWSER.type("#filter", "ZURI");
        assertEquals(List.of("Zürich"), BROWSER.texts(NAMES));
        BROWSER.type("#filter", "x");
        assertEquals("No group matches", BROWSER.text("#listed"));
        BROWSER.assertSound();
    }

    @Test
    public void theCountOfGroupsThatNeedAttentionLeadsToThemAndTheirReasons() {
        assertEquals("2 groups need attention", open().text("#attention"));
        BROWSER.click("#attention");
        assertEquals(List.of("Giant", "Empty"), BROWSER.texts(NAMES));
        assertMentions(BROWSER.text("#groups tbody .state"), "unusually high values");
        BROWSER.click(NAMES + " button");
        assertMentions(BROWSER.text("#status"), "unusually high values");
        BROWSER.click("#next");
        assertEquals(List.of("Empty", ""), BROWSER.texts("#name, #curves"));
        assertMentions(BROWSER.text("#status"), "it has no estimate");
        BROWSER.assertSound();
    }

    @Test
    public void keysAloneOpenAGroupAndLeadBackToItsRow() {
        open().type("#filter", Keys.ARROW_DOWN);
        BROWSER.press(Keys.ARROW_DOWN, Keys.ENTER);
        assertEquals("Zürich", BROWSER.text("#name"));
        BROWSER.type("#show-table", Keys.ENTER);
        BROWSER.press(Keys.ARROW_DOWN, Keys.TAB, Keys.SPACE);
        assertEquals("Compare Bern", BROWSER.attribute("#groups input:checked", "aria-label"));
        BROWSER.assertSound();
    }

    /** The truth of a mean of logarithms is near normal, so its two intervals tell the chance. */
    @Test
    public void theComparisonLaysGroupsOverEachOtherAndSaysWhichIsHigher() {
        open().select("#result", "Median");
        tick("Bern", "Giant", "Basel");
        BROWSER.click("#show-comparison");
        assertEquals(List.of("Bern", "Giant", "Basel"), BROWSER.texts("#overlay-legend li"));
        assertEquals(3, BROWSER.count("#overlay path[class^=group]"));
        List<String> sentences = BROWSER.texts("#chances li");
        assertEquals("Giant's median is higher than Basel's with a chance of over 99%.", sentences.get(0));
        String[] words = sentences.get(1).split(" with a chance of |%");
        assertEquals("Basel's median is higher than Bern's", words[0]);
        double[] errors = Stream.of("Basel", "Bern").map(name -> fit(name).uncertainty(0.9).quantile(0.5))
            .mapToDouble(ends -> Math.log(ends.upper() / ends.lower()) / (2 * 1.645)).toArray();
        assertEquals(100 * new NormalDistribution().cumulativeProbability(
            Math.log(fit("Basel").quantile(0.5) / fit("Bern").quantile(0.5)) / Math.hypot(errors[0], errors[1])),
            Double.parseDouble(words[1]), 3);
        assertMentions(BROWSER.text("#compared-status"), "Giant needs attention");
        BROWSER.click("#chips button:nth-child(2)");
        BROWSER.type("#add input", "script", Keys.ENTER);
        BROWSER.click("#as-shares");
        assertEquals(List.of("Bern", "Basel", Examples.MARKUP), BROWSER.texts("#overlay-legend li"));
        assertEquals(List.of("rain (log scale)", "Percent above"), BROWSER.texts("#overlay .axis-title"));
        assertEquals(0, BROWSER.count("b"));
        BROWSER.assertSound();
    }

    @Test
    public void aSixthGroupIsRefused() {
        open();
        tick(FALLING.toArray(String[]::new));
        assertEquals("At most 5 groups can be compared. Take one away first.", BROWSER.text("#message"));
        assertEquals(5, BROWSER.count("#groups input:checked"));
        assertEquals("Compare (5)", BROWSER.text("#show-comparison"));
    }

    @Test
    public void eachPartSavesItsPicture() throws IOException {
        open();
        assertSaved("Chance-above-25.png", Style.FAMILY, Style.RIVAL);
        tick("Bern", Examples.MARKUP);
        BROWSER.click("#show-comparison");
        assertSaved("Bern-script-b.png", Style.GROUP0, Style.GROUP1);
        BROWSER.chooseGroup("Zürich");
        assertEquals(4, BROWSER.count("#density .guide"));
        assertSaved("Zürich.png", Style.ESTIMATE, Style.KDE, Style.GUIDE);
        BROWSER.assertSound();
    }

    private static void assertSaved(String name, Style... styles) throws IOException {
        Path file = BROWSER.download("#save");
        assertEquals(name, file.getFileName().toString());
        BufferedImage image = ImageIO.read(file.toFile());
        int[] pixels = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
        for (Style style : styles) {
            assertTrue(name + " " + style,
                IntStream.of(pixels).filter(rgb -> rgb == style.colour().getRGB()).count() > 150);
        }
    }

    @Test
    public void printingKeepsEveryRow() {
        List<Double> quantiles = IntStream.range(1, 20).mapToObj(i -> i / 20.0).toList();
        showing.open(BROWSER, Examples.fit(Examples.ALIGNED, FitOptions.defaults().withQuantiles(quantiles),
            IntStream.rangeClosed(1, 105).mapToObj(i -> Group.of("g" + i, 10 + i / 5.0)).toList()));
        BROWSER.click("#sort-name");
        assertEquals(IntStream.rangeClosed(1, 105).mapToObj(i -> "g" + i).toList(), BROWSER.printed(NAMES));
        assertEquals("1–100 of 105", BROWSER.text("#listed"));
        BROWSER.click("#later");
        assertEquals(List.of("g101", "g102", "g103", "g104", "g105"), BROWSER.texts(NAMES));
        BROWSER.click(NAMES + " button");
        List<String> rows = BROWSER.printed("#figures tbody th span");
        assertEquals(21, rows.size());
        assertEquals("95% level", rows.get(20));
        BROWSER.assertSound();
    }

    @Test
    public void aLowPanelShowsWholeCharts() {
        open().resize(1000, 380);
        assertTrue(BROWSER.isInWindow("#groups tbody tr:last-child"));
        tick("Bern", "Basel");
        BROWSER.click("#show-comparison");
        assertTrue(BROWSER.isInWindow("#overlay svg") && BROWSER.isInWindow("#intervals svg"));
        BROWSER.chooseGroup("Giant");
        assertTrue(BROWSER.isInWindow("#density svg") && BROWSER.isInWindow("#density-legend li"));
        BROWSER.resize(1000, 340);
        assertTrue(BROWSER.isInWindow("#density svg"));
        BROWSER.assertSound();
    }
}
