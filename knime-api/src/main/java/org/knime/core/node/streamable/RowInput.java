package org.knime.core.node.streamable;

import org.knime.core.data.DataRow;

public abstract class RowInput extends PortInput {
    private RowInput() { }

    public abstract DataRow poll() throws InterruptedException;

    public abstract void close();
}
