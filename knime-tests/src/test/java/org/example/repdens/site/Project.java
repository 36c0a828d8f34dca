package org.example.repdens.site;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** Where the build has left things. */
final class Project {
    static final Path ROOT = Path.of(System.getProperty("repdens.root")).toAbsolutePath().normalize();
    static final Path SITE = ROOT.resolve("update-site/target/repository");
    static final Path SITE_ZIP = ROOT.resolve("update-site/target/repeated-densities-update-site.zip");
    static final Path DECLARATIONS = ROOT.resolve("knime-api/target/classes");
    static final Path WORKFLOW_TESTS = ROOT.resolve("knime-tests/src/workflows");
    static final Path RUN = ROOT.resolve("knime-tests/target/knime");

    private Project() {
    }

    static List<Path> children(Path folder) throws IOException {
        try (Stream<Path> paths = Files.list(folder)) {
            return paths.sorted().toList();
        }
    }

    static List<Path> files(Path folder, String ending) throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            return paths.filter(path -> Files.isRegularFile(path) && path.toString().endsWith(ending)).sorted()
                .toList();
        }
    }

    /** The names of the top-level and nested classes under a folder or the root of a jar. */
    static List<String> classNames(Path root) throws IOException {
        return files(root, ".class").stream().map(file -> root.relativize(file).toString()
            .replaceAll("\\.class$", "").replaceAll("[/\\\\]", ".")).toList();
    }

    static Path shipped(String bundle) throws IOException {
        return children(SITE.resolve("plugins")).stream()
            .filter(jar -> jar.getFileName().toString().startsWith(bundle + "_")).findFirst().orElseThrow();
    }

    static void empty(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> paths = Files.walk(folder)) {
                for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
        Files.createDirectories(folder);
    }

    /** The files of a zip, by name. */
    static Map<String, byte[]> unzip(InputStream stream) throws IOException {
        Map<String, byte[]> files = new TreeMap<>();
        try (ZipInputStream zip = new ZipInputStream(stream)) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (!entry.isDirectory()) {
                    files.put(entry.getName(), zip.readAllBytes());
                }
            }
        }
        return files;
    }
}
