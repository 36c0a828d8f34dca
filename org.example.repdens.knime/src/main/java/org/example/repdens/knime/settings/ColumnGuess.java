package org.example.repdens.knime.settings;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

import org.example.repdens.core.InputException;
import org.example.repdens.core.steps.input.ColumnChoice;
import org.example.repdens.core.steps.input.InputColumns;
import org.example.repdens.core.table.Column;
import org.example.repdens.knime.adapter.Cells;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.StateProvider;

/**
 * Fills an empty column setting with the node's guess when the dialog opens, so that applying it confirms the guess.
 * A setting that the input port answers stays empty, and so goes on following the port. So does the
 * Predictor's value column, since rows that are to be forecast have none.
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
        List<String> chosenGroups = choice.groups();
        String chosenValue = choice.value().orElse(ValueSetting.NOT_CHOSEN);
        Optional<Upstream> port = Upstream.of(input);
        boolean valueIsOptional = port.filter(Upstream::isFitted).isPresent();
        return find(choice, input).map(found -> pick(
            port.filter(used -> used.groups().equals(found.groupNames())).isPresent() ? chosenGroups
                : found.groupNames(),
            valueIsOptional || port.filter(used -> used.value().equals(found.value().name())).isPresent()
                ? chosenValue : found.value().name())).orElseGet(() -> pick(chosenGroups, chosenValue));
    }

    /** The columns that the node would read. Empty if it would refuse, or while its port is unknown. */
    static Optional<InputColumns> find(ColumnChoice choice, NodeParametersInput input) {
        List<Column> table = Cells.columns(TableColumns.table(input));
        try {
            return Upstream.exists(input)
                ? Upstream.of(input)
                    .map(port -> InputColumns.find(choice, table, port.groups(), port.value(), port.qualifiers()))
                : Optional.of(InputColumns.find(choice, table));
        } catch (InputException noGuess) {
            return Optional.empty();
        }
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
