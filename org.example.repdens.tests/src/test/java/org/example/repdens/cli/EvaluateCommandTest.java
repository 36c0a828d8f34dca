package org.example.repdens.cli;

import static org.example.repdens.cli.Run.number;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertNotNull;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class EvaluateCommandTest {
    private static final String SITES = Run.sites(30, 60);
    /** Of a normal distribution with the standard deviation 2: what a perfect estimate would score. */
    private static final double ENTROPY = 0.5 * Math.log(2 * Math.PI * Math.E * 4);

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    private static Run evaluate(Object... options) {
        return Run.withInput(SITES,
            Stream.concat(Stream.of("evaluate", "-", "--grid=64", "--no-sensitivity"), Stream.of(options)).toArray());
    }

    private static NamedCsvRecord overall(Run run, String estimator) {
        return run.rows().stream().filter(row -> row.getField("size").equals("all"))
            .filter(row -> row.getField("estimator").equals(estimator)).findFirst().orElseThrow();
    }

    @Test
    public void tablesChartsAndSentenceAgree() throws IOException {
        Path root = folder.getRoot().toPath();
        Run run = evaluate("--test-size", 20, "--per-group", root.resolve("groups.csv"), "--chart",
            root.resolve("chart.png"), "--chart", root.resolve("chart.html"));
        double mean = number(overall(run, "map"), "mean");
        assertEquals(ENTROPY, mean, 0.2);
        assertTrue(mean < number(overall(run, "pooled"), "mean"));

        List<NamedCsvRecord> groups = Run.parse(Files.readString(root.resolve("groups.csv"))).stream()
            .filter(row -> row.getField("estimator").equals("map")).toList();
        assertEquals(List.of("site", "n", "estimator", "cross_entropy"), groups.get(0).getHeader().subList(0, 4));
        assertEquals(15, groups.size());
        assertEquals("20", groups.get(0).getField("n"));
        assertEquals(mean, groups.stream().mapToDouble(row -> number(row, "cross_entropy")).sum() / 15, 1e-12);

        List<String> said = run.err().lines().toList();
        assertTrue(run.err(), said.get(said.size() - 1).contains("on 15 tested groups"));
        assertTrue(Files.readString(root.resolve("chart.html")).contains("on 15 tested groups"));
        assertNotNull(ImageIO.read(root.resolve("chart.png").toFile()));
    }

    @Test
    public void theLowerTailIsJudgedOnRequest() {
        Run low = evaluate("--max-groups", 6, "--tail", "lower").succeeded();
        Run high = evaluate("--max-groups", 6).succeeded();
        assertTrue(low.err(), low.err().contains("fell below its low 10%") && high.err().contains("rose above"));
        assertEquals(number(overall(high, "map"), "mean"), number(overall(low, "map"), "mean"), 0);
        assertNotEquals(number(overall(high, "map"), "quantile_score_10"),
            number(overall(low, "map"), "quantile_score_10"), 1e-6);
    }

    @Test
    public void theSeedAloneDecidesTheDraws() {
        String first = evaluate("--max-groups", 6, "--seed", 7, "--threads", 1).succeeded().out();
        assertEquals(first, evaluate("--max-groups", 6, "--seed", 7, "--threads", 3).out());
        assertNotEquals(first, evaluate("--max-groups", 6, "--seed", 8).succeeded().out());
    }

    @Test
    public void thePapersWayIsComparedWithTheDefault() {
        assertEquals("6", overall(evaluate("--by", "kde", "--max-groups", 6), "likelihood_map").getField("groups"));
    }

    @Test
    public void badSettingsNameTheirCause() {
        evaluate("--by", "given").assertRefused(Main.BAD_INPUT, "given densities");
        evaluate("--split", "size").assertRefused(Main.BAD_INPUT, "split by size");
        evaluate("--split", "half").assertRefused(Main.BAD_USAGE, "size, random");
        evaluate("--seed", "x").assertRefused(Main.BAD_USAGE, "whole number");
        evaluate("--chart", "chart.svg").assertRefused(Main.BAD_INPUT, ".png");
    }
}
