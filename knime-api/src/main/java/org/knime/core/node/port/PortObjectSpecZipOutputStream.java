package org.knime.core.node.port;

import java.io.OutputStream;

public abstract class PortObjectSpecZipOutputStream extends OutputStream {
    private PortObjectSpecZipOutputStream() { }
}
