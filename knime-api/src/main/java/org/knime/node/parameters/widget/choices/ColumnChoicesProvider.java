package org.knime.node.parameters.widget.choices;

import java.util.List;

import org.knime.core.data.DataColumnSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.StateProvider.StateProviderInitializer;

public interface ColumnChoicesProvider extends ChoicesStateProvider<TypedStringChoice> {
    List<DataColumnSpec> columnChoices(NodeParametersInput input);

    default List<TypedStringChoice> computeState(NodeParametersInput input) {
        return List.of();
    }

    default void init(StateProviderInitializer initializer) { }
}
