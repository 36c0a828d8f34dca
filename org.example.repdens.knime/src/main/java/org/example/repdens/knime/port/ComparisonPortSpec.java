package org.example.repdens.knime.port;

import org.knime.core.node.port.PortObjectSpecZipInputStream;
import org.knime.core.node.port.PortObjectSpecZipOutputStream;

/** Nothing is known of a comparison beforehand. Saved files name this class. */
public record ComparisonPortSpec() implements PlainSpec {
    /** Named in plugin.xml. */
    public static final class Serializer extends PortObjectSpecSerializer<ComparisonPortSpec> {
        @Override
        public void savePortObjectSpec(ComparisonPortSpec spec, PortObjectSpecZipOutputStream out) {
        }

        @Override
        public ComparisonPortSpec loadPortObjectSpec(PortObjectSpecZipInputStream in) {
            return new ComparisonPortSpec();
        }
    }
}
