package org.example.repdens.cli;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

import org.example.repdens.cli.csv.CsvOptions;
import org.example.repdens.cli.csv.CsvTable;
import org.example.repdens.cli.csv.CsvWriter;
import org.example.repdens.cli.io.FileErrors;
import org.example.repdens.cli.io.InputFile;
import org.example.repdens.cli.io.OutputFile;
import org.example.repdens.core.InputException;
import org.example.repdens.core.Monitor;
import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.table.Layout;

/** One run of a command, with its files. No output replaces a file until all of them are complete. */
final class Job implements Monitor, AutoCloseable {
    /** Stands for standard input or output. */
    static final Path STANDARD = Path.of("-");
    private static final Pattern OTHER_FORMAT = Pattern.compile("(?i)\\.(png|html?|pdf|xlsx?|json|parquet|gz|zip)$");

    private final Console console;
    private final int threads;
    private final List<InputFile> inputs = new ArrayList<>();
    private final List<OutputFile> outputs = new ArrayList<>();
    private final List<CsvWriter> writers = new ArrayList<>();
    private final List<String> closingNotes = new ArrayList<>();
    /** For each file in use, whether it is written. */
    private final Map<Path, Boolean> used = new HashMap<>();
    private boolean standardInputTaken;
    private boolean standardOutputTaken;

    Job(Console console, int threads) {
        this.console = console;
        this.threads = threads;
    }

    Console console() {
        return console;
    }

    @Override
    public void report(double fraction, String activity) {
        console.progress(fraction, activity);
    }

    @Override
    public int threads() {
        return threads;
    }

    CsvTable table(Path path, CsvOptions options) {
        return CsvTable.open(input(path), options, console::warn);
    }

    /** For data that ship with the program. */
    CsvTable table(String name, byte[] content, CsvOptions options) {
        inputs.add(InputFile.copyOf(new ByteArrayInputStream(content), name));
        return CsvTable.open(inputs.get(inputs.size() - 1), options, console::warn);
    }

    DensityFamily family(Path path) {
        return FamilyFile.read(input(path));
    }

    private InputFile input(Path path) {
        if (path.equals(STANDARD)) {
            if (standardInputTaken) {
                throw new InputException("Only one input can come from standard input (-).");
            }
            standardInputTaken = true;
        }
        claim(path, false);
        inputs.add(InputFile.of(path, console.in()));
        return inputs.get(inputs.size() - 1);
    }

    OutputFile output(Path path) {
        if (path.equals(STANDARD)) {
            if (standardOutputTaken) {
                throw new InputException("Only one result can go to standard output (-). Name a file for the other.");
            }
            standardOutputTaken = true;
        }
        claim(path, true);
        outputs.add(path.equals(STANDARD) ? OutputFile.direct("standard output", console.out())
            : OutputFile.open(path));
        return outputs.get(outputs.size() - 1);
    }

    CsvWriter csv(Path path, Layout layout) {
        if (OTHER_FORMAT.matcher(path.toString()).find()) {
            throw new InputException("Tables are written as CSV, so \"" + path + "\" would not open. End its name with "
                + ".csv. Pictures and pages have options of their own; see --help.");
        }
        OutputFile file = output(path);
        writers.add(new CsvWriter(file.stream(), file.name(), layout));
        return writers.get(writers.size() - 1);
    }

    Path folder(Path path) {
        try {
            return Files.isDirectory(path) ? path : Files.createDirectories(path);
        } catch (IOException e) {
            throw FileErrors.writing("the folder \"" + path + "\"", e);
        }
    }

    /** A slip of the hand must not replace the data, or one result with another. */
    private void claim(Path path, boolean written) {
        if (path.equals(STANDARD) || Files.exists(path) && !Files.isRegularFile(path)) {
            return;
        }
        Boolean before = used.put(identity(path), written);
        if (before != null && (before || written)) {
            throw new InputException("\"" + path + "\" is named for "
                + (before && written ? "two results" : "both an input and a result") + ". Choose another name.");
        }
    }

    private static Path identity(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException absent) {
            return path.toAbsolutePath().normalize();
        }
    }

    /** Says this once all results are written, so that it stands below those on the screen. */
    void closeWith(String note) {
        closingNotes.add(note);
    }

    void commit() {
        writers.forEach(CsvWriter::flush);
        outputs.forEach(OutputFile::commit);
        closingNotes.forEach(console::note);
    }

    @Override
    public void close() {
        inputs.forEach(InputFile::close);
        outputs.forEach(OutputFile::close);
    }
}
