package org.knime.core.node;

import java.io.File;
import java.io.IOException;

import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortType;
import org.knime.core.node.streamable.InputPortRole;
import org.knime.core.node.streamable.PartitionInfo;
import org.knime.core.node.streamable.StreamableOperator;

public abstract class NodeModel {
    protected NodeModel(PortType[] inputs, PortType[] outputs) { }

    public native InputPortRole[] getInputPortRoles();

    public native StreamableOperator createStreamableOperator(PartitionInfo partition, PortObjectSpec[] specs)
        throws InvalidSettingsException;

    protected final native void setWarningMessage(String message);

    protected native PortObjectSpec[] configure(PortObjectSpec[] specs) throws InvalidSettingsException;

    protected native PortObject[] execute(PortObject[] inputs, ExecutionContext context) throws Exception;

    protected abstract void saveSettingsTo(NodeSettingsWO settings);

    protected abstract void validateSettings(NodeSettingsRO settings) throws InvalidSettingsException;

    protected abstract void loadValidatedSettingsFrom(NodeSettingsRO settings) throws InvalidSettingsException;

    protected abstract void loadInternals(File folder, ExecutionMonitor monitor)
        throws IOException, CanceledExecutionException;

    protected abstract void saveInternals(File folder, ExecutionMonitor monitor)
        throws IOException, CanceledExecutionException;

    protected abstract void reset();
}
