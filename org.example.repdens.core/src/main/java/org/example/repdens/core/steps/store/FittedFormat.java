package org.example.repdens.core.steps.store;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;

import org.example.repdens.core.InputException;
import org.example.repdens.core.Monitor;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.family.FamilyFormat;
import org.example.repdens.core.family.Qualifiers;
import org.example.repdens.core.fitting.ComponentRule;
import org.example.repdens.core.fitting.Method;
import org.example.repdens.core.steps.fit.FitOptions;
import org.example.repdens.core.steps.fit.FittedDensities;
import org.example.repdens.core.steps.fit.FittedGroup;
import org.example.repdens.core.steps.fit.FittedSpec;
import org.example.repdens.core.steps.fit.PeriodUnit;
import org.example.repdens.core.steps.fit.Setting;
import org.example.repdens.core.steps.input.Outside;

/** Stores fitted densities in a saved workflow; see docs/family-format.md. Neither method closes its stream. */
public final class FittedFormat {
    /** The version that is written, and the newest that is read. It must rise whenever the family format does. */
    public static final int VERSION = 4;

    private static final byte[] MAGIC = "repdens-fitted".getBytes(StandardCharsets.US_ASCII);
    private static final String FIXED = "FIXED";

    private FittedFormat() {
    }

    public static void write(FittedDensities fitted, OutputStream stream, Monitor monitor) throws IOException {
        CheckedOutputStream checked = new CheckedOutputStream(new BufferedOutputStream(stream), new CRC32());
        DataOutputStream out = new DataOutputStream(checked);
        out.write(MAGIC);
        out.writeInt(VERSION);
        ByteArrayOutputStream family = new ByteArrayOutputStream();
        FamilyFormat.write(fitted.family(), family);
        Blocks.writeBytes(out, family.toByteArray());
        Blocks.writeTexts(out, fitted.spec().groupColumns());
        FitOptions options = fitted.options();
        Blocks.writeTexts(out, Stream.concat(Stream.of(fitted.spec().valueColumn(), options.method().name(),
            options.outside().name(), options.components() instanceof ComponentRule.Adaptive rule ? rule.name()
            : FIXED),
            fitted.spec().qualifiers().texts().stream()).toList());
        out.writeInt(options.components() instanceof ComponentRule.Fixed fixed ? fixed.count() : 0);
        out.writeDouble(options.level());
        for (List<Double> numbers : List.of(options.quantiles(), options.returnPeriods(), options.thresholds())) {
            Blocks.writeList(out, numbers);
        }
        out.writeBoolean(options.technicalColumns());
        out.writeBoolean(options.valuesKept());
        QuestionFormat.write(out, options.questions());
        if (RowsFormat.isNeeded(fitted.family())) {
            Blocks.writeTexts(out, options.at().stream().flatMap(set -> Stream.of(set.covariate(), set.cell()))
                .toList());
        }
        if (fitted.spec().time().isPresent()) {
            Blocks.writeText(out, options.periodUnit().name());
            out.writeBoolean(options.at().stream().anyMatch(Setting::isLatest));
        }
        out.writeInt(fitted.groups().size());
        GroupFormat format = new GroupFormat(fitted.family(), fitted.spec(), options);
        for (FittedGroup group : fitted.groups()) {
            monitor.checkCancelled();
            format.write(out, group);
        }
        out.writeBoolean(fitted.storedSummary().isPresent());
        if (fitted.storedSummary().isPresent()) {
            SummaryFormat.write(out, fitted.storedSummary().get(), monitor);
        }
        out.writeInt((int) checked.getChecksum().getValue());
        out.flush();
    }

    /** Refuses damaged or newer content with an {@link InputException} that says which. */
    public static FittedDensities read(InputStream stream, Monitor monitor) throws IOException {
        CheckedInputStream checked = new CheckedInputStream(new BufferedInputStream(stream), new CRC32());
        DataInputStream in = new DataInputStream(checked);
        int version = 0;
        try {
            version = Arrays.equals(in.readNBytes(MAGIC.length), MAGIC) ? in.readInt() : 0;
            Blocks.require(version >= 1 && version <= VERSION);
            FittedDensities fitted = readContent(in, version, monitor);
            Blocks.require((int) checked.getChecksum().getValue() == in.readInt());
            return fitted;
        } catch (EOFException | InputException | IllegalArgumentException e) {
            throw new InputException(version > VERSION
                ? "The fitted densities were saved by a newer version of Repeated Densities. Update it, or fit again."
                : "The saved fitted densities are damaged. Run the fit again.", e);
        }
    }

    private static FittedDensities readContent(DataInputStream in, int version, Monitor monitor) throws IOException {
        DensityFamily family = FamilyFormat.read(new ByteArrayInputStream(Blocks.readBytes(in)));
        List<String> groupColumns = Blocks.readTexts(in);
        List<String> texts = Blocks.readTexts(in);
        Blocks.require(texts.size() == 4 || version > 3 && texts.size() > 4);
        int count = in.readInt();
        FitOptions options = FitOptions.defaults().withMethod(Method.valueOf(texts.get(1)))
            .withOutside(Outside.valueOf(texts.get(2)))
            .withComponents(texts.get(3).equals(FIXED) ? ComponentRule.fixed(count)
                : ComponentRule.Adaptive.valueOf(texts.get(3)))
            .withLevel(in.readDouble()).withQuantiles(Blocks.readList(in)).withReturnPeriods(Blocks.readList(in));
        if (version > 1) {
            options = options.withThresholds(Blocks.readList(in)).withTechnicalColumns(in.readBoolean())
                .withValuesKept(in.readBoolean());
        }
        if (version > 3) {
            options = QuestionFormat.read(in, options);
        }
        if (RowsFormat.isNeeded(family)) {
            List<String> pairs = Blocks.readTexts(in);
            boolean timed = family.spec().time().isPresent();
            options = timed ? options.withPeriodUnit(PeriodUnit.valueOf(Blocks.readText(in))) : options;
            int latest = timed && in.readBoolean() ? pairs.size() / 2 - 1 : -1;
            options = options.withAt(IntStream.range(0, pairs.size() / 2)
                .mapToObj(k -> new Setting(pairs.get(2 * k), pairs.get(2 * k + 1), k == latest)).toList());
        }
        FittedSpec spec = new FittedSpec(groupColumns, texts.get(0), family.spec())
            .withQualifiers(Qualifiers.of(texts.subList(4, texts.size())));
        GroupFormat format = new GroupFormat(family, spec, options);
        List<FittedGroup> groups = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            monitor.checkCancelled();
            groups.add(format.read(in, version));
        }
        return new FittedDensities(spec, family, options, groups, version > 3 && in.readBoolean()
            ? Optional.of(SummaryFormat.read(in, options.questions().columns(), groups, monitor)) : Optional.empty());
    }
}
