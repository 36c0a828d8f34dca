package org.knime.core.data;

import java.util.Optional;

import org.knime.core.node.ExecutionContext;

public final class DataType {
    private DataType() { }

    public static native DataCell getMissingCell();

    public native boolean isCompatible(Class<? extends DataValue> valueClass);

    public static native DataType getType(Class<? extends DataCell> cell);

    public native Class<? extends DataCell> getCellClass();

    public native Optional<DataCellFactory> getCellFactory(ExecutionContext exec);
}
