package org.example.repdens.workflows;

import static org.example.repdens.workflows.TableSource.row;
import static org.example.repdens.workflows.TableSource.usual;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertTrue;

import org.junit.Test;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.Node;
import org.knime.core.node.NodeModel;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.streamable.BufferedDataTableRowOutput;
import org.knime.core.node.streamable.DataTableRowInput;
import org.knime.core.node.streamable.PartitionInfo;
import org.knime.core.node.streamable.PortInput;
import org.knime.core.node.streamable.PortObjectInput;
import org.knime.core.node.streamable.PortOutput;
import org.knime.core.node.streamable.RowInput;
import org.knime.core.node.streamable.RowOutput;

/** The Predictor holds neither the rows nor a second copy of the fitted densities. */
public final class LeanPredictorTest extends InNewFlow {
    private static ExecutionContext context(FlowNode node) {
        return node.container().createExecutionContext();
    }

    private static Object densities(PortObject port) throws ReflectiveOperationException {
        return port.getClass().getMethod("densities").invoke(port);
    }

    @Test
    public void knimesCopyOfThePortSharesItsDensities() throws Exception {
        FlowNode fit = fitInUsualFamily(TableSource.of(usual())).run();
        PortObject copy = Node.copyPortObject(fit.out(2).object(), context(fit));
        assertSame(densities(fit.out(2).object()), densities(copy));
        assertEquals(fit.out(2).spec(), copy.getSpec());
    }

    /** Drives the node as KNIME's streaming executor does. */
    @Test
    public void whenStreamedEachRowLeavesBeforeTheNextComes() throws Exception {
        FlowNode fit = fitInUsualFamily(TableSource.of(usual()));
        FlowNode.Output table = flow.table(TableSource.of(usual(row("new", 50.0))));
        FlowNode predictor = flow.add(Flow.PREDICTOR, fit.out(2), table).run();
        NodeModel model = predictor.container().getNodeModel();
        assertTrue(model.getInputPortRoles()[1].isStreamable());
        BufferedDataTableRowOutput out = new BufferedDataTableRowOutput(
            context(predictor).createDataContainer((DataTableSpec) predictor.out(0).spec()));
        int[] waiting = {0};
        RowInput in = new DataTableRowInput(table.table()) {
            @Override
            public DataRow poll() throws InterruptedException {
                assertEquals(0, waiting[0]++);
                return super.poll();
            }
        };
        RowOutput counted = new RowOutput() {
            @Override
            public void push(DataRow row) throws InterruptedException {
                waiting[0]--;
                out.push(row);
            }

            @Override
            public void close() {
                out.close();
            }
        };
        model.createStreamableOperator(new PartitionInfo(0, 1), new PortObjectSpec[] {fit.out(2).spec(), table.spec()})
            .runFinal(new PortInput[] {new PortObjectInput(fit.out(2).object()), in}, new PortOutput[] {counted},
                context(predictor));
        assertEquals(predictor.out(0).rows(), Rows.of(out.getDataTable()));
    }
}
