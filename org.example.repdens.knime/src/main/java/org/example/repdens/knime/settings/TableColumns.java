package org.example.repdens.knime.settings;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import org.example.repdens.core.table.ColumnType;
import org.example.repdens.knime.adapter.Cells;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.choices.ColumnChoicesProvider;
import org.knime.node.parameters.widget.choices.TypedStringChoice;

/** The columns that a dialog offers. Each node's table is its last input. */
public final class TableColumns {
    private TableColumns() {
    }

    /** None while the table is not connected. */
    static DataTableSpec table(NodeParametersInput input) {
        PortObjectSpec[] specs = input.getInPortSpecs();
        return specs.length > 0 && specs[specs.length - 1] instanceof DataTableSpec table ? table : new DataTableSpec();
    }

    /** Any column can define groups, or be a covariate. */
    public static final class All implements ColumnChoicesProvider {
        @Override
        public List<DataColumnSpec> columnChoices(NodeParametersInput input) {
            return table(input).stream().toList();
        }
    }

    /** For counts, weights, coordinates and densities. */
    public static final class Numeric implements ColumnChoicesProvider {
        @Override
        public List<DataColumnSpec> columnChoices(NodeParametersInput input) {
            return table(input).stream().filter(column -> Cells.typeOf(column).isNumeric()).toList();
        }
    }

    /** Numbers, and texts such as "&lt;0.05". The first choice is to leave it to the node. */
    static final class Values implements ColumnChoicesProvider {
        @Override
        public List<DataColumnSpec> columnChoices(NodeParametersInput input) {
            return Stream.concat(new Numeric().columnChoices(input).stream(),
                table(input).stream().filter(column -> Cells.typeOf(column) == ColumnType.TEXT)).toList();
        }

        @Override
        public List<TypedStringChoice> computeState(NodeParametersInput input) {
            List<TypedStringChoice> columns = columnChoices(input).stream().map(TypedStringChoice::fromColSpec)
                .toList();
            return Stream.concat(Stream.of(notChosen(columns, input)), columns.stream()).toList();
        }

        /** Always offered, since the drop-down calls a value missing that is not among its choices. */
        private static TypedStringChoice notChosen(List<TypedStringChoice> columns, NodeParametersInput input) {
            Optional<String> usual = Upstream.of(input).map(Upstream::value);
            Optional<TypedStringChoice> followed = usual
                .flatMap(name -> columns.stream().filter(column -> column.id().equals(name)).findFirst());
            boolean tableLacksIt = usual.isPresent() && followed.isEmpty() && !columns.isEmpty();
            String guess = Upstream.of(input).filter(Upstream::isFitted).isPresent()
                ? "None for a forecast, else guessed" : "Let the node guess";
            String text = !Upstream.exists(input) || tableLacksIt ? guess
                : "As in the node before" + usual.map(name -> " (" + name + ")").orElse("");
            return new TypedStringChoice(ValueSetting.NOT_CHOSEN, text,
                followed.map(TypedStringChoice::type).orElse(null));
        }
    }
}
