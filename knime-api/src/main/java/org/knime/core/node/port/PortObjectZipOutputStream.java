package org.knime.core.node.port;

import java.io.OutputStream;

public abstract class PortObjectZipOutputStream extends OutputStream {
    private PortObjectZipOutputStream() { }
}
