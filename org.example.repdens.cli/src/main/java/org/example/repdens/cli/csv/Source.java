package org.example.repdens.cli.csv;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.nio.charset.Charset;
import java.nio.file.Files;

import org.example.repdens.cli.io.FileErrors;
import org.example.repdens.cli.io.InputFile;

/** A file's text, from below its first so many lines. */
record Source(InputFile file, Charset encoding, long skippedLines) {
    /** Comment lines start with one of these; the slash is doubled. */
    private static final String COMMENT_SIGNS = "#%/";

    /** At the start of the first line that is not skipped, and after a byte-order mark. */
    PushbackReader open(InputStream bytes) throws IOException {
        PushbackReader text = new PushbackReader(new InputStreamReader(bytes, encoding));
        skip(text, '\ufeff');
        for (long line = 0; line < skippedLines; line++) {
            skipLine(text, text.read());
        }
        return text;
    }

    private static boolean skip(PushbackReader text, char expected) throws IOException {
        int next = text.read();
        if (next >= 0 && next != expected) {
            text.unread(next);
        }
        return next == expected;
    }

    private static void skipLine(PushbackReader text, int first) throws IOException {
        int next = first;
        while (next >= 0 && next != '\n' && next != '\r') {
            next = text.read();
        }
        if (next == '\r') {
            skip(text, '\n');
        }
    }

    /** The number of the last comment line at the top, or zero. Comments are not parsed: their quotes need not pair. */
    long lastCommentLine() {
        try (InputStream bytes = Files.newInputStream(file.path())) {
            PushbackReader text = open(bytes);
            long last = 0;
            for (long line = skippedLines + 1;; line++) {
                int first = text.read();
                if (first >= 0 && COMMENT_SIGNS.indexOf(first) >= 0 && (first != '/' || skip(text, '/'))) {
                    last = line;
                } else if (first != '\n' && first != '\r') {
                    return last;
                }
                skipLine(text, first);
            }
        } catch (IOException e) {
            throw FileErrors.reading(file.name(), e);
        }
    }

    Source below(long lines) {
        return new Source(file, encoding, lines);
    }
}
