package org.example.repdens.workflows;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;

import javax.imageio.ImageIO;

import org.junit.AfterClass;
import org.junit.BeforeClass;
import org.junit.Test;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.port.PortObjectSpec;

/** The nodes on the flight delays, with their defaults. */
public final class FlightsTest {
    private static Flow flow;
    private static AllNodes nodes;
    private static CommandLine cli;
    private static List<PortObjectSpec> configured;

    private static List<PortObjectSpec> specs() {
        return flow.nodes().stream().flatMap(node -> node.outputs().stream()).map(FlowNode.Output::spec).toList();
    }

    @BeforeClass
    public static void run() throws Exception {
        flow = Flow.create();
        nodes = AllNodes.on(flow, flow.csv(CommandLine.FLIGHTS));
        nodes.evaluation().set(Map.of("sensitivity", false));
        nodes.fit().set(Map.of("technicalColumns", true));
        configured = specs();
        flow.run();
        cli = CommandLine.with(CommandLine.FLIGHTS).run("train flights.csv -o family --tables .");
    }

    @AfterClass
    public static void close() {
        flow.close();
    }

    @Test
    public void outputsAreKnownBeforeExecution() {
        List<PortObjectSpec> executed = specs();
        for (int i = 0; i < executed.size(); i++) {
            assertTrue(executed.get(i) + " was configured as " + configured.get(i),
                executed.get(i) instanceof DataTableSpec table ? table.equalStructure((DataTableSpec) configured.get(i))
                    : executed.get(i).equals(configured.get(i)));
        }
    }

    @Test
    public void guessedColumnsAreReported() {
        nodes.training().assertSays("Guessed", "\"origin\" as the group column", "\"delay\" as the value column");
        assertFalse(nodes.fit().message().contains("Guessed") || nodes.predictor().message().contains("Guessed"));
    }

    @Test
    public void trainingEqualsTheCommandLine() throws IOException {
        nodes.training().out(1).rows().assertMatches(cli.rows("components.csv"));
        nodes.training().out(2).rows().assertMatches(cli.rows("functions.csv"));
        nodes.training().out(3).rows().assertMatches(cli.rows("groups.csv"));
    }

    @Test
    public void fitEqualsTheCommandLine() throws Exception {
        cli.run("fit family flights.csv -o summary.csv --curves curves.csv");
        assertEquals(220, nodes.fit().out(0).rows().cells().size());
        nodes.fit().out(0).rows().assertMatches(cli.rows("summary.csv"));
        nodes.fit().out(1).rows().assertMatches(cli.rows("curves.csv"));
    }

    @Test
    public void predictorEqualsTheCommandLine() throws Exception {
        nodes.predictor().out(0).rows()
            .assertMatches(cli.run("predict family flights.csv flights.csv -o scored.csv").rows("scored.csv"));
    }

    @Test
    public void evaluationEqualsTheCommandLine() throws Exception {
        cli.run("evaluate flights.csv --no-sensitivity -o comparison.csv --per-group tested.csv");
        nodes.evaluation().out(0).rows().assertMatches(cli.rows("comparison.csv"));
        nodes.evaluation().out(1).rows().assertMatches(cli.rows("tested.csv"));
    }

    @Test
    public void imageEqualsTheCommandLine() throws Exception {
        assertTrue(ImageIO.read(new ByteArrayInputStream(nodes.image())).getWidth() > 500);
        assertArrayEquals(Files.readAllBytes(cli.run("view family -o modes.png").folder().resolve("modes.png")),
            nodes.image());
    }

    @Test
    public void portsHaveReadableSummaries() {
        String family = nodes.training().out(0).object().getSummary();
        assertTrue(family, family.contains("\"delay\"") && family.contains("220 groups"));
        assertTrue(nodes.fit().out(2).object().getSummary().contains("220 groups"));
    }

    @Test
    public void resultsSurviveSavingClosingAndRunningAgain() throws Exception {
        List<Object> before = nodes.results();
        flow.save();
        flow.close();
        flow = Flow.open(flow.folder());
        nodes = AllNodes.in(flow);
        flow.nodes().forEach(FlowNode::assertExecuted);
        assertTrue("as reopened", before.equals(nodes.results()));
        flow.manager().resetAndConfigureNode(nodes.predictor().id());
        flow.run();
        assertTrue("predicted from the saved fit", before.equals(nodes.results()));
        flow.manager().resetAndConfigureNode(nodes.fit().id());
        flow.manager().resetAndConfigureNode(nodes.view().id());
        flow.run();
        assertTrue("fitted in the saved family", before.equals(nodes.results()));
        flow.manager().resetAndConfigureAll();
        flow.run();
        assertTrue("run from the start", before.equals(nodes.results()));
    }
}
