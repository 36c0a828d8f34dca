package org.knime.core.node.workflow;

import org.knime.core.node.NodeModel;

public class NativeNodeContainer extends NodeContainer {
    private NativeNodeContainer() { }

    public native NodeModel getNodeModel();
}
