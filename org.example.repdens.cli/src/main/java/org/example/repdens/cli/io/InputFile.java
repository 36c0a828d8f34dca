package org.example.repdens.cli.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

import org.example.repdens.core.InputException;

/**
 * An input that can be read more than once. Standard input and pipes are first copied to a temporary file.
 *
 * @param name what messages call it
 */
public record InputFile(Path path, String name, boolean temporary) implements AutoCloseable {
    /** The path {@code -} stands for standard input. */
    public static InputFile of(Path path, InputStream standardInput) {
        boolean standard = path.toString().equals("-");
        String name = standard ? "standard input" : "\"" + path + "\"";
        if (!standard && Files.isDirectory(path)) {
            throw new InputException(name + " is a folder, not a file.");
        }
        if (!standard && Files.isRegularFile(path)) {
            return new InputFile(path, name, false);
        }
        try {
            return copyOf(standard ? standardInput : Files.newInputStream(path), name);
        } catch (IOException e) {
            throw FileErrors.reading(name, e);
        }
    }

    /** Closes the source. */
    public static InputFile copyOf(InputStream source, String name) {
        try (source) {
            Path copy = Files.createTempFile("repdens-", ".tmp");
            copy.toFile().deleteOnExit();
            // Writing into the file, rather than replacing it, keeps it private to the user.
            try (OutputStream target = Files.newOutputStream(copy)) {
                source.transferTo(target);
            }
            return new InputFile(copy, name, true);
        } catch (IOException e) {
            throw FileErrors.reading(name, e);
        }
    }

    @Override
    public void close() {
        if (temporary) {
            path.toFile().delete();
        }
    }
}
