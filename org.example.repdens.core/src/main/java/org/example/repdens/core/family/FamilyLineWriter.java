package org.example.repdens.core.family;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.zip.CRC32;

import org.example.repdens.core.covariates.FieldSink;

/** The lines of a family file: a key and its fields, between the header and the checksum. */
final class FamilyLineWriter implements FieldSink {
    /** In place of a bound. */
    static final String OPEN = "open";
    static final String MAGIC = "repdens-family ";

    private final StringBuilder text = new StringBuilder(MAGIC);

    FamilyLineWriter(int version) {
        text.append(version);
    }

    @Override
    public FamilyLineWriter key(String key) {
        text.append('\n').append(key);
        return this;
    }

    FamilyLineWriter choice(Enum<?> choice) {
        text.append(' ').append(choice.name().toLowerCase(Locale.ROOT));
        return this;
    }

    @Override
    public FamilyLineWriter whole(long number) {
        text.append(' ').append(number);
        return this;
    }

    @Override
    public FamilyLineWriter numbers(double... numbers) {
        for (double number : numbers) {
            text.append(' ').append(number);
        }
        return this;
    }

    @Override
    public FamilyLineWriter text(String name) {
        text.append(" \"").append(URLEncoder.encode(name, StandardCharsets.UTF_8)).append('"');
        return this;
    }

    FamilyLineWriter flag(boolean flag) {
        return whole(flag ? 1 : 0);
    }

    FamilyLineWriter bound(double bound) {
        text.append(' ').append(Double.isInfinite(bound) ? OPEN : Double.toString(bound));
        return this;
    }

    /** The lower triangle, row by row. */
    FamilyLineWriter triangle(double[][] matrix) {
        IntStream.range(0, matrix.length).forEach(i -> numbers(Arrays.copyOf(matrix[i], i + 1)));
        return this;
    }

    void writeTo(OutputStream out) throws IOException {
        byte[] body = text.append('\n').toString().getBytes(StandardCharsets.US_ASCII);
        out.write(body);
        out.write(checksumLine(body, body.length).getBytes(StandardCharsets.US_ASCII));
        out.flush();
    }

    static String checksumLine(byte[] body, int length) {
        CRC32 checksum = new CRC32();
        checksum.update(body, 0, length);
        return String.format(Locale.ROOT, "checksum %08x", checksum.getValue()) + "\n";
    }
}
