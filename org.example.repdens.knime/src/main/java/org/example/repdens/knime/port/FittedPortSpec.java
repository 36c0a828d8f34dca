package org.example.repdens.knime.port;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;

import org.example.repdens.core.steps.fit.FittedSpec;
import org.example.repdens.core.steps.store.SpecFormat;
import org.example.repdens.core.steps.store.StoredTexts;
import org.knime.core.node.port.PortObjectSpecZipInputStream;
import org.knime.core.node.port.PortObjectSpecZipOutputStream;

/** What is known of fitted densities before the fit has run. Saved files name this class. */
public record FittedPortSpec(FittedSpec fitted, List<GroupType> groupTypes) implements PlainSpec {
    /** Named in plugin.xml. */
    public static final class Serializer extends PortObjectSpecSerializer<FittedPortSpec> {
        private static final String TYPES_ENTRY = "group-types";

        @Override
        public void savePortObjectSpec(FittedPortSpec spec, PortObjectSpecZipOutputStream out) throws IOException {
            SpecFormat.write(spec.fitted, out);
            out.putNextEntry(new ZipEntry(TYPES_ENTRY));
            StoredTexts.write(spec.groupTypes.stream().map(GroupType::name).toList(), out);
        }

        /** Version 1.0 stored no types. */
        @Override
        public FittedPortSpec loadPortObjectSpec(PortObjectSpecZipInputStream in) throws IOException {
            FittedSpec fitted = Storage.read(() -> SpecFormat.readFittedSpec(in));
            return new FittedPortSpec(fitted, in.getNextEntry() == null
                ? Collections.nCopies(fitted.groupColumns().size(), GroupType.TEXT)
                : Storage.read(() -> StoredTexts.read(in, names -> names.stream().map(GroupType::valueOf).toList())));
        }
    }
}
