package org.example.repdens.cli;

import static org.example.repdens.cli.Run.number;
import static org.example.repdens.core.testing.Checks.assertBetween;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** The flags of the default model, from training to draws. */
public class ModelFlagsTest {
    @ClassRule
    public static final TemporaryFolder FOLDER = new TemporaryFolder();
    private static final String SMALL = "site,mm,height,soil\na,9,1,clay\na,-99,1,clay\na,12,1,clay\n";

    private static Path data;
    private static Path family;
    private static Run training;

    private static Path path(String name) {
        return FOLDER.getRoot().toPath().resolve(name);
    }

    /** The height explains nine tenths of the variance of the sites' levels, and the soil nothing. */
    @BeforeClass
    public static void train() throws IOException {
        Random random = new Random(1);
        StringBuilder table = new StringBuilder("site,mm,height,soil\n");
        for (int site = 0; site < 80; site++) {
            double height = random.nextGaussian();
            double level = 8 + 3 * height + random.nextGaussian();
            for (int row = 0; row < 15; row++) {
                table.append(String.format(Locale.ROOT, "s%d,%.2f,%.3f,%s\n", site,
                    row == 0 ? -99 : level + random.nextGaussian(), height, site % 2 == 0 ? "clay" : "sand"));
            }
        }
        data = Files.writeString(path("data.csv"), table);
        family = path("family.repdens");
        training = Run.of("train", data, "--group", "site", "--value", "mm", "--covariates", "HEIGHT,soil",
            "--missing=-99", "--scale", "auto", "--align", "level", "-o", family, "--tables", path("tables"),
            "--covariate-shares", "-").succeeded();
    }

    @Test
    public void theTablesGiveEachComponentsRoleAndEachCovariatesShare() throws IOException {
        List<NamedCsvRecord> shares = training.rows();

        assertEquals("level", Run.parse(Files.readString(path("tables/components.csv"))).get(0).getField("role"));
        assertEquals(training.out(), Files.readString(path("tables/covariates.csv")));
        assertEquals(List.of("height", "number"), shares.get(0).getFields().subList(0, 2));
        assertEquals(List.of("soil", "category"), shares.get(1).getFields().subList(0, 2));
        assertEquals(0.9, number(shares.get(0), "level_share"), 0.06);
        assertEquals(0, number(shares.get(1), "level_share"), 0.02);
        assertEquals("", shares.get(0).getField("zeros_share"));
    }

    @Test
    public void whatTrainingChoseIsANoteAndNoWarning() {
        assertTrue(training.err(), training.err().lines()
            .anyMatch(line -> line.contains("linear") && !line.startsWith("Warning")));
    }

    @Test
    public void fitKnowsTheCodesAndGivesChances() {
        NamedCsvRecord row = Run.withInput(SMALL, "fit", family, "-", "--method", "auto", "--thresholds=-50,11").rows()
            .get(0);

        assertEquals(List.of("a", "2", "0", "predictive"), row.getFields().subList(0, 4));
        assertEquals(1, number(row, "above-50"), 1e-3);
        assertBetween("chance", number(row, "above11_lower"), number(row, "above11_upper"), number(row, "above11"));
    }

    @Test
    public void predictFindsTheCensoringColumnOfBothTables() throws IOException {
        Path signs = Files.writeString(path("signs.csv"), "site,mm,height,soil,sign\na,9,1,clay,<\na,12,1,clay,\n");
        Path inline = Files.writeString(path("inline.csv"), "site,mm,height,soil\na,<9,1,clay\na,12,1,clay\n");

        NamedCsvRecord row = Run.of("predict", family, signs, signs, "--censoring", "sign").rows().get(0);

        // Values come in hundredths, so "below 9" is "up to 8.99".
        Path before = Files.writeString(path("before.csv"), "site,mm,height,soil\na,8.99,1,clay\n");
        assertEquals(number(Run.of("predict", family, inline, before).rows().get(0), "percentile") / 100,
            number(row, "density"), 1e-9);
        assertEquals(row.getField("density"), Run.of("predict", family, inline, inline).rows().get(0)
            .getField("density"));
    }

    @Test
    public void drawsFollowTheFitAndTheSeed() {
        double level = number(Run.withInput(SMALL, "fit", family, "-").rows().get(0), "q0.9");

        Run run = Run.withInput(SMALL, "sample", family, "-", "--draws", 10_000, "--seed", 5);

        assertEquals(List.of("site", "value"), run.rows().get(0).getHeader());
        assertEquals(9000, run.rows().stream().filter(row -> number(row, "value") <= level).count(), 90);
        assertFalse(run.out().startsWith(Run.withInput(SMALL, "sample", family, "-", "--draws", 3).succeeded().out()));
    }

    @Test
    public void badValuesOfTheFlagsAreExplained() {
        Path other = path("other.repdens");

        Run.of("train", data, "-o", other, "--align", "both").assertRefused(Main.BAD_USAGE, "level-and-spread");
        Run.of("train", data, "-o", other, "--coordinates", "height").assertRefused(Main.BAD_INPUT, "two columns");
        Run.of("train", data, "-o", other, "--covariate-shares", "-").assertRefused(Main.BAD_INPUT, "--covariates");
        Run.of("fit", family, data, "--method", "best").assertRefused(Main.BAD_USAGE, "predictive, auto");
        Run.of("sample", family, data, "--draws", 0).assertRefused(Main.BAD_INPUT, "at least 1");
    }
}
