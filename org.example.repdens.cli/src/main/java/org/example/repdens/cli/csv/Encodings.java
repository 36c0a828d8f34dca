package org.example.repdens.cli.csv;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.file.Files;
import java.util.List;
import java.util.function.Consumer;

import org.example.repdens.cli.io.InputFile;
import org.example.repdens.core.InputException;

/** Finds a file's encoding, and makes sure that all of the file is text in it. */
final class Encodings {
    private static final int BUFFER = 1 << 16;
    /** Western words have few accents in a row; other scripts, read as Western, consist of them. */
    private static final int FOREIGN_RUN = 4;

    private Encodings() {
    }

    static Charset find(InputFile file, Charset given, Consumer<String> warnings) throws IOException {
        String start;
        try (InputStream in = Files.newInputStream(file.path())) {
            start = new String(in.readNBytes(512), ISO_8859_1);
        }
        refuseOtherFormats(file, start);
        Charset declared = marked(start);
        if (declared == null) {
            declared = given != null ? given : unmarkedWide(start);
        }
        Survey survey = Survey.of(file, declared == null ? UTF_8 : declared);
        if (survey.badLine == 0) {
            return declared == null ? UTF_8 : declared;
        }
        if (declared != null) {
            throw new InputException("Line " + survey.badLine + " of " + file.name() + " is not valid " + declared
                + " text. The file is damaged, or in another encoding: save it as UTF-8, or give --encoding.");
        }
        Charset western = Charset.forName("windows-1252");
        Survey asWestern = Survey.of(file, western);
        // In a legacy file, a pair of bytes that happens to be valid UTF-8 is rare.
        if (asWestern.badLine > 0 || asWestern.longestRun >= FOREIGN_RUN || 10 * survey.nonAscii > survey.faults) {
            throw new InputException("Line " + survey.badLine + " of " + file.name() + " is not UTF-8 text, and its "
                + "encoding cannot be told: the file mixes two, uses a code page, or is no text at all. Save it as "
                + "UTF-8, or give --encoding (such as windows-1252, windows-1251, GBK or Shift_JIS).");
        }
        warnings.accept("Line " + survey.badLine + " of " + file.name() + " is not UTF-8, so the file was read as "
            + "Western European (windows-1252). If names look wrong, give --encoding.");
        return western;
    }

    private static void refuseOtherFormats(InputFile file, String start) {
        if (start.startsWith("PK\3\4") || start.startsWith("\u00d0\u00cf\u0011\u00e0")) {
            throw new InputException("Cannot read " + file.name() + ": it is a spreadsheet workbook or a zip "
                + "archive, not CSV text. Save the table as CSV.");
        }
        if (start.startsWith("\u001f\u008b")) {
            throw new InputException("Cannot read " + file.name() + ": it is compressed with gzip. Unpack it first, "
                + "or pipe it in: gunzip -c FILE | repdens ... -");
        }
    }

    /** The encoding that a byte-order mark declares, or null. */
    private static Charset marked(String start) {
        if (start.startsWith("\u00ff\u00fe\0\0") || start.startsWith("\0\0\u00fe\u00ff")) {
            return Charset.forName("UTF-32");
        }
        for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
            if (start.startsWith(new String("\ufeff".getBytes(charset), ISO_8859_1))) {
                return charset;
            }
        }
        return null;
    }

    /** UTF-16 without a mark shows by its zeros: every other byte of digits and separators. */
    private static Charset unmarkedWide(String start) {
        int[] zeros = new int[2];
        for (int i = 0; i < start.length(); i++) {
            zeros[i % 2] += start.charAt(i) == 0 ? 1 : 0;
        }
        if (5 * Math.abs(zeros[1] - zeros[0]) <= start.length()) {
            return null;
        }
        return zeros[1] > zeros[0] ? UTF_16LE : UTF_16BE;
    }

    /** What decoding a whole file met. */
    private static final class Survey {
        private long line = 1;
        private long badLine;
        private long faults;
        private long nonAscii;
        private int run;
        private int longestRun;
        private char previous;

        static Survey of(InputFile file, Charset charset) throws IOException {
            Survey survey = new Survey();
            CharsetDecoder decoder = charset.newDecoder();
            ByteBuffer bytes = ByteBuffer.allocate(BUFFER);
            CharBuffer chars = CharBuffer.allocate(2 * BUFFER);
            try (FileChannel channel = FileChannel.open(file.path())) {
                boolean end = false;
                while (!end) {
                    end = channel.read(bytes) < 0;
                    bytes.flip();
                    var result = decoder.decode(bytes, chars, end);
                    for (survey.take(chars); result.isError(); survey.take(chars)) {
                        survey.badLine = survey.faults++ == 0 ? survey.line : survey.badLine;
                        bytes.position(bytes.position() + result.length());
                        result = decoder.decode(bytes, chars, end);
                    }
                    bytes.compact();
                }
            }
            return survey;
        }

        private void take(CharBuffer chars) {
            char[] text = chars.array();
            int length = chars.position();
            for (int i = 0; i < length; i++) {
                char c = text[i];
                if (c > 127) {
                    nonAscii++;
                    run = previous > 127 ? run + 1 : 1;
                    longestRun = Math.max(longestRun, run);
                } else if (c == '\r' || c == '\n' && previous != '\r') {
                    line++;
                }
                previous = c;
            }
            chars.clear();
        }
    }
}
