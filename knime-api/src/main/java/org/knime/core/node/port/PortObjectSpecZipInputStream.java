package org.knime.core.node.port;

import java.io.InputStream;

public abstract class PortObjectSpecZipInputStream extends InputStream {
    private PortObjectSpecZipInputStream() { }
}
