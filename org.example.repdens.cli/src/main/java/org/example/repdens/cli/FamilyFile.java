package org.example.repdens.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

import org.example.repdens.cli.io.FileErrors;
import org.example.repdens.cli.io.InputFile;
import org.example.repdens.cli.io.KnimeModelFile;
import org.example.repdens.cli.io.OutputFile;
import org.example.repdens.core.InputException;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.family.FamilyFormat;

/** The one place where the command line reads and writes a family. */
final class FamilyFile {
    static final String HELP = "A file that train or KNIME's Model Writer wrote.";

    private FamilyFile() {
    }

    static DensityFamily read(InputFile file) {
        try (InputStream in = Files.newInputStream(file.path())) {
            return KnimeModelFile.read(in);
        } catch (InputException e) {
            throw new InputException("Cannot use " + file.name() + ". " + e.getMessage(), e);
        } catch (IOException e) {
            throw FileErrors.reading(file.name(), e);
        }
    }

    /** The path that the user gave decides the form. */
    static void write(DensityFamily family, Path path, OutputFile file) {
        try {
            if (KnimeModelFile.isNamed(path.toString())) {
                KnimeModelFile.write(family, file.stream());
            } else {
                FamilyFormat.write(family, file.stream());
            }
        } catch (IOException e) {
            throw FileErrors.writing(file.name(), e);
        }
    }
}
