package org.example.repdens.workflows;

import static org.example.repdens.workflows.TableSource.row;
import static org.example.repdens.workflows.TableSource.usual;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

import org.junit.Test;
import org.knime.core.data.DataCell;
import org.knime.core.data.RowKey;
import org.knime.core.data.collection.CollectionCellFactory;
import org.knime.core.data.collection.SetCell;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.workflow.NodeMessage;

/** The shape of the nodes' tables. */
public final class TablesTest extends InNewFlow {
    @Test
    public void noTwoTablesShareARowIdUnlessTheyShareTheRow() throws Exception {
        FlowNode.Output table = flow.table(TableSource.of(usual()));
        AllNodes nodes = AllNodes.on(flow, table);
        nodes.evaluation().set(Map.of("sensitivity", false, "grid", 64));
        FlowNode sampler = flow.add(Flow.SAMPLER, nodes.fit().out(2));
        flow.run();
        Set<RowKey> seen = new HashSet<>(keys(table));
        for (FlowNode node : List.of(nodes.training(), nodes.fit(), nodes.evaluation(), sampler)) {
            node.outputs().stream().filter(output -> output.object() instanceof BufferedDataTable)
                .flatMap(output -> keys(output).stream()).forEach(key -> assertTrue(key.getString(), seen.add(key)));
        }
        assertEquals(keys(table), keys(nodes.predictor().out(0)));
    }

    @Test
    public void twoFitNodesShareARowIdOnlyForTheSameGroup() throws Exception {
        FlowNode.Output family = flow.add(Flow.TRAINING, flow.table(TableSource.of(usual()))).out(0);
        FlowNode one = flow.add(Flow.FIT, family, flow.table(TableSource.of(List.of(List.of("a", 50.0),
            List.of("a|2", 50.0), List.of("b", 51.0))))).run();
        FlowNode other = flow.add(Flow.FIT, family, flow.table(TableSource.of(List.of(List.of("b", 52.0))))).run();
        assertEquals(keys(one.out(0)).subList(2, 3), keys(other.out(0)));
        List<RowKey> curves = keys(one.out(1));
        assertEquals(curves.size(), Set.copyOf(curves).size());
        List<String> groups = one.out(1).rows().column("group");
        assertTrue(keys(other.out(1)).stream().map(curves::indexOf)
            .allMatch(row -> row < 0 || groups.get(row).equals("b")));
    }

    private static List<RowKey> keys(FlowNode.Output output) {
        List<RowKey> keys = new ArrayList<>();
        output.table().forEach(row -> keys.add(row.getKey()));
        return keys;
    }

    @Test
    public void aNewFitNodeLeavesOutTheTechnicalColumnsAndASavedOneKeepsThem() throws Exception {
        FlowNode fit = fitInUsualFamily(TableSource.of(usual()));
        Rows plain = fit.run().out(0).rows();
        assertTrue(plain.columns().toString(), plain.columns().indexOf("status") < 4);
        plain.columns().forEach(name -> assertFalse(name, plain.column(name).stream().allMatch(String::isEmpty)));
        Rows saved = fit.load(new NodeSettings("model")).run().out(0).rows();
        assertTrue(saved.columns().contains("theta1") && !plain.columns().contains("theta1"));
        plain.assertIsPartOf(saved);
    }

    @Test
    public void anEmptyTableGivesEmptyResultsWithAWarning() throws Exception {
        FlowNode fit = fitInUsualFamily(TableSource.of(List.of()));
        FlowNode predictor = flow.add(Flow.PREDICTOR, fit.out(2), flow.table(TableSource.of(List.of())));
        FlowNode sampler = flow.add(Flow.SAMPLER, fit.out(2));
        flow.run();
        for (FlowNode node : List.of(fit, predictor, sampler)) {
            assertEquals(0, node.out(0).table().size());
            assertEquals(node.factory(), NodeMessage.Type.WARNING, node.container().getNodeMessage().getMessageType());
        }
        assertTrue(Served.view(fit).result().isObject());
    }

    @Test
    public void setsThatKnimeCallsEqualAreOneGroup() throws Exception {
        // These two texts have the same hash code, so a set prints them in the order in which it got them.
        DataCell one = CollectionCellFactory.createSetCell(List.of(new StringCell("Aa"), new StringCell("BB")));
        DataCell other = CollectionCellFactory.createSetCell(List.of(new StringCell("BB"), new StringCell("Aa")));
        assertEquals(one, other);
        assertNotEquals(one.toString(), other.toString());
        FlowNode fit = fitInUsualFamily(TableSource.of(TableSource.spec(List.of("group", "value"),
            SetCell.getCollectionType(StringCell.TYPE), DoubleCell.TYPE), List.of(row(one, 50.0), row(other, 52.0))));
        assertEquals(List.of("2"), fit.run().out(0).rows().column("n"));
    }

    @Test
    public void namesThatDifferOnlyInCaseOrSpacingStayApartWithAWarning() throws Exception {
        FlowNode.Output table = flow.table(TableSource.of(usual(row("G1", 50.0), row("g2 ", 50.0))));
        FlowNode training = flow.add(Flow.TRAINING, table);
        FlowNode fit = flow.add(Flow.FIT, training.out(0), table).run();
        for (FlowNode node : List.of(training, fit)) {
            node.assertSays("case or spacing", "\"G1\"", "\"g2 \"");
        }
        Rows summary = fit.out(0).rows();
        assertEquals(List.of("40", "1", "40", "1"), Stream.of("g1", "G1", "g2", "g2 ")
            .map(group -> summary.text(group, "n")).toList());
    }

    @Test
    public void aTableWithAColumnForEachGroupIsToldToUnpivot() throws Exception {
        flow.add(Flow.TRAINING, flow.table(TableSource.of(TableSource.spec(List.of("Bern", "Basel", "Chur"),
            DoubleCell.TYPE, DoubleCell.TYPE, DoubleCell.TYPE), List.of()))).assertSays("Unpivot node");
    }
}
