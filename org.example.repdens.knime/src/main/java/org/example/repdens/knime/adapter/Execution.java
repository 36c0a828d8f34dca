package org.example.repdens.knime.adapter;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

import org.example.repdens.core.Monitor;
import org.example.repdens.core.table.RowSink;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.port.PortObject;
import org.knime.node.DefaultModel.ExecuteInput;
import org.knime.node.DefaultModel.ExecuteOutput;

/** One execution of a node: its inputs and outputs, and the warnings that it ends with. */
public final class Execution {
    private final ExecuteInput in;
    private final ExecuteOutput out;
    private final List<String> warnings = new ArrayList<>();

    Execution(ExecuteInput in, ExecuteOutput out) {
        this.in = in;
        this.out = out;
    }

    public ExecuteInput in() {
        return in;
    }

    public Monitor monitor() {
        return new KnimeMonitor(in.getExecutionContext());
    }

    public ResultTable newTable(String rowName, DataTableSpec spec) {
        return new ResultTable(ResultTable.container(in.getExecutionContext(), spec), rowName, monitor());
    }

    /** Whether the user has added the optional output with this number. */
    public boolean hasOutput(int port) {
        return port < in.getOutPortTypes().length;
    }

    public void output(int port, PortObject result) {
        out.setOutData(port, result);
    }

    public void output(int port, String rowName, DataTableSpec spec, Consumer<RowSink<DataCell>> rows) {
        ResultTable table = newTable(rowName, spec);
        rows.accept(table);
        output(port, table.finish());
    }

    /** KNIME saves it with the workflow, so the view outlives the session. */
    public void show(Viewable content) {
        out.<PortObject>setInternalData(content);
    }

    public void warn(List<String> messages) {
        warnings.addAll(messages);
    }

    List<String> warnings() {
        return warnings;
    }
}
