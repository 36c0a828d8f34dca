package org.example.repdens.knime.port;

import java.io.IOException;

import org.example.repdens.core.steps.fit.FittedSpec;
import org.example.repdens.core.steps.store.SpecFormat;
import org.knime.core.node.port.PortObjectSpecZipInputStream;
import org.knime.core.node.port.PortObjectSpecZipOutputStream;

/** What is known of fitted densities before the fit has run. Saved files name this class. */
public record FittedPortSpec(FittedSpec fitted) implements PlainSpec {
    /** Named in plugin.xml. */
    public static final class Serializer extends PortObjectSpecSerializer<FittedPortSpec> {
        @Override
        public void savePortObjectSpec(FittedPortSpec spec, PortObjectSpecZipOutputStream out) throws IOException {
            SpecFormat.write(spec.fitted, out);
        }

        @Override
        public FittedPortSpec loadPortObjectSpec(PortObjectSpecZipInputStream in) throws IOException {
            return new FittedPortSpec(Storage.read(() -> SpecFormat.readFittedSpec(in)));
        }
    }
}
