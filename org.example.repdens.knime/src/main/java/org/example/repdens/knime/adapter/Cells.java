package org.example.repdens.knime.adapter;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

import org.example.repdens.core.table.Column;
import org.example.repdens.core.table.ColumnType;
import org.example.repdens.core.table.Domain;
import org.example.repdens.core.table.Layout;
import org.example.repdens.core.table.Value;
import org.example.repdens.knime.port.GroupType;
import org.knime.core.data.BooleanValue;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnDomain;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.LongValue;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.data.def.StringCell;

/** Between KNIME's columns and cells and the core's. */
public final class Cells {
    private Cells() {
    }

    public static List<Column> columns(DataTableSpec table) {
        return table.stream().map(column -> new Column(column.getName(), typeOf(column), domainOf(column))).toList();
    }

    private static Domain domainOf(DataColumnSpec column) {
        DataColumnDomain known = column.getDomain();
        if (known.getLowerBound() instanceof DoubleValue lowest
            && known.getUpperBound() instanceof DoubleValue highest) {
            return Domain.between(lowest.getDoubleValue(), highest.getDoubleValue());
        }
        return known.getValues() == null || known.getValues().isEmpty() ? Domain.UNKNOWN
            : Domain.of(known.getValues().stream().map(DataCell::toString).toList());
    }

    public static ColumnType typeOf(DataColumnSpec column) {
        DataType type = column.getType();
        // KNIME counts true and false as numbers.
        if (type.isCompatible(BooleanValue.class)) {
            return ColumnType.OTHER;
        }
        if (type.isCompatible(DoubleValue.class)) {
            return type.isCompatible(LongValue.class) ? ColumnType.WHOLE_NUMBER : ColumnType.NUMBER;
        }
        if (GroupType.DURATION.isThatOf(column)) {
            return ColumnType.NUMBER;
        }
        // Only one in days is a value; the text of another tells why not.
        if (GroupType.PERIOD.isThatOf(column)) {
            return ColumnType.TEXT;
        }
        // Dates are compatible with strings too, and make a poor first guess of the groups.
        return type.equals(StringCell.TYPE) ? ColumnType.TEXT : ColumnType.OTHER;
    }

    /** The kept columns are the input's own, whatever their type. */
    public static DataTableSpec spec(Layout layout, DataTableSpec input) {
        return new DataTableSpec(Stream.concat(layout.kept().stream().map(kept -> input.getColumnSpec(kept.name())),
            Arrays.stream(addedColumns(layout))).toArray(DataColumnSpec[]::new));
    }

    public static DataColumnSpec[] addedColumns(Layout layout) {
        return layout.added().stream().map(column -> new DataColumnSpecCreator(column.name(), switch (column.type()) {
            case NUMBER -> DoubleCell.TYPE;
            case WHOLE_NUMBER -> LongCell.TYPE;
            case TEXT, OTHER -> StringCell.TYPE;
        }).createSpec()).toArray(DataColumnSpec[]::new);
    }

    public static DataCell[] row(List<DataCell> kept, List<Value> added) {
        DataCell[] cells = kept.toArray(new DataCell[kept.size() + added.size()]);
        for (int i = 0; i < added.size(); i++) {
            cells[kept.size() + i] = cell(added.get(i));
        }
        return cells;
    }

    private static DataCell cell(Value value) {
        if (value instanceof Value.Real real) {
            return new DoubleCell(real.number());
        }
        if (value instanceof Value.Whole whole) {
            return new LongCell(whole.number());
        }
        return value instanceof Value.Text text ? new StringCell(text.text()) : DataType.getMissingCell();
    }
}
