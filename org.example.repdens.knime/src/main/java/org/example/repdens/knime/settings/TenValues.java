package org.example.repdens.knime.settings;

import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.OptionalWidget;

/** Where a number of values starts when its box is ticked. KNIME's own start, zero, would be refused. */
public final class TenValues implements OptionalWidget.DefaultValueProvider<Integer> {
    @Override
    public void init(StateProviderInitializer initializer) {
        initializer.computeBeforeOpenDialog();
    }

    @Override
    public Integer computeState(NodeParametersInput input) {
        return 10;
    }
}
