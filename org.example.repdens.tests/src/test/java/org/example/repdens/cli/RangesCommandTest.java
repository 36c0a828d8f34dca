package org.example.repdens.cli;

import static org.example.repdens.core.testing.Checks.assertBetween;
import static org.example.repdens.core.testing.Checks.assertMentions;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** Ranges, from the file to each command's results, against the laws that they were drawn from. */
public class RangesCommandTest {

    @ClassRule
    public static final TemporaryFolder FOLDER = new TemporaryFolder();

    private static final int GROUPS = 40;
    private static final double SD = 8;
    private static final double Z90 = 1.2815515655;

    private static Path banded;
    private static Path family;

    private static double mean(int group) {
        return 90 + group / 2.0;
    }

    private static Path file(String text) throws IOException {
        return Files.writeString(FOLDER.newFile().toPath(), text);
    }

    /** Normal values, each written by the function. */
    private static Path table(int size, DoubleFunction<String> cell) throws IOException {
        Random random = new Random(4);
        return file(IntStream.range(0, GROUPS * size).mapToObj(row -> "g" + row % GROUPS + ","
            + cell.apply(mean(row % GROUPS) + SD * random.nextGaussian()))
            .collect(Collectors.joining("\n", "group,value\n", "\n")));
    }

    private static String band(double value) {
        long from = Math.round(value) / 10 * 10;
        return from >= 120 ? "120+" : from + "-" + (from + 9);
    }

    private static Path trained(Path table, String... flags) throws IOException {
        Path file = FOLDER.newFile().toPath();
        Run.of(Stream.concat(Stream.of("train", table, "-o", file), Stream.of(flags)).toArray()).succeeded();
        return file;
    }

    private static double meanError(List<NamedCsvRecord> rows, String column, IntToDoubleFunction truth) {
        return rows.stream().mapToDouble(row -> Run.number(row, column)
            - truth.applyAsDouble(Integer.parseInt(row.getField("group").substring(1)))).average().orElseThrow();
    }

    @BeforeClass
    public static void train() throws IOException {
        banded = table(30, RangesCommandTest::band);
        family = trained(banded);
    }

    /** The bands' middles would give a spread of 8.5, and their lower ends a mean that is 4.5 too low. */
    @Test
    public void bandsGiveTheTrueLaws() {
        List<NamedCsvRecord> rows = Run.of("fit", family, banded).rows();
        assertEquals(0, meanError(rows, "mean", RangesCommandTest::mean), 0.6);
        assertEquals(0, meanError(rows, "q0.9", group -> mean(group) + Z90 * SD), 1);
        assertTrue(rows.stream().allMatch(row -> Run.number(row, "n") == 30 && Run.number(row, "q0.5") % 1 == 0));
        assertBetween("ok", 36, GROUPS, rows.stream().filter(row -> row.getField("status").equals("ok")).count());
        assertBetween("covered", 31, GROUPS,
            IntStream.range(0, GROUPS).filter(g -> Run.number(rows.get(g), "mean_lower")
            <= mean(g) && mean(g) <= Run.number(rows.get(g), "mean_upper")).count());
    }

    @Test
    public void aRangeThatIsOpenHoldsItsStart() throws IOException {
        List<NamedCsvRecord> rows = Run.of("fit", family,
            file("group,value\na,95\na,100+\nb,95\nb,>99\nc,95\nc,>100\n"))
            .rows();
        assertEquals(Run.number(rows.get(1), "mean"), Run.number(rows.get(0), "mean"), 1e-9);
        assertTrue(Run.number(rows.get(2), "mean") > Run.number(rows.get(0), "mean"));
    }

    @Test
    public void aNarrowRangeSaysAsMuchAsAValueAndAVeryWideOneNothing() throws IOException {
        Path smooth = trained(table(12, Double::toString));
        List<NamedCsvRecord> rows = Run.of("fit", smooth, file("group,value\na,91.5\na,104.25\n"
            + "b,91.5-91.5000001\nb,104.2-104.3\nc,91.5\nc,104.25\nc,1-100000\n")).rows();
        for (String column : List.of("mean", "q0.9", "mean_lower")) {
            assertEquals(column, Run.number(rows.get(0), column), Run.number(rows.get(1), column), 0.03 * SD);
            assertEquals(column, Run.number(rows.get(0), column), Run.number(rows.get(2), column), 0.03 * SD);
        }
    }

    @Test
    public void aGroupWhoseRangesBelieItsEstimateIsMarked() throws IOException {
        String status = Run.of("fit", family, file("group,value\n" + "a,80-89\na,110-119\n".repeat(200))).rows().get(0)
            .getField("status");
        assertMentions(status, "the group has");
    }

    @Test
    public void thePredictorGivesEachRangeItsChance() throws IOException {
        List<NamedCsvRecord> rows = Run.of("predict", family, banded,
            file("group,value\ng20,0-89\ng20,90-99\ng20,100-109\ng20,110+\n")).rows();
        assertEquals(1, rows.stream().mapToDouble(row -> Run.number(row, "density")).sum(), 1e-4);
        assertEquals(new NormalDistribution(mean(20), SD).probability(89.5, 109.5),
            Run.number(rows.get(1), "density") + Run.number(rows.get(2), "density"), 0.08);
        assertMentions(rows.get(1).getField("status"), "a range", "90");
    }

    @Test
    public void aCovariateOfTheRowsIsLearntFromRanges() throws IOException {
        Random random = new Random(5);
        Path table = file(IntStream.range(0, GROUPS * 20).mapToObj(row -> "g" + row % GROUPS + "," + row / GROUPS + ","
            + band(mean(row % GROUPS) - row / GROUPS + SD * random.nextGaussian()))
            .collect(Collectors.joining("\n", "group,age,value\n", "\n")));
        List<NamedCsvRecord> rows = Run.of("fit", trained(table, "--covariates=age"), table, "--at=age=17").rows();
        assertEquals(0, meanError(rows, "mean", group -> mean(group) - 17), 1.2);
        assertEquals(0, meanError(rows, "sd", group -> SD), 1);
    }

    /** The true law's cross-entropy is that of a normal law in bands of 10, and the normal mixed model is right. */
    @Test
    public void theEvaluationScoresRangesByTheirChance() {
        Run run = Run.of("evaluate", banded, "--no-sensitivity", "--fit-size=10");
        Map<String, Double> losses = new HashMap<>();
        run.rows().forEach(row -> losses.put(row.getField("estimator"), Run.number(row, "mean")));
        double entropy = Math.log(2 * Math.PI * Math.E * (SD * SD + 100 / 12.0)) / 2 - Math.log(10);
        assertEquals(entropy, losses.get("predictive"), 0.12);
        assertEquals(losses.get("predictive"), losses.get("mixed_model"), 0.03);
        assertMentions(run.err(), "cannot take censored values or ranges");
    }

    @Test
    public void thePageDrawsThem() throws IOException {
        Path page = FOLDER.getRoot().toPath().resolve("page.html");
        Run.of("fit", family, banded, "--view", page).succeeded();
        assertMentions(Files.readString(page), "In a range (100.0%)", "Starts of ranges");
    }

    @Test
    public void methodsThatCannotTakeThemSaySo() throws IOException {
        Run.of("train", banded, "--by=kde", "-o", FOLDER.newFile())
            .assertRefused(1, "is a range", "line 2", "likelihood");
        assertMentions(Run.of("fit", family, banded, "--method=blup").rows().get(0).getField("status"),
            "BLUP cannot take ranges");
    }
}
