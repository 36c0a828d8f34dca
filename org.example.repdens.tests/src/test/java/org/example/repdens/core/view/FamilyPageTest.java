package org.example.repdens.core.view;

import static org.example.repdens.core.testing.Checks.assertMentions;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

import org.example.repdens.browser.Browser;
import org.example.repdens.core.data.Group;
import org.example.repdens.core.data.Scale;
import org.example.repdens.core.family.Density;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.family.TrainingMethod;
import org.example.repdens.core.testing.StoredFamilies;
import org.example.repdens.core.view.chart.Style;
import org.junit.ClassRule;
import org.junit.Test;

public class FamilyPageTest {
    @ClassRule
    public static final Browser BROWSER = new Browser();

    private static final DensityFamily FAMILY = Examples.TRAINING.withMethod(TrainingMethod.KDE).withScale(Scale.LOG)
        .withMaxComponents(9).train(Examples.stations());

    @Test
    public void aSliderRedrawsTheCurveAsTheFamilysMember() {
        BROWSER.open(Page.of(FAMILY).html());
        String population = BROWSER.curve();
        assertEquals(BROWSER.attribute("#density path.population", "d"), population);

        BROWSER.moveSlider(2, 6);
        assertNotEquals(population, BROWSER.curve());
        assertEquals("+1.50", BROWSER.text("output[for=slider-2]"));
        assertFigures(FAMILY.density(0, 1.5 * Math.sqrt(FAMILY.component(1).eigenvalue())));

        BROWSER.moveSlider(1, -4);
        assertEquals("0.00", BROWSER.text("output[for=slider-2]"));
        assertFigures(FAMILY.density(-Math.sqrt(FAMILY.component(0).eigenvalue())));

        BROWSER.click("#reset");
        assertEquals(population, BROWSER.curve());
        BROWSER.assertSound();
    }

    @Test
    public void theCheckIsASentenceAboveItsPicture() {
        BROWSER.open(Page.of(Examples.ALIGNED).html());
        assertEquals("The check found no misfit between the family and held-out values of 30 training groups.",
            BROWSER.text("#check-sentence"));
        assertEquals(2, BROWSER.count("#check path.estimate"));
        assertEquals(0, BROWSER.count("#check path.censored") + BROWSER.count("#misfits li"));

        BROWSER.open(Page.of(Examples.TRAINING.withMethod(TrainingMethod.KDE).withScale(Scale.LOG).withBandwidth(0.6)
            .withColumnNames(List.of("station"), Examples.MARKUP).train(Examples.stations())).html());
        assertEquals("notice", BROWSER.attribute("#check-sentence", "class"));
        assertMentions(BROWSER.text("#check-sentence"), "does not fit", BROWSER.text("#misfits li"));
        assertEquals("Up to a fixed " + Examples.MARKUP, BROWSER.text("#check h3"));
        assertNotEquals(0, BROWSER.count("#check path.censored"));
        BROWSER.assertSound();

        BROWSER.open(Page.of(StoredFamilies.named(StoredFamilies.BY_KDE)).html());
        assertMentions(BROWSER.text("#check-sentence"), "not checked");
        assertEquals(0, BROWSER.count("#check .plot"));
        BROWSER.assertSound();
    }

    @Test
    public void theSearchSetsATrainingGroupsScores() {
        BROWSER.open(Page.of(FAMILY).html()).chooseGroup("s12");
        assertEquals("The ring marks s12, with 92 values.", BROWSER.text("#chosen"));
        assertFigures(FAMILY.density(FAMILY.provenance().scores().get(12).scores()));
        assertEquals(List.of("Population", "s12"), BROWSER.texts("#member-legend li"));
        assertEquals(30, BROWSER.count("#scores path.member"));
        assertMentions(BROWSER.text(".not-fit"), "s12", "Take its numbers from Fit. They differ, because");
        BROWSER.click("#reset");
        assertEquals("", BROWSER.text(".not-fit"));
        BROWSER.assertSound();
    }

    @Test
    public void showsTheModesWithTheirSharesAndTheColumnsName() {
        BROWSER.open(Page.of(FAMILY).html());
        assertEquals(4, BROWSER.count("#modes .plot"));
        assertEquals(String.format(Locale.ROOT, "Component 1: %.1f%% of the variance", 100 * FAMILY.shapes().share(0)),
            BROWSER.text("#modes h3"));
        assertEquals("rain (log scale)", BROWSER.text("#modes .axis-title"));
        assertEquals(List.of("Component 6", "The other 3"), BROWSER.texts("#shares tbody th").subList(5, 7));
        BROWSER.click("#all-modes");
        assertEquals(9, BROWSER.count("#modes .plot"));
        assertEquals(9, BROWSER.count("#shares tbody tr"));
        BROWSER.assertSound();
    }

