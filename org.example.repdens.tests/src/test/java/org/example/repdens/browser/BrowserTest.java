package org.example.repdens.browser;

import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import org.junit.ClassRule;
import org.junit.Test;

/** The pages' tests are worth only as much as the browser's notice of faults. */
public class BrowserTest {
    @ClassRule
    public static final Browser BROWSER = new Browser();

    private static final String READY = "<!DOCTYPE html><body data-state=ready><div id=notices></div>";

    @Test
    public void noticesScriptErrorsAlsoInAFrame() {
        String page = READY + "<script>noSuchFunction();</script>";
        assertFault(BROWSER.open(page), "noSuchFunction");
        assertFault(BROWSER.openInKnime(page, ""), "noSuchFunction");
        BROWSER.open(READY).assertSound();
    }

    @Test
    public void noticesRequestsAlsoInAFrame() throws Exception {
        String page = READY + "<script src='" + BROWSER.newFile("other.js").toPath().toUri() + "'></script>";
        assertFault(BROWSER.open(page), "other.js");
        assertFault(BROWSER.openInKnime(page, ""), "other.js");
    }

    private static void assertFault(Browser browser, String word) {
        String message = assertThrows(AssertionError.class, browser::assertSound).getMessage();
        assertTrue(message, message.contains(word));
    }
}
