package org.example.repdens.knime.port;

import java.io.IOException;

import org.example.repdens.core.steps.fit.FittedDensities;
import org.example.repdens.core.steps.store.FittedFormat;
import org.example.repdens.core.view.Page;
import org.example.repdens.core.view.PageKind;
import org.example.repdens.knime.adapter.KnimeMonitor;
import org.example.repdens.knime.adapter.Viewable;
import org.example.repdens.knime.adapter.WebViews;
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

    static {
        WebViews.registerPortView(FittedPortObject.class, PageKind.FIT, "Fitted densities");
    }

    private final FittedDensities densities;

    public FittedPortObject(FittedDensities densities) {
        this.densities = densities;
    }

    public FittedDensities densities() {
        return densities;
    }

    @Override
    public String getSummary() {
        return densities.toString();
    }

    @Override
    public FittedPortSpec getSpec() {
        return new FittedPortSpec(densities.spec());
    }

    @Override
    public Page page() {
        return Page.of(densities);
    }

    /** Named in plugin.xml. */
    public static final class Serializer extends PortObjectSerializer<FittedPortObject> {
        @Override
        public void savePortObject(FittedPortObject object, PortObjectZipOutputStream out, ExecutionMonitor monitor)
            throws IOException, CanceledExecutionException {
            Storage.cancellable(() -> {
                FittedFormat.write(object.densities, out, new KnimeMonitor(monitor));
                return object;
            });
        }

        @Override
        public FittedPortObject loadPortObject(PortObjectZipInputStream in, PortObjectSpec spec,
            ExecutionMonitor monitor) throws IOException, CanceledExecutionException {
            return new FittedPortObject(Storage.cancellable(() -> FittedFormat.read(in, new KnimeMonitor(monitor))));
        }
    }
}
