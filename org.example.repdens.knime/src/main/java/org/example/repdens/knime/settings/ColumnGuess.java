package org.example.repdens.knime.settings;

import java.util.List;
import java.util.function.Supplier;

import org.example.repdens.core.InputException;
import org.example.repdens.core.steps.input.ColumnChoice;
import org.example.repdens.core.steps.input.InputColumns;
import org.example.repdens.core.steps.predict.PredictStep;
import org.example.repdens.core.table.Column;
import org.example.repdens.knime.adapter.Cells;
import org.example.repdens.knime.port.FamilyPortSpec;
import org.example.repdens.knime.port.FittedPortSpec;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.StateProvider;

/**
 * Fills an empty column setting with the node's guess when the dialog opens, so that applying it confirms the guess.
 *
 * @param <T> the setting's type
 */
abstract class ColumnGuess<T> implements StateProvider<T> {
    private Supplier<String[]> groups;
    private Supplier<String> value;

    @Override
    public final void init(StateProviderInitializer initializer) {
        initializer.computeAfterOpenDialog();
        groups = initializer.getValueSupplier(Groups.class);
        value = initializer.getValueSupplier(Value.class);
    }

    @Override
    public final T computeState(NodeParametersInput input) {
        ColumnChoice choice = ColumnParameters.choice(groups.get(), value.get());
        try {
            InputColumns found = find(choice, input);
            return pick(found.groupNames(), found.value().name());
        } catch (InputException noGuess) {
            return pick(choice.groups(), choice.value().orElse(""));
        }
    }

    private static InputColumns find(ColumnChoice choice, NodeParametersInput input) {
        List<Column> table = Cells.columns(TableColumns.table(input));
        PortObjectSpec first = input.getInPortSpecs()[0];
        if (first instanceof FamilyPortSpec spec) {
            return InputColumns.find(choice, table, spec.family().groupColumns(), spec.family().valueColumn());
        }
        return first instanceof FittedPortSpec spec ? PredictStep.prepare(spec.fitted(), choice, table).columns()
            : InputColumns.find(choice, table);
    }

    abstract T pick(List<String> groupColumns, String valueColumn);

    static final class Groups extends ColumnGuess<String[]> implements ParameterReference<String[]> {
        @Override
        String[] pick(List<String> groupColumns, String valueColumn) {
            return groupColumns.toArray(String[]::new);
        }
    }

    static final class Value extends ColumnGuess<String> implements ParameterReference<String> {
        @Override
        String pick(List<String> groupColumns, String valueColumn) {
            return valueColumn;
        }
    }
}
