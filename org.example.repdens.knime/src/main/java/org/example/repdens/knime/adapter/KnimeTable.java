package org.example.repdens.knime.adapter;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

import org.example.repdens.core.Monitor;
import org.example.repdens.core.table.Column;
import org.example.repdens.core.table.Row;
import org.example.repdens.core.table.Table;
import org.knime.core.data.DataCell;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.data.container.filter.TableFilter;
import org.knime.core.node.BufferedDataTable;

/** A KNIME table, as the steps read it. */
public record KnimeTable(BufferedDataTable table) implements Table<DataCell> {
    private static final int ROWS_PER_REPORT = 256;

    @Override
    public List<Column> columns() {
        return Cells.columns(table.getDataTableSpec());
    }

    @Override
    public void scan(Consumer<Row<DataCell>> visitor, Monitor monitor) {
        scan(IntStream.range(0, columns().size()).toArray(), visitor, monitor);
    }

    /** The columnar backend does not touch the other columns. */
    @Override
    public void scan(int[] columns, Consumer<Row<DataCell>> visitor, Monitor monitor) {
        try (CloseableRowIterator rows = table.filter(TableFilter.materializeCols(columns)).iterator()) {
            for (long done = 0; rows.hasNext(); done++) {
                if (done % ROWS_PER_REPORT == 0) {
                    monitor.checkCancelled();
                    monitor.report((double) done / table.size(), "Reading the table");
                }
                visitor.accept(new KnimeRow(rows.next()));
            }
        }
    }
}
