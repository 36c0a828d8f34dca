package org.example.repdens.workflows;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;

import org.junit.Test;
import org.knime.core.data.def.StringCell;

/** Each kind of value passes through Training, Fit and Predictor, and gives the command line's numbers. */
public final class KindsOfValuesTest extends InNewFlow {
    private static final int GROUPS = 40;
    private static final int SIZE = 40;
    private static final double LIMIT = 0.5;

    private FlowNode predictor;

    /** Log-normal, with a median near 1. */
    private static double amount(long row) {
        return Math.exp(0.3 * new SplittableRandom(-1 - row / SIZE).nextGaussian()
            + new SplittableRandom(row).nextGaussian());
    }

    private static List<List<?>> rows(LongFunction<List<?>> cells) {
        return LongStream.range(0, GROUPS * SIZE).<List<?>>mapToObj(row -> Stream.concat(Stream.of("g" + row / SIZE),
            cells.apply(row).stream()).toList()).toList();
    }

    private static double mean(Rows summary, String column) {
        return summary.column(column).stream().mapToDouble(Double::parseDouble).average().orElseThrow();
    }

    /** Gives the summary. Each further column has the name of the setting, and of the flag, that takes it. */
    private Rows pass(List<List<?>> rows, List<String> further, String codes) throws Exception {
        Path data = TableSource.write("data.csv", String.join(",", Stream.concat(Stream.of("site", "amount"),
            further.stream()).toList()), rows);
        Map<String, Object> columns = new HashMap<>(Map.of("groups", List.of("site"), "value", "amount"));
        further.forEach(name -> columns.put(name, name));
        String flags = " --group site --value amount" + further.stream().map(name -> " --" + name + " " + name)
            .collect(Collectors.joining());
        CommandLine cli = CommandLine.with(data)
            .run("train data.csv -o family" + flags + (codes.isEmpty() ? "" : " --missing=" + codes))
            .run("fit family data.csv --thresholds 2 -o summary.csv" + flags)
            .run("predict family data.csv data.csv -o scored.csv" + flags);
        FlowNode.Output table = flow.csv(data);
        FlowNode training = flow.add(Flow.TRAINING, table).set(columns).set(Map.of("missingCodes", codes));
        FlowNode fit = flow.add(Flow.FIT, training.out(0), table).set(columns)
            .set(Map.of("thresholds", "2", "curves", false));
        columns.remove("weight");
        predictor = flow.add(Flow.PREDICTOR, fit.out(2), table).set(columns).run();
        String[] scores = {"density", "percentile", "return_period", "status"};
        predictor.out(0).rows().select(scores).assertIsPartOf(cli.rows("scored.csv"));
        Rows summary = fit.out(0).rows();
        summary.assertIsPartOf(cli.rows("summary.csv"));
        assertTrue(Served.view(fit).result().isObject());
        return summary;
    }

    private Rows pass(LongFunction<List<?>> cells, String... further) throws Exception {
        return pass(rows(cells), List.of(further), "");
    }

    /** Leaving out the quarter below the limit would give 1.4, and taking the limit for the value 0.5 for q0.1. */
    private static void assertSeesBelowTheLimit(Rows summary) {
        assertEquals(1.05, mean(summary, "q0.5"), 0.15);
        assertEquals(0.29, mean(summary, "q0.1"), 0.1);
    }

    @Test
    public void limitsInATextColumnWithEitherDecimalMark() throws Exception {
        List<List<?>> rows = rows(row -> List.of(amount(row) < LIMIT ? "<" + LIMIT : "" + amount(row)));
        Rows summary = pass(rows, List.of(), "");
        assertSeesBelowTheLimit(summary);
        FlowNode.Output commas = flow.table(TableSource.of(TableSource.spec(List.of("site", "amount"), StringCell.TYPE,
            StringCell.TYPE), rows.stream().<List<?>>map(row -> List.of(row.get(0),
                row.get(1).toString().replace('.', ','))).toList()));
        FlowNode fit = flow.add(Flow.FIT, flow.add(Flow.TRAINING, commas).set(Map.of("value", "amount")).out(0),
            commas);
        fit.run().out(0).rows().assertIsPartOf(summary);
        fit.set(Map.of("method", "BLUP")).run().assertSays("No estimate", "BLUP", "automatic method");
    }

    @Test
    public void limitsWithASignColumn() throws Exception {
        assertSeesBelowTheLimit(pass(row -> amount(row) < LIMIT ? List.of(LIMIT, "<")
            : amount(row) > 6 ? List.of(6.0, ">") : List.of(amount(row), "="), "censoring"));
    }

    @Test
    public void aPileAtZero() throws Exception {
        Rows summary = pass(row -> List.of(row % 4 == 0 ? amount(row) : 0.0));
        assertEquals(0, mean(summary, "q0.5"), 0);
        assertEquals(75, Double.parseDouble(predictor.out(0).rows().column("percentile").get(1)), 5);
    }

    @Test
    public void wholeNumbers() throws Exception {
        Rows summary = pass(row -> List.of((int) Math.min(4, amount(row))));
        summary.column("q0.5").forEach(median -> assertEquals(0, Double.parseDouble(median) % 1, 0));
        assertEquals(LongStream.range(0, GROUPS * SIZE).map(row -> (int) Math.min(4, amount(row))).average()
            .orElseThrow(), mean(summary, "mean"), 0.05);
    }

    /** A weight of x moves a log-normal's median by the factor e; one of its root, by the root of that. */
    @Test
    public void surveyWeights() throws Exception {
        assertEquals(1.05 * Math.exp(0.5), mean(pass(row -> List.of(amount(row), Math.sqrt(amount(row))), "weight"),
            "q0.5"), 0.2);
    }

    @Test
    public void codesForMissingValuesAreRememberedByTheFamily() throws Exception {
        Rows summary = pass(rows(row -> List.of(row % 8 == 0 ? 9.9 : amount(row))), List.of(), "9.9");
        assertEquals(35, mean(summary, "n"), 0);
        assertEquals("", predictor.out(0).rows().column("percentile").get(0));
    }

    @Test
    public void theChanceOfPassingAThreshold() throws Exception {
        Rows summary = pass(row -> List.of(amount(row)));
        assertEquals(LongStream.range(0, GROUPS * SIZE).filter(row -> amount(row) > 2).count(),
            mean(summary, "above2") * GROUPS * SIZE, 30);
        assertTrue(summary.number("g0", "above2_lower") < summary.number("g0", "above2_upper"));
    }
}
