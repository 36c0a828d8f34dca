package org.example.repdens.knime.adapter;

import java.math.BigDecimal;

import org.example.repdens.core.table.Row;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.def.DoubleCell;

/** A row of a KNIME table, as the steps read it. */
public record KnimeRow(DataRow row) implements Row<DataCell> {
    @Override
    public String text(int column) {
        DataCell cell = row.getCell(column);
        if (cell.isMissing()) {
            return null;
        }
        return cell instanceof DoubleCell ? numberText(number(column)) : cell.toString();
    }

    /** Station 7 is the same group in a column of integers and in one of doubles. */
    private static String numberText(double number) {
        if (!Double.isFinite(number)) {
            return Double.isNaN(number) ? null : Double.toString(number);
        }
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }

    @Override
    public double number(int column) {
        DataCell cell = row.getCell(column);
        return cell.isMissing() ? Double.NaN : ((DoubleValue) cell).getDoubleValue();
    }

    @Override
    public DataCell cell(int column) {
        return row.getCell(column);
    }

    @Override
    public String location() {
        return "row \"" + row.getKey().getString() + "\"";
    }
}
