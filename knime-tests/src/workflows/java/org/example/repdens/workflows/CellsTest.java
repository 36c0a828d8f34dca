package org.example.repdens.workflows;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

import org.junit.Test;
import org.knime.core.data.DataType;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.StringCell;

/** Durations, units, ranges and statuses, chosen once in Training, give the command line's results. */
public final class CellsTest extends InNewFlow {
    private static final List<List<?>> USUAL = TableSource.usual();

    /** From each usual row's number and value. */
    private static List<List<?>> rows(BiFunction<Integer, Double, List<?>> cells) {
        return IntStream.range(0, USUAL.size()).filter(i -> i % 4 == 0)
            .<List<?>>mapToObj(i -> cells.apply(i, (Double) USUAL.get(i).get(1))).toList();
    }

    private static Object group(int row) {
        return USUAL.get(row).get(0);
    }

    private AllNodes on(List<String> names, List<List<?>> rows, DataType... types) throws Exception {
        return AllNodes.on(flow, flow.table(TableSource.of(TableSource.spec(names, types), rows)));
    }

    private static CommandLine fitted(String header, List<List<?>> rows, String flags) throws Exception {
        return CommandLine.with(TableSource.write("data.csv", header, rows))
            .run("train data.csv -o family --group group --value value" + flags).run("fit family data.csv -o fit.csv");
    }

    @Test
    public void durationsAreSeconds() throws Exception {
        DataType type = TableSource.timeType("duration.DurationCell");
        AllNodes nodes = on(List.of("took", "group"), rows((i, value) -> List.of(TableSource.parsed(type,
            Duration.ofSeconds(Math.round(100 * value)).toString()), group(i))), type, StringCell.TYPE);
        nodes.fit().run().assertSays("\"took\"", "in seconds").out(0).rows().assertIsPartOf(
            fitted("group,value", rows((i, value) -> List.of(group(i), Math.round(100 * value))), "").rows("fit.csv"));
    }

    @Test
    public void aPeriodOfMonthsIsRefusedWithTheRemedy() throws Exception {
        DataType type = TableSource.timeType("period.PeriodCell");
        on(List.of("group", "value"), List.of(List.of("a", TableSource.parsed(type, "P3D")),
            List.of("a", TableSource.parsed(type, "P1M3D"))), StringCell.TYPE, type).training()
            .assertFails("P1M3D", "Row1", "granularity");
    }

    @Test
    public void twoDatesAndNoValueGetAdvice() throws Exception {
        DataType date = TableSource.timeType("localdate.LocalDateCell");
        on(List.of("supplier", "ordered", "delivered"), List.of(), StringCell.TYPE, date, date).training()
            .assertRefuses("Date&Time Difference");
    }

    @Test
    public void bandsWithAUnitAndAWordForMissingSurviveAFile() throws Exception {
        List<List<?>> rows = rows((i, value) -> List.of(group(i), i % 100 == 0 ? "refused"
            : "$" + value.intValue() / 5 * 5 + "-$" + (value.intValue() / 5 * 5 + 4)));
        AllNodes nodes = on(List.of("group", "value"), rows, StringCell.TYPE, StringCell.TYPE);
        nodes.training().set(Map.of("missingCodes", "-99, refused")).run().assertSays("are in $", "Skipped 12 rows");
        CommandLine cli = fitted("group,value", rows, " --missing=-99,refused")
            .run("predict family data.csv data.csv -o scored.csv");
        nodes.fit().run().out(0).rows().assertIsPartOf(cli.rows("fit.csv"));
        assertTrue(Served.view(nodes.fit()).result().toString().contains("In a range"));

        Path file = Flow.scratch().resolve("fitted.model");
        flow.modelFile(Flow.MODEL_WRITER, file, nodes.fit().out(2)).run();
        FlowNode.Output read = flow.modelFile(Flow.MODEL_READER, file).run().out(0);
        assertEquals(nodes.fit().out(2).spec(), read.spec());
        flow.add(Flow.PREDICTOR, read, flow.table(TableSource.of(TableSource.spec(List.of("group", "value"),
            StringCell.TYPE, StringCell.TYPE), rows))).run().out(0).rows().assertMatches(cli.rows("scored.csv"));
    }

    @Test
    public void aStatusAndACountFollowToFitAndPredictor() throws Exception {
        AllNodes nodes = on(List.of("group", "value", "failed", "parts"),
            rows((i, value) -> List.of(group(i), Math.min(57, value), value < 57, 1 + i % 3)), StringCell.TYPE,
            DoubleCell.TYPE, BooleanCell.TYPE, IntCell.TYPE);
        nodes.training().set(Map.of("status", "failed", "aboveWhen", "false", "count", "parts"));
        nodes.fit().run().out(0).rows().assertIsPartOf(fitted("group,value,parts", rows((i, value) ->
            List.of(group(i), value < 57 ? value : ">57", 1 + i % 3)), " --count parts").rows("fit.csv"));
        nodes.predictor().run().assertSays("censored value");
        flow.add(Flow.FIT, nodes.training().out(0), flow.table(TableSource.of(USUAL)))
            .assertSays("lacks \"parts\"", "lacks \"failed\"");
        assertTrue(new Dialog(nodes.training()).enter(Map.of("aboveWhen", "")).apply().contains("at which status"));
    }

    @Test
    public void anUpToColumnFollowsToo() throws Exception {
        AllNodes nodes = on(List.of("group", "value", "found"), rows((i, value) -> TableSource.row(group(i),
            Math.min(60, value.intValue() / 6 * 6), value >= 60 ? null : value.intValue() / 6 * 6 + 6)),
            StringCell.TYPE,
            IntCell.TYPE, IntCell.TYPE);
        nodes.training().set(Map.of("upTo", "found"));
        nodes.fit().run().out(0).rows().assertIsPartOf(fitted("group,value", rows((i, value) -> List.of(group(i),
            value >= 60 ? ">60" : value.intValue() / 6 * 6 + "-" + (value.intValue() / 6 * 6 + 6))), "")
            .rows("fit.csv"));
    }
}
