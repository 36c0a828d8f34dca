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
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;

import org.example.repdens.core.InputException;
import org.example.repdens.core.Monitor;
import org.example.repdens.core.data.GroupKey;
import org.example.repdens.core.data.Sample;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.family.FamilyFormat;
import org.example.repdens.core.fitting.ComponentRule;
import org.example.repdens.core.fitting.Method;
import org.example.repdens.core.steps.fit.FitOptions;
import org.example.repdens.core.steps.fit.FittedDensities;
import org.example.repdens.core.steps.fit.FittedGroup;
import org.example.repdens.core.steps.fit.FittedSpec;
import org.example.repdens.core.steps.input.Outside;

/** Stores fitted densities in a saved workflow; see docs/family-format.md. Neither method closes its stream. */
public final class FittedFormat {
    /** The version that is written, and the newest that is read. It must rise whenever the family format does. */
    public static final int VERSION = 1;
    private static final byte[] MAGIC = "repdens-fitted".getBytes(StandardCharsets.US_ASCII);
    private static final String FIXED = "FIXED";
    private static final double[] ALL_ONCE = {};

    private FittedFormat() {
    }

    public static void write(FittedDensities fitted, OutputStream stream, Monitor monitor) throws IOException {
        CheckedOutputStream checked = new CheckedOutputStream(new BufferedOutputStream(stream), new CRC32());
        DataOutputStream out = new DataOutputStream(checked);
        out.write(MAGIC);
        out.writeInt(VERSION);
        ByteArrayOutputStream family = new ByteArrayOutputStream();
        FamilyFormat.write(fitted.family(), family);
        writeBytes(out, family.toByteArray());
        writeTexts(out, fitted.spec().groupColumns());
        FitOptions options = fitted.options();
        writeTexts(out, List.of(fitted.spec().valueColumn(), options.method().name(), options.outside().name(),
            options.components() instanceof ComponentRule.Adaptive rule ? rule.name() : FIXED));
        out.writeInt(options.components() instanceof ComponentRule.Fixed fixed ? fixed.count() : 0);
        out.writeDouble(options.level());
        writeNumbers(out, options.quantiles().stream().mapToDouble(p -> p).toArray());
        writeNumbers(out, options.returnPeriods().stream().mapToDouble(period -> period).toArray());
        out.writeInt(fitted.groups().size());
        for (FittedGroup group : fitted.groups()) {
            monitor.checkCancelled();
            double[] counts = group.sample().counts();
            writeTexts(out, group.key().parts());
            writeNumbers(out, group.naturalParameters());
            writeNumbers(out, group.sample().values());
            writeNumbers(out, Arrays.stream(counts).allMatch(count -> count == 1) ? ALL_ONCE : counts);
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
            require(version == VERSION);
            FittedDensities fitted = readContent(in, monitor);
            require((int) checked.getChecksum().getValue() == in.readInt());
            return fitted;
        } catch (EOFException | InputException | IllegalArgumentException e) {
            throw new InputException(version > VERSION
                ? "The fitted densities were saved by a newer version of Repeated Densities. Update it, or fit again."
                : "The saved fitted densities are damaged. Run the fit again.", e);
        }
    }

    private static FittedDensities readContent(DataInputStream in, Monitor monitor) throws IOException {
        DensityFamily family = FamilyFormat.read(new ByteArrayInputStream(readBytes(in)));
        List<String> groupColumns = readTexts(in);
        List<String> texts = readTexts(in);
        require(texts.size() == 4);
        int count = in.readInt();
        ComponentRule rule = texts.get(3).equals(FIXED) ? ComponentRule.fixed(count)
            : ComponentRule.Adaptive.valueOf(texts.get(3));
        double level = in.readDouble();
        FitOptions options = new FitOptions(Method.valueOf(texts.get(1)), rule,
            Arrays.stream(readNumbers(in)).boxed().toList(), Arrays.stream(readNumbers(in)).boxed().toList(), level,
            Outside.valueOf(texts.get(2)));
        List<FittedGroup> groups = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            monitor.checkCancelled();
            GroupKey key = new GroupKey(readTexts(in));
            double[] parameters = readNumbers(in);
            double[] values = readNumbers(in);
            double[] counts = readNumbers(in);
            require(parameters.length <= family.size() && key.parts().size() == groupColumns.size());
            groups.add(new FittedGroup(key, counts.length == 0 ? Sample.of(values) : Sample.counted(values, counts),
                parameters));
        }
        return new FittedDensities(new FittedSpec(groupColumns, texts.get(0)), family, options, groups);
    }

    private static void require(boolean holds) {
        if (!holds) {
            throw new InputException("Unexpected content.");
        }
    }

    private static void writeBytes(DataOutputStream out, byte[] bytes) throws IOException {
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    /** Memory grows only as bytes arrive, so a damaged length claims none. */
    private static byte[] readBytes(DataInputStream in) throws IOException {
        int length = in.readInt();
        byte[] bytes = in.readNBytes(length);
        require(bytes.length == length);
        return bytes;
    }

    private static void writeTexts(DataOutputStream out, List<String> texts) throws IOException {
        out.writeInt(texts.size());
        for (String text : texts) {
            writeBytes(out, text.getBytes(StandardCharsets.UTF_8));
        }
    }

    private static List<String> readTexts(DataInputStream in) throws IOException {
        List<String> texts = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            texts.add(new String(readBytes(in), StandardCharsets.UTF_8));
        }
        return texts;
    }

    private static void writeNumbers(DataOutputStream out, double[] numbers) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(Double.BYTES * numbers.length);
        buffer.asDoubleBuffer().put(numbers);
        writeBytes(out, buffer.array());
    }

    private static double[] readNumbers(DataInputStream in) throws IOException {
        byte[] bytes = readBytes(in);
        double[] numbers = new double[bytes.length / Double.BYTES];
        ByteBuffer.wrap(bytes).asDoubleBuffer().get(numbers);
        return numbers;
    }
}
