package org.example.repdens.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;

import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** Under a small heap, damaged or huge input gets an answer or a clear refusal: no hang, and no stack trace. */
public class DamagedInputTest {
    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    private Path family;
    private Path table;

    @Before
    public void prepare() throws IOException {
        table = Files.writeString(folder.newFile().toPath(), Run.sites(3, 6));
        train("family.repdens");
    }

    private void train(String name) throws IOException {
        family = folder.newFile(name).toPath();
        Run.withInput(Run.sites(6, 60), "train", "-", "--by", "kde", "--grid", 32, "--max-components", 3, "-o", family)
            .succeeded();
    }

    private Run inSmallHeap(Class<?> main, Object... arguments) throws IOException, InterruptedException {
        return Run.ofProcess(Run.java(main, arguments), folder.newFolder().toPath());
    }

    private void assertSurvives(String kind, int leastAccepted) throws IOException, InterruptedException {
        String[] tally = inSmallHeap(Damage.class, kind, family, table).succeeded().out().strip().split(" ");
        assertTrue("Accepted " + tally[0], Integer.parseInt(tally[0]) >= leastAccepted);
        assertTrue("Refused " + tally[1], Integer.parseInt(tally[1]) > 100);
    }

    @Test
    public void damagedTables() throws IOException, InterruptedException {
        assertSurvives("csv", 10);
    }

    @Test
    public void damagedFamilies() throws IOException, InterruptedException {
        assertSurvives("family", 10);
    }

    @Test
    public void damagedKnimeModels() throws IOException, InterruptedException {
        train("family.model");
        // Hardly any damage leaves a zip readable.
        assertSurvives("model", 0);
    }

    private void writeRows(int rows, int groups) throws IOException {
        try (Writer writer = Files.newBufferedWriter(table)) {
            writer.write("site,mm\n");
            for (int row = 0; row < rows; row++) {
                writer.write("a site with a fairly long name " + row % groups + ",10." + row + "\n");
            }
        }
    }

    @Test
    public void aTableLargerThanTheHeapIsStreamed() throws IOException, InterruptedException {
        writeRows(1_500_000, 3);
        assertEquals("500000", inSmallHeap(Main.class, "fit", family, table).rows().get(0).getField("n"));
    }

    @Test
    public void tooManyGroupsForTheHeapGetAMessage() throws IOException, InterruptedException {
        writeRows(500_000, 500_000);
        inSmallHeap(Main.class, "fit", family, table).assertRefused(Main.OUT_OF_MEMORY, "Out of memory", "-Xmx");
    }
}
