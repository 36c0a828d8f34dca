package org.example.repdens.site;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** The folder that the build leaves to hand on. These tests need no KNIME. */
public final class PackageIT {
    private static final Path FOLDER = Project.ROOT.resolve("distribution/target/repeated-densities");

    @Rule
    public final TemporaryFolder elsewhere = new TemporaryFolder();

    private static List<String> names(Path folder) throws IOException {
        return Project.children(folder).stream().map(file -> file.getFileName().toString()).sorted().toList();
    }

    @Test
    public void itHoldsTheSiteTheExamplesTheManualAndTheCommandLine() throws IOException {
        assertEquals(List.of("README.md", "docs", "examples", "repeated-densities-command-line.zip",
            "repeated-densities-update-site.zip"), names(FOLDER));
        assertEquals(names(Project.ROOT.resolve("examples")), names(FOLDER.resolve("examples")));
    }

    @Test
    public void theCommandLineRunsTheDemoWhereverItIsUnpacked() throws IOException, InterruptedException {
        Path unpacked = elsewhere.newFolder("with a space").toPath();
        try (InputStream zip = Files.newInputStream(FOLDER.resolve("repeated-densities-command-line.zip"))) {
            for (Map.Entry<String, byte[]> file : Project.unzip(zip).entrySet()) {
                if (!file.getKey().endsWith("/")) {
                    Path target = unpacked.resolve(file.getKey());
                    Files.createDirectories(target.getParent());
                    Files.write(target, file.getValue());
                }
            }
        }
        Path work = elsewhere.newFolder().toPath();
        String script = unpacked.resolve("repdens/repdens").toString();
        ProcessBuilder demo = new ProcessBuilder(File.separatorChar == '/' ? List.of("sh", script, "demo")
            : List.of(script + ".cmd", "demo")).directory(work.toFile()).redirectErrorStream(true);
        demo.environment().put("JAVA_HOME", System.getProperty("java.home"));
        Process process = demo.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(output, 0, process.waitFor());
        assertFalse(output, Project.files(work, ".png").isEmpty() || Project.files(work, ".html").isEmpty());
    }
}
