package org.example.repdens.site;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarFile;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/**
 * Updates an earlier build to this one with the p2 director. These tests need no KNIME: the installation only says
 * that it has KNIME's bundles, and the earlier build is this one under a lower version.
 */
public final class UpdateIT {
    /** Installations know the extension by these names. */
    private static final String FEATURE = "org.example.repdens.feature.feature.group";
    private static final List<String> BUNDLES = List.of("org.example.repdens.core", "org.example.repdens.knime");
    private static final String EARLIER = "1.0.0.v20260101000000";
    private static final int MOST_MINUTES = 10;

    @Rule
    public final TemporaryFolder scratch = new TemporaryFolder();

    private String version;
    private Path installation;

    @Before
    public void findTheVersion() throws IOException {
        version = Bundle.at(Project.shipped(BUNDLES.get(0))).orElseThrow().version();
        installation = scratch.getRoot().toPath().resolve("installation");
    }

    /** "Check for updates" goes by this; the director does not. */
    @Test
    public void theFeatureOffersItselfAsAnUpdateOfEarlierBuilds() throws IOException {
        assertTrue("Without the time of the build, two builds would be one to p2: " + version,
            version.matches("\\d+\\.\\d+\\.\\d+\\.v\\d{14}"));
        assertTrue(metadata("content").contains("<update id='" + FEATURE + "' range='[0.0.0," + version + ")'"));
    }

    @Test
    public void theDirectorLeavesOnlyTheNewBundlesInUse() throws IOException, InterruptedException {
        direct("-Dmetadatarepositories=" + standInForKnime().toUri(), "-Drepositories=" + earlierSite().toUri(),
            "-DinstallIUs=knime," + FEATURE);
        assertEquals(jars(EARLIER), inUse());

        direct("-Drepositories=jar:" + Project.SITE_ZIP.toUri() + "!/", "-DuninstallIUs=" + FEATURE,
            "-DinstallIUs=" + FEATURE);
        assertEquals(jars(version), inUse());
        for (String jar : jars(version)) {
            assertArrayEquals(jar, Files.readAllBytes(Project.SITE.resolve("plugins").resolve(jar)),
                Files.readAllBytes(installation.resolve("plugins").resolve(jar)));
        }
    }

    private static List<String> jars(String ofVersion) {
        return BUNDLES.stream().map(name -> name + "_" + ofVersion + ".jar").toList();
    }

    /** Our bundles among those that the installation would start with. */
    private List<String> inUse() throws IOException {
        Properties config = new Properties();
        config.load(new ByteArrayInputStream(Files.readAllBytes(installation.resolve("configuration/config.ini"))));
        return Pattern.compile("org\\.example\\.repdens\\.[\\w.]+\\.jar").matcher(config.getProperty("osgi.bundles"))
            .results().map(MatchResult::group).sorted().toList();
    }

    private void direct(String... options) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
            Path.of(System.getProperty("maven.home"), "bin", File.separatorChar == '/' ? "mvn" : "mvn.cmd").toString(),
            "-B", "-N", "-Dmaven.repo.local=" + System.getProperty("localRepository"),
            "org.eclipse.tycho:tycho-p2-director-plugin:" + System.getProperty("tycho.version") + ":director",
            "-Ddestination=" + installation));
        command.addAll(List.of(options));
        Path output = scratch.newFile().toPath();
        Process maven = new ProcessBuilder(command).directory(Project.ROOT.toFile()).redirectErrorStream(true)
            .redirectOutput(output.toFile()).start();
        try {
            assertTrue("The director did not finish.", maven.waitFor(MOST_MINUTES, TimeUnit.MINUTES));
        } finally {
            maven.destroyForcibly();
        }
        assertEquals(Files.readString(output, StandardCharsets.ISO_8859_1), 0, maven.exitValue());
    }

    private Path standInForKnime() throws IOException {
        String packages = ModuleLayer.boot().modules().stream().flatMap(module -> module.getPackages().stream()
            .filter(module::isExported))
            .map(name -> "<provided namespace='java.package' name='" + name + "' version='0.0.0'/>")
            .collect(Collectors.joining());
        Path site = scratch.newFolder().toPath();
        Files.writeString(site.resolve("content.xml"),
            Files.readString(Project.ROOT.resolve("knime-tests/src/test/p2/knime.xml"))
                .replace("<!-- Java's packages -->", packages));
        return site;
    }

    private Path earlierSite() throws IOException {
        Path site = scratch.newFolder().toPath();
        for (String name : List.of("content", "artifacts")) {
            // The jars change, and with them their sizes and checksums.
            Files.writeString(site.resolve(name + ".xml"), metadata(name).replace(version, EARLIER)
                .replaceAll("<property name='(download|artifact)\\.[^>]*>", ""));
        }
        for (String folder : List.of("features", "plugins")) {
            for (Path jar : Project.children(Project.SITE.resolve(folder))) {
                copyAsEarlier(jar, Files.createDirectories(site.resolve(folder))
                    .resolve(jar.getFileName().toString().replace(version, EARLIER)));
            }
        }
        return site;
    }

    private void copyAsEarlier(Path jar, Path copy) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(copy))) {
            for (Map.Entry<String, byte[]> file : Project.unzip(Files.newInputStream(jar)).entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(List.of(JarFile.MANIFEST_NAME, "feature.xml").contains(file.getKey())
                    ? new String(file.getValue(), StandardCharsets.UTF_8).replace(version, EARLIER)
                        .getBytes(StandardCharsets.UTF_8)
                    : file.getValue());
            }
        }
    }

    private static String metadata(String name) throws IOException {
        return new String(Project.unzip(Files.newInputStream(Project.SITE.resolve(name + ".jar"))).get(name + ".xml"),
            StandardCharsets.UTF_8);
    }
}
