package org.example.repdens.cli;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;

import org.example.repdens.cli.io.FileErrors;
import org.example.repdens.cli.io.InputFile;
import org.example.repdens.cli.io.OutputFile;
import org.example.repdens.core.InputException;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.family.FamilyFormat;

/** The one place where the command line reads and writes a family. */
final class FamilyFile {
    private FamilyFile() {
    }

    static DensityFamily read(InputFile file) {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file.path()))) {
            return FamilyFormat.read(in);
        } catch (InputException e) {
            throw new InputException("Cannot use " + file.name() + ". " + e.getMessage(), e);
        } catch (IOException e) {
            throw FileErrors.reading(file.name(), e);
        }
    }

    static void write(DensityFamily family, OutputFile file) {
        try {
            FamilyFormat.write(family, file.stream());
        } catch (IOException e) {
            throw FileErrors.writing(file.name(), e);
        }
    }
}
