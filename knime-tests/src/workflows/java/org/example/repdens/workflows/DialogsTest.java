package org.example.repdens.workflows;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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
    public void thoseThatTrainOpenWithTheGuessesAndApplyingConfirmsThem() throws IOException {
        for (FlowNode node : List.of(nodes.training(), nodes.evaluation())) {
            node.assertSays("Guessed");
            Dialog dialog = new Dialog(node);
            assertEquals("[\"station\"]", dialog.values().get("groups").toString());
            assertEquals("mm", dialog.values().get("value").asText());
            assertEquals(List.of("dry", "year", "station", "mm"), dialog.choices("groups"));
            assertEquals(List.of("Let the node guess", "year", "mm", "station"), dialog.labels("value"));
            assertEquals("", dialog.apply());
            assertEquals("", node.message());
            assertTrue(node.container().getNodeContainerState().isConfigured());
        }
        assertFalse(NodeDialogManager.hasNodeDialog(nodes.view().container()));
    }

    @Test
    public void laterNodesSayWhichColumnsTheyFollowAndStoreNone() throws Exception {
        nodes.training().set(Map.of("groups", List.of("station", "dry"), "value", "year"));
        assertEquals("year", new Dialog(nodes.training()).values().get("value").asText());
        for (FlowNode node : List.of(nodes.fit(), nodes.predictor())) {
            Dialog dialog = new Dialog(node);
            assertEquals("[]", dialog.values().get("groups").toString());
            assertTrue(dialog.provided("", "message").toString().contains("station and dry. Values: year."));
            assertEquals("As in the node before (year)", dialog.selection("value"));
            assertEquals("", dialog.apply());
            assertEquals("", node.settings().getString("value"));
        }
        assertEquals("Groups: station and dry.", new Dialog(nodes.fit().set(Map.of("value", "mm")))
            .provided("", "message").path("description").asText());
    }

    @Test
    public void aValueColumnThatIsNotChosenIsNeitherBlankNorMissing() throws Exception {
        assertEquals("Let the node guess", new Dialog(flow.add(Flow.TRAINING)).selection("value"));
        assertEquals("As in the node before", new Dialog(flow.add(Flow.FIT)).selection("value"));
        assertEquals("As in the node before (mm)",
            new Dialog(flow.add(Flow.FIT, nodes.training().out(0))).selection("value"));
        nodes.fit().edit(settings -> settings.addString("value", null));
        assertEquals("As in the node before (mm)", new Dialog(nodes.fit()).selection("value"));
    }

    /** In KNIME 5.8, the combo box that is the default for a list does not show the columns. */
    @Test
    public void severalColumnsAreChosenInATwinList() throws IOException {
        for (String key : List.of("groups", "covariates")) {
            assertEquals("twinList", new Dialog(nodes.training()).options(key).get("format").asText());
        }
    }

    @Test
    public void numberFieldsKnowTheirBounds() throws Exception {
        for (FlowNode node : List.of(nodes.training(), nodes.fit(), nodes.evaluation(), flow.add(Flow.SAMPLER),
            flow.add(Flow.PEAKS))) {
            Dialog dialog = new Dialog(node);
            for (String key : node.settings().keySet()) {
                if (dialog.schema(key).path("type").asText().matches("integer|number")
                    && !key.matches("lower|upper|seed")) {
                    assertTrue(key, dialog.validation(key).at("/min/parameters/min").asDouble(-1) >= 0);
                }
            }
        }
        assertEquals(Dialog.JSON.valueToTree(Map.of("max", 1.0, "isExclusive", true)),
            new Dialog(nodes.fit()).validation("level").at("/max/parameters"));
    }

    @Test
    public void aBoundThatIsTickedLeavesOutNoValue() throws Exception {
        Dialog flights = new Dialog(flow.add(Flow.TRAINING, flow.csv(CommandLine.FLIGHTS)));
        DoubleSummaryStatistics delays = Rows.read(CommandLine.FLIGHTS).column("delay").stream()
            .mapToDouble(Double::parseDouble).summaryStatistics();
        double lower = flights.provided("lower", "default").asDouble();
        double upper = flights.provided("upper", "default").asDouble();
        assertTrue(lower + " to " + upper, 2 * delays.getMin() < lower && lower <= delays.getMin()
            && delays.getMax() <= upper && upper < 2 * delays.getMax());
        assertTrue("with no domain", new Dialog(nodes.training()).provided("lower", "default").asDouble() < -1e6);
    }

    private static double tickedBandwidth(Dialog dialog) {
        return dialog.provided("bandwidth", "default").asDouble();
    }

    @Test
    public void aTickedBandwidthSuitsTheUnitAndTheScale() throws Exception {
        for (double unit : new double[] {1e-6, 1e6}) {
            SplittableRandom random = new SplittableRandom(1);
            // From 1 to 101 units, which is 4.6 on the log scale.
            FlowNode.Output table = flow.add(TableSource.of(TableSource.spec(List.of("station", "mm"),
                StringCell.TYPE, DoubleCell.TYPE), IntStream.range(0, 2000).<List<?>>mapToObj(row -> List.of(
                    "s" + row / 100, unit * (1 + 100 * (row < 2 ? row : random.nextDouble())))).toList())).run().out(0);
            for (String factory : List.of(Flow.TRAINING, Flow.EVALUATION)) {
                Dialog dialog = new Dialog(flow.add(factory, table));
                assertEquals(2, tickedBandwidth(dialog) / unit, 1e-9);
                assertEquals(0.09, tickedBandwidth(dialog.change("scale", "LOG")), 0);
            }
            for (String scale : List.of("AUTOMATIC", "LOG")) {
                FlowNode training = flow.add(Flow.TRAINING, table);
                Dialog dialog = new Dialog(training).change("method", "KDE").change("scale", scale);
                assertEquals("", dialog.change("bandwidth", tickedBandwidth(dialog)).apply());
                assertFalse(training.run().message(), training.message().contains("bandwidth"));
            }
        }
    }

    @Test
    public void aTickedBandwidthIsAboveZeroWhereTheRangeDoesNotHelp() throws Exception {
        Dialog noDomain = new Dialog(nodes.training());
        assertEquals(1, tickedBandwidth(noDomain), 0);
        assertEquals(0.1, tickedBandwidth(noDomain.change("scale", "LOG")), 0);
        assertEquals(1, tickedBandwidth(new Dialog(flow.add(Flow.EVALUATION))), 0);
        Dialog negativeValues = new Dialog(flow.add(Flow.TRAINING, flow.csv(CommandLine.FLIGHTS)));
        assertEquals(0.1, tickedBandwidth(negativeValues.change("scale", "LOG")), 0);
    }

    @Test
    public void aTickedNumberOfValuesIsNotZero() throws Exception {
        assertTrue(new Dialog(nodes.fit()).provided("total", "default").asInt() > 0);
        assertTrue(new Dialog(flow.add(Flow.SAMPLER)).provided("scenarioSize", "default").asInt() > 0);
        assertTrue(new Dialog(nodes.evaluation()).provided("fitSize", "default").asInt() > 0);
    }

    @Test
    public void aCommaThatMayBeADecimalMarkIsNeverReadInSilence() throws IOException {
        nodes.training().set(Map.of());
        String pattern = new Dialog(nodes.fit()).validation("returnPeriods").at("/pattern/parameters/pattern").asText();
        for (String plain : List.of("", "2.33", "10, 30", "10,30,100", "2.33,10", "1e3; 50")) {
            assertTrue(plain, plain.matches(pattern));
            assertEquals("", nodes.fit().set(Map.of("returnPeriods", plain)).message());
        }
        for (String doubtful : List.of("2,33", "2,33; 10", "10, 2,33")) {
            assertFalse(doubtful, doubtful.matches(pattern));
            nodes.fit().set(Map.of("returnPeriods", doubtful)).assertSays("two numbers 2 and 33", "point");
            assertRefused(nodes.fit(), Map.of("thresholds", doubtful), "one number or two");
            assertRefused(nodes.training(), Map.of("missingCodes", doubtful), "one number or two");
        }
    }

    @Test
    public void eachOpensAndAppliesWithoutInputs() throws Exception {
        for (FlowNode connected : nodes.withDialogs()) {
            Dialog dialog = new Dialog(flow.add(connected.factory()));
            assertEquals(List.of(), dialog.choices("groups"));
            assertEquals(List.of(dialog.selection("value")), dialog.labels("value"));
            assertEquals("", dialog.apply());
        }
    }

    @Test
    public void firstScreensAskForLittleButTheColumns() throws IOException {
        for (FlowNode node : List.of(nodes.training(), nodes.evaluation())) {
            assertEquals(List.of("groups", "value", "count", "scale", "time", "covariates"),
                new Dialog(node).shown(false));
        }
        assertEquals(List.of("groups", "value", "count", "quantiles", "returnPeriods", "curves"),
            new Dialog(nodes.fit()).shown(false));
        assertEquals(List.of("groups", "value", "quantiles", "thresholds"), new Dialog(nodes.predictor()).shown(false));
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
        assertShown(nodes.fit(), Map.of(), "componentCount|.*Limit.*", "");
        assertShown(nodes.fit(), Map.of("between", "NUMBERS"), ".*Limit.*", "lowerLimit upperLimit");
        assertShown(nodes.fit(), Map.of("between", "COLUMNS"), ".*Limit.*", "lowerLimitColumn upperLimitColumn");
        assertShown(nodes.fit(), Map.of("components", "FIXED"), "componentCount", "componentCount");
        assertShown(nodes.evaluation(), Map.of(), "bandwidth|testSize", "testSize");
        assertShown(nodes.evaluation(), Map.of("method", "KDE", "split", "SIZE"), "bandwidth|testSize", "bandwidth");
    }

    @Test
    public void hiddenSettingsHaveNoEffect() throws IOException {
        nodes.training().set(Map.of("bandwidth", -1, "minSize", 0, "density", "gone"));
        nodes.fit().set(Map.of("componentCount", 0, "lowerLimit", "1 2", "upperLimitColumn", "gone"));
        nodes.evaluation().set(Map.of("split", "SIZE", "testSize", 0));
        nodes.withDialogs().forEach(node -> assertTrue(node.container().getNodeContainerState().isConfigured()));
    }

    @Test
    public void thePublishedMethodIsLabelledAsSuch() throws IOException {
        assertEquals(List.of(false, true, true, true), new Dialog(nodes.training()).schema("method").get("oneOf")
            .findValuesAsText("title").stream().map(title -> title.startsWith("Published method")).toList());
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
        assertRefused(nodes.training(), Map.of("east", "mm"), "both coordinates");
        assertRefused(nodes.training(), Map.of("scale", "LOG", "upper", -1), "log scale");
        assertRefused(nodes.training(), Map.of("method", "KDE", "scale", "LOG", "lower", 0), "log scale");
        assertRefused(nodes.training(), Map.of("count", ""), "count column");
        assertRefused(nodes.fit(), Map.of("quantiles", "0.5, 95%"), "\"95%\", which is not a number");
        assertRefused(nodes.fit(), Map.of("quantiles", "0,95"), "between 0 and 1");
        assertRefused(nodes.fit(), Map.of("returnPeriods", "1"), "above 1");
        assertRefused(nodes.fit(), Map.of("level", 90), "level");
        assertRefused(nodes.fit(), Map.of("rank", "median"), "mean, sd, q0.1");
        assertRefused(nodes.fit(), Map.of("between", "COLUMNS"), "at least one");
        assertRefused(nodes.fit(), Map.of("between", "NUMBERS", "lowerLimit", "1 2"), "one number");
        assertRefused(nodes.fit(), Map.of("between", "NUMBERS", "lowerLimit", "3", "upperLimit", "2"), "must be below");
        assertRefused(nodes.fit(), Map.of("at", "sea"), "mode=sea");
        assertRefused(nodes.predictor(), Map.of("quantiles", "90"), "between 0 and 1");
        assertRefused(nodes.predictor(), Map.of("thresholds", "2,5"), "one number or two");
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
    public void settingsMatchTheirSnapshot() throws Exception {
        String actual = Stream.concat(nodes.withDialogs().stream(),
            Stream.of(flow.add(Flow.SAMPLER), flow.add(Flow.PEAKS)))
            .map(DialogsTest::describe).collect(Collectors.joining());
        Files.writeString(Runner.RUN.resolve("settings.txt"), actual);
        assertEquals(Files.readAllLines(Runner.ROOT.resolve("knime-tests/src/workflows/stored/settings.txt")),
            actual.lines().toList());
    }

    @Test
    public void absentSettingsLoadAsDefaults() throws Exception {
        for (FlowNode node : nodes.withDialogs()) {
            // The exceptions: a node from before these settings keeps its columns.
            String defaults = describe(node).replace("technicalColumns: xboolean = false",
                "technicalColumns: xboolean = true").replace("follow: xboolean = true", "follow: xboolean = false");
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
