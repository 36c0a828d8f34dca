package org.knime.core.node;

import javax.swing.JComponent;

import org.knime.core.data.DataTableSpec;
import org.knime.core.data.container.filter.CloseableDataRowIterable;
import org.knime.core.data.container.filter.TableFilter;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortType;

public final class BufferedDataTable implements PortObject {
    public static final PortType TYPE = null;

    private BufferedDataTable() { }

    public native DataTableSpec getDataTableSpec();

    public native long size();

    @Override
    public native String getSummary();

    @Override
    public native PortObjectSpec getSpec();

    @Override
    public native JComponent[] getViews();

    public native CloseableDataRowIterable filter(TableFilter filter);
}
