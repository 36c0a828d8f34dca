package org.example.repdens.knime.port;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

import org.example.repdens.core.evaluation.Comparison;
import org.example.repdens.core.evaluation.Estimator;
import org.example.repdens.core.evaluation.SizeBand;
import org.example.repdens.core.steps.store.StoredTexts;
import org.example.repdens.core.view.Page;
import org.example.repdens.knime.adapter.Viewable;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortObjectZipInputStream;
import org.knime.core.node.port.PortObjectZipOutputStream;

/** What the evaluation's view shows. No port carries it; it is a port object so that KNIME saves it. */
public final class ComparisonPortObject implements Viewable {
    private static final int HEAD_TEXTS = 2;
    private static final int ENTRY_TEXTS = 9;

    private final Comparison comparison;

    public ComparisonPortObject(Comparison comparison) {
        this.comparison = comparison;
    }

    @Override
    public String getSummary() {
        return comparison.verdict();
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
            Comparison comparison = object.comparison;
            List<String> texts = new ArrayList<>(List.of(comparison.best().name(), comparison.verdict()));
            for (Comparison.Entry entry : comparison.entries()) {
                texts.addAll(List.of(entry.band().name(), entry.estimator().name(), Integer.toString(entry.groups()),
                    Integer.toString(entry.nonFinite())));
                DoubleStream.of(entry.mean(), entry.sd(), entry.sensitivity(), entry.excess(), entry.excessError())
                    .mapToObj(Double::toString).forEach(texts::add);
            }
            StoredTexts.write(texts, out);
        }

        @Override
        public ComparisonPortObject loadPortObject(PortObjectZipInputStream in, PortObjectSpec spec,
            ExecutionMonitor monitor) throws IOException {
            return new ComparisonPortObject(Storage.read(() -> StoredTexts.read(in, Serializer::parse)));
        }

        private static Comparison parse(List<String> texts) {
            List<Comparison.Entry> entries = new ArrayList<>();
            for (int start = HEAD_TEXTS; start < texts.size(); start += ENTRY_TEXTS) {
                List<String> entry = texts.subList(start, start + ENTRY_TEXTS);
                double[] figures = entry.stream().skip(4).mapToDouble(Double::parseDouble).toArray();
                entries.add(new Comparison.Entry(SizeBand.valueOf(entry.get(0)), Estimator.valueOf(entry.get(1)),
                    Integer.parseInt(entry.get(2)), Integer.parseInt(entry.get(3)), figures[0], figures[1],
                    figures[2], figures[3], figures[4]));
            }
            return new Comparison(entries, Estimator.valueOf(texts.get(0)), texts.get(1));
        }
    }
}
