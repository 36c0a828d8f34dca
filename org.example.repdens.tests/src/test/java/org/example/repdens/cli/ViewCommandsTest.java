package org.example.repdens.cli;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;

import javax.imageio.ImageIO;

import org.example.repdens.core.family.DensityFamily;
import org.example.repdens.core.family.FamilyFormat;
import org.example.repdens.core.view.Page;
import org.example.repdens.core.view.Pictures;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** {@code view} and {@code fit --view}. */
public class ViewCommandsTest {
    @ClassRule
    public static final TemporaryFolder FOLDER = new TemporaryFolder();
    private static final String TOWNS = "site,sex,mm\nKöln,f,9.5\nKöln,f,12.25\nKöln,m,14\n</script><b>,m,11\n";

    private static Path family;

    private static Path path(String name) {
        return FOLDER.getRoot().toPath().resolve(name);
    }

    @BeforeClass
    public static void train() {
        family = path("family.repdens");
        Run.withInput(Run.sites(10, 60), "train", "-", "--by", "kde", "--grid", 64, "-o", family).succeeded();
    }

    private static Run fit(Object... options) {
        return Run.withInput(TOWNS, Stream.concat(Stream.of("fit", family, "-"), Stream.of(options)).toArray());
    }

    @Test
    public void viewWritesWhatTheNodeShows() throws IOException {
        assertEquals("", Run.of("view", family, "-o", path("a.PNG"), "-o", path("a.html")).succeeded().out());
        try (InputStream in = Files.newInputStream(family)) {
            DensityFamily stored = FamilyFormat.read(in);
            assertArrayEquals(Pictures.modes(stored), Files.readAllBytes(path("a.PNG")));
            assertEquals(Page.of(stored).html(), Files.readString(path("a.html")));
        }
    }

    @Test
    public void anUnknownEndingIsRefusedAndNothingIsWritten() {
        Run.of("view", family, "-o", path("b.png"), "-o", path("b.pdf")).assertRefused(Main.BAD_INPUT, ".png", ".html");
        assertFalse(Files.exists(path("b.png")) || Files.exists(path("b.pdf")));
    }

    @Test
    public void missingFontsAreNamed() throws IOException, InterruptedException {
        ProcessBuilder java = Run.java(Main.class, "view", family, "-o", path("bare.png"));
        java.command().add(1, "-Duser.home=" + FOLDER.newFolder());
        java.environment().put("FONTCONFIG_FILE", Files.writeString(path("fonts.conf"), "<fontconfig/>").toString());
        Run run = Run.ofProcess(java, FOLDER.newFolder().toPath());
        assumeTrue("This Java finds its fonts without fontconfig.", run.exit() != 0);
        run.assertRefused(Main.BAD_INPUT, "no fonts", ".html");
    }

    @Test
    public void aTableIsNotWrittenUnderTheNameOfAnotherFormat() {
        for (String name : new String[] {"c.png", "c.html", "c.XLSX"}) {
            fit("-o", path(name)).assertRefused(Main.BAD_INPUT, name, ".csv");
        }
    }

    @Test
    public void theFitPageHoldsTheGroupsAsTextAndLeavesTheSummaryAlone() throws IOException {
        assertEquals(fit().succeeded().out(), fit("--view", path("d.html")).succeeded().out());
        String page = Files.readString(path("d.html"));
        assertTrue(page.contains("Köln") || page.contains("K\\u00f6ln"));
        assertFalse(page.contains("</script><b>"));
    }

    private static byte[] picture(String... group) throws IOException {
        fit(Stream.concat(Stream.of("--group=site,sex", "--view", path("e.png")), Stream.of(group)).toArray())
            .succeeded();
        assertTrue(ImageIO.read(path("e.png").toFile()).getWidth() > 600);
        return Files.readAllBytes(path("e.png"));
    }

    @Test
    public void thePictureShowsTheNamedGroup() throws IOException {
        byte[] women = picture("--view-group=Köln", "--view-group=f");
        assertArrayEquals(women, picture("--view-group=Köln / f"));
        assertFalse(Arrays.equals(women, picture("--view-group=Köln / m")));
    }

    @Test
    public void aPictureNeedsAGroupThatExists() {
        fit("--view", path("f.png")).assertRefused(Main.BAD_INPUT, "--view-group");
        fit("--view-group", "Köln").assertRefused(Main.BAD_INPUT, "FILE.png");
        fit("--view", path("f.png"), "--view-group", "Bonn").assertRefused(Main.BAD_INPUT, "\"Bonn\"", "\"Köln\"");
        assertFalse(Files.exists(path("f.png")));
    }
}
