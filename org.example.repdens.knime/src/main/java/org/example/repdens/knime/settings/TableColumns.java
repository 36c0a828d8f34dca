package org.example.repdens.knime.settings;

import java.util.List;

import org.example.repdens.knime.adapter.Cells;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.choices.ColumnChoicesProvider;

/** The columns that a dialog offers. Each node's table is its last input. */
public final class TableColumns {
    private TableColumns() {
    }

    /** None while the table is not connected. */
    static DataTableSpec table(NodeParametersInput input) {
        PortObjectSpec[] specs = input.getInPortSpecs();
        return specs.length > 0 && specs[specs.length - 1] instanceof DataTableSpec table ? table : new DataTableSpec();
    }

    /** Any column can define groups. */
    public static final class All implements ColumnChoicesProvider {
        @Override
        public List<DataColumnSpec> columnChoices(NodeParametersInput input) {
            return table(input).stream().toList();
        }
    }

    /** For values, counts and densities. */
    public static final class Numeric implements ColumnChoicesProvider {
        @Override
        public List<DataColumnSpec> columnChoices(NodeParametersInput input) {
            return table(input).stream().filter(column -> Cells.typeOf(column).isNumeric()).toList();
        }
    }
}
