package org.example.repdens.workflows;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;

import java.nio.file.Files;
import java.util.Map;

import org.junit.Test;
import org.knime.core.node.workflow.WorkflowCopyContent;

import com.fasterxml.jackson.databind.JsonNode;

/** The views as KNIME serves them. */
public final class ViewsTest {
    private static final String ODD_NAME = "</script><b>";

    @Test
    public void eachViewHasItsPageAndData() throws Exception {
        try (Flow flow = Flow.create()) {
            AllNodes nodes = AllNodes.on(flow, flow.table(TableSource.of(TableSource.usual(
                TableSource.row(ODD_NAME, 60.0), TableSource.row(ODD_NAME, 63.0)))));
            nodes.evaluation().set(Map.of("sensitivity", false));
            flow.run();
            Map<String, Served> served = Map.of("view", Served.view(nodes.view()), "fit", Served.view(nodes.fit()),
                "evaluation", Served.view(nodes.evaluation()), "family-port", Served.port(nodes.training().out(0)),
                "fitted-port", Served.port(nodes.fit().out(2)));
            for (Map.Entry<String, Served> view : served.entrySet()) {
                view.getValue().keep(view.getKey());
                assertTrue(view.getValue().page().contains("</html>") && view.getValue().result().size() > 1);
            }
            assertEquals(served.get("view"), served.get("family-port"));
            assertEquals(served.get("fit"), served.get("fitted-port"));
            assertTrue(served.get("fit").result().toString().contains(ODD_NAME));
        }
    }

    @Test
    public void aPastedNodeAndItsOriginalEachShowTheirOwnResult() throws Exception {
        try (Flow flow = Flow.create()) {
            FlowNode.Output table = flow.table(TableSource.of(TableSource.usual()));
            FlowNode.Output family = flow.add(Flow.TRAINING, table).set(Map.of("method", "KDE")).out(0);
            FlowNode original = flow.add(Flow.FIT, family, table).set(Map.of("curves", false));
            FlowNode copy = flow.node(flow.manager().copyFromAndPasteHere(flow.manager(),
                WorkflowCopyContent.builder().setNodeIDs(original.id()).build()).getNodeIDs()[0]);
            flow.connect(family, copy, 0);
            flow.connect(table, copy, 1);
            copy.set(Map.of("method", "BLUP"));
            flow.run();
            assertEquals("MAP", Served.view(original).result().get("method").asText());
            assertEquals("BLUP", Served.view(copy).result().get("method").asText());
        }
    }

    @Test
    public void aViewFollowsResetAndExecution() throws Exception {
        try (Flow flow = Flow.create()) {
            FlowNode training = flow.add(Flow.TRAINING, flow.table(TableSource.of(TableSource.usual())));
            FlowNode view = flow.add(Flow.VIEW, training.set(Map.of("method", "KDE")).out(0));
            JsonNode first = Served.view(view.run()).result();
            training.set(Map.of("scale", "LOG"));
            assertTrue(Served.view(view).data().contains("Execute the node first."));
            assertNotEquals(first, Served.view(view.run()).result());
        }
    }

    @Test
    public void aPageGetsFurtherGroupsFromTheCoreAlsoAfterTheNodeHasRunAgain() throws Exception {
        try (Flow flow = Flow.create()) {
            FlowNode.Output table = flow.table(TableSource.normal(200, 10));
            FlowNode fit = flow.add(Flow.FIT, flow.add(Flow.TRAINING, table).out(0), table)
                .set(Map.of("curves", false)).run();
            assertFalse(Served.view(fit).result().get("answers").has("group 150"));
            JsonNode answer = Served.answer(fit, "group 150").get("result");
            assertEquals(answer, Served.answer(fit.out(2), "group 150").get("result"));
            assertTrue(Served.answer(fit, "group 200").at("/error/message").asText().contains("has no"));
            Served.view(fit).keep("many");
            Files.writeString(Runner.RUN.resolve("served/group-150.json"), answer.asText());
            assertNotEquals(answer, Served.answer(fit.set(Map.of("method", "BLUP")).run(), "group 150").get("result"));
        }
    }
}
