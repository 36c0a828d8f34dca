package org.knime.core.data.container;

import org.knime.core.data.DataTableSpec;

public class ColumnRearranger {
    public ColumnRearranger(DataTableSpec original) { }

    public final native void append(CellFactory factory);
}
