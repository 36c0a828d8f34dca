package org.knime.core.node.port;

import java.io.InputStream;

public abstract class PortObjectZipInputStream extends InputStream {
    private PortObjectZipInputStream() { }
}
