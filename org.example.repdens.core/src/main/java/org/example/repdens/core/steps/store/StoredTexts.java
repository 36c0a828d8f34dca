package org.example.repdens.core.steps.store;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

import org.example.repdens.core.InputException;

/**
 * A versioned list of texts: the form of the small things that a saved workflow holds beside a family. See
 * docs/development.md. Neither method closes its stream.
 */
public final class StoredTexts {
    private static final int VERSION = 1;

    private StoredTexts() {
    }

    public static void write(List<String> texts, OutputStream stream) throws IOException {
        DataOutputStream out = new DataOutputStream(stream);
        out.writeInt(VERSION);
        out.writeInt(texts.size());
        for (String text : texts) {
            byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
            out.writeInt(bytes.length);
            out.write(bytes);
        }
        out.flush();
    }

    /** Refuses damaged or newer content, and texts that the parser cannot use, with an {@link InputException}. */
    public static <T> T read(InputStream stream, Function<List<String>, T> parser) throws IOException {
        DataInputStream in = new DataInputStream(stream);
        int version = 0;
        try {
            version = in.readInt();
            if (version != VERSION) {
                throw new IllegalArgumentException("Version " + version);
            }
            List<String> texts = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--) {
                int length = in.readInt();
                byte[] bytes = in.readNBytes(length);
                if (bytes.length < length) {
                    throw new EOFException();
                }
                texts.add(new String(bytes, StandardCharsets.UTF_8));
            }
            return parser.apply(texts);
        } catch (EOFException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new InputException(version > VERSION
                ? "This result was saved by a newer version of Repeated Densities. Update it, or run the node again."
                : "This saved result is damaged. Run the node that made it again.", e);
        }
    }
}
