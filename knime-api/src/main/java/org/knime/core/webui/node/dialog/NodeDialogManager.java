package org.knime.core.webui.node.dialog;

import org.knime.core.node.NodeDialogPane;

public final class NodeDialogManager {
    private NodeDialogManager() { }

    public static native NodeDialogPane createLegacyFlowVariableNodeDialog(NodeDialog dialog);
}
