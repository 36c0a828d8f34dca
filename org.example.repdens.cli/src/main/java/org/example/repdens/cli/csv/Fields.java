package org.example.repdens.cli.csv;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.RecordType;

/** The fields of the current record, in one buffer that is used again, so that reading a row allocates nothing. */
final class Fields extends CsvCallbackHandler<Fields> {
    static final int MAX_LINE = 1_000_000;
    static final int MAX_FIELDS = 16_384;

    private final boolean spaced;
    private final long skippedLines;
    private char[] chars = new char[256];
    private int[] bounds = new int[17];
    private int count;
    private long line;
    private boolean lastQuoted;

    /** Thrown through the parser when a record passes a limit. */
    static final class TooLong extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    /** Where spaces separate the fields, a run of them counts as one. */
    Fields(char delimiter, long skippedLines) {
        this.skippedLines = skippedLines;
        spaced = delimiter == ' ';
    }

    @Override
    protected void beginRecord(long startingLine) {
        line = skippedLines + startingLine;
        count = 0;
    }

    /** Spaces around a field are padding, unless they stand inside its quotes. */
    @Override
    protected void addField(char[] buffer, int offset, int length, boolean quoted) {
        if (spaced && length == 0 && !quoted) {
            return;
        }
        int from = offset;
        int to = offset + length;
        while (!quoted && from < to && buffer[from] <= ' ') {
            from++;
        }
        while (!quoted && from < to && buffer[to - 1] <= ' ') {
            to--;
        }
        int end = bounds[count] + to - from;
        if (end > MAX_LINE || count == MAX_FIELDS) {
            throw new TooLong();
        }
        if (end > chars.length) {
            chars = Arrays.copyOf(chars, 2 * end);
        }
        if (count + 1 == bounds.length) {
            bounds = Arrays.copyOf(bounds, 2 * bounds.length);
        }
        System.arraycopy(buffer, from, chars, bounds[count], to - from);
        bounds[++count] = end;
        lastQuoted = quoted;
    }

    @Override
    protected void setComment(char[] buffer, int offset, int length) {
        throw new IllegalStateException("Comments are switched off.");
    }

    @Override
    protected void setEmpty() {
        count = 0;
    }

    @Override
    protected Fields buildRecord() {
        return this;
    }

    @Override
    protected RecordType getRecordType() {
        return RecordType.DATA;
    }

    @Override
    protected int getFieldCount() {
        return count;
    }

    /** The line on which the record starts. */
    long line() {
        return line;
    }

    boolean isBlank() {
        return bounds[count] == 0;
    }

    boolean isEmpty(int field) {
        return field >= count || bounds[field] == bounds[field + 1];
    }

    boolean hasContentBeyond(int fields) {
        return count > fields && bounds[count] > bounds[fields];
    }

    boolean endsWith(char c) {
        return !isBlank() && chars[bounds[count] - 1] == c;
    }

    boolean isLastQuoted() {
        return lastQuoted;
    }

    /** Empty for a field that a short record lacks. */
    String text(int field) {
        return isEmpty(field) ? "" : new String(chars, bounds[field], bounds[field + 1] - bounds[field]);
    }

    boolean holds(int field, String text) {
        if (field >= count || text.length() != bounds[field + 1] - bounds[field]) {
            return false;
        }
        for (int i = text.length() - 1; i >= 0; i--) {
            if (text.charAt(i) != chars[bounds[field] + i]) {
                return false;
            }
        }
        return true;
    }

    boolean holdsAll(List<String> texts) {
        for (int field = 0; field < texts.size(); field++) {
            if (!holds(field, texts.get(field))) {
                return false;
            }
        }
        return true;
    }

    /** A space for an empty field. */
    char firstCharacter(int field) {
        return isEmpty(field) ? ' ' : chars[bounds[field]];
    }

    /** Of the field after its first {@code skipped} characters; see {@link PlainNumber#parse}. */
    double plainNumber(int field, int skipped, char mark) {
        return field < count ? PlainNumber.parse(chars, bounds[field] + skipped, bounds[field + 1], mark) : Double.NaN;
    }

    List<String> texts() {
        List<String> texts = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            texts.add(text(i));
        }
        return texts;
    }
}
