package org.example.repdens.knime.settings;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnDomain;
import org.knime.core.data.DoubleValue;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.StateProvider.StateProviderInitializer;

/** The ends of the value column that an open dialog has chosen. Each is empty unless KNIME knows a finite one. */
final class ValueDomain {
    private final Supplier<String[]> groups;
    private final Supplier<String> value;

    ValueDomain(StateProviderInitializer initializer) {
        groups = initializer.getValueSupplier(ColumnGuess.Groups.class);
        value = initializer.computeFromValueSupplier(ColumnGuess.Value.class);
    }

    Optional<Double> lowest(NodeParametersInput input) {
        return end(input, DataColumnDomain::getLowerBound);
    }

    Optional<Double> highest(NodeParametersInput input) {
        return end(input, DataColumnDomain::getUpperBound);
    }

    private Optional<Double> end(NodeParametersInput input, Function<DataColumnDomain, DataCell> which) {
        return ColumnGuess.find(ColumnParameters.choice(groups.get(), value.get()), input)
            .map(found -> TableColumns.table(input).getColumnSpec(found.value().name()).getDomain()).map(which)
            .map(cell -> cell instanceof DoubleValue number ? number.getDoubleValue() : null).filter(Double::isFinite);
    }
}
