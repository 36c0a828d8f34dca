package org.example.repdens.core.steps.store;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

import org.example.repdens.core.data.GroupKey;
import org.example.repdens.core.data.Ranges;
import org.example.repdens.core.data.RangesBuilder;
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
    /** What follows a group's exact values: nothing, limits, or those and ranges. */
    private static final int EXACT = 0;
    private static final int LIMITS = 1;
    private static final int RANGES = 2;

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
        out.writeByte(!sample.ranges().isEmpty() ? RANGES : sample.isCensored() ? LIMITS : EXACT);
        if (sample.isCensored()) {
            writeSample(out, sample.censoredBelow());
            writeSample(out, sample.censoredAbove());
        }
        if (!sample.ranges().isEmpty()) {
            writeRanges(out, sample.ranges());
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
        int kinds = in.readUnsignedByte();
        Blocks.require(kinds <= RANGES);
        if (kinds > EXACT) {
            sample = sample.withCensored(readSample(in), readSample(in));
        }
        if (kinds == RANGES) {
            sample = sample.withRanges(readRanges(in));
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

    private static void writeRanges(DataOutputStream out, Ranges ranges) throws IOException {
        out.writeInt(ranges.distinct());
        for (int i = 0; i < ranges.distinct(); i++) {
            out.writeDouble(ranges.from(i));
            out.writeDouble(ranges.to(i));
            out.writeDouble(ranges.count(i));
        }
    }

    private static Ranges readRanges(DataInputStream in) throws IOException {
        RangesBuilder ranges = new RangesBuilder();
        for (int left = in.readInt(); left > 0; left--) {
            ranges.add(in.readDouble(), in.readDouble(), in.readDouble());
        }
        return ranges.build();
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
