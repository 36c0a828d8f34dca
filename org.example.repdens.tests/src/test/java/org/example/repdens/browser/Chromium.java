package org.example.repdens.browser;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;

import org.junit.AssumptionViolatedException;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** Finds Chromium and its driver, and starts them without a screen and without a way to the network. */
final class Chromium {
    /** Held, so that its level lasts. Selenium warns of DevTools versions, which we do not use. */
    private static final Logger SELENIUM_LOG = Logger.getLogger("org.openqa.selenium");

    private Chromium() {
    }

    /** Skips the running test if either program is missing. */
    static ChromeDriver start(Path profile) {
        SELENIUM_LOG.setLevel(Level.SEVERE);
        ChromeOptions options = new ChromeOptions()
            .setBinary(find("repdens.chromium", "chromium", "chromium-browser", "google-chrome"))
            .addArguments("--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync",
                "--disable-background-networking", "--disable-component-update", "--disable-dev-shm-usage",
                "--host-resolver-rules=MAP * ~NOTFOUND", "--hide-scrollbars", "--user-data-dir=" + profile);
        if ("root".equals(System.getProperty("user.name"))) {
            options.addArguments("--no-sandbox");
        }
        options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL", "performance", "ALL"));
        return new ChromeDriver(new ChromeDriverService.Builder()
            .usingDriverExecutable(find("repdens.chromedriver", "chromedriver")).build(), options);
    }

    private static File find(String property, String... names) {
        String given = System.getProperty(property);
        if (given != null) {
            if (!isProgram(Path.of(given))) {
                throw new IllegalArgumentException("-D" + property + " names no program: " + given);
            }
            return new File(given);
        }
        return onPath(names).orElseThrow(() -> {
            String reason = "Browser test skipped: " + names[0] + " is not on PATH, and -D" + property + " is not set.";
            System.out.println(reason);
            return new AssumptionViolatedException(reason);
        }).toFile();
    }

    private static Optional<Path> onPath(String... names) {
        String[] folders = System.getenv().getOrDefault("PATH", "").split(File.pathSeparator);
        return Arrays.stream(names).flatMap(name -> Stream.of(name, name + ".exe"))
            .flatMap(name -> Arrays.stream(folders).map(folder -> new File(folder, name)))
            .filter(File::exists).map(File::toPath).filter(Chromium::isProgram).findFirst();
    }

    private static boolean isProgram(Path path) {
        return Files.isRegularFile(path) && Files.isExecutable(path);
    }
}
