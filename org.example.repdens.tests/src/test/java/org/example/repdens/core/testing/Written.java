package org.example.repdens.core.testing;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.List;

import org.example.repdens.core.table.Column;
import org.example.repdens.core.table.ColumnType;
import org.example.repdens.core.table.Layout;
import org.example.repdens.core.table.RowSink;
import org.example.repdens.core.table.Value;

/** Keeps a result's rows, and checks each against the layout as it arrives. */
public final class Written implements RowSink<Object> {
    private final Layout layout;
    private final List<List<Object>> rows = new ArrayList<>();

    public Written(Layout layout) {
        this.layout = layout;
    }

    @Override
    public void add(List<Object> kept, List<Value> added) {
        assertEquals(layout.kept().size(), kept.size());
        assertEquals(layout.added().size(), added.size());
        List<Object> row = new ArrayList<>(kept);
        for (int i = 0; i < added.size(); i++) {
            row.add(content(layout.added().get(i), added.get(i)));
        }
        rows.add(row);
    }

    private static Object content(Column column, Value value) {
        if (value instanceof Value.Missing) {
            return null;
        }
        if (column.type() == ColumnType.NUMBER) {
            double number = ((Value.Real) value).number();
            assertTrue(column.name() + " is " + number, Double.isFinite(number));
            return number;
        }
        return column.type().isNumeric() ? ((Value.Whole) value).number() : ((Value.Text) value).text();
    }

    public List<String> names() {
        return layout.names();
    }

    public List<List<Object>> rows() {
        return rows;
    }

    /** Texts, longs and doubles, with null for a missing cell. */
    public List<Object> column(String name) {
        int index = names().indexOf(name);
        assertTrue(name + " is not among " + names(), index >= 0);
        return rows.stream().map(row -> row.get(index)).toList();
    }

    public double[] numbers(String name) {
        return column(name).stream().mapToDouble(cell -> ((Number) cell).doubleValue()).toArray();
    }

    public String status(int row) {
        return (String) column("status").get(row);
    }
}
