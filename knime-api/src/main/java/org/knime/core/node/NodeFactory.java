package org.knime.core.node;

public abstract class NodeFactory<T extends NodeModel> {
    protected NodeFactory() { }

    public enum NodeType { Learner, Manipulator, Predictor, Visualizer, Other }

    public abstract T createNodeModel();

    public abstract NodeView<T> createNodeView(int index, T model);

    protected abstract int getNrNodeViews();

    protected abstract boolean hasDialog();

    protected abstract NodeDialogPane createNodeDialogPane();
}
