package org.example.repdens.core.steps.store;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

import org.example.repdens.core.data.GroupKey;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.data.Traits;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.steps.compact.CompactDistribution;
import org.example.repdens.core.steps.fit.Between;
import org.example.repdens.core.steps.fit.FitOptions;
import org.example.repdens.core.steps.fit.FittedGroup;
import org.example.repdens.core.steps.fit.FittedSpec;
import org.example.repdens.core.steps.fit.Outline;
import org.example.repdens.core.steps.input.OwnLimits;

/** One group within {@link FittedFormat}. */
final class GroupFormat {
    private static final double[] ALL_ONCE = {};
    private static final int UNKNOWN = 0;
    private static final int NUMBER = 1;
    private static final int TEXT = 2;

    private final DensityFamily family;
    private final FittedSpec spec;
    private final FitOptions options;
    private final boolean hasOwnLimits;
    private final Optional<RowsFormat> rows;
    /** Statuses and categories repeat, so the groups that are read share them. */
    private final Map<String, String> shared = new HashMap<>();

    GroupFormat(DensityFamily family, FittedSpec spec, FitOptions options) {
        this.family = family;
        this.spec = spec;
        this.options = options;
        rows = Optional.of(family).filter(RowsFormat::isNeeded).filter(any -> options.valuesKept())
            .map(RowsFormat::new);
        hasOwnLimits = options.questions().between().filter(Between::hasColumn).isPresent();
    }

    void write(DataOutputStream out, FittedGroup group) throws IOException {
        Sample sample = group.sample();
        Blocks.writeTexts(out, group.key().parts());
        Blocks.writeNumbers(out, group.naturalParameters());
        writeSample(out, sample);
        out.writeBoolean(sample.isCensored());
        if (sample.isCensored()) {
            writeSample(out, sample.censoredBelow());
            writeSample(out, sample.censoredAbove());
        }
        if (rows.isPresent()) {
            out.writeBoolean(sample.rows().isPresent());
            if (sample.rows().isPresent()) {
                rows.get().write(out, sample.rows().get());
            }
        }
        out.writeLong(sample.size());
        writeTraits(out, group.traits());
        if (hasOwnLimits) {
            out.writeDouble(group.limits().lower());
            out.writeDouble(group.limits().upper());
            out.writeBoolean(group.limits().agreed());
        }
        Blocks.writeText(out, group.status());
        if (!options.valuesKept()) {
            writeOutline(out, group.outline().orElseThrow());
        }
    }

    FittedGroup read(DataInputStream in, int version) throws IOException {
        GroupKey key = new GroupKey(Blocks.readTexts(in));
        double[] parameters = Blocks.readNumbers(in);
        Blocks.require(parameters.length <= family.size() && key.parts().size() == spec.groupColumns().size());
        Sample sample = readSample(in);
        if (version == 1) {
            return new FittedGroup(key, sample, Traits.NONE, OwnLimits.NONE, parameters, "", Optional.empty());
        }
        if (in.readBoolean()) {
            sample = sample.withCensored(readSample(in), readSample(in));
        }
        if (rows.isPresent() && in.readBoolean()) {
            sample = rows.get().read(in).sample();
        }
        return new FittedGroup(key, sample.withSize(in.readLong()), readTraits(in),
            hasOwnLimits ? new OwnLimits(in.readDouble(), in.readDouble(), in.readBoolean()) : OwnLimits.NONE,
            parameters, readShared(in), options.valuesKept() ? Optional.empty() : Optional.of(readOutline(in)));
    }

    private String readShared(DataInputStream in) throws IOException {
        return shared.computeIfAbsent(Blocks.readText(in), text -> text);
    }

    private static void writeSample(DataOutputStream out, Sample sample) throws IOException {
        double[] counts = sample.counts();
        Blocks.writeNumbers(out, sample.values());
        Blocks.writeNumbers(out, Arrays.stream(counts).allMatch(count -> count == 1) ? ALL_ONCE : counts);
    }

    private static Sample readSample(DataInputStream in) throws IOException {
        double[] values = Blocks.readNumbers(in);
        double[] counts = Blocks.readNumbers(in);
        return counts.length == 0 ? Sample.of(values) : Sample.counted(values, counts);
    }

    private void writeTraits(DataOutputStream out, Traits traits) throws IOException {
        for (String name : spec.traits()) {
            if (traits.numbers().containsKey(name)) {
                out.writeByte(NUMBER);
                out.writeDouble(traits.numbers().get(name));
            } else if (traits.texts().containsKey(name)) {
                out.writeByte(TEXT);
                Blocks.writeText(out, traits.texts().get(name));
            } else {
                out.writeByte(UNKNOWN);
            }
        }
    }

    private Traits readTraits(DataInputStream in) throws IOException {
        Map<String, Double> numbers = new HashMap<>();
        Map<String, String> texts = new HashMap<>();
        for (String name : spec.traits()) {
            int kind = in.readByte();
            switch (kind) {
                case NUMBER -> numbers.put(name, in.readDouble());
                case TEXT -> texts.put(name, readShared(in));
                default -> Blocks.require(kind == UNKNOWN);
            }
        }
        return numbers.isEmpty() && texts.isEmpty() ? Traits.NONE : new Traits(numbers, texts);
    }

    private static void writeOutline(DataOutputStream out, Outline outline) throws IOException {
        Blocks.writeNumbers(out, outline.curve().frame());
        Blocks.writeFloats(out, outline.curve().spline());
        Blocks.writeFloats(out, outline.bandRatios());
        Blocks.writeNumbers(out, outline.limits());
        Blocks.writeText(out, outline.cautions());
    }

    private Outline readOutline(DataInputStream in) throws IOException {
        return new Outline(CompactDistribution.restore(family, Blocks.readNumbers(in), Blocks.readFloats(in)),
            Blocks.readFloats(in), Blocks.readNumbers(in), readShared(in));
    }
}
