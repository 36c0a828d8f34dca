package org.example.repdens.cli.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

import org.example.repdens.core.InputException;

/** Failures of the file system, in the user's words. */
public final class FileErrors {
    private FileErrors() {
    }

    public static InputException reading(String name, IOException cause) {
        return new InputException("Cannot read " + name + ": " + reason(cause, "there is no such file") + ".", cause);
    }

    public static InputException writing(String name, IOException cause) {
        return new InputException(
            "Cannot write " + name + ": " + reason(cause, "its folder does not exist") + ".", cause);
    }

    private static String reason(IOException cause, String ifAbsent) {
        if (cause instanceof NoSuchFileException) {
            return ifAbsent;
        }
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (cause instanceof FileAlreadyExistsException) {
            return "a file of that name is in the way";
        }
        return cause instanceof FileSystemException e && e.getReason() != null ? e.getReason() : cause.getMessage();
    }
}
