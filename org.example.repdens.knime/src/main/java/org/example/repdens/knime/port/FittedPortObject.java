package org.example.repdens.knime.port;

import java.io.IOException;
import java.util.List;

import org.example.repdens.core.steps.fit.FittedDensities;
import org.example.repdens.core.view.Page;
import org.example.repdens.knime.adapter.KnimeMonitor;
import org.example.repdens.knime.adapter.Viewable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortObjectZipInputStream;
import org.knime.core.node.port.PortObjectZipOutputStream;
import org.knime.core.node.port.PortType;
import org.knime.core.node.port.PortTypeRegistry;

/** Fitted densities on their way between nodes. Saved files name this class. */
public final class FittedPortObject implements Viewable {
    public static final PortType TYPE = PortTypeRegistry.getInstance().getPortType(FittedPortObject.class);

    private final LiveFits.Named fit;
    private final List<GroupType> groupTypes;

    public FittedPortObject(FittedDensities densities, List<GroupType> groupTypes) {
        this(LiveFits.add(densities), groupTypes);
    }

    private FittedPortObject(LiveFits.Named fit, List<GroupType> groupTypes) {
        this.fit = fit;
        this.groupTypes = groupTypes;
    }

    public FittedDensities densities() {
        return fit.densities();
    }

    @Override
    public String getSummary() {
        return densities().toString();
    }

    @Override
    public FittedPortSpec getSpec() {
        return new FittedPortSpec(densities().spec(), groupTypes);
    }

    @Override
    public Page page() {
        return Page.of(densities());
    }

    /** Named in plugin.xml. */
    public static final class Serializer extends PortObjectSerializer<FittedPortObject> {
        @Override
        public void savePortObject(FittedPortObject object, PortObjectZipOutputStream out, ExecutionMonitor monitor)
            throws IOException, CanceledExecutionException {
            Storage.cancellable(() -> {
                LiveFits.write(object.fit, out, new KnimeMonitor(monitor));
                return object;
            });
        }

        @Override
        public FittedPortObject loadPortObject(PortObjectZipInputStream in, PortObjectSpec spec,
            ExecutionMonitor monitor) throws IOException, CanceledExecutionException {
            return new FittedPortObject(Storage.cancellable(() -> LiveFits.read(in, new KnimeMonitor(monitor))),
                ((FittedPortSpec) spec).groupTypes());
        }
    }
}
