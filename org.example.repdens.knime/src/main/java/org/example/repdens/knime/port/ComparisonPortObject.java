package org.example.repdens.knime.port;

import java.io.IOException;

import org.example.repdens.core.evaluation.Comparison;
import org.example.repdens.core.evaluation.ComparisonFormat;
import org.example.repdens.core.steps.store.StoredTexts;
import org.example.repdens.core.view.Page;
import org.example.repdens.knime.adapter.Viewable;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortObjectZipInputStream;
import org.knime.core.node.port.PortObjectZipOutputStream;

/** What the evaluation's view shows. No port carries it; it is a port object so that KNIME saves it. */
public final class ComparisonPortObject implements Viewable {
    private final Comparison comparison;

    public ComparisonPortObject(Comparison comparison) {
        this.comparison = comparison;
    }

    @Override
    public String getSummary() {
        return comparison.verdict().replace('\n', ' ');
    }

    @Override
    public ComparisonPortSpec getSpec() {
        return new ComparisonPortSpec();
    }

    @Override
    public Page page() {
        return Page.of(comparison);
    }

    /** Named in plugin.xml. It stores the figures, since a page's data suit only the page of their own version. */
    public static final class Serializer extends PortObjectSerializer<ComparisonPortObject> {
        @Override
        public void savePortObject(ComparisonPortObject object, PortObjectZipOutputStream out,
            ExecutionMonitor monitor) throws IOException {
            StoredTexts.write(ComparisonFormat.texts(object.comparison), out);
        }

        @Override
        public ComparisonPortObject loadPortObject(PortObjectZipInputStream in, PortObjectSpec spec,
            ExecutionMonitor monitor) throws IOException {
            return new ComparisonPortObject(Storage.read(() -> StoredTexts.read(in, ComparisonFormat::parse)));
        }
    }
}
