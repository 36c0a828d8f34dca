package org.example.repdens.knime.port;

import java.io.IOException;
import java.util.List;

import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.family.FamilyFormat;
import org.example.repdens.core.view.Page;
import org.example.repdens.knime.adapter.Viewable;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortObjectZipInputStream;
import org.knime.core.node.port.PortObjectZipOutputStream;
import org.knime.core.node.port.PortType;
import org.knime.core.node.port.PortTypeRegistry;

/** A trained family on its way between nodes. Saved files name this class. */
public final class FamilyPortObject implements Viewable {
    public static final PortType TYPE = PortTypeRegistry.getInstance().getPortType(FamilyPortObject.class);

    private final DensityFamily family;
    private final List<String> qualifiers;

    public FamilyPortObject(DensityFamily family, List<String> qualifiers) {
        this.family = family;
        this.qualifiers = qualifiers;
    }

    public DensityFamily family() {
        return family;
    }

    @Override
    public String getSummary() {
        return family + " " + family.checkSummary();
    }

    @Override
    public FamilyPortSpec getSpec() {
        return new FamilyPortSpec(family.spec(), qualifiers);
    }

    @Override
    public Page page() {
        return Page.of(family);
    }

    /** Named in plugin.xml. It stores the command line's family file. */
    public static final class Serializer extends PortObjectSerializer<FamilyPortObject> {
        @Override
        public void savePortObject(FamilyPortObject object, PortObjectZipOutputStream out, ExecutionMonitor monitor)
            throws IOException {
            FamilyFormat.write(object.family, out);
        }

        @Override
        public FamilyPortObject loadPortObject(PortObjectZipInputStream in, PortObjectSpec spec,
            ExecutionMonitor monitor) throws IOException {
            return new FamilyPortObject(Storage.read(() -> FamilyFormat.read(in)),
                ((FamilyPortSpec) spec).qualifiers());
        }
    }
}
