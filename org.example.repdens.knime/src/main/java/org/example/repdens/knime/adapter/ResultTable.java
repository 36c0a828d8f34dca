package org.example.repdens.knime.adapter;

import java.util.List;

import org.example.repdens.core.Monitor;
import org.example.repdens.core.table.RowSink;
import org.example.repdens.core.table.Value;
import org.knime.core.data.DataCell;
import org.knime.core.data.RowKey;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;

/** Hands a step's rows to KNIME one by one, which decides whether they stay in memory. */
public final class ResultTable implements RowSink<DataCell> {
    private final BufferedDataContainer container;
    private final Monitor monitor;
    private long rows;

    ResultTable(BufferedDataContainer container, Monitor monitor) {
        this.container = container;
        this.monitor = monitor;
    }

    @Override
    public void add(List<DataCell> kept, List<Value> added) {
        monitor.checkCancelled();
        container.addRowToTable(new DefaultRow(RowKey.createRowKey(rows++), Cells.row(kept, added)));
    }

    public BufferedDataTable finish() {
        container.close();
        return container.getTable();
    }
}
