package org.example.repdens.knime.port;

import java.io.IOException;
import java.util.List;
import java.util.zip.ZipEntry;

import org.example.repdens.core.family.FamilySpec;
import org.example.repdens.core.steps.store.SpecFormat;
import org.example.repdens.core.steps.store.StoredTexts;
import org.knime.core.node.port.PortObjectSpecZipInputStream;
import org.knime.core.node.port.PortObjectSpecZipOutputStream;

/**
 * What is known of a family before it is trained. Saved files name this class.
 *
 * @param qualifiers the columns of signs, counts and weights, where a family is too old to know their roles itself
 */
public record FamilyPortSpec(FamilySpec family, List<String> qualifiers) implements PlainSpec {
    /** Named in plugin.xml. */
    public static final class Serializer extends PortObjectSpecSerializer<FamilyPortSpec> {
        private static final String QUALIFIERS_ENTRY = "qualifiers";

        @Override
        public void savePortObjectSpec(FamilyPortSpec spec, PortObjectSpecZipOutputStream out) throws IOException {
            SpecFormat.write(spec.family, out);
            out.putNextEntry(new ZipEntry(QUALIFIERS_ENTRY));
            StoredTexts.write(spec.qualifiers, out);
        }

        /** Version 1.0 and the command line store no qualifiers. */
        @Override
        public FamilyPortSpec loadPortObjectSpec(PortObjectSpecZipInputStream in) throws IOException {
            FamilySpec family = Storage.read(() -> SpecFormat.readFamilySpec(in));
            return new FamilyPortSpec(family,
                in.getNextEntry() == null ? List.of() : Storage.read(() -> StoredTexts.read(in, List::copyOf)));
        }
    }
}
