package org.example.repdens.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** The script {@code repdens}, in a project whose Maven and Java are stand-ins that say how they were called. */
public class LauncherTest {
    private static final String BUILT = "Maven ran";

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    private Path project;
    private Path javaHome;
    private Path source;

    @Before
    public void layOut() throws IOException {
        assumeTrue("The launcher needs a POSIX shell.", Files.isExecutable(Path.of("/bin/sh")));
        project = folder.newFolder("my project").toPath();
        javaHome = folder.newFolder("my java").toPath();
        for (String file : List.of("pom.xml", "org.example.repdens.core/pom.xml", "org.example.repdens.cli/pom.xml",
            "org.example.repdens.cli/src/Main.java")) {
            write(project.resolve(file), "");
        }
        source = write(project.resolve("org.example.repdens.core/src/Core.java"), "");
        write(project.resolve("repdens"), Files.readString(Path.of(System.getProperty("repdens.root"), "repdens")));
        write(project.resolve("mvnw"), """
            #!/bin/sh
            echo "Maven ran"
            target="$(dirname "$0")/org.example.repdens.cli/target/launcher"
            mkdir -p "$target/lib" && touch "$target/repdens.jar"
            """);
        write(javaHome.resolve("bin/java"), "#!/bin/sh\npwd -P\nprintf '%s\\n' \"$@\"\nexit 7\n");
    }

    private static Path write(Path file, String content) throws IOException {
        Files.createDirectories(file.getParent());
        assertTrue(Files.writeString(file, content).toFile().setExecutable(true));
        return file;
    }

    private Run launch(Path script, String... arguments) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(
            Stream.concat(Stream.of(script.toString()), Stream.of(arguments)).toList()).directory(javaHome.toFile());
        builder.environment().put("JAVA_HOME", javaHome.toString());
        return Run.ofProcess(builder, folder.newFolder().toPath());
    }

    private boolean builds() throws IOException, InterruptedException {
        return launch(project.resolve("repdens")).err().contains(BUILT);
    }

    @Test
    public void throughALinkItKeepsFolderArgumentsOutputAndExitCode() throws IOException, InterruptedException {
        Path link = Files.createSymbolicLink(folder.newFolder("my bin").toPath().resolve("link"),
            Path.of("../my project/repdens"));
        Run run = launch(link, "fit", "a  b.csv", "*");
        assertEquals(run.err(), 7, run.exit());
        assertTrue(run.err().contains(BUILT));
        assertFalse(run.out().contains(BUILT));
        assertTrue(run.out(), run.out().startsWith(javaHome.toRealPath() + "\n"));
        assertTrue(run.out(), run.out().endsWith("/repdens.jar\n" + Main.class.getName() + "\nfit\na  b.csv\n*\n"));
    }

    @Test
    public void itBuildsOnlyWhenASourceHasChanged() throws IOException, InterruptedException {
        assertTrue(builds());
        assertFalse(builds());
        Files.setLastModifiedTime(source, FileTime.from(Instant.now().plusSeconds(5)));
        assertTrue(builds());
    }

    @Test
    public void aFailedBuildRunsNothing() throws IOException, InterruptedException {
        write(project.resolve("mvnw"), "#!/bin/sh\necho 'no compiler'\nexit 1\n");
        launch(project.resolve("repdens")).assertRefused(1, "no compiler", "the build failed");
    }

    @Test
    public void aMissingJavaIsNamed() throws IOException, InterruptedException {
        Files.delete(javaHome.resolve("bin/java"));
        launch(project.resolve("repdens")).assertRefused(1, "Java was not found");
    }
}
