package org.example.repdens.site;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

import org.example.repdens.browser.Browser;
import org.junit.ClassRule;
import org.junit.Test;

/** Drives the pages in Chromium, with the HTML and the data that KNIME served to the workflow test ViewsTest. */
public final class ServedPagesIT {
    @ClassRule
    public static final Browser BROWSER = new Browser();

    private static Browser open(String view) throws Exception {
        return open(view, Map.of());
    }

    /** With the files that hold KNIME's answers, by the page's request. */
    private static Browser open(String view, Map<String, String> answerFiles) throws Exception {
        assumeTrue("Only some workflow tests were run.", WorkflowRun.isWhole());
        WorkflowRun.outcome();
        Path served = Project.RUN.resolve("served");
        Map<String, String> answers = new HashMap<>();
        for (Map.Entry<String, String> file : answerFiles.entrySet()) {
            answers.put(file.getKey(), Files.readString(served.resolve(file.getValue())));
        }
        return BROWSER.openInKnime(Files.readString(served.resolve(view + ".html")),
            Files.readString(served.resolve(view + ".json")), true, answers).assertSound();
    }

    private static void assertSliderChangesCurve(String view) throws Exception {
        String before = open(view).curve();
        BROWSER.moveSlider(1, 10);
        assertNotEquals(before, BROWSER.curve());
        BROWSER.assertSound();
    }

    private static void assertSearchFindsGroups(String view) throws Exception {
        open(view).chooseGroup("g17");
        assertEquals("g17", BROWSER.text("#name"));
        String before = BROWSER.curve();
        BROWSER.chooseGroup("</script><b>");
        assertEquals("</script><b>", BROWSER.text("#name"));
        assertEquals(0, BROWSER.count("#name b"));
        assertNotEquals(before, BROWSER.curve());
        BROWSER.assertSound();
    }

    @Test
    public void viewNodeHasWorkingSliders() throws Exception {
        assertSliderChangesCurve("view");
    }

    @Test
    public void familyPortHasWorkingSliders() throws Exception {
        assertSliderChangesCurve("family-port");
    }

    @Test
    public void fitNodeFindsGroupsAndShowsNamesAsText() throws Exception {
        assertSearchFindsGroups("fit");
    }

    @Test
    public void fitNodeListsComparesAndSavesItsGroups() throws Exception {
        open("fit").click("#groups tr:nth-child(1) input");
        BROWSER.click("#groups tr:nth-child(2) input");
        BROWSER.click("#show-comparison");
        assertTrue(BROWSER.text("#chances"), BROWSER.text("#chances").contains("level is higher than"));
        assertTrue(Files.size(BROWSER.download("#save")) > 10_000);
        BROWSER.assertSound();
    }

    @Test
    public void fittedPortFindsGroups() throws Exception {
        assertSearchFindsGroups("fitted-port");
    }

    @Test
    public void evaluationNodeSaysWhetherLearningHelps() throws Exception {
        assertTrue(open("evaluation").text("#verdict").startsWith("Learning from the other groups"));
    }

    @Test
    public void fitNodeShowsAGroupThatItHadToAskFor() throws Exception {
        open("many", Map.of("group 150", "group-150.json")).click("#groups tbody button");
        String before = BROWSER.curve();
        BROWSER.chooseGroup("g150");
        assertEquals("g150", BROWSER.text("#name"));
        assertNotEquals(before, BROWSER.curve());
        BROWSER.assertSound();
    }
}
