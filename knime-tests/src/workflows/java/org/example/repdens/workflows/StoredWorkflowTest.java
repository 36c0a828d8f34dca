package org.example.repdens.workflows;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeFalse;

import java.nio.file.Path;
import java.util.List;

import org.junit.Before;
import org.junit.Test;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.def.IntCell;
import org.knime.core.node.KNIMEConstants;

/** Workflows that earlier versions executed and saved. Every later one must open them whole: never write them again. */
public final class StoredWorkflowTest {
    static final Path ARCHIVE = Runner.ROOT.resolve("knime-tests/src/workflows/stored/executed-1.0.knwf");
    private static final Path PREDICTIVE = ARCHIVE.resolveSibling("executed-predictive.knwf");
    private static final Path CHECKED = ARCHIVE.resolveSibling("executed-checked.knwf");
    private static final Path ANSWERS = ARCHIVE.resolveSibling("executed-answers.knwf");
    private static final Path TIME = ARCHIVE.resolveSibling("executed-time.knwf");

    @Before
    public void requireTheirKnime() {
        assumeFalse("KNIME 5.8.2 saved the samples, and an earlier one refuses them.",
            KNIMEConstants.VERSION.matches("5\\.8\\.[01](\\..*)?"));
    }

    @Test
    public void opensWithItsResultsAndViews() throws Exception {
        try (Flow flow = Flow.imported(ARCHIVE)) {
            flow.nodes().forEach(FlowNode::assertExecuted);
            AllNodes nodes = AllNodes.in(flow);
            assertEquals(List.of("20"), nodes.fit().out(0).rows().column("n").stream().distinct().toList());
            assertEquals(240, nodes.predictor().out(0).rows().cells().size());
            assertTrue(nodes.training().out(0).object().getSummary().contains("12 groups"));
            assertEquals(Served.view(nodes.view()), Served.port(nodes.training().out(0)));
            assertEquals(Served.view(nodes.fit()), Served.port(nodes.fit().out(2)));
            assertEquals("BLUP", Served.view(nodes.fit()).result().get("method").asText());
            assertTrue(Served.view(nodes.evaluation()).result().toString().contains("pooled"));
            assertTrue(nodes.image().length > 0);
            for (FlowNode node : nodes.withDialogs()) {
                assertEquals("mm", new Dialog(node).values().get("value").asText());
            }
        }
    }

    @Test
    public void itsPortsAndSettingsGiveItsResultsAgain() throws Exception {
        try (Flow flow = Flow.imported(ARCHIVE)) {
            AllNodes nodes = AllNodes.in(flow);
            Rows scored = nodes.predictor().out(0).rows().select("station", "density", "percentile");
            Rows summary = nodes.fit().out(0).rows();

            flow.manager().resetAndConfigureNode(nodes.predictor().id());
            nodes.predictor().run().out(0).rows().select("station", "density", "percentile")
                .assertMatches(scored, 1e-3);

            flow.manager().resetAndConfigureNode(nodes.fit().id());
            nodes.fit().run().out(0).rows().select("station", "mean", "sd", "q0.9", "rl30")
                .assertMatches(summary.select("station", "mean", "sd", "q0.9", "rl30"), 1e-3);

            // Training may improve between versions. A group's own mean has a standard error of 2%.
            flow.manager().resetAndConfigureAll();
            flow.run();
            assertEquals(summary.columns(), nodes.fit().out(0).rows().columns().stream()
                .filter(name -> !name.matches("typicality|mean_.*")).toList());
            nodes.fit().out(0).rows().select("station", "mean").assertMatches(summary.select("station", "mean"), 0.04);
        }
    }

    @Test
    public void theOneWithAPredictiveFamilyOpensAndItsPortsGiveItsResultsAgain() throws Exception {
        assertOpensAndGivesItsResultsAgain(PREDICTIVE);
    }

    @Test
    public void soDoesTheOneWithFormatsOfVersion3() throws Exception {
        assertOpensAndGivesItsResultsAgain(CHECKED);
    }

    @Test
    public void soDoesTheOneWhoseFitsHoldTheirSummaries() throws Exception {
        assertOpensAndGivesItsResultsAgain(ANSWERS);
    }

    @Test
    public void soDoesTheOneWithATimeColumnAndPeaks() throws Exception {
        try (Flow flow = Flow.imported(TIME)) {
            flow.nodes().forEach(FlowNode::assertExecuted);
            assertTrue(Served.view(flow.find(Flow.FIT)).result().toString().contains("2019-10-15, the table's latest"));
            assertGiveTheirResultsAgain(flow, Flow.PEAKS, Flow.PREDICTOR, Flow.SAMPLER, Flow.FIT);
        }
    }

    /** It has censored values, weights, a covariate, the optional ports, and a fit whose values were left out. */
    private static void assertOpensAndGivesItsResultsAgain(Path archive) throws Exception {
        try (Flow flow = Flow.imported(archive)) {
            flow.nodes().forEach(FlowNode::assertExecuted);
            assertEquals(List.of("ground"), flow.find(Flow.TRAINING).out(4).rows().column("covariate"));
            assertTrue(flow.find(Flow.EVALUATION).out(2).image().length > 0);
            assertTrue(Served.view(flow.find(Flow.EVALUATION)).result().toString().contains("predictive"));
            assertEquals(IntCell.TYPE, ((DataTableSpec) flow.find(Flow.SAMPLER).out(0).spec()).getColumnSpec(0)
                .getType());
            assertGiveTheirResultsAgain(flow, Flow.PREDICTOR, Flow.SAMPLER, Flow.FIT);
        }
    }

    private static void assertGiveTheirResultsAgain(Flow flow, String... factories) throws Exception {
        for (String factory : factories) {
            for (FlowNode node : flow.nodes().stream().filter(any -> any.factory().equals(factory)).toList()) {
                Rows stored = node.out(0).rows();
                flow.manager().resetAndConfigureNode(node.id());
                stored.assertIsPartOf(node.run().out(0).rows(), 0.05);
            }
        }
    }
}
