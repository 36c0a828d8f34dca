package org.example.repdens.site;

import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The KNIME at KNIME_HOME. It is only read: each start gets a configuration and a workspace of its own. */
final class Installation {
    private static final String LAUNCHER = "org.eclipse.equinox.launcher";
    private static final String FRAMEWORK = "org.eclipse.osgi";
    private static final Set<String> NOT_LISTED = Set.of(LAUNCHER, FRAMEWORK, "org.eclipse.equinox.simpleconfigurator");
    private static final Map<String, String> STARTED = Map.of("org.eclipse.equinox.common", "@2:start",
        "org.apache.felix.scr", "@2:start", "org.eclipse.equinox.event", "@2:start",
        "org.apache.aries.spifly.dynamic.bundle", "@2:start", "org.eclipse.core.runtime", "@4:start");
    /** Opened to reflection, where the installation has no knime.ini that says so. */
    private static final List<String> OPENED = List.of("java.lang", "java.lang.invoke", "java.net", "java.nio",
        "java.nio.channels", "java.util", "sun.net.www.protocol.http", "sun.net.www.protocol.https", "sun.nio.ch");

    private final Path home;
    private final List<Bundle> bundles;

    private Installation(Path home) throws IOException {
        assertTrue("KNIME_HOME must name a folder with plugins/, not " + home,
            Files.isDirectory(home.resolve("plugins")));
        this.home = home;
        bundles = new ArrayList<>(Bundle.in(home.resolve("plugins")));
        // An update leaves old bundles behind, and only this list says which are in use.
        Path inUse = home.resolve("configuration/org.eclipse.equinox.simpleconfigurator/bundles.info");
        if (Files.exists(inUse)) {
            String listed = Files.readString(inUse);
            bundles.removeIf(bundle -> !listed.contains("/" + bundle.path().getFileName()));
        }
        bundles.removeIf(bundle -> bundle.name().startsWith("org.example.repdens."));
    }

    static boolean isSet() {
        return !Objects.requireNonNullElse(System.getenv("KNIME_HOME"), "").isBlank();
    }

    /** Skips the calling test if there is none. */
    static Installation get() throws IOException {
        assumeTrue("KNIME_HOME is not set", isSet());
        return new Installation(Project.ROOT.resolve(System.getenv("KNIME_HOME")).normalize());
    }

    List<Path> classPath() throws IOException {
        List<Path> entries = new ArrayList<>();
        for (Bundle bundle : bundles) {
            entries.addAll(bundle.classes(Project.RUN.resolveSibling("knime-jars")));
        }
        return entries;
    }

    /** The command that starts an application, with those of the given bundles that this KNIME lacks. */
    List<String> command(Path run, List<Bundle> added, List<String> options, String application) throws IOException {
        switchStatisticsOff(run.resolve("workspace"));
        List<String> command = new ArrayList<>(List.of(Path.of(System.getProperty("java.home"), "bin", "java")
            .toString(), "-Xmx" + System.getProperty("knime.heap", "2g"), "-Djava.awt.headless=true",
            "-Dknime.globaltimer.disable=true",
            "-Djava.io.tmpdir=" + Files.createDirectories(run.resolve("tmp")),
            "-Duser.home=" + Files.createDirectories(run.resolve("home"))));
        command.addAll(moduleOptions());
        command.addAll(options);
        command.addAll(List.of("-jar", named(LAUNCHER).toString(), "-nosplash", "-consoleLog", "-install",
            home.toString(), "-configuration", configure(run.resolve("configuration"), added).toString(), "-data",
            run.resolve("workspace").toString(), "-application", application));
        return command;
    }

    private static void switchStatisticsOff(Path workspace) throws IOException {
        Path preferences = workspace.resolve(".metadata/.plugins/org.eclipse.core.runtime/.settings");
        Files.write(Files.createDirectories(preferences).resolve("org.knime.workbench.core.prefs"),
            List.of("eclipse.preferences.version=1", "knime.askedToSendStatistics=true",
                "knime.sendAnonymousStatistics=false"));
    }

    private List<String> moduleOptions() throws IOException {
        Path ini = home.resolve("knime.ini");
        return Files.exists(ini)
            ? Files.readAllLines(ini, StandardCharsets.ISO_8859_1).stream().map(String::strip)
                .filter(line -> line.matches("--add-(opens|exports|modules)=.*")).toList()
            : OPENED.stream().map(name -> "--add-opens=java.base/" + name + "=ALL-UNNAMED").toList();
    }

    private Path configure(Path folder, List<Bundle> added) throws IOException {
        Stream<Bundle> lacking = added.stream().filter(bundle -> bundles.stream().noneMatch(
            own -> own.name().equals(bundle.name()) && own.version().startsWith(bundle.version())));
        Properties config = new Properties();
        config.setProperty("osgi.framework", "file:" + named(FRAMEWORK));
        config.setProperty("osgi.bundles", Stream.concat(bundles.stream(), lacking)
            .filter(bundle -> !NOT_LISTED.contains(bundle.name()))
            .map(bundle -> "reference:file:" + bundle.path() + STARTED.getOrDefault(bundle.name(), ""))
            .collect(Collectors.joining(",")));
        config.setProperty("osgi.bundles.defaultStartLevel", "4");
        config.setProperty("osgi.configuration.cascaded", "false");
        try (OutputStream out = Files.newOutputStream(Files.createDirectories(folder).resolve("config.ini"))) {
            config.store(out, null);
        }
        return folder;
    }

    private Path named(String name) {
        return bundles.stream().filter(bundle -> bundle.name().equals(name)).reduce((older, newer) -> newer)
            .orElseThrow(() -> new AssertionError(home + " has no bundle " + name)).path();
    }
}
