package org.example.repdens.workflows;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The command line that this build made, run as a process in a folder of its own. */
record CommandLine(Path folder) {
    static final Path DEMO_FLIGHTS = Runner.ROOT.resolve(
        "org.example.repdens.cli/src/main/resources/org/example/repdens/cli/demo/flights.csv");
    /** Only their airports and delays, as in the tutorial. */
    static final Path FLIGHTS = withoutCovariates();

    private static Path withoutCovariates() {
        try {
            return Files.write(Flow.scratch().resolve("flights.csv"), Files.readAllLines(DEMO_FLIGHTS).stream()
                .map(line -> line.replaceFirst(",.*,", ",")).toList());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** With copies of these files. */
    static CommandLine with(Path... files) throws IOException {
        Path folder = Flow.scratch();
        for (Path file : files) {
            Files.copy(file, folder.resolve(file.getFileName()));
        }
        return new CommandLine(folder);
    }

    /** The arguments are separated by spaces. */
    CommandLine run(String arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(Path.of(System.getProperty("java.home"), "bin", "java")
            .toString(), "-XX:+UseSerialGC", "-Djava.awt.headless=true", "-jar",
            Runner.ROOT.resolve("org.example.repdens.cli/target/repdens.jar").toString()));
        command.addAll(List.of(arguments.split(" ")));
        Process process = new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(output, 0, process.waitFor());
        return this;
    }

    Rows rows(String file) throws IOException {
        return Rows.read(folder.resolve(file));
    }
}
