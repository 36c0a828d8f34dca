package org.example.repdens.core.steps.store;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

import org.example.repdens.core.covariates.TermSummary;
import org.example.repdens.core.data.Censoring;
import org.example.repdens.core.data.Observation;
import org.example.repdens.core.data.Rows;
import org.example.repdens.core.data.Traits;
import org.example.repdens.core.rows.RowModel;

/** One group's rows within {@link FittedFormat}, in a family whose covariates vary within groups. */
final class RowsFormat {
    private final List<TermSummary> terms;
    private final List<String> names;
    /** Categories repeat, so the rows that are read share them. */
    private final Map<String, String> shared = new HashMap<>();

    RowsFormat(RowModel model) {
        terms = model.effects().terms();
        names = model.names();
    }

    void write(DataOutputStream out, Rows rows) throws IOException {
        out.writeInt(rows.size());
        for (int row = 0; row < rows.size(); row++) {
            Observation observation = rows.observation(row);
            out.writeDouble(observation.value());
            out.writeByte(observation.censoring().ordinal());
            out.writeLong(observation.count());
            out.writeDouble(observation.weight());
            Traits traits = rows.traits(row);
            for (TermSummary term : terms) {
                if (term.kind() == TermSummary.Kind.CATEGORY) {
                    Blocks.writeText(out, traits.texts().getOrDefault(term.name(), ""));
                } else {
                    out.writeDouble(traits.numbers().getOrDefault(term.name(), Double.NaN));
                }
            }
        }
    }

    Rows read(DataInputStream in) throws IOException {
        List<Rows.Entry> entries = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            double value = in.readDouble();
            int censoring = in.readUnsignedByte();
            Blocks.require(censoring < Censoring.values().length);
            Rows.Entry entry = new Rows.Entry(new Observation(value, Censoring.values()[censoring], in.readLong(),
                in.readDouble()), new double[terms.size()], new String[terms.size()]);
            for (int t = 0; t < terms.size(); t++) {
                boolean isText = terms.get(t).kind() == TermSummary.Kind.CATEGORY;
                String text = isText ? Blocks.readText(in) : "";
                entry.texts()[t] = text.isEmpty() ? null : shared.computeIfAbsent(text, same -> same);
                entry.numbers()[t] = isText ? Double.NaN : in.readDouble();
            }
            entries.add(entry);
        }
        return new Rows(names, entries);
    }
}
