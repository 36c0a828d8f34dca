package org.knime.core.node;

import org.knime.core.data.DataTableSpec;
import org.knime.core.data.container.ColumnRearranger;

public class ExecutionContext extends ExecutionMonitor {
    private ExecutionContext() { }

    public native BufferedDataContainer createDataContainer(DataTableSpec spec);

    public native BufferedDataTable createColumnRearrangeTable(BufferedDataTable table, ColumnRearranger rearranger,
        ExecutionMonitor progress) throws CanceledExecutionException;
}
