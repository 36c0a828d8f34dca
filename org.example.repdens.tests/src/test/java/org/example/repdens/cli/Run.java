package org.example.repdens.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;

/** What one run of the command line gave. */
record Run(int exit, String out, String err) {
    static Run of(Object... arguments) {
        return withInput(new byte[0], arguments);
    }

    static Run withInput(String input, Object... arguments) {
        return withInput(input.getBytes(UTF_8), arguments);
    }

    static Run withInput(byte[] input, Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int exit = Main.run(new Console(new ByteArrayInputStream(input), out, err, false),
            Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
        return new Run(exit, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** A JVM of its own, with a small heap. */
    static ProcessBuilder java(Class<?> main, Object... arguments) {
        return new ProcessBuilder(Stream.concat(Stream.of(Path.of(System.getProperty("java.home"), "bin", "java"),
            "-Xmx48m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-Djava.awt.headless=true", "-cp",
            System.getProperty("java.class.path"), main.getName()), Stream.of(arguments))
            .map(String::valueOf).toArray(String[]::new));
    }

    /** Its output passes through files in the folder. */
    static Run ofProcess(ProcessBuilder builder, Path folder) throws IOException, InterruptedException {
        Path out = folder.resolve("out");
        Path err = folder.resolve("err");
        Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
        try {
            assertTrue("It hangs.", process.waitFor(5, TimeUnit.MINUTES));
        } finally {
            process.destroyForcibly();
        }
        return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
    }

    /** A table of sites s0, s1, … whose normal values have the means 10, 10.2, … and the standard deviation 2. */
    static String sites(int groups, int size) {
        Random random = new Random(3);
        StringBuilder table = new StringBuilder("site,mm\n");
        for (int row = 0; row < groups * size; row++) {
            int site = row % groups;
            table.append(String.format(Locale.ROOT, "s%d,%.2f\n", site, 10 + 0.2 * site + 2 * random.nextGaussian()));
        }
        return table.toString();
    }

    static List<NamedCsvRecord> parse(String csv) {
        return CsvReader.builder().ofNamedCsvRecord(csv).stream().toList();
    }

    static double number(NamedCsvRecord row, String column) {
        return Double.parseDouble(row.getField(column));
    }

    Run succeeded() {
        assertEquals(err, 0, exit);
        return this;
    }

    List<NamedCsvRecord> rows() {
        return parse(succeeded().out);
    }

    void assertRefused(int expectedExit, String... words) {
        assertEquals(err, expectedExit, exit);
        assertEquals("", out);
        assertFalse(err, err.contains("\tat ") || err.contains("Exception"));
        for (String word : words) {
            assertTrue(err, err.contains(word));
        }
    }
}
