package org.example.repdens.workflows;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;

import org.junit.Test;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.date.DateAndTimeCell;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.StringCell;

/** The Peaks node and the time column, with each of KNIME's types for dates. */
public final class TimeTest extends InNewFlow {

    private static final DataType DATE = TableSource.timeType("localdate.LocalDateCell");
    private static final String HEADER = "site,flow,day";

    /** Site, flow and date. */
    private static List<List<?>> flows(int sites, int each, int spacing, Function<LocalDate, ?> cell) {
        SplittableRandom random = new SplittableRandom(1);
        return IntStream.range(0, sites * each).<List<?>>mapToObj(row -> List.of("s" + row % sites,
            Math.rint(100 * Math.exp(random.nextGaussian(row % sites / 10.0, 0.5))) / 10,
            cell.apply(LocalDate.of(2001, 1, 1).plusDays(row / sites * spacing + random.nextInt(spacing))))).toList();
    }

    private FlowNode.Output table(List<List<?>> rows) {
        DataType type = rows.get(0).get(2) instanceof DataCell cell ? cell.getType() : StringCell.TYPE;
        return flow.table(TableSource.of(TableSource.spec(List.of(HEADER.split(",")), StringCell.TYPE, DoubleCell.TYPE,
            type), rows));
    }

    private static Function<LocalDate, ?> cells(String type, String time) {
        return day -> TableSource.parsed(TableSource.timeType(type), day + time);
    }

    @Test
    @SuppressWarnings("deprecation")
    public void peaksAreThoseOfTheCommandLineForEachTypeOfDate() throws Exception {
        Rows expected = CommandLine.with(TableSource.write("flows.csv", HEADER, flows(3, 1200, 1, day -> day)))
            .run("peaks flows.csv -o peaks.csv --tail lower --year-start 10 --days 7 --least-share 0.7 --missing=9.9")
            .rows("peaks.csv");
        for (Function<LocalDate, ?> cell : List.<Function<LocalDate, ?>>of(cells("localdate.LocalDateCell", ""),
            cells("localdatetime.LocalDateTimeCell", "T23:30"),
            cells("zoneddatetime.ZonedDateTimeCell", "T23:30+09:00[Asia/Tokyo]"),
            day -> new DateAndTimeCell(day.getYear(), day.getMonthValue() - 1, day.getDayOfMonth()),
            day -> new DateAndTimeCell(day.getYear(), day.getMonthValue() - 1, day.getDayOfMonth(), 23, 30, 0, 5),
            day -> day.getMonthValue() + "/" + day.getDayOfMonth() + "/" + day.getYear())) {
            FlowNode peaks = flow.add(Flow.PEAKS, table(flows(3, 1200, 1, cell))).set(Map.of("tail", "LOWER",
                "yearStart", "OCTOBER", "days", 7, "leastShare", 0.7, "missingCodes", "9.9")).run();
            peaks.assertSays("Guessed \"day\" as the time column", "Left out 3 years").out(0).rows()
                .assertMatches(expected);
            assertEquals(DATE, ((DataTableSpec) peaks.out(0).spec()).getColumnSpec("date").getType());
        }
    }

    @Test
    public void whatIsNoDateIsRefusedAndAnOrderCanBeChosen() throws Exception {
        flow.add(Flow.PEAKS, flow.table(TableSource.normal(2, 2))).assertRefuses("Choose the time column");
        flow.add(Flow.PEAKS, table(flows(1, 3, 1, day -> TableSource.parsed(
            TableSource.timeType("localtime.LocalTimeCell"), "10:30")))).assertFails("neither dates nor numbers");
        FlowNode peaks = flow.add(Flow.PEAKS, table(flows(1, 3, 1, day -> "02/0" + day.getDayOfMonth() + "/2001")));
        peaks.assertFails("the day or the month first", "advanced settings");
        assertTrue(peaks.set(Map.of("dateOrder", "MONTH_FIRST", "time", "day")).run().out(0).rows().text("s0", "date")
            .startsWith("2001-02-"));
        assertEquals(List.of("groups", "value", "time", "tail", "yearStart", "days"), new Dialog(peaks).shown(false));
    }

    @Test
    public void theTimeColumnGivesTheResultsOfTheCommandLineInAllNodes() throws Exception {
        Path file = TableSource.write("floods.csv", HEADER, flows(12, 40, 120, day -> day));
        CommandLine cli = CommandLine.with(file).run("train floods.csv --time day -o family")
            .run("fit family floods.csv --return-periods 100 --period-unit years --at day=2012 -o summary.csv")
            .run("predict family floods.csv floods.csv --period-unit years -o scored.csv")
            .run("evaluate floods.csv --time day --no-sensitivity -o scores.csv");
        AllNodes nodes = AllNodes.on(flow, table(flows(12, 40, 120, cells("localdate.LocalDateCell", ""))));
        nodes.fit().set(Map.of("returnPeriods", "100", "periodUnit", "YEARS")).assertRefuses("need a time column");
        nodes.training().set(Map.of("time", "day"));
        nodes.fit().set(Map.of("at", "day=2012"));
        nodes.predictor().set(Map.of("periodUnit", "YEARS"));
        nodes.evaluation().set(Map.of("time", "day", "sensitivity", false, "split", "TIME"));
        flow.run();
        nodes.fit().out(0).rows().assertIsPartOf(cli.rows("summary.csv"));
        assertEquals(365.25 / 120, nodes.fit().out(0).rows().number("s3", "per_year"), 0.2);
        nodes.predictor().out(0).rows().assertMatches(cli.rows("scored.csv"));
        nodes.evaluation().out(0).rows().assertMatches(cli.rows("scores.csv"));
        assertTrue(Served.view(nodes.fit()).result().toString().contains("2012, over all seasons"));
        nodes.fit().set(Map.of("periodUnit", "AUTOMATIC")).run().assertSays("count values, not years");
    }
}
