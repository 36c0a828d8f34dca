package org.example.repdens.cli;

import static org.example.repdens.cli.Run.number;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotNull;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import org.example.repdens.cli.csv.CsvOptions;
import org.example.repdens.cli.csv.CsvTable;
import org.example.repdens.cli.io.InputFile;
import org.example.repdens.core.steps.input.ColumnChoice;
import org.example.repdens.core.steps.input.InputColumns;
import org.junit.Assert;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class DemoCommandTest {
    @ClassRule
    public static final TemporaryFolder FOLDER = new TemporaryFolder();

    private static Path folder;
    private static String findings;

    @BeforeClass
    public static void run() {
        folder = FOLDER.getRoot().toPath().resolve("new folder");
        findings = Run.of("demo", "-o", folder).succeeded().out();
    }

    private static List<NamedCsvRecord> table(String name) throws IOException {
        return Run.parse(Files.readString(folder.resolve(name)));
    }

    private static double score(String estimator) throws IOException {
        return table("evaluation.csv").stream().filter(row -> row.getField("size").equals("all"))
            .filter(row -> row.getField("estimator").equals(estimator)).mapToDouble(row -> number(row, "mean"))
            .findFirst().orElseThrow();
    }

    private static void assertSays(String pattern, Object... figures) {
        assertTrue(findings, findings.contains(String.format(Locale.ROOT, pattern, figures)));
    }

    @Test
    public void theDefaultBeatsThePapersMethodAndThePooledDensity() throws IOException {
        for (String rival : List.of("paper_map", "pooled", "kde", "no_covariates", "mixed_regression")) {
            assertTrue(rival, score("predictive") < score(rival));
            assertSays("%.3f", score(rival));
        }
        assertSays("%.3f  the default", score("predictive"));
    }

    @Test
    public void theGainOverPoolingIsClear() throws IOException {
        NamedCsvRecord pooled = table("evaluation.csv").stream().filter(row -> row.getField("size").equals("all")
            && row.getField("estimator").equals("pooled")).findFirst().orElseThrow();
        double gain = score("pooled") - score("predictive");
        assertTrue("gain " + gain, gain > 3 * number(pooled, "excess_se"));
        assertSays("gain over pooling is %.3f", gain);
    }

    @Test
    public void theFindingsAreThoseOfTheTables() throws IOException {
        assertSays("20,000 US flights");
        assertSays("220 airports");
        assertSays("1 to 1,103 flights");
        NamedCsvRecord largest = table("components.csv").stream()
            .max(Comparator.comparingDouble(row -> number(row, "share"))).orElseThrow();
        assertSays("%s makes up %.0f%%", largest.getField("role"), 100 * number(largest, "share"));
        NamedCsvRecord airport = table("airports.csv").stream()
            .filter(row -> findings.contains(row.getField("origin") + " has only")).findFirst().orElseThrow();
        assertSays("has only %s flights", airport.getField("n"));
        assertSays("%.0f minutes late (90%% interval: %.0f to %.0f)", number(airport, "q0.9"),
            number(airport, "q0.9_lower"), number(airport, "q0.9_upper"));
    }

    @Test
    public void fitOnItsFilesGivesItsTable() throws IOException {
        assertEquals(Files.readString(folder.resolve("airports.csv")),
            Run.of("fit", folder.resolve("flights.repdens"), folder.resolve("flights.csv")).succeeded().out());
    }

    @Test
    public void theColumnsOfItsDataAreGuessed() {
        CsvTable flights = CsvTable.open(InputFile.of(folder.resolve("flights.csv"), System.in), CsvOptions.DETECT,
            Assert::fail);
        InputColumns guessed = InputColumns.find(ColumnChoice.guessed(), flights.columns());
        assertEquals(List.of("origin"), guessed.groupNames());
        assertEquals("delay", guessed.value().name());
    }

    @Test
    public void picturesPagesAndCreditAreWritten() throws IOException {
        for (String name : List.of("small-airport.png", "shapes.png", "evaluation.png")) {
            assertNotNull(name, ImageIO.read(folder.resolve(name).toFile()));
        }
        for (String name : List.of("airports.html", "shapes.html", "evaluation.html")) {
            assertTrue(name, Files.readString(folder.resolve(name)).contains("</html>"));
        }
        assertTrue(Files.readString(folder.resolve("flights-credit.txt")).contains("Transportation Statistics"));
    }
}
