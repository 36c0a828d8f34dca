package org.example.repdens.site;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import java.util.zip.ZipFile;

/** An OSGi bundle, as a jar or a folder. */
record Bundle(Path path, String name, String version, List<String> classPath) {
    /** Empty for anything else that lies among the plugins. */
    static Optional<Bundle> at(Path path) throws IOException {
        Manifest manifest = null;
        if (Files.isRegularFile(path.resolve(JarFile.MANIFEST_NAME))) {
            manifest = new Manifest(new ByteArrayInputStream(Files.readAllBytes(path.resolve(JarFile.MANIFEST_NAME))));
        } else if (Files.isRegularFile(path) && path.toString().endsWith(".jar")) {
            try (JarFile jar = new JarFile(path.toFile(), false)) {
                manifest = jar.getManifest();
            }
        }
        Attributes headers = manifest == null ? new Attributes() : manifest.getMainAttributes();
        return Optional.ofNullable(headers.getValue("Bundle-SymbolicName")).map(name -> new Bundle(path,
            name.split(";")[0].strip(), Objects.requireNonNullElse(headers.getValue("Bundle-Version"), "0.0.0").strip(),
            Stream.of(Objects.requireNonNullElse(headers.getValue("Bundle-ClassPath"), ".").split(","))
                .map(entry -> entry.split(";")[0].strip()).toList()));
    }

    static List<Bundle> in(Path folder) throws IOException {
        List<Bundle> bundles = new ArrayList<>();
        for (Path path : Project.children(folder)) {
            at(path).ifPresent(bundles::add);
        }
        return bundles;
    }

    /** For a plain class loader or the compiler, which need a jar within a jar unpacked. */
    List<Path> classes(Path unpacked) throws IOException {
        if (Files.isDirectory(path)) {
            return classPath.stream().map(entry -> path.resolve(entry).normalize()).filter(Files::exists).toList();
        }
        List<Path> entries = new ArrayList<>(List.of(path));
        try (ZipFile jar = new ZipFile(path.toFile())) {
            for (String inner : classPath) {
                if (inner.endsWith(".jar") && jar.getEntry(inner) != null) {
                    Path copy = Files.createDirectories(unpacked.resolve(name + "_" + version))
                        .resolve(entries.size() + ".jar");
                    Files.copy(jar.getInputStream(jar.getEntry(inner)), copy, StandardCopyOption.REPLACE_EXISTING);
                    entries.add(copy);
                }
            }
        }
        return entries;
    }
}
