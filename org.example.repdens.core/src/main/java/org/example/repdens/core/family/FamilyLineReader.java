package org.example.repdens.core.family;

import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Function;

import org.example.repdens.core.InputException;
import org.example.repdens.core.covariates.FieldSource;
import org.example.repdens.core.numeric.Matrices;
import org.example.repdens.core.text.Words;

/** Reads what {@link FamilyLineWriter} wrote, field by field, once header and checksum have passed. */
final class FamilyLineReader implements FieldSource {
    /** Above the largest family that the limits on grid, components, covariates and scores allow. */
    private static final int MAX_BYTES = 24 << 20;
    private static final int CHECKSUM_LENGTH = "checksum 01234567\n".length();

    private final byte[] bytes;
    private final int end;
    private int position;
    private String key = "header";

    private FamilyLineReader(byte[] bytes, int start, int end) {
        this.bytes = bytes;
        this.end = end;
        position = start;
    }

    static FamilyLineReader open(InputStream in) throws IOException {
        byte[] bytes = Arrays.copyOf(in.readNBytes(FamilyLineWriter.MAGIC.length()), 1 << 16);
        int length = FamilyLineWriter.MAGIC.length();
        if (!FamilyLineWriter.MAGIC.equals(new String(bytes, 0, length, StandardCharsets.US_ASCII))) {
            throw new InputException("This is not a family file, or its beginning is damaged. Choose a file that "
                + "training wrote.");
        }
        byte[] chunk = new byte[1 << 13];
        for (int read = in.read(chunk); read >= 0 && length <= MAX_BYTES; read = in.read(chunk)) {
            if (length + read > bytes.length) {
                bytes = Arrays.copyOf(bytes, Math.min(2 * bytes.length, MAX_BYTES + chunk.length));
            }
            for (int i = 0; i < read; i++) {
                // Version control and mail change line ends; that is no damage.
                if (chunk[i] != '\r') {
                    bytes[length++] = chunk[i];
                }
            }
        }
        int start = checkVersion(bytes, length);
        int end = length - CHECKSUM_LENGTH;
        if (length > MAX_BYTES || end <= start || !FamilyLineWriter.checksumLine(bytes, end)
            .equals(new String(bytes, end, CHECKSUM_LENGTH, StandardCharsets.US_ASCII))) {
            throw damaged("It was cut short or changed after it was written: its checksum does not match.");
        }
        return new FamilyLineReader(bytes, start, end - 1);
    }

    /** Gives the position of the header's line end. */
    private static int checkVersion(byte[] bytes, int length) {
        int start = FamilyLineWriter.MAGIC.length();
        String version = new String(bytes, start, Math.min(10, length - start), StandardCharsets.US_ASCII)
            .split("\n", -1)[0];
        if (!version.matches("[1-9][0-9]{0,5}")) {
            throw damaged("Its first line has no format version.");
        }
        if (Integer.parseInt(version) > FamilyFormat.VERSION) {
            throw new InputException("The family was written by a newer version of Repeated Densities (format "
                + version + "; this one reads up to " + FamilyFormat.VERSION + "). Update Repeated Densities.");
        }
        return start + version.length();
    }

    static InputException damaged(String cause) {
        return new InputException("The family file is damaged. " + cause + " Copy it again, or train it again.");
    }

    @Override
    public FamilyLineReader key(String expected) {
        key = expected;
        if (!field('\n').equals(expected)) {
            throw unreadable();
        }
        return this;
    }

    /** Whether the next line has this key. */
    boolean isNext(String optional) {
        int start = position;
        boolean found = field('\n').equals(optional);
        position = start;
        return found;
    }

    <E extends Enum<E>> E choice(Class<E> type) {
        return parse(field -> Enum.valueOf(type, field.toUpperCase(Locale.ROOT)));
    }

    long count() {
        return parse(Long::parseLong);
    }

    @Override
    public int whole(int least, int most) {
        long number = count();
        if (number < least || number > most) {
            throw new InputException("Its line " + Words.quoted(key) + " has " + number + " where " + least + " to "
                + most + " is allowed.");
        }
        return (int) number;
    }

    @Override
    public double number() {
        double number = parse(Double::parseDouble);
        if (!Double.isFinite(number)) {
            throw unreadable();
        }
        return number;
    }

    @Override
    public double[] numbers(int count) {
        double[] numbers = new double[count];
        Arrays.setAll(numbers, i -> number());
        return numbers;
    }

    @Override
    public String text() {
        return parse(field -> {
            if (field.length() < 2 || !field.startsWith("\"") || !field.endsWith("\"")) {
                throw unreadable();
            }
            return URLDecoder.decode(field.substring(1, field.length() - 1), StandardCharsets.UTF_8);
        });
    }

    boolean flag() {
        return whole(0, 1) == 1;
    }

    double bound(double open) {
        return parse(field -> field.equals(FamilyLineWriter.OPEN) ? open : Double.parseDouble(field));
    }

    /** From its lower triangle. */
    double[][] symmetric(int size) {
        double[][] matrix = new double[size][];
        Arrays.setAll(matrix, i -> Arrays.copyOf(numbers(i + 1), size));
        Matrices.mirror(matrix);
        return matrix;
    }

    /** Of the format; it was checked on opening. */
    int version() {
        return bytes[FamilyLineWriter.MAGIC.length()] - '0';
    }

    void expectEnd() {
        if (position != end) {
            throw new InputException("It goes on after its last line.");
        }
    }

    private <T> T parse(Function<String, T> parser) {
        try {
            return parser.apply(field(' '));
        } catch (IllegalArgumentException e) {
            throw unreadable();
        }
    }

    private String field(char separator) {
        if (position >= end || bytes[position] != separator) {
            throw unreadable();
        }
        int start = ++position;
        while (position < end && bytes[position] != ' ' && bytes[position] != '\n') {
            position++;
        }
        return new String(bytes, start, position - start, StandardCharsets.US_ASCII);
    }

    private InputException unreadable() {
        return new InputException("Its line " + Words.quoted(key) + " is missing or cannot be read.");
    }
}
