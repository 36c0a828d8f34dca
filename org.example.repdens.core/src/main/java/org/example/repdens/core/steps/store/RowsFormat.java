package org.example.repdens.core.steps.store;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

import org.example.repdens.core.covariates.TermSummary;
import org.example.repdens.core.data.Censoring;
import org.example.repdens.core.data.Observation;
import org.example.repdens.core.data.Rows;
import org.example.repdens.core.data.TimeColumn;
import org.example.repdens.core.data.Traits;
import org.example.repdens.core.family.DensityFamily;

/** One group's rows within {@link FittedFormat}, in a family with a time or with covariates that vary within groups. */
final class RowsFormat {
    private final List<TermSummary> terms;
    private final List<String> names;
    /** Categories repeat, so the rows that are read share them. */
    private final Map<String, String> shared = new HashMap<>();

    RowsFormat(DensityFamily family) {
        terms = family.rows().map(model -> model.effects().terms()).orElse(List.of());
        names = Stream.concat(terms.stream().map(TermSummary::name),
            family.spec().time().map(TimeColumn::name).stream()).toList();
    }

    static boolean isNeeded(DensityFamily family) {
        return family.rows().isPresent() || family.spec().time().isPresent();
    }

    private boolean isText(int column) {
        return column < terms.size() && terms.get(column).kind() == TermSummary.Kind.CATEGORY;
    }

    void write(DataOutputStream out, Rows rows) throws IOException {
        out.writeInt(rows.size());
        for (int row = 0; row < rows.size(); row++) {
            Observation observation = rows.observation(row);
            out.writeDouble(observation.value());
            out.writeByte(observation.censoring().ordinal());
            out.writeLong(observation.count());
            out.writeDouble(observation.weight());
            if (observation.censoring() == Censoring.WITHIN) {
                out.writeDouble(observation.upTo());
            }
            Traits traits = rows.traits(row);
            for (int t = 0; t < names.size(); t++) {
                if (isText(t)) {
                    Blocks.writeText(out, traits.texts().getOrDefault(names.get(t), ""));
                } else {
                    out.writeDouble(traits.numbers().getOrDefault(names.get(t), Double.NaN));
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
                in.readDouble(), censoring == Censoring.WITHIN.ordinal() ? in.readDouble() : value),
                new double[names.size()], new String[names.size()]);
            for (int t = 0; t < names.size(); t++) {
                String text = isText(t) ? Blocks.readText(in) : "";
                entry.texts()[t] = text.isEmpty() ? null : shared.computeIfAbsent(text, same -> same);
                entry.numbers()[t] = isText(t) ? Double.NaN : in.readDouble();
            }
            entries.add(entry);
        }
        return new Rows(names, entries);
    }
}
