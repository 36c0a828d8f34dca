package org.example.repdens.knime.adapter;

import java.util.List;
import java.util.stream.Collectors;

import org.example.repdens.core.Monitor;
import org.example.repdens.core.table.RowSink;
import org.example.repdens.core.table.Value;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.RowKey;
import org.knime.core.data.container.DataContainerSettings;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;

/** Hands a step's rows to KNIME one by one, which decides whether they stay in memory. */
public final class ResultTable implements RowSink<DataCell> {
    private final BufferedDataContainer container;
    private final String rowName;
    private final Monitor monitor;
    private long rows;
    private boolean byGroup;
    private List<DataCell> group;
    private String groupName;

    /**
     * KNIME links the selection in a node's results to that in its input, by RowID. So each table's IDs start with a
     * name of its own, and none with "Row".
     */
    ResultTable(BufferedDataContainer container, String rowName, Monitor monitor) {
        this.container = container;
        this.rowName = rowName;
        this.monitor = monitor;
    }

    /** For rows whose IDs are known to differ. KNIME's check of that takes seconds on millions, and heeds no cancel. */
    public static BufferedDataContainer container(ExecutionContext context, DataTableSpec spec) {
        return context.createDataContainer(spec,
            DataContainerSettings.builder().withInitializedDomain(true).withCheckDuplicateRowKeys(false).build());
    }

    /**
     * Names the rows after their groups, so that a selection in one node's table finds the same groups in another's.
     * Each group's rows must follow each other.
     */
    public ResultTable byGroup() {
        byGroup = true;
        return this;
    }

    private String nextId(List<DataCell> kept) {
        if (!byGroup) {
            return rowName + rows++;
        }
        if (kept != group) {
            String name = kept.stream().map(cell -> KnimeRow.text(cell).replace("\\", "\\\\").replace("|", "\\|"))
                .collect(Collectors.joining("|", rowName + "|", ""));
            rows = name.equals(groupName) ? rows : 0;
            group = kept;
            groupName = name;
        }
        return rows++ == 0 ? groupName : groupName + "|" + rows;
    }

    @Override
    public void add(List<DataCell> kept, List<Value> added) {
        monitor.checkCancelled();
        container.addRowToTable(new DefaultRow(new RowKey(nextId(kept)), Cells.row(kept, added)));
    }

    public BufferedDataTable finish() {
        container.close();
        return container.getTable();
    }
}
