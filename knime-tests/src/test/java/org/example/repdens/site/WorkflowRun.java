package org.example.repdens.site;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;

import org.hamcrest.CoreMatchers;
import org.junit.Test;

/** Compiles src/workflows against the installation, and runs it there with the site's bundles, once for all tests. */
final class WorkflowRun {
    /** Workflows record the user's name, and some of them are kept. */
    static final String USER = "Repeated Densities";

    private static final String PACKAGE = "org.example.repdens.workflows";
    private static final int MOST_MINUTES = 30;
    private static Properties outcome;

    private WorkflowRun() {
    }

    static boolean isWhole() {
        return System.getProperty("knime.run", "").isBlank();
    }

    /** The numbers of tests that passed and failed. */
    static synchronized Properties outcome() throws IOException, InterruptedException, URISyntaxException {
        Installation knime = Installation.get();
        if (outcome == null) {
            outcome = new Properties();
            Project.empty(Project.RUN);
            List<Bundle> added = new ArrayList<>(Bundle.in(Project.SITE.resolve("plugins")));
            added.add(build(knime));
            List<String> command = new ArrayList<>(knime.command(Project.RUN, added, List.of("-ea:org.example...",
                "-Duser.name=" + USER, "-Drepdens.root=" + Project.ROOT, "-Drepdens.run=" + Project.RUN,
                "-Drepdens.csv=" + System.getProperty("knime.csv", "")), PACKAGE + ".runner"));
            command.addAll(classesToRun());
            execute(command);
        }
        assertFalse("KNIME did not finish; see its output above, and " + Project.RUN, outcome.isEmpty());
        return outcome;
    }

    private static List<String> classesToRun() throws IOException {
        return !isWhole() ? List.of(System.getProperty("knime.run").split(","))
            : Project.files(Project.WORKFLOW_TESTS, "Test.java").stream()
                .map(file -> file.getFileName().toString().replace(".java", "")).toList();
    }

    private static Bundle build(Installation knime) throws IOException, URISyntaxException {
        Path bundle = Project.RUN.resolve(PACKAGE);
        Path resources = Project.WORKFLOW_TESTS.resolve("bundle");
        for (Path file : Project.files(resources, "")) {
            Path copy = bundle.resolve(resources.relativize(file));
            Files.createDirectories(copy.getParent());
            Files.copy(file, copy);
        }
        List<Path> classPath = new ArrayList<>(List.of(Files.copy(jarOf(Test.class), bundle.resolve("junit.jar")),
            Files.copy(jarOf(CoreMatchers.class), bundle.resolve("hamcrest.jar"))));
        classPath.addAll(knime.classPath());
        // Warnings about KNIME's own jars, and about what a later KNIME deprecates, are not ours to mend.
        List<String> arguments = new ArrayList<>(List.of("-d", bundle.toString(), "-encoding", "UTF-8", "-proc:none",
            "-implicit:none", "-sourcepath", bundle.toString(), "-Werror",
            "-Xlint:all,-path,-classfile,-deprecation,-removal", "-cp",
            classPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator))));
        Project.files(Project.WORKFLOW_TESTS, ".java").forEach(file -> arguments.add(file.toString()));
        assertEquals("the compiler's exit code", 0,
            ToolProvider.getSystemJavaCompiler().run(null, System.out, System.out, arguments.toArray(String[]::new)));
        return Bundle.at(bundle).orElseThrow();
    }

    private static Path jarOf(Class<?> type) throws URISyntaxException {
        return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    }

    private static void execute(List<String> command) throws IOException, InterruptedException {
        Path console = Project.RUN.resolve("console.txt");
        Path report = Project.RUN.resolve("report.txt");
        Process knime = new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(console.toFile()).start();
        try {
            knime.waitFor(MOST_MINUTES, TimeUnit.MINUTES);
        } finally {
            knime.destroyForcibly();
        }
        Path counts = Project.RUN.resolve("outcome.properties");
        // The console is full of the errors that the tests provoke.
        for (Path text : Files.exists(counts) ? List.of(report) : List.of(console)) {
            System.out.print(new String(Files.readAllBytes(text), StandardCharsets.UTF_8));
        }
        if (Files.exists(counts)) {
            outcome.load(new ByteArrayInputStream(Files.readAllBytes(counts)));
        }
    }
}
