package org.example.repdens.knime.adapter;

import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeDialogPane;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.NodeModel;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.NodeView;
import org.knime.core.webui.node.dialog.NodeDialog;
import org.knime.core.webui.node.dialog.NodeDialogFactory;
import org.knime.core.webui.node.dialog.NodeDialogManager;
import org.knime.core.webui.node.dialog.SettingsType;
import org.knime.core.webui.node.dialog.defaultdialog.DefaultNodeDialog;
import org.knime.core.webui.node.dialog.defaultdialog.NodeParametersUtil;
import org.knime.node.parameters.NodeParameters;

/**
 * A node with a model of its own and a dialog like the others'. KNIME has no public way to do that, so this class uses
 * its internal packages.
 *
 * @param <M> the node's model
 */
public abstract class ModelNodeFactory<M extends NodeModel> extends NodeFactory<M> implements NodeDialogFactory {
    private final Class<? extends NodeParameters> parameters;

    protected ModelNodeFactory(Class<? extends NodeParameters> parameters) {
        this.parameters = parameters;
    }

    public static <P extends NodeParameters> P load(NodeSettingsRO settings, Class<P> type)
        throws InvalidSettingsException {
        return NodeParametersUtil.loadSettings(settings, type);
    }

    public static void save(NodeParameters parameters, NodeSettingsWO settings) {
        NodeParametersUtil.saveSettings(parameters.getClass(), parameters, settings);
    }

    @Override
    public final NodeDialog createNodeDialog() {
        return new DefaultNodeDialog(SettingsType.MODEL, parameters);
    }

    /** This and the next give the dialog that "Configure flow variables" opens. */
    @Override
    protected final boolean hasDialog() {
        return true;
    }

    @Override
    protected final NodeDialogPane createNodeDialogPane() {
        return NodeDialogManager.createLegacyFlowVariableNodeDialog(createNodeDialog());
    }

    @Override
    protected final int getNrNodeViews() {
        return 0;
    }

    @Override
    public final NodeView<M> createNodeView(int index, M model) {
        return null;
    }
}
