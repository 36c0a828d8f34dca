package org.knime.core.node;

import javax.swing.JComponent;

import org.knime.core.data.DataTableSpec;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;

public final class BufferedDataTable implements PortObject {
    private BufferedDataTable() { }

    public native DataTableSpec getDataTableSpec();

    public native CloseableRowIterator iterator();

    public native long size();

    @Override
    public native String getSummary();

    @Override
    public native PortObjectSpec getSpec();

    @Override
    public native JComponent[] getViews();
}
