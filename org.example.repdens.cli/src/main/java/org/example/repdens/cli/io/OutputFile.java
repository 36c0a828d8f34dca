package org.example.repdens.cli.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

import org.example.repdens.core.InputException;

/** A file that is replaced only by a complete new one: it is written under another name until {@link #commit()}. */
public final class OutputFile implements AutoCloseable {
    private final String name;
    private final Path target;
    /** Null where the stream is written directly. */
    private final Path draft;
    private final OutputStream stream;

    private OutputFile(String name, OutputStream stream, Path draft, Path target) {
        this.name = name;
        this.stream = stream;
        this.draft = draft;
        this.target = target;
    }

    /** For a pipe or a device, which cannot be replaced. */
    public static OutputFile direct(String name, OutputStream stream) {
        return new OutputFile(name, stream, null, null);
    }

    private static OutputFile drafted(String name, Path path) throws IOException {
        boolean exists = Files.exists(path);
        Path target = exists ? path.toRealPath() : path;
        String suffix = Long.toHexString(ThreadLocalRandom.current().nextLong());
        Path draft = target.resolveSibling(".repdens-" + suffix + ".tmp");
        OutputStream stream = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW);
        draft.toFile().deleteOnExit();
        PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
        if (exists && old != null) {
            Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
        }
        return new OutputFile(name, stream, draft, target);
    }

    /** Fails at once if the file cannot be written, so open it before any long work. */
    public static OutputFile open(Path path) {
        String name = "\"" + path + "\"";
        if (Files.isDirectory(path)) {
            throw new InputException("Cannot write " + name + ": it is a folder. Give the name of a file.");
        }
        try {
            boolean device = Files.exists(path) && !Files.isRegularFile(path);
            return device ? direct(name, Files.newOutputStream(path)) : drafted(name, path);
        } catch (IOException e) {
            throw FileErrors.writing(name, e);
        }
    }

    /** What messages call it. */
    public String name() {
        return name;
    }

    /** Not buffered. */
    public OutputStream stream() {
        return stream;
    }

    public void write(byte[] content) {
        try {
            stream.write(content);
        } catch (IOException e) {
            throw FileErrors.writing(name, e);
        }
    }

    public void commit() {
        try {
            stream.close();
            if (draft != null) {
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException e) {
            throw FileErrors.writing(name, e);
        }
    }

    /** Without a commit, the old file stays as it was. */
    @Override
    public void close() {
        try {
            stream.close();
            if (draft != null) {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw FileErrors.writing(name, e);
        }
    }
}
