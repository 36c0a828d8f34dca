package org.example.repdens.site;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

import org.junit.Test;

/** What the built site holds. These tests need no KNIME. */
public final class UpdateSiteIT {
    private static Map<String, byte[]> filesOf(Path zip) throws IOException {
        return Project.unzip(Files.newInputStream(zip));
    }

    private static String metadata(String name) throws IOException {
        return new String(filesOf(Project.SITE.resolve(name + ".jar")).get(name + ".xml"), StandardCharsets.UTF_8);
    }

    @Test
    public void holdsOurBundlesAndCommonsMath() throws IOException {
        assertEquals(List.of("org.apache.commons.math3", "org.example.repdens.core", "org.example.repdens.knime"),
            Bundle.in(Project.SITE.resolve("plugins")).stream().map(Bundle::name).toList());
        assertTrue(filesOf(Project.shipped("org.example.repdens.core")).keySet().containsAll(List.of(
            "lib/jfreechart.jar", "META-INF/licenses/JFreeChart-NOTICE.txt", "META-INF/licenses/LGPL-2.1.txt")));
    }

    @Test
    public void holdsNothingOfTheDeclarations() throws IOException {
        for (Path jar : Project.files(Project.SITE, ".jar")) {
            assertEquals(List.of(),
                filesOf(jar).keySet().stream().filter(name -> name.startsWith("org/knime/")).toList());
        }
    }

    @Test
    public void featureIsInACategoryAndAsksForTheBundlesThatAreThere() throws IOException {
        String content = metadata("content");
        assertTrue(content.contains("name='org.eclipse.equinox.p2.type.category' value='true'"));
        for (String name : List.of("org.example.repdens.core", "org.example.repdens.knime")) {
            String version = Bundle.at(Project.shipped(name)).orElseThrow().version();
            assertTrue(name, content.contains("<required namespace='org.eclipse.equinox.p2.iu' name='" + name
                + "' range='[" + version + "," + version + "]'"));
        }
    }

    @Test
    public void doesNotNameTheFolderThatItWasBuiltIn() throws IOException {
        assertFalse((metadata("content") + metadata("artifacts")).contains("file:"));
    }

    @Test
    public void zipIsTheFolder() throws IOException {
        Map<String, byte[]> zipped = filesOf(Project.SITE_ZIP);
        assertEquals(Project.files(Project.SITE, "").size(), zipped.size());
        for (Map.Entry<String, byte[]> file : zipped.entrySet()) {
            assertArrayEquals(file.getKey(), Files.readAllBytes(Project.SITE.resolve(file.getKey())), file.getValue());
        }
    }

    @Test
    public void onlyTwoClassesUseKnimesInternalPackages() throws IOException {
        assertEquals(List.of("ModelNodeFactory.java", "WebViews.java"),
            Project.files(Project.ROOT.resolve("org.example.repdens.knime/src"),
            ".java").stream().filter(UpdateSiteIT::usesInternals).map(file -> file.getFileName().toString()).toList());
    }

    private static boolean usesInternals(Path source) {
        try {
            return Files.readString(source).contains("org.knime.core.webui");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
