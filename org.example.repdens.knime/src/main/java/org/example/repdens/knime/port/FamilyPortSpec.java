package org.example.repdens.knime.port;

import java.io.IOException;

import org.example.repdens.core.family.FamilySpec;
import org.example.repdens.core.steps.store.SpecFormat;
import org.knime.core.node.port.PortObjectSpecZipInputStream;
import org.knime.core.node.port.PortObjectSpecZipOutputStream;

/** What is known of a family before it is trained. Saved files name this class. */
public record FamilyPortSpec(FamilySpec family) implements PlainSpec {
    /** Named in plugin.xml. */
    public static final class Serializer extends PortObjectSpecSerializer<FamilyPortSpec> {
        @Override
        public void savePortObjectSpec(FamilyPortSpec spec, PortObjectSpecZipOutputStream out) throws IOException {
            SpecFormat.write(spec.family, out);
        }

        @Override
        public FamilyPortSpec loadPortObjectSpec(PortObjectSpecZipInputStream in) throws IOException {
            return new FamilyPortSpec(Storage.read(() -> SpecFormat.readFamilySpec(in)));
        }
    }
}
