package org.example.repdens.workflows;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;

import org.knime.core.data.image.png.PNGImageValue;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.context.ModifiableNodeCreationConfiguration;
import org.knime.core.node.context.ports.ExtendablePortGroup;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeID;
import org.knime.core.node.workflow.NodeMessage;
import org.knime.core.node.workflow.WorkflowLock;
import org.knime.core.node.workflow.WorkflowManager;

/** A node of a {@link Flow}. Ports are numbered from 0, without the one for flow variables. */
record FlowNode(NativeNodeContainer container) {
    private static final int PATIENCE_MINUTES = 20;

    record Output(FlowNode node, int port) {
        PortObject object() {
            return node.container.getOutPort(port + 1).getPortObject();
        }

        PortObjectSpec spec() {
            return node.container.getOutPort(port + 1).getPortObjectSpec();
        }

        BufferedDataTable table() {
            return (BufferedDataTable) object();
        }

        Rows rows() {
            return Rows.of(table());
        }

        byte[] image() {
            return ((PNGImageValue) ((ImagePortObject) object()).toDataCell()).getImageContent().getByteArray();
        }
    }

    @FunctionalInterface
    interface Edit {
        void on(NodeSettings model) throws InvalidSettingsException;
    }

    NodeID id() {
        return container.getID();
    }

    WorkflowManager manager() {
        return container.getParent();
    }

    String factory() {
        return container.getNode().getFactory().getClass().getName();
    }

    Output out(int port) {
        return new Output(this, port);
    }

    List<Output> outputs() {
        return IntStream.range(0, container.getNrOutPorts() - 1).mapToObj(this::out).toList();
    }

    /** Adds an optional output, as the plus sign beside the node does. */
    FlowNode withPort(String name) {
        ModifiableNodeCreationConfiguration ports = container.getNode().getCopyOfCreationConfig().orElseThrow();
        ExtendablePortGroup group = ports.getPortConfig().orElseThrow().getExtendablePorts().get(name);
        group.addPort(group.getSupportedPortTypes()[0]);
        manager().replaceNode(id(), ports);
        return new FlowNode(manager().getNodeContainer(id(), NativeNodeContainer.class, true));
    }

    /** As KNIME saves them. */
    NodeSettings settings() {
        NodeSettings model = new NodeSettings("model");
        container.getNode().saveModelSettingsTo(model);
        return model;
    }

    FlowNode edit(Edit edit) throws InvalidSettingsException {
        NodeSettings model = settings();
        edit.on(model);
        return load(model);
    }

    FlowNode load(NodeSettings model) throws InvalidSettingsException {
        NodeSettings all = new NodeSettings("node");
        manager().saveNodeSettings(id(), all);
        all.addNodeSettings(model);
        manager().loadNodeSettings(id(), all);
        return this;
    }

    /** Opens the dialog, enters the values over its guesses, and applies it. */
    FlowNode set(Map<String, ?> values) throws IOException {
        assertEquals("", new Dialog(this).enter(values).apply());
        return this;
    }

    String message() {
        return container.getNodeMessage().getMessage();
    }

    boolean isExecuted() {
        return container.getNodeContainerState().isExecuted();
    }

    /** Under the lock: while KNIME ends an execution, the state changes before the message is final. */
    boolean isRunning() {
        WorkflowLock lock = manager().lock();
        try (lock) {
            return container.getNodeContainerState().isExecutionInProgress();
        }
    }

    FlowNode run() throws InterruptedException {
        attempt();
        assertExecuted();
        return this;
    }

    private void attempt() throws InterruptedException {
        manager().executeUpToHere(id());
        manager().waitWhileInExecution(PATIENCE_MINUTES, TimeUnit.MINUTES);
    }

    void assertExecuted() {
        assertTrue(manager().printNodeSummary(manager().getID(), 0) + message(), isExecuted());
    }

    FlowNode assertSays(String... parts) {
        for (String part : parts) {
            assertTrue("Expected <" + part + "> in: " + message(), message().contains(part));
        }
        assertFalse(message(), message().contains("Exception"));
        return this;
    }

    /** Before anything is executed. */
    void assertRefuses(String... parts) {
        assertTrue(container.getNodeContainerState() + ": " + message(), container.getNodeContainerState().isIdle());
        assertSays(parts);
    }

    void assertFails(String... parts) throws InterruptedException {
        attempt();
        assertEquals(message(), NodeMessage.Type.ERROR, container.getNodeMessage().getMessageType());
        assertSays(parts);
    }
}