    @Test
    public void theModesHaveThePicturesColours() {
        BROWSER.open(Page.of(FAMILY).html());
        assertEquals(Style.LOW_TO_HIGH.stream().map(Style::colour)
            .map(each -> "rgb(" + each.getRed() + ", " + each.getGreen() + ", " + each.getBlue() + ")").toList(),
            List.of(BROWSER.evaluate(String[].class, "[...document.querySelector('#modes .plot')"
                + ".querySelectorAll('[class^=step]')].map(path => getComputedStyle(path).stroke)")));
    }

    @Test
    public void namesStayText() {
        List<Group> groups = new ArrayList<>(Examples.stations());
        groups.add(Group.of(Examples.MARKUP, groups.get(0).sample().values()));
        DensityFamily family = Examples.TRAINING.withColumnNames(List.of("<!--%s"), Examples.MARKUP).train(groups);
        BROWSER.open(Page.of(family).html()).chooseGroup(Examples.MARKUP);
        assertEquals("How </script><b> differs between groups", BROWSER.text("#title"));
        assertEquals(Examples.MARKUP, BROWSER.text("#density .axis-title"));
        assertEquals(Examples.MARKUP, BROWSER.text("#figures .best th"));
        assertTrue(BROWSER.text("#summary").contains("<!--%s"));
        assertEquals(0, BROWSER.count("b"));
        BROWSER.assertSound();
    }

    @Test
    public void levelAndSpreadAreTheFirstModes() {
        BROWSER.open(Page.of(Examples.ALIGNED).html());
        assertEquals(List.of("Level", "Spread"),
            BROWSER.texts("#modes h3").stream().limit(2).map(title -> title.split(":")[0]).toList());
        assertEquals("", BROWSER.text("#covariates-card"));
        BROWSER.moveSlider(1, 4);
        assertFigures(Examples.ALIGNED.density(Math.sqrt(Examples.ALIGNED.component(0).eigenvalue())));
        BROWSER.assertSound();
    }

    @Test
    public void showsEachCovariateAndTheGroupsOnAMap() {
        BROWSER.open(Page.of(Catchments.FAMILY).html());
        assertEquals(List.of("area", "soil", "east, north"), BROWSER.texts("#covariate option"));
        assertEquals(List.of("The distribution as area changes", "Over the range of the training groups"),
            BROWSER.texts("#effect h3"));
        BROWSER.click("#covariate option:nth-child(2)");
        assertEquals(List.of("chalk", Examples.MARKUP), BROWSER.texts("#effect .row-name"));
        assertMentions(BROWSER.text("#covariate-effect"), "for \"chalk\" to", Examples.MARKUP);
        BROWSER.click("#covariate option:nth-child(3)");
        assertTrue(BROWSER.texts("#effect-legend li").stream().filter(text -> text.matches("[\\d.]+ to [\\d.]+"))
            .count() > 2);
        assertEquals("below −1.5", BROWSER.text("#map-legend li"));
        assertTrue(BROWSER.texts("#effect .axis-title").containsAll(List.of("east", "north")));

        assertEquals(List.of("east", "north"), BROWSER.texts("#scores .axis-title"));
        // The groups lie row by row on a square lattice.
        double[][] centres = BROWSER.evaluate(double[][].class, "[...document.querySelectorAll('#scores .solid')]"
            + ".map(dot => dot.getBBox()).map(box => [box.x + box.width / 2, box.y + box.height / 2])");
        assertEquals(Catchments.GROUPS.size(), centres.length);
        assertTrue(centres[1][0] - centres[0][0] > 20);
        assertEquals(centres[1][0] - centres[0][0], centres[0][1] - centres[Catchments.SIDE][1], 1);
        BROWSER.click("#on-map");
        assertEquals(Catchments.GROUPS.size(), BROWSER.count("#scores .member"));
        assertEquals(0, BROWSER.count("b"));
        BROWSER.assertSound();
    }

    @Test
    public void oneComponentAndANarrowWindowWillDo() {
        BROWSER.open(Page.of(Examples.TRAINING.withMaxComponents(1).train(Examples.stations())).html());
        BROWSER.resize(360, 700);
        BROWSER.chooseGroup("s3");
        assertEquals(1, BROWSER.count("#sliders input"));
        assertEquals(360, (int) BROWSER.evaluate(Integer.class, "document.documentElement.scrollWidth"));
        assertTrue(Integer.parseInt(BROWSER.attribute("#density svg", "width")) < 360);
        BROWSER.assertSound();
    }

    private static void assertFigures(Density expected) {
        assertArrayEquals(new double[] {expected.mean(), expected.quantile(0.1), expected.quantile(0.5),
            expected.quantile(0.9)}, BROWSER.texts("#figures .best td").stream().mapToDouble(Double::parseDouble)
            .toArray(), 0.051);
    }
}
