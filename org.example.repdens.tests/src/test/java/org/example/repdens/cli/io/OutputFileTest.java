package org.example.repdens.cli.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;

import org.example.repdens.core.InputException;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class OutputFileTest {
    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    private Path path(String name) {
        return folder.getRoot().toPath().resolve(name);
    }

    @Test
    public void withoutACommitTheOldFileStaysAndNoDraftIsLeft() throws IOException {
        Files.writeString(path("a"), "old");
        try (OutputFile file = OutputFile.open(path("a"))) {
            file.write("new".getBytes(UTF_8));
        }
        assertEquals("old", Files.readString(path("a")));
        assertArrayEquals(new String[] {"a"}, folder.getRoot().list());
    }

    @Test
    public void aCommitKeepsLinksAndPermissions() throws IOException {
        Files.writeString(path("a"), "old");
        Files.setPosixFilePermissions(path("a"), PosixFilePermissions.fromString("rw-r-----"));
        Files.createSymbolicLink(path("link"), path("a"));
        try (OutputFile file = OutputFile.open(path("link"))) {
            file.write("new".getBytes(UTF_8));
            file.commit();
        }
        assertEquals("new", Files.readString(path("a")));
        assertTrue(Files.isSymbolicLink(path("link")));
        assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(path("a"))));
    }

    @Test
    public void aMissingFolderIsNamed() {
        String message = assertThrows(InputException.class, () -> OutputFile.open(path("no/a"))).getMessage();
        assertTrue(message, message.contains("folder does not exist"));
    }
}
