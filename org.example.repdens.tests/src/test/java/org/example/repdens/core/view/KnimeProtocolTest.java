package org.example.repdens.core.view;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertThrows;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParser;
import org.example.repdens.browser.Browser;
import org.example.repdens.core.InputException;
import org.example.repdens.core.data.Group;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.steps.fit.FitOptions;
import org.junit.ClassRule;
import org.junit.Test;

/** The static pages get their data by messages from the frame around them. */
public class KnimeProtocolTest {
    @ClassRule
    public static final Browser BROWSER = new Browser();

    private static final Gson GSON = new GsonBuilder().serializeNulls().create();
    private static final DensityFamily FAMILY = Examples.TRAINING.train(Examples.stations());

    private static String initialData(Page page) {
        return GSON.toJson(Map.of("result", page.data()));
    }

    @Test
    public void theFamilysPageIsTheSameAsWithEmbeddedData() {
        Page page = Page.of(FAMILY);
        String embedded = BROWSER.open(page.html()).curve();
        assertEquals(embedded, BROWSER.openInKnime(page.kind().html(), initialData(page)).curve());
        BROWSER.moveSlider(1, -10);
        assertNotEquals(embedded, BROWSER.curve());
        BROWSER.assertSound();
    }

    @Test
    public void aPageCallsTheDataServiceWhenTheConfigurationHasNoData() {
        Page page = Page.of(Examples.fit(FAMILY, FitOptions.defaults(),
            List.of(Group.of("1", 20, 25), Group.of(Examples.MARKUP, 12, 14, 19))));
        BROWSER.openInKnime(page.kind().html(), initialData(page), false).chooseGroup("script");
        assertEquals(Examples.MARKUP, BROWSER.text("#name"));
        BROWSER.assertSound();
    }

    @Test
    public void aPageAsksTheCoreForAGroupThatDidNotComeWithIt() {
        Page page = Page.of(Examples.fit(FAMILY, FitOptions.defaults(),
            IntStream.range(0, 60).mapToObj(i -> Group.of("g" + i, 10 + i, 20)).toList()));
        BROWSER.open(page.html()).chooseGroup("g40");
        String inFile = BROWSER.curve();
        BROWSER.openInKnime(page.kind().html(), initialData(page), true, Map.of("group 40", page.answer("group 40")))
            .chooseGroup("g40");
        assertEquals(inFile, BROWSER.curve());
        BROWSER.assertSound().chooseGroup("g41");
        assertEquals("The page still shows what was chosen before. No answer.", BROWSER.text("#notices"));
        assertEquals("g40", BROWSER.text("#name"));
    }

    @Test
    public void inKnimeTheSlidersAddUp() {
        Page page = Page.of(FAMILY);
        BROWSER.openInKnime(page.kind().html(), initialData(page), true,
            Map.of("scores -1,0.25", page.answer("scores -1,0.25"))).moveSlider(1, -4);
        BROWSER.moveSlider(2, 1);
        assertEquals(FAMILY.density(-Math.sqrt(FAMILY.component(0).eigenvalue()),
            0.25 * Math.sqrt(FAMILY.component(1).eigenvalue())).mean(),
            Double.parseDouble(BROWSER.text("#figures .best td")), 0.051);
        BROWSER.assertSound();
    }

    @Test
    public void aRequestForWhatIsNotThereIsRefused() {
        for (String request : List.of("", "group 0", "member -1", "member 30", "scores", "scores NaN", "scores 1,,2",
            "scores " + "1,".repeat(40) + 1)) {
            assertThrows(request, InputException.class, () -> Page.of(FAMILY).answer(request));
        }
    }

    @Test
    public void theResultMayBeAnObjectAndComeWithWarnings() {
        Page page = Page.of(Examples.comparison());
        BROWSER.openInKnime(page.kind().html(), GSON.toJson(Map.of("result", JsonParser.parseString(page.data()),
            "warningMessages", List.of("Mind the gap."))));
        assertEquals("It helps.", BROWSER.text("#verdict"));
        assertEquals("Mind the gap.", BROWSER.text("#notices"));
        BROWSER.assertSound();
    }

    @Test
    public void knimesErrorIsShown() {
        BROWSER.openInKnime(PageKind.FIT.html(), "{\"internalError\": {\"message\": \"Out of memory.\"}}");
        assertEquals("failed", BROWSER.state());
        assertEquals("This view cannot be shown. Out of memory.", BROWSER.text("body"));
    }

    @Test
    public void outsideKnimeAStaticPageSaysWhatToDo() {
        assertEquals("This view cannot be shown. It holds no data. Open it from its node in KNIME.",
            BROWSER.open(PageKind.FAMILY.html()).text("body"));
    }
}
