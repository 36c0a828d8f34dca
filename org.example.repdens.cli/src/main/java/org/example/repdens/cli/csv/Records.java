package org.example.repdens.cli.csv;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.util.Iterator;
import java.util.Locale;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import org.example.repdens.cli.io.FileErrors;
import org.example.repdens.cli.io.InputFile;
import org.example.repdens.core.InputException;

/** One pass over the records of a file that are not blank. */
final class Records implements AutoCloseable {
    /** Put on a line after the file's last: the parser does not say when a quote is still open at the end. */
    private static final char END = '\uffff';

    private final InputFile file;
    private final FileChannel channel;
    private final Fields fields;
    private final Iterator<Fields> parser;

    Records(Source source, char delimiter) {
        file = source.file();
        fields = new Fields(delimiter, source.skippedLines());
        try {
            channel = FileChannel.open(file.path());
            Reader text = source.open(Channels.newInputStream(channel));
            parser = CsvReader.builder().fieldSeparator(delimiter).allowExtraFields(true).allowMissingFields(true)
                .trimWhitespacesAroundQuotes(delimiter != ' ').maxBufferSize(Fields.MAX_LINE)
                .build(fields, new Ended(text)).iterator();
        } catch (IOException e) {
            throw FileErrors.reading(file.name(), e);
        }
    }

    /** The next record, valid until the one after it is asked for; null at the end. */
    Fields next() {
        try {
            while (parser.hasNext()) {
                parser.next();
                if (fields.endsWith(END) && fields.isLastQuoted()) {
                    throw refusal("opens a quote (\") that is never closed. Close it, or remove it.");
                }
                if (!fields.isBlank() && !(fields.endsWith(END) && fields.holds(0, String.valueOf(END)))) {
                    return fields;
                }
            }
            return null;
        } catch (UncheckedIOException e) {
            throw FileErrors.reading(file.name(), e.getCause());
        } catch (CsvParseException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            if (e.getCause() != null && String.valueOf(e.getCause().getMessage()).contains("closing quote")) {
                throw refusal("has text after a closing quote (\"), or a quote that is not closed. A quote inside "
                    + "a quoted field must be doubled (\"\").");
            }
            throw refusal(String.format(Locale.ROOT, "is too long: the limits are %,d characters and %,d columns. "
                + "Check for a quote (\") that is never closed, and that the file is a table.",
                Fields.MAX_LINE, Fields.MAX_FIELDS));
        }
    }

    private InputException refusal(String fault) {
        return new InputException("Line " + fields.line() + " of " + file.name() + " " + fault);
    }

    /** The share of the file that has been read. */
    double progress() {
        try {
            return (double) channel.position() / Math.max(1, channel.size());
        } catch (IOException e) {
            throw FileErrors.reading(file.name(), e);
        }
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw FileErrors.reading(file.name(), e);
        }
    }

    /** The text, followed by a line that holds {@link #END}. */
    private static final class Ended extends Reader {
        private final Reader text;
        private final Reader tail = new StringReader("\n" + END);

        Ended(Reader text) {
            this.text = text;
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            int read = text.read(buffer, offset, length);
            return read >= 0 ? read : tail.read(buffer, offset, length);
        }

        @Override
        public void close() throws IOException {
            text.close();
        }
    }
}
