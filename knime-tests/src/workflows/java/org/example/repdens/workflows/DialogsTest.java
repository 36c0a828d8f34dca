package org.example.repdens.workflows;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Collectors;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.junit.After;
import org.junit.Before;
import org.junit.Test;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.config.base.AbstractConfigEntry;
import org.knime.core.webui.node.dialog.NodeDialogManager;

/** What the dialogs show, and what they store. */
public final class DialogsTest {
    private Flow flow;
    private AllNodes nodes;

    @Before
    public void open() throws Exception {
        flow = Flow.create();
        nodes = AllNodes.on(flow, flow.table(TableSource.of(TableSource.spec(List.of("dry", "year", "station", "mm"),
            BooleanCell.TYPE, IntCell.TYPE, StringCell.TYPE, DoubleCell.TYPE), List.of())));
    }

    @After
    public void close() {
        flow.close();
    }

    @Test
    public void eachOpensWithTheGuessesAndApplyingConfirmsThem() throws IOException {
        for (FlowNode node : nodes.withDialogs()) {
            node.assertSays("Guessed");
            Dialog dialog = new Dialog(node);
            assertEquals("[\"station\"]", dialog.values().get("groups").toString());
            assertEquals("mm", dialog.values().get("value").asText());
            assertEquals(List.of("dry", "year", "station", "mm"), dialog.choices("groups"));
            assertEquals(List.of("year", "mm"), dialog.choices("value"));
            assertEquals("", dialog.apply());
            assertEquals("", node.message());
            assertTrue(node.container().getNodeContainerState().isConfigured());
        }
        assertFalse(NodeDialogManager.hasNodeDialog(nodes.view().container()));
    }

    @Test
    public void chosenColumnsStayAndLaterNodesFollowThem() throws IOException {
        nodes.training().set(Map.of("groups", List.of("station", "dry"), "value", "year"));
        for (FlowNode node : List.of(nodes.training(), nodes.fit(), nodes.predictor())) {
            ObjectNode values = new Dialog(node).values();
            assertEquals("[\"station\",\"dry\"] \"year\"", values.get("groups") + " " + values.get("value"));
        }
    }

    @Test
    public void eachOpensAndAppliesWithoutInputs() throws Exception {
        for (FlowNode connected : nodes.withDialogs()) {
            Dialog dialog = new Dialog(flow.add(connected.factory()));
            assertEquals(List.of(), dialog.choices("value"));
            assertEquals("", dialog.apply());
        }
    }

    @Test
    public void firstScreensAskForLittleButTheColumns() throws IOException {
        assertEquals(List.of("groups", "value", "count", "scale"), new Dialog(nodes.training()).shown(false));
        assertEquals(List.of("groups", "value", "count", "scale"), new Dialog(nodes.evaluation()).shown(false));
        assertEquals(List.of("groups", "value", "count", "quantiles", "returnPeriods", "curves"),
            new Dialog(nodes.fit()).shown(false));
        assertEquals(List.of("groups", "value"), new Dialog(nodes.predictor()).shown(false));
    }

    private static void assertShown(FlowNode node, Map<String, ?> values, String among, String expected)
        throws IOException {
        assertEquals(expected, new Dialog(node).enter(values).shown(true).stream().filter(key -> key.matches(among))
            .collect(Collectors.joining(" ")));
    }

    @Test
    public void settingsShowOnlyWhereTheyApply() throws IOException {
        String training = "count|density|minSize|bandwidth";
        assertShown(nodes.training(), Map.of(), training, "count");
        assertShown(nodes.training(), Map.of("method", "KDE"), training, "count minSize bandwidth");
        assertShown(nodes.training(), Map.of("method", "LOGSPLINE"), training, "count minSize");
        assertShown(nodes.training(), Map.of("method", "GIVEN"), training, "density");
        assertShown(nodes.fit(), Map.of(), "componentCount", "");
        assertShown(nodes.fit(), Map.of("components", "FIXED"), "componentCount", "componentCount");
        assertShown(nodes.evaluation(), Map.of(), "bandwidth|testSize", "testSize");
        assertShown(nodes.evaluation(), Map.of("method", "KDE", "split", "SIZE"), "bandwidth|testSize", "bandwidth");
    }

