package org.example.repdens.cli;

import static org.example.repdens.core.testing.Checks.assertBetween;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** The examples of docs/questions.md: each is a group of ten values among 100 simulated ones, with a known truth. */
public class QuestionsPageTest {
    private static final int GROUPS = 100;
    private static final int SIZE = 10;
    private static final NormalDistribution NORMAL = new NormalDistribution();

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    /** The quantile function of the group with this normal score of its level. */
    @FunctionalInterface
    private interface Law extends DoubleFunction<DoubleUnaryOperator> { }

    private static double level(int group) {
        return NORMAL.inverseCumulativeProbability((group + 0.5) / GROUPS);
    }

    /** The example has the tenth highest level, and every group the limits 9.9 and 10.1. */
    private NamedCsvRecord example(Law law, Object... flags) throws IOException {
        Random random = new Random(1);
        StringBuilder table = new StringBuilder("group,value,lsl,usl\n");
        for (int row = 0; row < GROUPS * SIZE; row++) {
            table.append(row / SIZE).append(',').append(law.apply(level(row / SIZE)).applyAsDouble(random.nextDouble()))
                .append(",9.9,10.1\n");
        }
        Path data = Files.writeString(folder.getRoot().toPath().resolve("data.csv"), table);
        Path family = data.resolveSibling("family");
        Run.of("train", data, "-o", family).succeeded();
        NamedCsvRecord row = Run.of(Stream.concat(Stream.of("fit", family, data), Stream.of(flags)).toArray()).rows()
            .get(GROUPS - 10);
        assertEquals("ok", row.getField("status"));
        return row;
    }

    private static double exampleLevel() {
        return level(GROUPS - 10);
    }

    /** The page's row ends with the column, its estimate, its interval and the truth. */
    private static void assertOnPage(NamedCsvRecord row, String column, double truth) throws IOException {
        double[] found = {Run.number(row, column), Run.number(row, column + "_lower"),
            Run.number(row, column + "_upper"), truth};
        Matcher page = Pattern.compile("`" + Pattern.quote(column) + "` \\| (\\S+) \\| (\\S+) to (\\S+) \\| (\\S+) \\|")
            .matcher(Files.readString(Path.of(System.getProperty("repdens.root"), "docs", "questions.md")));
        assertTrue(column + " " + Arrays.toString(found), page.find());
        assertArrayEquals(column + " " + Arrays.toString(found), found, IntStream.rangeClosed(1, found.length)
            .mapToDouble(i -> Double.parseDouble(page.group(i))).toArray(), 0.1 * (found[2] - found[1]));
        assertBetween(column, found[1], found[2], truth);
    }

    @Test
    public void safetyStock() throws IOException {
        NamedCsvRecord row = example(level -> p -> new PoissonDistribution(4 * Math.exp(0.5 * level))
            .inverseCumulativeProbability(p), "--quantiles", 0.95, "--total", 14);
        assertOnPage(row, "total_q0.95", new PoissonDistribution(14 * 4 * Math.exp(0.5 * exampleLevel()))
            .inverseCumulativeProbability(0.95));
    }

    private static LogNormalDistribution logNormal(double median, double level, double within) {
        return new LogNormalDistribution(null, Math.log(median) + 0.4 * level, within);
    }

    @Test
    public void theWorstSupplier() throws IOException {
        assertOnPage(example(level -> logNormal(5, level, 0.5)::inverseCumulativeProbability, "--rank", "q0.9"), "rank",
            10);
    }

    @Test
    public void theShareWithinSpecification() throws IOException {
        DoubleFunction<NormalDistribution> part = level -> new NormalDistribution(null, 10 + 0.03 * level, 0.04);
        assertOnPage(example(level -> part.apply(level)::inverseCumulativeProbability, "--between", "lsl,usl"),
            "between", part.apply(exampleLevel()).probability(9.9, 10.1));
    }

    @Test
    public void aLossAboveADeductible() throws IOException {
        double median = 300 * Math.exp(0.4 * exampleLevel());
        double score = Math.log(median / 500);
        assertOnPage(example(level -> logNormal(300, level, 1)::inverseCumulativeProbability, "--excess", 500),
            "excess500", median * Math.exp(0.5) * NORMAL.cumulativeProbability(score + 1)
                - 500 * NORMAL.cumulativeProbability(score));
    }

    @Test
    public void aLowFlow() throws IOException {
        assertOnPage(example(level -> logNormal(2, level, 0.3)::inverseCumulativeProbability, "--tail", "lower",
            "--return-periods", 20), "low20", logNormal(2, exampleLevel(), 0.3).inverseCumulativeProbability(0.05));
    }

    @Test
    public void limitsThatAreNotTwoAreAMistakeInTheCommand() {
        Run.of("fit", "family", "data.csv", "--between", "1,5,2").assertRefused(2, "two limits with one comma");
        Run.of("fit", "family", "data.csv", "--between", "5,2").assertRefused(2, "must be below");
    }
}
