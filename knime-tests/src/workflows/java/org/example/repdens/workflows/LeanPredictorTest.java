package org.example.repdens.workflows;

import static org.example.repdens.workflows.TableSource.row;
import static org.example.repdens.workflows.TableSource.usual;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.UUID;

import org.junit.Test;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.Node;
import org.knime.core.node.NodeModel;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObject.PortObjectSerializer;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortObjectZipOutputStream;
import org.knime.core.node.port.PortTypeRegistry;
import org.knime.core.node.port.PortUtil;
import org.knime.core.node.streamable.BufferedDataTableRowOutput;
import org.knime.core.node.streamable.DataTableRowInput;
import org.knime.core.node.streamable.PartitionInfo;
import org.knime.core.node.streamable.PortInput;
import org.knime.core.node.streamable.PortObjectInput;
import org.knime.core.node.streamable.PortOutput;
import org.knime.core.node.streamable.RowInput;
import org.knime.core.node.streamable.RowOutput;
import org.knime.core.node.util.NodeExecutionJobManagerPool;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeExecutionJobManagerFactory;
import org.knime.core.node.workflow.NodeID;
import org.knime.core.node.workflow.SubNodeContainer;
import org.knime.core.node.workflow.WorkflowAnnotationID;
import org.knime.core.node.workflow.WorkflowManager;

/** The Predictor holds neither the rows nor a second copy of the fitted densities. */
public final class LeanPredictorTest extends InNewFlow {
    private static final String STREAMER = "org.knime.core.streaming.SimpleStreamerNodeExecutionJobManagerFactory";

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

    /** Writing the groups looks for a cancel, which shows whether they were written. */
    @Test
    public void theGroupsAreWrittenForAFileButNotForACopy() throws Exception {
        FlowNode fit = fitInUsualFamily(TableSource.of(usual())).run();
        ExecutionContext cancelled = context(fit);
        cancelled.getProgressMonitor().setExecuteCanceled();
        assertSame(densities(fit.out(2).object()), densities(Node.copyPortObject(fit.out(2).object(), cancelled)));
        assertThrows(CanceledExecutionException.class,
            () -> PortUtil.writeObjectToStream(fit.out(2).object(), new ByteArrayOutputStream(), cancelled));
    }

    /** As it would be if KNIME renamed the method that copies: the densities must then be written in full. */
    @Test
    public void aCopyByAnUnknownMethodStandsOnItsOwn() throws Exception {
        PortObject fitted = fitInUsualFamily(TableSource.of(usual())).run().out(2).object();
        PortObjectSerializer<PortObject> serializer = PortTypeRegistry.getInstance()
            .getObjectSerializer(fitted.getClass()).orElseThrow();
        ByteArrayOutputStream stored = new ByteArrayOutputStream();
        try (PortObjectZipOutputStream out = PortUtil.getPortObjectZipOutputStream(stored)) {
            serializer.savePortObject(fitted, out, new ExecutionMonitor());
        }
        byte[] content = PortUtil.getPortObjectZipInputStream(new ByteArrayInputStream(stored.toByteArray()))
            .readAllBytes();
        byte[] unknownName = ("fit " + UUID.randomUUID() + "\n").getBytes(StandardCharsets.US_ASCII);
        System.arraycopy(unknownName, 0, content, 0, unknownName.length);
        PortObject loaded = load(serializer, content, fitted);
        assertTrue(densities(fitted) != densities(loaded));
        assertEquals(fitted.getSummary(), loaded.getSummary());

        byte[] nameAlone = ("fit " + UUID.randomUUID() + "\n").getBytes(StandardCharsets.US_ASCII);
        assertTrue(assertThrows(IOException.class, () -> load(serializer, nameAlone, fitted)).getMessage()
            .contains("no longer in memory"));
    }

    private static PortObject load(PortObjectSerializer<PortObject> serializer, byte[] content, PortObject like)
        throws Exception {
        ByteArrayOutputStream stored = new ByteArrayOutputStream();
        try (PortObjectZipOutputStream out = PortUtil.getPortObjectZipOutputStream(stored)) {
            out.write(content);
        }
        return serializer.loadPortObject(PortUtil.getPortObjectZipInputStream(
            new ByteArrayInputStream(stored.toByteArray())), like.getSpec(), new ExecutionMonitor());
    }

    @Test
    public void aLoopOverChunksGivesTheRowsOfOneExecution() throws Exception {
        FlowNode.Output fitted = fitInUsualFamily(TableSource.of(usual())).out(2);
        FlowNode.Output table = flow.table(TableSource.of(usual()));
        FlowNode whole = flow.add(Flow.PREDICTOR, fitted, table);
        FlowNode inLoop = flow.add(Flow.PREDICTOR, fitted, flow.chunks(table, 250));
        FlowNode end = flow.add(Flow.LOOP_END, inLoop.out(0));
        flow.run();
        assertEquals(200, inLoop.out(0).table().size());
        whole.out(0).rows().assertIsPartOf(end.out(0).rows());
    }

    @Test
    public void inAStreamedComponentItGivesTheSameRowsAndKeepsNoTable() throws Exception {
        NodeExecutionJobManagerFactory streamer = NodeExecutionJobManagerPool.getJobManagerFactory(STREAMER);
        assumeTrue("This KNIME lacks the streaming extension.", streamer != null && streamer.getID().equals(STREAMER));
        FlowNode.Output fitted = fitInUsualFamily(TableSource.of(usual())).out(2);
        FlowNode first = flow.add(Flow.PREDICTOR, fitted, flow.table(TableSource.of(usual(row("new", 50.0)))))
            .set(Map.of("quantiles", "0.9", "thresholds", "55", "suffix", " (first)"));
        FlowNode second = flow.add(Flow.PREDICTOR, fitted, first.out(0));
        FlowNode after = flow.add(Flow.PREDICTOR, fitted, second.out(0)).run();
        Rows expected = after.out(0).rows();
        String warning = first.message();

        WorkflowManager manager = flow.manager();
        manager.resetAndConfigureNode(first.id());
        NodeID id = manager.collapseIntoMetaNode(new NodeID[] {first.id(), second.id()}, new WorkflowAnnotationID[0],
            "Streamed").getCollapsedMetanodeID();
        manager.convertMetaNodeToSubNode(id);
        manager.setJobManager(id, streamer.getInstance());

        assertEquals(expected, after.run().out(0).rows());
        FlowNode streamed = new FlowNode(((SubNodeContainer) manager.getNodeContainer(id)).getWorkflowManager()
            .getNodeContainers().stream().map(NativeNodeContainer.class::cast)
            .filter(node -> new FlowNode(node).factory().equals(Flow.PREDICTOR)).findFirst().orElseThrow());
        assertEquals(0, streamed.out(0).table().size());
        assertEquals(warning, streamed.message());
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