    @Test
    public void hiddenSettingsHaveNoEffect() throws IOException {
        nodes.training().set(Map.of("bandwidth", -1, "minSize", 0, "density", "gone"));
        nodes.fit().set(Map.of("componentCount", 0));
        nodes.evaluation().set(Map.of("split", "SIZE", "testSize", 0));
        nodes.withDialogs().forEach(node -> assertTrue(node.container().getNodeContainerState().isConfigured()));
    }

    @Test
    public void thePapersMethodIsLabelledAsThePapers() throws IOException {
        assertEquals(List.of(false, true, true, true), new Dialog(nodes.training()).schema("method").get("oneOf")
            .findValuesAsText("title").stream().map(title -> title.startsWith("The paper's method")).toList());
    }

    private static void assertRefused(FlowNode node, Map<String, ?> values, String reason) throws IOException {
        String error = new Dialog(node).enter(values).apply();
        assertTrue(values + " gave: " + error, error.contains(reason));
    }

    @Test
    public void badSettingsAreRefusedWithTheirCause() throws IOException {
        assertRefused(nodes.training(), Map.of("grid", 1_000_000), "grid");
        assertRefused(nodes.training(), Map.of("maxComponents", 1000), "components");
        assertRefused(nodes.training(), Map.of("lower", 5, "upper", 1), "lower");
        assertRefused(nodes.training(), Map.of("scale", "LOG", "lower", 0), "log scale");
        assertRefused(nodes.training(), Map.of("count", ""), "count column");
        assertRefused(nodes.fit(), Map.of("quantiles", "0.5, 95%"), "\"95%\", which is not a number");
        assertRefused(nodes.fit(), Map.of("quantiles", "0,95"), "between 0 and 1");
        assertRefused(nodes.fit(), Map.of("returnPeriods", "1"), "above 1");
        assertRefused(nodes.fit(), Map.of("level", 90), "level");
        assertRefused(nodes.evaluation(), Map.of("testSize", 2), "tested group");
    }

    private static String describe(FlowNode node) {
        NodeSettings settings = node.settings();
        StringBuilder text = new StringBuilder(node.factory()).append('\n');
        for (String key : new TreeSet<>(settings.keySet())) {
            AbstractConfigEntry entry = settings.getEntry(key);
            text.append("    ").append(key).append(": ").append(entry.getType());
            text.append(entry.isLeaf() ? (" = " + entry.toStringValue()).stripTrailing() : "").append('\n');
        }
        return text.toString();
    }

    /** Saved workflows and flow variables rely on the keys and types. Add lines, and never change one. */
    @Test
    public void settingsMatchTheirSnapshot() throws IOException {
        String actual = nodes.withDialogs().stream().map(DialogsTest::describe).collect(Collectors.joining());
        Files.writeString(Runner.RUN.resolve("settings.txt"), actual);
        assertEquals(Files.readAllLines(Runner.ROOT.resolve("knime-tests/src/workflows/stored/settings.txt")),
            actual.lines().toList());
    }

    @Test
    public void absentSettingsLoadAsDefaults() throws Exception {
        for (FlowNode node : nodes.withDialogs()) {
            String defaults = describe(node);
            node.set(Map.of("value", "year"));
            assertNotEquals(defaults, describe(node));
            node.load(new NodeSettings("model"));
            assertEquals(defaults, describe(node));
            NodeSettings onlyValue = new NodeSettings("model");
            onlyValue.addString("value", "mm");
            assertEquals(defaults.replace("value: xstring =", "value: xstring = mm"), describe(node.load(onlyValue)));
            assertEquals("", new Dialog(node).apply());
        }
    }
}
