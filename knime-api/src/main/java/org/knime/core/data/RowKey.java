package org.knime.core.data;

public final class RowKey {
    public RowKey(String id) { }

    public native String getString();
}
