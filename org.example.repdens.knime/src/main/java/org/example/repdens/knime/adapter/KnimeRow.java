package org.example.repdens.knime.adapter;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

import org.example.repdens.core.table.Row;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.collection.CollectionDataValue;
import org.knime.core.data.collection.SetDataValue;
import org.knime.core.data.def.DoubleCell;

/** A row of a KNIME table, as the steps read it. */
public record KnimeRow(DataRow row) implements Row<DataCell> {

    private static final double NANOSECONDS = 1e9;
    @Override
    public String text(int column) {
        DataCell cell = row.getCell(column);
        return cell.isMissing() ? null : text(cell);
    }

    /** The same for cells that KNIME calls equal, though a set prints in the order in which it was filled. */
    static String text(DataCell cell) {
        if (cell instanceof CollectionDataValue collection) {
            List<String> elements = new ArrayList<>();
            collection.forEach(element -> elements.add(elementText(element)));
            if (cell instanceof SetDataValue) {
                Collections.sort(elements);
            }
            return elements.toString();
        }
        return cell instanceof DoubleCell ? numberText(((DoubleValue) cell).getDoubleValue()) : cell.toString();
    }

    private static String elementText(DataCell element) {
        return element instanceof CollectionDataValue ? text(element) : element.toString();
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
        if (cell.isMissing() || cell instanceof DoubleValue) {
            return plainNumber(column);
        }
        // The only other cells of a numeric column.
        Duration duration = Duration.parse(cell.toString());
        return duration.getSeconds() + duration.getNano() / NANOSECONDS;
    }

    /** A duration is read from its text, which tells the unit. */
    @Override
    public double plainNumber(int column) {
        return row.getCell(column) instanceof DoubleValue number ? number.getDoubleValue() : Double.NaN;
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
