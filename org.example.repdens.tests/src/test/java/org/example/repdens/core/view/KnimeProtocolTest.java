package org.example.repdens.core.view;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;

import java.util.List;
import java.util.Map;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParser;
import org.example.repdens.browser.Browser;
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
    public void theResultMayBeAnObjectAndComeWithWarnings() {
        Page page = Page.of(Examples.comparison());
        BROWSER.openInKnime(page.kind().html(), GSON.toJson(Map.of("result", JsonParser.parseString(page.data()),
            "warningMessages", List.of("Mind the gap."))));
        assertEquals(Examples.comparison().verdict(), BROWSER.text("#verdict"));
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
