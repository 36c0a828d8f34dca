package org.example.repdens.core.steps.store;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

import org.example.repdens.core.InputException;

/**
 * A versioned list of texts: the form of the small things that a saved workflow holds beside a family. See
 * docs/family-format.md. No method closes its stream.
 */
public final class StoredTexts {
    private StoredTexts() {
    }

    /** As version 1. */
    public static void write(List<String> texts, OutputStream stream) throws IOException {
        write(1, texts, stream);
    }

    public static void write(int version, List<String> texts, OutputStream stream) throws IOException {
        DataOutputStream out = new DataOutputStream(stream);
        out.writeInt(version);
        Blocks.writeTexts(out, texts);
        out.flush();
    }

    /** For content that has only version 1. */
    public static <T> T read(InputStream stream, Function<List<String>, T> parser) throws IOException {
        return read(stream, 1, (version, texts) -> parser.apply(texts));
    }

    /**
     * The parser gets the version and the texts. Refuses damaged or newer content, and texts that the parser cannot
     * use, with an {@link InputException}.
     */
    public static <T> T read(InputStream stream, int newest, BiFunction<Integer, List<String>, T> parser)
        throws IOException {
        DataInputStream in = new DataInputStream(stream);
        int version = 0;
        try {
            version = in.readInt();
            Blocks.require(version >= 1 && version <= newest);
            return parser.apply(version, Blocks.readTexts(in));
        } catch (EOFException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new InputException(version > newest
                ? "This result was saved by a newer version of Repeated Densities. Update it, or run the node again."
                : "This saved result is damaged. Run the node that made it again.", e);
        }
    }
}
